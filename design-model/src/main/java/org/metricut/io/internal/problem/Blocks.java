package org.metricut.io.internal.problem;

import java.util.List;
import java.util.function.Predicate;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Break;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;

/** Warns where the rows of a table come in blocks that may not belong together. */
final class Blocks {
  private static final int LONGEST_CAPTION = 3;

  private Blocks() {}

  /**
   * Judges a table once all rows are read.
   *
   * @param lastRepeat the last line whose pair of nodes an earlier row has too, or 0
   */
  static void judge(Table table, long lastRepeat, Reading reading) {
    table.breaks().stream()
        .filter(
            gap ->
                (gap.header() && !gap.remark().isEmpty())
                    || isCaption(gap, LinkStatus::isAbsence)
                    || (gap.line() < lastRepeat
                        && (gap.header() || isCaption(gap, Blocks::isVersion))))
        .findFirst()
        .ifPresent(
            gap ->
                reading.warn(
                    "%s: %s on line %s may start another table, but the rows below it are added to those above. Give each table a file or a sheet of its own, or delete that line"
                        .formatted(
                            table.name(),
                            gap.remark().isEmpty()
                                ? "the repeated header"
                                : CellText.quoted(gap.remark()),
                            gap.line())));
  }

  private static boolean isCaption(Break gap, Predicate<String> word) {
    List<String> words =
        Heading.of(gap.remark()).words().stream().filter(any -> !any.equals("#")).toList();
    return words.size() <= LONGEST_CAPTION && words.stream().anyMatch(word);
  }

  private static boolean isVersion(String word) {
    return word.matches("20\\d\\d") || UnreadColumns.VERSIONS.contains(word);
  }
}
