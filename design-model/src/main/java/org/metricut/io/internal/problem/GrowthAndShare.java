package org.metricut.io.internal.problem;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Percentages;
import org.metricut.io.internal.table.Table;

/** Reads the growth and the protected share in a row of classes or of demands. */
final class GrowthAndShare {
  private static final Set<String> ALL = Set.of("all", "full", "protected");
  private static final Set<String> NONE = Set.of("none", "unprotected");

  private final Table table;
  private final Reading reading;
  private final int growthColumn;
  private final int shareColumn;
  private final Percentages growths;
  private final Percentages shares;
  private boolean doubtedOne;

  GrowthAndShare(Table table, Column growth, Column share, Reading reading) {
    this.table = table;
    this.reading = reading;
    growthColumn = table.position(growth);
    shareColumn = table.position(share);
    growths = new Percentages(table, growth, reading);
    shares = new Percentages(table, share, reading);
  }

  /** Whether a cell says in a word that all or nothing is protected. */
  static boolean isAllOrNone(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return YesNo.isEither(word) || ALL.contains(word) || NONE.contains(word);
  }

  OptionalDouble growth() {
    OptionalDouble growth = growths.read();
    if (growth.orElse(0) <= -1) {
      throw table.error(growthColumn, "leaves no traffic; write a growth above -100%");
    } else if (growth.orElse(0) == 1 && growths.isBare() && !doubtedOne) {
      doubtedOne = true;
      reading.warn(
          table.place(table.line(), growthColumn)
              + ": a growth of 1 is read as 100%, but may stand for 1% or for none. Write a percent sign");
    }
    return growth;
  }

  OptionalDouble share() {
    String word = table.text(shareColumn).toLowerCase(Locale.ROOT);
    if (word.isEmpty()) {
      return OptionalDouble.empty();
    } else if (ALL.contains(word) || (YesNo.isYes(word) && !word.equals("1"))) {
      return OptionalDouble.of(1);
    } else if (NONE.contains(word) || YesNo.isNo(word)) {
      return OptionalDouble.of(0);
    } else if (CellText.isNothing(word)) {
      throw table.error(shareColumn, "could mean none or all; write 0% or 100%");
    }
    OptionalDouble share = shares.readShare();
    if (share.orElse(1) < 0 || share.orElse(1) > 1) {
      throw table.error(shareColumn, "is no share; write one from 0 to 100%");
    }
    return share;
  }

  /** Gives the warnings, once all rows are read. */
  void finish() {
    growths.finish();
    shares.finish();
  }
}
