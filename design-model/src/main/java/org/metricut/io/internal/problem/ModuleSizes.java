package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.internal.Numbers;

/** Reads the modules' capacities, and holds them against names such as 100G. */
final class ModuleSizes {
  private static final Pattern SPEED_IN_NAME =
      Pattern.compile(
          "(?i)(?<![\\d.,x×*] ?)(\\d{1,6}(?:\\.\\d{1,3})?) ?([mgt])(?:b?e|b(?:it)?(?:/s|ps)?|base.*|ig)?(?![\\p{L}\\d])");

  private final Table table;
  private final int column;
  private final Amounts amounts;
  private final Reading reading;
  private final List<String> belied = new ArrayList<>();
  private boolean allConfirmed = true;

  ModuleSizes(Table table, Column capacity, Heading common, Reading reading) {
    this.table = table;
    this.reading = reading;
    column = table.position(capacity);
    amounts = table.amounts(capacity, "the modules' capacity", common);
  }

  /** The capacity of the module in this row. */
  double read(String name) {
    double size = amounts.at(column);
    Matcher named = SPEED_IN_NAME.matcher(name);
    Optional<RateUnit> unit = reading.units().rate();
    if (unit.isEmpty() || !named.find()) {
      allConfirmed = false;
      return size;
    }
    double bits =
        RateUnit.parseShort(named.group(2)).orElseThrow().bitsPerSecond().doubleValue()
            * Double.parseDouble(named.group(1));
    double ratio = size * unit.get().bitsPerSecond().doubleValue() / bits;
    // A name may round, or leave out a count of ports. It is not off by a prefix.
    allConfirmed &= ratio > 0.5 && ratio < 2;
    if (ratio > 500 || ratio < 0.002) {
      belied.add(
          "%s is read as %s %s"
              .formatted(CellText.quoted(name), Numbers.rounded(size), unit.get().label()));
    }
    return size;
  }

  void finish() {
    if (allConfirmed) {
      amounts.confirmUnit();
    } else if (!belied.isEmpty()) {
      reading.warn(
          table.name()
              + ": "
              + Reading.some(belied)
              + ". Name the unit in the header of the capacity");
    }
  }
}
