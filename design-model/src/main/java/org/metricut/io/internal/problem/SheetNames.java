package org.metricut.io.internal.problem;

import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;

/** What the other words in a sheet's name say about the table that one of them names. */
final class SheetNames {
  private static final Set<String> STALE =
      Set.of(
          "old",
          "previous",
          "prev",
          "backup",
          "bak",
          "archive",
          "archived",
          "obsolete",
          "example",
          "sample",
          "template",
          "candidate",
          "planned",
          "proposed",
          "retired");
  private static final Set<String> CHANGES =
      Set.of(
          "growth",
          "cagr",
          "delta",
          "change",
          "changes",
          "increase",
          "increment",
          "additional",
          "extra",
          "factor",
          "factors",
          "share",
          "shares",
          "%");
  private static final Set<String> LENGTHS =
      Set.of("distance", "distances", "length", "lengths", Heading.LENGTH);
  private static final Set<String> DELAYS =
      Set.of("latency", "latencies", "delay", "delays", "rtt", "hops");
  private static final Set<String> OTHER_MATRICES =
      Set.of("cost", "costs", "price", "prices", "metric", "metrics", "adjacency", "connectivity");
  private static final Set<String> SERVICES =
      Set.of("transit", "peering", "customer", "customers", "retail", "sales");
  private static final Set<String> TOTALS = Set.of("totals", "ingress", "egress", "measurements");
  private static final Set<String> TRAFFIC_WORDS = Set.of("traffic", "demand", "demands");
  private static final Wording TRAFFIC =
      Wording.of(
          "traffic demands demand tm matrix forecast",
          "sheet list table data export final current base peak busy hour bh p total ip core backbone network od fy q h v "
              + Wording.NUMBER);

  private SheetNames() {}

  /** Whether a sheet that is taken for a table by one of its words may hold something else. */
  static boolean isDoubtful(String title, TableKind kind, Glance sheet) {
    Heading name = Heading.of(title);
    // Any numbers for pairs of nodes look like traffic, so the name or the header must vouch.
    return name.hasAny(STALE)
        || name.hasAny(CHANGES)
        || (kind == TableKind.MODULES && name.hasAny(SERVICES))
        || (kind == TableKind.TRAFFIC
            && !TRAFFIC.matches(name)
            && !sheet.hasCell(
                cell -> isTraffic(cell) || Heading.of(cell).words().contains(Heading.RATE)));
  }

  /** The period of a name such as "2027" or "Traffic FY28", which says nothing else. */
  static Optional<String> period(String title) {
    return PeriodName.in(title).filter(name -> name.saysOnly(TRAFFIC)).map(PeriodName::period);
  }

  /** Links have the header of traffic too, but for this word. */
  static boolean speaksOfCapacity(Glance sheet) {
    return sheet.hasCell(cell -> Header.key(cell).contains("capacity"));
  }

  /** Whether a header says "traffic" and nothing else. */
  static boolean isTraffic(String header) {
    return Set.of("demand", "traffic").contains(Header.key(header));
  }

  /** Whether a name may be that of the nodes' current totals. */
  static boolean mayNameTotals(String title) {
    Heading name = Heading.of(title);
    return (TableKind.NODES.isMentionedIn(title) || name.hasAny(TOTALS))
        && !name.hasAny(STALE)
        && !name.hasAny(CHANGES)
        && !name.words().contains("forecast");
  }

  static boolean namesLengths(String title) {
    return Heading.of(title).hasAny(LENGTHS);
  }

  /** Whether a matrix of this name holds lengths or delays, and so no traffic. */
  static boolean rulesOutTraffic(String title) {
    Heading name = Heading.of(title);
    return (name.hasAny(LENGTHS) || name.hasAny(DELAYS)) && !name.hasAny(TRAFFIC_WORDS);
  }

  /**
   * Whether a name such as "Cost matrix" says that its numbers for pairs of nodes are no traffic.
   */
  static boolean namesOtherMatrix(String title) {
    Heading name = Heading.of(title);
    return name.hasAny(OTHER_MATRICES) && !name.hasAny(TRAFFIC_WORDS);
  }
}
