package org.metricut.io.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.FibreNames;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Units;

/** The table that states the version of a set of tables, and free text such as the unit. */
final class AboutTable {
  static final String VERSION_KEY = "format_version";
  static final int FIRST_VERSION = 1;

  /** Marks tables with rules or periods, which the first release would pass over. */
  static final int RULES_VERSION = 2;

  /** The latest. It marks tables with columns that release 0.2 would pass over. */
  static final int OWN_RULES_VERSION = 3;

  private static final Column KEY = Column.text("key", "").asRequired();
  private static final Column VALUE = Column.text("value", "").asRequired();

  private AboutTable() {}

  /** The units that the entries give to every table of the set. */
  static Heading units(Map<String, String> meta) {
    String rate =
        RateUnit.parseShort(meta.getOrDefault(Units.RATE_KEY, "")).map(RateUnit::label).orElse("");
    String money =
        MoneyUnit.parse(meta.getOrDefault(Units.MONEY_KEY, "")).map(MoneyUnit::label).orElse("");
    return Heading.of("(" + rate + ") (" + money + ")");
  }

  /** The entries other than the version, which must be one we know. */
  static Map<String, String> read(Sheet sheet, Reading reading) {
    Map<String, String> meta = new LinkedHashMap<>();
    try (Table table = Table.open(sheet, new Layout("metricut", List.of(KEY, VALUE)), reading)) {
      int value = table.position(VALUE);
      while (table.next()) {
        String key = table.name(table.position(KEY));
        if (!key.equals(VERSION_KEY)) {
          meta.put(key, table.text(value));
        } else if (!isKnown(table.amount(value))) {
          throw table.error(
              value,
              "is a version other than %s to %s; update metricut"
                  .formatted(FIRST_VERSION, OWN_RULES_VERSION));
        } else if (table.amount(value) >= OWN_RULES_VERSION) {
          reading.knowFibres(FibreNames.VOUCHED);
        }
      }
      UnreadColumns.judge(table, column -> Optional.empty(), reading);
    }
    return meta;
  }

  private static boolean isKnown(double version) {
    return version == Math.rint(version)
        && version >= FIRST_VERSION
        && version <= OWN_RULES_VERSION;
  }
}
