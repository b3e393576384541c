package org.metricut.io.internal.table;

import java.util.Optional;
import org.metricut.io.internal.unit.DurationUnit;
import org.metricut.model.InputException;

/** Reads one column's times. A value's unit is its cell's, else the user's, else its header's. */
public final class Durations {
  private final Table table;
  private final int column;
  private final DurationUnit wanted;
  private final DurationUnit ifBare;

  /** Prepares a column, which may be absent. Times that state no unit are in the wanted one. */
  public Durations(Table table, int column, DurationUnit wanted) {
    this.table = table;
    this.column = column;
    this.wanted = wanted;
    ifBare = column < 0 ? wanted : stated().orElse(wanted);
  }

  private Optional<DurationUnit> stated() {
    Optional<String> said = table.columns().saidUnit(column);
    if (said.isEmpty()) {
      return wanted.kindredIn(table.columns().content(column).heading());
    }
    return Optional.of(
        wanted
            .kindred(said.get().replaceAll("[()]", "").strip())
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: %s is no unit that %s can have; use %s"
                            .formatted(
                                table.name(),
                                said.get(),
                                table.columns().label(column),
                                examples()))));
  }

  /** Whether a cell has a unit like this one after its number. */
  public static boolean hasUnit(String text, DurationUnit like) {
    return like.kindred(Quantity.of(text).unit()).isPresent();
  }

  /** The time in this row, which must have one: finite, and 0 or more. */
  public double read() {
    Quantity quantity = Quantity.of(table.text(column));
    Optional<DurationUnit> unit =
        quantity.unit().isEmpty() ? Optional.of(ifBare) : wanted.kindred(quantity.unit());
    double value = table.number(column, quantity.number());
    if (unit.isEmpty() || quantity.copies() > 1 || !Double.isFinite(value)) {
      throw table.error(column, "is no time; write a number, alone or with " + examples());
    } else if (value < 0) {
      throw table.error(column, "is negative; write 0 or more");
    }
    double time = unit.get().in(wanted, value);
    if (Double.isInfinite(time)) {
      throw table.error(column, "is out of range; correct it");
    }
    return time;
  }

  private String examples() {
    return wanted == DurationUnit.HOURS ? "min, h or days" : "us, ms or s";
  }
}
