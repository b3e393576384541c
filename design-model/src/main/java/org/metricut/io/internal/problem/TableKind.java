package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheets;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;

/** The tables of a problem, and what their sheets or files may be called. */
enum TableKind {
  LINKS(
      "links",
      "links link edges",
      "links link edges circuits trunks topology inventory adjacencies"),
  NODES(
      "nodes",
      "nodes node sites",
      "nodes node sites site pops pop locations routers cities coordinates"),
  MODULES(
      "modules",
      "modules module catalogue catalog",
      "modules module catalogue catalog price prices pricelist pricing pricebook costs tariffs rate+card"),
  TRAFFIC(
      "traffic",
      "traffic demands demand trafficmatrix",
      "traffic demands demand tm matrix forecast"),
  RISK_GROUPS(
      "risk_groups",
      "riskgroups riskgroup risks srlg srlgs sharedriskgroups",
      "srlg srlgs srg srgs risk risks ducts duct conduits trenches"),
  CLASSES(
      "classes",
      "classes class trafficclasses serviceclasses classesofservice",
      "classes class cos qos"),
  CARDS("cards", "cards card linecards linecard", "cards card linecards linecard"),
  PORTS("ports", "ports port freeports spareports", "ports port"),
  EXITS("exits", "exits exit exitgroups exitpoints", "exits exit peering peerings caches"),
  FIBRES("fibres", "fibres fibers", "fibres fibre fibers fiber spans span"),
  BUDGETS("budgets", "budgets budget", "budgets budget capex"),
  ORDERS("orders", "orders order", "orders order"),
  /** The version of our own tables, which no other name stands for. */
  ABOUT("metricut", "metricut", "metricut");

  /** The tables that are known by their name alone, or by a word of it with their header. */
  static final List<TableKind> BASIC = List.of(LINKS, NODES, MODULES, TRAFFIC, RISK_GROUPS);

  /**
   * The tables that need both their name and their header. An inventory often has other sheets of
   * these names, and the first release passed over them.
   */
  static final List<TableKind> RULES = List.of(CLASSES, CARDS, PORTS, EXITS, FIBRES);

  /** The tables that are read only where an option asks for them. No name makes a sheet one. */
  static final List<TableKind> ON_REQUEST = List.of(BUDGETS, ORDERS);

  /** The tables that a user can name in {@code --sheet}. */
  static final List<TableKind> ASSIGNABLE =
      Stream.of(BASIC, RULES, ON_REQUEST).flatMap(List::stream).toList();

  private final String label;
  private final String names;
  private final String phrases;

  TableKind(String label, String names, String phrases) {
    this.label = label;
    this.names = names;
    this.phrases = phrases;
  }

  String label() {
    return label;
  }

  /** The table that has this very name. */
  static Optional<TableKind> named(String title) {
    String key = Header.key(title);
    return Stream.of(values())
        .filter(kind -> List.of(kind.names.split(" ", -1)).contains(key))
        .findFirst();
  }

  /** The table that a sheet is by its name, and for the {@link #RULES} by its header too. */
  static Optional<TableKind> of(Sheets.Entry entry, Sheets sheets) {
    return named(entry.title())
        .filter(kind -> !ON_REQUEST.contains(kind))
        .filter(kind -> !RULES.contains(kind) || kind.accepts(sheets.glance(entry)));
  }

  /** Whether a name has one of this table's words, as "IP Links" and "Traffic 2027" do. */
  boolean isMentionedIn(String title) {
    return Wording.of(phrases, "").isMentionedIn(Heading.of(title));
  }

  /** Whether a sheet has this table's header. Traffic may also be a matrix of known nodes. */
  boolean fits(Glance sheet, Predicate<String> isNode) {
    return switch (this) {
      case LINKS -> sheet.hasHeader(LinkColumns.TABLE);
      case NODES ->
          sheet.hasHeader(NodeTable.LAYOUT)
              && sheet.hasRowsWith(isNode)
              && !sheet.hasTable(PortTable.LAYOUT)
              && !sheet.hasHeader(LinkColumns.TABLE);
      case MODULES -> sheet.hasHeader(ModuleTable.LAYOUT);
      case TRAFFIC ->
          sheet.hasHeader(TrafficTable.LAYOUT)
              || (sheet.hasRowOf(isNode) && !sheet.hasHeader(LinkColumns.TABLE))
              || hasPeriodColumns(sheet);
      case RISK_GROUPS -> sheet.hasHeader(RiskGroupTable.LAYOUT);
      case CLASSES ->
          (ClassTable.RULES.stream().anyMatch(rule -> sheet.hasColumn(ClassTable.LAYOUT, rule))
                  || (sheet.hasHeader(ClassTable.LAYOUT) && sheet.hasCell(LimitColumns::isHeader)))
              && !sheet.hasHeader(LinkColumns.TABLE);
      case CARDS, PORTS -> sheet.hasTable(ruleLayout());
      case EXITS -> sheet.hasHeader(ExitTable.LAYOUT);
      case FIBRES -> FibreTable.fits(sheet);
      case BUDGETS -> sheet.hasHeader(BudgetTable.LAYOUT);
      case ORDERS -> sheet.hasHeader(OrderTable.LAYOUT);
      case ABOUT -> false;
    };
  }

  /** Whether a sheet is traffic only by having a column for each period. */
  static boolean hasPeriodColumns(Glance sheet) {
    return sheet.passes((opened, reading) -> PeriodColumns.of(opened, reading).isPresent())
        && !sheet.hasHeader(TrafficTable.LAYOUT)
        && !SheetNames.speaksOfCapacity(sheet);
  }

  private boolean accepts(Glance sheet) {
    return fits(sheet, name -> false) || sheet.hasNothingBut(ruleLayout());
  }

  /** The columns of one of the {@link #RULES}. */
  Layout ruleLayout() {
    return switch (this) {
      case CLASSES -> ClassTable.LAYOUT;
      case CARDS -> CardTable.LAYOUT;
      case PORTS -> PortTable.LAYOUT;
      case EXITS -> ExitTable.LAYOUT;
      case FIBRES -> FibreTable.LAYOUT;
      default -> throw new IllegalStateException(this + " is no table of rules");
    };
  }
}
