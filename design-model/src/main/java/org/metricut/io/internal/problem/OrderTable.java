package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.CapacityModule;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.internal.Numbers;

/** The table of orders that are placed or forbidden. The problem judges them as a whole. */
final class OrderTable {
  private static final Column LINK =
      Column.text("link", "linkid linkname").worded("link circuit", "id name code ip").asRequired();
  private static final Column MODULE =
      Column.of("module", Measure.RATE, "capacity speed size")
          .worded("module capacity speed size " + Heading.RATE, "member name type");
  private static final Column COUNT =
      Column.number("count", "quantity qty number")
          .worded("count quantity qty modules", "module number no ordered order");
  private static final Column RULE = Column.text("rule", "orderrule");
  static final Layout LAYOUT =
      new Layout(
          "orders", List.of(LINK, BudgetTable.PERIOD, MODULE, COUNT, RULE, UnitColumns.RATE));

  private final Table table;
  private final Network network;
  private final KnownNames links;
  private final Amounts sizes;

  private OrderTable(Table table, Network network, Heading common) {
    this.table = table;
    this.network = network;
    links = KnownNames.links(network);
    sizes = table.amounts(MODULE, "the orders' module", common);
  }

  /**
   * One order for each row.
   *
   * @param places takes the place of each order's row
   */
  static List<Order> read(
      Sheet sheet, Network network, Heading common, Map<Object, String> places, Reading reading) {
    List<Order> orders = new ArrayList<>();
    Map<List<Object>, Long> lines = new HashMap<>();
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      OrderTable rows = new OrderTable(table, network, common);
      while (table.next()) {
        if (rows.links.match(table.text(table.position(LINK))) < 0 && table.skipsTotal()) {
          continue;
        }
        Order order = rows.order();
        orders.add(order);
        places.putIfAbsent(order, table.place());
        Long earlier =
            lines.putIfAbsent(
                List.of(order.link(), order.period(), order.moduleCapacity()), table.line());
        if (earlier != null && order.isPlaced()) {
          reading.note(
              "%s: this order adds to that on line %s, for the same link, period and module"
                  .formatted(table.place(), earlier));
        }
      }
      // Each was found among the modules on sale.
      rows.sizes.confirmUnit();
      UnreadColumns.judge(table, rows::doubt, reading);
      Blocks.judge(table, 0, reading);
    }
    return orders;
  }

  private Order order() {
    Link link = network.links().get(links.require(table, table.position(LINK)));
    Order order = isPlaced() ? Order.placed(link.id(), module(link), count()) : none(link);
    int period = table.position(BudgetTable.PERIOD);
    return CellText.isNothing(table.text(period))
        ? order
        : order.inPeriod(TrafficPeriods.withoutFormat(table.name(period)));
  }

  private boolean isPlaced() {
    int column = table.position(RULE);
    String rule = table.text(column).toLowerCase(Locale.ROOT);
    if (!Set.of("", "placed", "none").contains(rule)) {
      throw table.error(column, "is no rule; write placed or none");
    }
    return !rule.equals("none");
  }

  /** A module or a count beside the rule might be meant to forbid just that. */
  private Order none(Link link) {
    for (int column : List.of(table.position(MODULE), table.position(COUNT))) {
      if (!CellText.isNothing(table.text(column)) && !table.text(column).matches("0+([.,]0+)?")) {
        throw table.error(
            column, "stands beside the rule none, which forbids every module; leave it empty");
      }
    }
    return Order.none(link.id());
  }

  private double count() {
    int column = table.position(COUNT);
    double count = table.text(column).isEmpty() ? 1 : table.amount(column);
    if (count == 0) {
      throw table.error(
          column, "orders nothing; delete the row, or forbid purchases with the rule none");
    }
    return count;
  }

  /** The capacity of the module that the row names or measures, or of the only one on sale. */
  private double module(Link link) {
    int column = table.position(MODULE);
    String text = table.text(column);
    List<CapacityModule> sold = link.modules();
    if (sold.isEmpty()) {
      throw table.error(table.position(LINK), "has no module on sale; delete the row, or add one");
    }
    List<CapacityModule> meant = sold;
    if (!CellText.isNothing(text)) {
      boolean bare = table.isNumber(column) && !table.hasUnit(column);
      meant = sold.stream().filter(m -> !bare && m.name().equalsIgnoreCase(text)).toList();
    }
    if (meant.isEmpty() && table.isNumber(column)) {
      if (table.isProduct(column)) {
        throw table.error(column, "is not one module; put their number in a column count");
      }
      double size = sizes.at(column);
      meant = sold.stream().filter(m -> Numbers.same(m.capacity(), size)).toList();
    }
    if (meant.size() == 1) {
      return meant.get(0).capacity();
    }
    String choice =
        "link %s has the modules %s; write the capacity of one"
            .formatted(
                link.id(),
                Reading.some(sold.stream().map(m -> Numbers.plain(m.capacity())).toList()));
    throw column < 0
        ? new InputException(table.place() + ": " + choice + " in a column module")
        : table.error(column, "does not tell the module: " + choice);
  }

  /** Each column has a default, so one that is not found changes the orders without a fault. */
  private Optional<UnreadColumns.Doubt> doubt(Content column) {
    if (UnreadColumns.isComment(column) || UnreadColumns.holdsCosts(column)) {
      return Optional.empty();
    } else if (table.position(RULE) < 0
        && (column.heading().hasAny(Set.of("action", "decision", "rule", "type", "kind"))
            || column.any(
                text ->
                    text.matches(
                        "(?i)none|placed|(forb|prohib|block|ban|freez|frozen|cancel|no ).*")))) {
      return UnreadColumns.Doubt.of("may give the orders' rules", RULE);
    } else if (table.position(BudgetTable.PERIOD) < 0
        && (column.holdsTimes() || column.most(text -> PeriodName.in(text).isPresent()))) {
      return UnreadColumns.Doubt.of("may give the orders' periods", BudgetTable.PERIOD);
    } else if (table.position(COUNT) < 0 && UnreadColumns.holdsOpenAmounts(column)) {
      return UnreadColumns.Doubt.of("may give the number of modules", COUNT);
    }
    return Validity.holdsTicks(column)
            || Validity.holdsStatuses(column)
            || column.heading().hasAny(LinkStatus.HEADERS)
        ? UnreadColumns.Doubt.of("may say which orders stand")
        : Optional.empty();
  }
}
