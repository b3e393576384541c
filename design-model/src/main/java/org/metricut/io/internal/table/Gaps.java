package org.metricut.io.internal.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;

/**
 * Cells such as "TBD" in optional columns that do not have their own name as header. The table may
 * not have been meant to give such a column at all, so they count as empty instead of refusing it.
 */
final class Gaps {
  private final BitSet allowed = new BitSet();
  private final BitSet lengths = new BitSet();
  private final BitSet inferred = new BitSet();

  /** A graph's attributes are often another program's, so only its capacity must be a number. */
  private final BitSet foreign = new BitSet();

  private final Map<Integer, String> firsts = new LinkedHashMap<>();
  private final Map<Integer, Long> counts = new HashMap<>();

  Gaps(Sheet sheet, @Nullable Header header) {
    if (header == null) {
      return;
    }
    for (Column column : header.layout().columns()) {
      int at = header.matching().position(column);
      if (at >= 0 && column.isNumeric() && !column.required()) {
        lengths.set(at, column.measure() == Measure.LENGTH);
        inferred.set(at, header.matching().isInferred(at));
        foreign.set(
            at,
            sheet instanceof AttributeSheet
                && !header.matching().isAssigned(at)
                && !(column.measure() == Measure.RATE
                    && Header.key(header.start().header().text(at)).equals(column.name())));
        allowed.set(
            at,
            header.matching().isInferred(at)
                || header.matching().isAssigned(at)
                || foreign.get(at));
      }
    }
  }

  /** Words are a gap, and a mistyped number is not. Lengths seldom matter, so there both are. */
  boolean isGap(Table table, int column) {
    if (column < 0 || !allowed.get(column)) {
      return false;
    }
    String text = table.text(column);
    return !CellText.isNothing(text)
        && ((lengths.get(column) || foreign.get(column))
            ? !table.isNumber(column)
                || ((inferred.get(column) || foreign.get(column)) && isUnclear(table, column))
            : text.chars().noneMatch(Character::isDigit) && !CellText.isFailedFormula(text));
  }

  /** Whether a number is negative, as a mark for "unknown" is, or has two meanings. */
  private static boolean isUnclear(Table table, int column) {
    try {
      return table.number(column, Quantity.of(table.text(column)).number()) < 0;
    } catch (InputException ambiguous) {
      return true;
    }
  }

  /** Records that a value was needed where this row has a gap. */
  void add(Table table, int column) {
    firsts.computeIfAbsent(
        column,
        at ->
            table.place(table.line(), at)
                + ": "
                + CellText.quoted(table.text(at))
                + (table.isNumber(at) ? " is negative or has two meanings" : " is no number"));
    counts.merge(column, 1L, Long::sum);
  }

  void warn(Reading reading) {
    firsts.forEach(
        (column, first) -> {
          long more = counts.getOrDefault(column, 1L) - 1;
          String warning =
              "%s, and is taken as empty%s. Write a number, or clear the cell"
                  .formatted(first, more > 0 ? ", as in " + Reading.count(more, "more row") : "");
          if (lengths.get(column)) {
            reading.doubtLengths(Message.concat(warning));
          } else {
            reading.warn(warning);
          }
        });
  }
}
