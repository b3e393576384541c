package org.metricut.io.internal.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.LengthUnit;
import org.metricut.io.internal.unit.Measure;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Step;
import org.metricut.io.internal.unit.Units;

/**
 * Reads one column's rates, costs or lengths in the problem's units.
 *
 * <p>A value's unit is that in its cell, else in its row's unit column or its header, else in the
 * table's title, else that of the whole set of tables.
 */
public final class Amounts {

  private final Table table;
  private final ColumnUnits units;
  private final Measure measure;
  private final Wording wording;
  private final Heading heading;
  private final Heading fallback;
  private final double step;
  private final int unitColumn;
  private final Units.Source source;
  private final Map<List<String>, DoubleUnaryOperator> conversions = new HashMap<>();
  private @Nullable DoubleUnaryOperator bare;
  private @Nullable String wholePrice;
  private boolean pricesPerRate;
  private boolean ownUnitFirst;

  /**
   * Prepares a column.
   *
   * @param what its name in messages, such as "the traffic"
   * @param common states the units of the whole set of tables
   */
  Amounts(ColumnUnits units, Heading common, String what) {
    this.units = units;
    table = units.table();
    measure = units.column().measure();
    wording = units.column().wording();
    heading =
        units
            .step()
            .map(each -> Heading.of("(" + each.unit().label() + ")"))
            .orElse(units.heading());
    step = units.step().map(Step::size).orElse(1.0);
    fallback = units.title().orElse(common);
    unitColumn =
        table.position(
            measure == Measure.RATE
                ? UnitColumns.RATE
                : measure == Measure.MONEY ? UnitColumns.MONEY : UnitColumns.LENGTH);
    source = units.reading().units().source(what + " in " + table.name());
    units.tellPeriod(source);
    units.judgeHeader();
  }

  /** Makes the header's unit known, which counts even if every value is 0. */
  void announce() {
    if (states(heading) && measure == Measure.RATE) {
      source.rate(0, heading.rate());
    } else if (states(heading) && measure == Measure.MONEY) {
      requireOneCurrency(units.position(), heading.money());
      source.money(0, heading.money());
    }
  }

  private void requireOneCurrency(int column, Optional<MoneyUnit> unit) {
    Optional<String> clash = unit.flatMap(source::clash);
    if (clash.isPresent()) {
      throw table.error(column, clash.get());
    }
  }

  /** Whether the value in this row is a price for one unit of the problem's rate. */
  public boolean isPerRate(int column) {
    return !table.isNothing(column)
        && (units.perRate().isPresent()
            || Stream.of(Quantity.of(table.text(column)).unit(), table.text(unitColumn))
                .anyMatch(unit -> !unit.isEmpty() && Heading.of(unit).perRate().isPresent()));
  }

  /** Lets a unit in the cell or the header prevail over the row's, which is meant for others. */
  public Amounts ownUnitFirst() {
    ownUnitFirst = true;
    return this;
  }

  /** Says that other evidence shows values without a unit to be in the problem's. */
  public void confirmUnit() {
    source.confirm();
  }

  /** The value in this row: finite and 0 or more, and 0 for an empty cell or a dash. */
  public double at(int column) {
    String text = table.text(column);
    if (CellText.isNothing(text)) {
      return 0;
    }
    double value = table.number(column, text);
    Quantity quantity = new Quantity(1, text, "");
    char sign = NumberText.currency(text);
    if (Double.isNaN(value) && table.passesOver(column)) {
      return 0;
    } else if (Double.isNaN(value)) {
      quantity = Quantity.of(text);
      value = table.number(column, quantity.number());
    } else if (sign != 0 && measure == Measure.MONEY) {
      quantity = new Quantity(1, text, String.valueOf(sign));
    } else if (sign != 0) {
      table.requireOneCurrency(column);
    }
    if (Double.isNaN(value) || (quantity.copies() > 1 && measure != Measure.RATE)) {
      throw table.error(column, "is not a finite number; write one such as 2500, 2.5 or 1e6");
    } else if (value < 0) {
      throw table.error(column, "is negative; write 0 or more");
    }
    double converted =
        quantity.copies() * conversion(column, quantity.unit()).applyAsDouble(Math.abs(value));
    if (!Double.isFinite(converted) || (converted == 0 && value != 0)) {
      throw table.error(column, "is out of range in the problem's unit; correct it");
    }
    return converted;
  }

  private DoubleUnaryOperator conversion(int column, String inCell) {
    boolean own = ownUnitFirst && (states(heading) || !inCell.isEmpty());
    String inRow = own || table.isNothing(unitColumn) ? "" : table.text(unitColumn);
    if (inCell.isEmpty() && inRow.isEmpty()) {
      if (bare == null) {
        bare = convert(column, "", "");
      }
      return bare;
    }
    return conversions.computeIfAbsent(
        List.of(inCell, inRow), key -> convert(column, inCell, inRow));
  }

