package org.metricut.io.internal.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheets;
import org.metricut.io.internal.table.Table;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Network;

/** The tables that only flow problems read: costs by link and demand, and lengths to start from. */
public final class FlowTables {
  private static final Column LINK = Column.text("link", "linkid id").asRequired();
  private static final Column COST = Column.number("cost", "routingcost").asRequired();
  private static final Column DEMAND = Column.text("demand", "demandid");
  private static final Column LENGTH = Column.number("length", "duallength").asRequired();
  private static final Column LENGTH_BACK = Column.number("length_back", "duallengthback");

  private static final Layout COSTS = new Layout("costs", List.of(LINK, COST, DEMAND));
  private static final Layout LENGTHS = new Layout("lengths", List.of(LINK, LENGTH, LENGTH_BACK));

  /** The results that stand beside the lengths in a table that {@code flow} wrote. */
  private static final Set<String> RESULTS =
      Set.of("source", "target", "capacity", "load", "flow", "flow_back", "cut");

  /** Stands for the demand of a row that holds for every demand. */
  private static final int EVERY = -1;

  private FlowTables() {}

  /**
   * Reads costs by demand and then by link. Demands with no row of their own share one array. A
   * demand's own row overrides the link's general one, and a link with no row is free.
   */
  public static double[][] costs(Path file, Network network, Reading reading) {
    KnownNames links = KnownNames.links(network);
    KnownNames demands =
        new KnownNames("demand", network.demands().stream().map(Demand::id).toList());
    Map<Integer, Map<Integer, Double>> given = new HashMap<>();
    try (Table table = open(file, COSTS, reading)) {
      int link = table.position(LINK);
      int cost = table.position(COST);
      int demand = table.position(DEMAND);
      while (table.next()) {
        int payer = table.text(demand).isEmpty() ? EVERY : demands.require(table, demand);
        if (table.text(cost).isEmpty()) {
          throw table.error(cost, "is empty; write a cost or delete the row");
        }
        Map<Integer, Double> own = given.computeIfAbsent(payer, unused -> new HashMap<>());
        if (own.put(links.require(table, link), table.amount(cost)) != null) {
          throw table.error(link, "has this cost on an earlier row; keep one");
        }
      }
      table.requireRows();
      UnreadColumns.judge(table, column -> Optional.empty(), reading);
    }
    double[] general = new double[network.links().size()];
    given.getOrDefault(EVERY, Map.of()).forEach((link, cost) -> general[link] = cost);
    double[][] costs = new double[network.demands().size()][];
    Arrays.fill(costs, general);
    given.remove(EVERY);
    given.forEach(
        (demand, own) -> {
          costs[demand] = general.clone();
          own.forEach((link, cost) -> costs[demand][link] = cost);
        });
    return costs;
  }

  /** Reads every link's length forward and back. */
  public static double[][] lengths(Path file, Network network, Reading reading) {
    KnownNames links = KnownNames.links(network);
    double[][] lengths = new double[2][network.links().size()];
    BitSet seen = new BitSet();
    try (Table table = open(file, LENGTHS, reading)) {
      int back = table.position(LENGTH_BACK);
      while (table.next()) {
        int link = links.require(table, table.position(LINK));
        if (seen.get(link)) {
          throw table.error(table.position(LINK), "has a length on an earlier row; keep one");
        }
        seen.set(link);
        lengths[0][link] = table.amount(table.position(LENGTH));
        lengths[1][link] = table.text(back).isEmpty() ? lengths[0][link] : table.amount(back);
      }
      UnreadColumns.judge(
          table,
          table.unread().stream()
              .map(Content::position)
              .filter(at -> RESULTS.contains(table.heading(at)))
              .collect(Collectors.toSet()),
          column -> Optional.empty(),
          reading);
    }
    if (seen.nextClearBit(0) < network.links().size()) {
      throw new InputException(
          "%s: link %s has no length; use a table written for the same links"
              .formatted(file, network.links().get(seen.nextClearBit(0)).id()));
    }
    return lengths;
  }

  /**
   * If a file is one of these tables, or weights, lets the options pass that name its columns or
   * sheets. It can be read only after the network, whose reading would refuse them as idle.
   */
  public static void expect(Path file, Reading reading) {
    Reading aside = reading.aside();
    if (!Files.isRegularFile(file)
        || (reading.options().columns().isEmpty() && reading.options().sheets().isEmpty())) {
      return;
    }
    for (Layout layout : List.of(WeightTable.LAYOUT, COSTS, LENGTHS)) {
      try (Table table = open(file, layout, aside)) {
        IntStream.range(0, table.headings().size())
            .forEach(at -> reading.columns().excuse(table.columns().name(at)));
        while (table.next()) {
          IntStream.range(table.headings().size(), table.width())
              .forEach(at -> reading.columns().excuse(table.columns().name(at)));
        }
        Sheets.open(file, aside).entries().forEach(entry -> reading.sheets().excuse(entry.title()));
        return;
      } catch (InputException otherTable) {
        // If it is none of them, whoever reads it will say so.
      }
    }
  }

  private static Table open(Path file, Layout layout, Reading reading) {
    return Table.open(Sheets.open(file, reading).one(layout.kind()), layout, reading);
  }
}
