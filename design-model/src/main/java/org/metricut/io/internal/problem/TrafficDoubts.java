package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.ForeignUnit;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;

/**
 * Judges the unread columns of a list of demands.
 *
 * @param hasClasses whether there is a table of classes
 * @param demands the columns that are read as traffic; empty if further ones could not be periods
 */
record TrafficDoubts(Table table, Repeats repeats, boolean hasClasses, List<Integer> demands) {
  private static final Set<String> NOT_TRAFFIC =
      Set.of("id", "class", "type", "growth", "cagr", "priority", "year", "share", "%");
  private static final Set<String> CLASSES = Set.of("class", "cos", "qos", "service");
  private static final Set<String> FACTORS =
      Set.of(
          "count",
          "qty",
          "quantity",
          "factor",
          "multiplier",
          "direction",
          "bidirectional",
          "symmetric",
          "duplex",
          "reverse",
          "return",
          "back",
          "both");

  /** Headers under which the rows of a pair are parts of its traffic, and rightly add up. */
  private static final Wording PARTS =
      Wording.of(
          "class cos qos dscp priority service product application app protocol customer client tenant vpn vrf traffic+type flow order lsp tunnel id name ref no # row index",
          "type traffic demand number code");

  Optional<UnreadColumns.Doubt> about(Content column) {
    Heading heading = column.heading();
    if (UnreadColumns.isComment(column)) {
      return Optional.empty();
    } else if (TrafficPeriods.COLUMN.wording().matches(heading)
        && !repeats.areToldApartBy(column)) {
      return UnreadColumns.Doubt.of("may name the periods of a plan", TrafficPeriods.COLUMN);
    } else if (RuleCells.mayLimitLength(column)) {
      return UnreadColumns.Doubt.of("may limit the length of paths", RuleCells.MAX_KM);
    } else if (hasClasses && table.position(TrafficTable.CLASS) < 0 && heading.hasAny(CLASSES)) {
      return UnreadColumns.Doubt.of("may name the classes", TrafficTable.CLASS);
    } else if (column.holds(Measure.RATE) && OwnRules.areMentionedIn(heading)) {
      return UnreadColumns.Doubt.of(
          "may give a growth or a protected share as a rate, where a percentage is needed");
    } else if (mayBePeriod(column)) {
      return UnreadColumns.Doubt.besides(
          "may hold traffic too, of another period", TrafficTable.DEMAND, demands);
    } else if (mayHoldTraffic(column)) {
      return UnreadColumns.Doubt.of("may hold traffic too", TrafficTable.DEMAND);
    } else if (heading.hasAny(FACTORS)) {
      return UnreadColumns.Doubt.of("may change how much traffic a row stands for");
    } else if (Validity.holdsTicks(column)) {
      return UnreadColumns.Doubt.of("may say which rows count");
    } else if (repeats.areToldApartBy(column)
        && !PARTS.matches(heading)
        && !Validity.isFeature(column)
        && !isMeasurement(column)) {
      String reason = "tells apart the rows of one pair that were added up";
      if (heading.hasAny(Set.of("year", "fy"))
          && table.position(TrafficPeriods.COLUMN) < 0
          && !column.hasGaps()) {
        return UnreadColumns.Doubt.of(reason, TrafficPeriods.COLUMN);
      }
      return table.position(TrafficTable.MATRIX) < 0 && !column.hasGaps()
          ? UnreadColumns.Doubt.of(reason, TrafficTable.MATRIX)
          : UnreadColumns.Doubt.of(reason);
    }
    return Optional.empty();
  }

  /** Any amounts may be, if they or the traffic stand under the name of a period. */
  private boolean mayBePeriod(Content column) {
    Heading heading = column.heading();
    boolean dated = PeriodName.in(heading.text()).isPresent();
    boolean besideDated =
        demands.stream().anyMatch(at -> PeriodName.in(table.heading(at)).isPresent());
    return !demands.isEmpty()
        && (dated || (besideDated && (demands.size() > 1 || mayHoldTraffic(column))))
        && (column.holds(Measure.RATE) || UnreadColumns.holdsUnnamedAmounts(column))
        && column.mayHold(Measure.RATE)
        && !UnreadColumns.holdsCosts(column)
        && !heading.hasAny(FACTORS)
        && ForeignUnit.in(heading, Measure.RATE, per -> false).isEmpty()
        && (dated || !column.holdsTimes() || !heading.hasAny(UnreadColumns.VERSIONS));
  }

  /** By its unit, a word for traffic, or nothing but words such as "p95" and "2027". */
  private static boolean mayHoldTraffic(Content column) {
    Heading heading = column.heading();
    Wording demand = TrafficTable.DEMAND.wording();
    return column.holds(Measure.RATE)
        || (column.holdsAmounts()
            && !heading.hasAny(NOT_TRAFFIC)
            && (demand.isMentionedIn(heading)
                || (heading.words().stream()
                        .allMatch(
                            word ->
                                demand.allows(word)
                                    && !word.startsWith("<")
                                    && !word.equals("required"))
                    && !column.holdsTimes()
                    && !UnreadColumns.VERSIONS.containsAll(heading.words()))));
  }

  /** A price or a limit on delay comes with a row, and does not say what the row is. */
  private static boolean isMeasurement(Content column) {
    return column.holdsAmounts()
        && !column.holdsTimes()
        && !column.heading().hasAny(UnreadColumns.VERSIONS)
        && (!UnreadColumns.holdsOpenAmounts(column) || UnreadColumns.holdsCosts(column));
  }
}