  private DoubleUnaryOperator convert(int column, String inCell, String inRow) {
    Heading stated = states(heading) ? heading : fallback;
    if (inCell.isEmpty() && inRow.isEmpty() && !states(heading)) {
      units.judgeTitles(stated);
    }
    if (!inRow.isEmpty()) {
      Heading row = unit(unitColumn, inRow);
      if (states(heading) && !agree(row, heading)) {
        throw table.error(
            unitColumn,
            "is not the unit of the header "
                + CellText.quoted(heading.text())
                + "; keep one of them");
      }
      stated =
          measure == Measure.MONEY
                  && heading.money().map(MoneyUnit::digits).orElse(0) > 0
                  && row.money().map(MoneyUnit::digits).orElse(0) == 0
              ? Heading.of(
                  inRow
                      + " ("
                      + new MoneyUnit("", heading.money().orElseThrow().digits()).label()
                      + ")")
              : row;
    }
    Heading cell = inCell.isEmpty() ? stated : unit(column, inCell);
    if (!inRow.isEmpty() && !agree(cell, stated)) {
      throw table.error(column, "is not in the row's unit, " + inRow + "; keep one of them");
    }
    return switch (measure) {
      case RATE -> rate(column, inCell, cell, stated);
      case MONEY -> money(column, inCell, inRow, cell, stated);
      default -> cell.length().orElse(LengthUnit.KILOMETRES)::toKm;
    };
  }

  private DoubleUnaryOperator rate(int column, String inCell, Heading cell, Heading stated) {
    // Under Mbps, 2k may be 2000 or a trickle. Under MB/s, 2G may be bytes or bits.
    boolean prefixOnly = inCell.length() == 1;
    if (prefixOnly
        && (stated.rate().filter(RateUnit::isBytes).isPresent()
            || (inCell.equalsIgnoreCase("k")
                && !stated.rate().map(RateUnit::label).orElse("").equals("bit/s")))) {
      throw table.error(column, "can be read in two ways here; write out the number or its unit");
    }
    Optional<RateUnit> unit = cell.rate();
    double each = inCell.isEmpty() ? step : 1;
    return value -> source.rate(each * value, unit);
  }

  private DoubleUnaryOperator money(
      int column, String inCell, String inRow, Heading cell, Heading stated) {
    MoneyUnit none = new MoneyUnit("", 0);
    MoneyUnit own = inCell.isEmpty() ? none : cell.money().orElse(none);
    MoneyUnit general = stated.money().orElse(none);
    if (!own.agreesWith(general)) {
      throw table.error(
          column, "is not in " + general.currency() + " like the rest; use one currency");
    }
    // A number format that shows the header's scale only says it again.
    boolean echoed = own.digits() == general.digits() && table.isStoredNumber(column);
    if (own.currency().isEmpty() && own.digits() > 0 && general.digits() > 0 && !echoed) {
      throw table.error(column, "has a scale, and so has its header; keep one of them");
    }
    // A spreadsheet shows a sign whatever the header says, but a name such as EUR was typed.
    boolean inherits = own.digits() == 0 && inCell.length() <= 1;
    MoneyUnit unit =
        new MoneyUnit(
            own.currency().length() > general.currency().length()
                ? own.currency()
                : general.currency(),
            inherits ? general.digits() : 0);
    Optional<MoneyUnit> known = Optional.of(unit).filter(any -> !any.equals(none));
    requireOneCurrency(column, known);
    // A title gives only the currency, since it speaks of several columns.
    List<Heading> near = Stream.of(inCell, inRow).map(Heading::of).toList();
    if (units.perRate().isPresent()) {
      doubtWholePrice(
          column,
          inCell.length() > 1 && !own.currency().isEmpty() && near.get(0).perRate().isEmpty());
    }
    double km =
        near.stream()
            .flatMap(any -> any.perLength().stream())
            .findFirst()
            .or(units::perLength)
            .orElse(1.0);
    double load =
        near.stream()
            .flatMap(any -> any.perRate().stream())
            .findFirst()
            .or(units::perRate)
            .map(per -> source.rate(1, Optional.of(per)))
            .orElse(1.0);
    return value ->
        source.money(BigDecimal.valueOf(value).scaleByPowerOfTen(own.digits()).doubleValue(), known)
            / km
            / load;
  }

  /** Among prices for a unit of rate, one that alone names just a currency may be for the whole. */
  private void doubtWholePrice(int column, boolean namesCurrency) {
    boolean warned = pricesPerRate && wholePrice != null;
    pricesPerRate |= !namesCurrency;
    if (namesCurrency && wholePrice == null) {
      wholePrice = table.place(table.line(), column) + ": " + CellText.quoted(table.text(column));
    }
    if (!warned && pricesPerRate && wholePrice != null) {
      units
          .reading()
          .warn(
              wholePrice
                  + " is read as a price per unit of capacity, like the rest of its column. If that is right, write the number alone; if it is the whole price, divide it by the capacity");
    }
  }

  /** Reads a unit that stands in a cell. */
  private Heading unit(int column, String text) {
    Heading unit = Heading.of("(" + text + ")");
    boolean fits =
        states(unit)
            && unit.remarks(measure).isEmpty()
            && unit.words().stream()
                .allMatch(
                    word ->
                        word.startsWith("<") && (!word.startsWith("<per") || wording.allows(word)));
    if (!fits) {
      String examples =
          measure == Measure.RATE
              ? "Gbps, Mbit/s or MB/s"
              : measure == Measure.MONEY ? "EUR or kEUR" : "km, m or miles";
      throw table.error(
          column,
          (column == unitColumn
                  ? "is no unit of this kind"
                  : "is not a finite number with a known unit")
              + "; use one such as "
              + examples);
    }
    return unit;
  }

  private boolean states(Heading any) {
    return (measure == Measure.RATE
            ? any.rate()
            : measure == Measure.MONEY ? any.money() : any.length())
        .isPresent();
  }

  private boolean agree(Heading one, Heading other) {
    return switch (measure) {
      case RATE -> one.rate().equals(other.rate());
      case MONEY ->
          one.money().isEmpty()
              || other.money().isEmpty()
              || one.money().get().agreesWith(other.money().get());
      default -> one.length().equals(other.length());
    };
  }
}
