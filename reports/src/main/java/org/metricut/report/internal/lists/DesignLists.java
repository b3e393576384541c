package org.metricut.report.internal.lists;

import static org.metricut.report.internal.lists.Listing.NOTHING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Problem;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.lists.Listing.Kind;
import org.metricut.report.internal.result.CardOrder;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.LinkLoads;
import org.metricut.report.internal.result.LinkResult;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.PlacedOrders;
import org.metricut.report.internal.result.SiteOrder;
import org.metricut.report.internal.result.Spending;
import org.metricut.report.internal.result.Spending.Spend;

/** The lists of a plan: what is spent, what is ordered, and how full the links are. */
public final class DesignLists {
  private DesignLists() {}

  /** By period and kind. A kind on which nothing is ever spent is left empty. */
  public static Listing spend(Problem problem, Spending spending) {
    Listing list =
        new Listing("Spend")
            .column("Period", Kind.TEXT)
            .money(
                UnitLabels.of(problem.network()).money(),
                "Modules",
                "Line cards",
                "Link setup",
                "Routing",
                "To spend",
                "Discounted",
                "Budget");
    for (int p = 0; p < spending.periods().size(); p++) {
      String name = problem.periods().isEmpty() ? NOTHING : problem.periods().get(p).name();
      list.row(
          p, spendCells(name, List.of(spending.periods().get(p)), spending, problem.budget(p)));
    }
    if (spending.periods().size() > 1) {
      list.total(
          spendCells(
              "Total", spending.periods(), spending, MoneyList.total(problem, problem::budget)));
    }
    return list;
  }

  private static Object[] spendCells(
      String name, List<Spend> own, Spending spending, OptionalDouble budget) {
    List<Object> cells = new ArrayList<>(List.of(name));
    List<ToDoubleFunction<Spend>> kinds =
        List.of(Spend::modules, Spend::cards, Spend::setup, Spend::routing);
    for (ToDoubleFunction<Spend> kind : kinds) {
      boolean used = spending.periods().stream().mapToDouble(kind).sum() > 0;
      cells.add(used ? own.stream().mapToDouble(kind).sum() : NOTHING);
    }
    cells.add(own.stream().mapToDouble(Spend::total).sum());
    cells.add(
        spending.isDiscounted() ? own.stream().mapToDouble(Spend::discounted).sum() : NOTHING);
    cells.add(Listing.cell(budget));
    return cells.toArray();
  }

  /**
   * A row for each period, link and module. What holds for the whole link stands in its first row
   * only, so that every column can be added up.
   */
  public static Listing byLink(DesignResult design) {
    Problem problem = design.problem();
    UnitLabels units = UnitLabels.of(problem.network());
    Listing list =
        new Listing("Orders by link")
            .column("Period", Kind.PERIOD)
            .column("Link", Kind.LINK)
            .column("From", Kind.TEXT)
            .column("To", Kind.TEXT)
            .column("Change", Kind.CHANGE)
            .amounts("", "Count")
            .column("Module", Kind.TEXT)
            .money(units.money(), "Unit price", "Cost", "Setup")
            .amounts(units.rate(), "Before", "Retired", "After")
            .column("Needed for", Kind.CAUSES)
            .amounts("", "Already ordered");
    for (PeriodResult period : design.periods()) {
      for (LinkResult order : period.orders()) {
        Link link = order.link();
        double setup = Spending.setup(problem, order);
        boolean first = true;
        for (LinkResult.Purchase purchase : order.bought()) {
          double placed = PlacedOrders.count(problem, period, order, purchase);
          list.row(
              period.index(),
              period.name(),
              link.id(),
              link.source(),
              link.target(),
              order.change().orElseThrow().words,
              purchase.count(),
              purchase.label(units),
              purchase.module().cost(),
              purchase.cost(),
              first && setup > 0 ? setup : NOTHING,
              first ? order.before() : NOTHING,
              first && order.retired() > 0 ? order.retired() : NOTHING,
              first ? order.capacity() : NOTHING,
              new Listing.Causes(order.causes(), Cause.words(order.causes(), problem)),
              placed > 0 ? placed : NOTHING);
          first = false;
        }
      }
    }
    return list;
  }

  /** A row for each period, site and speed of ports, and a further one for each further card. */
  public static Listing bySite(DesignResult design) {
    UnitLabels units = UnitLabels.of(design.problem().network());
    Listing list =
        new Listing("Orders by site")
            .column("Period", Kind.PERIOD)
            .column("Site", Kind.TEXT)
            .amounts(units.rate(), "Speed")
            .amounts("", "Ports taken")
            .column("For links", Kind.TEXT)
            .amounts("", "Cards")
            .column("Card", Kind.TEXT)
            .money(units.money(), "Unit price", "Cost")
            .amounts("", "Ports left")
            .column("Cards needed for", Kind.CAUSES);
    for (SiteOrder site : SiteOrder.of(design)) {
      for (int i = 0; i < Math.max(1, site.cards().size()); i++) {
        List<Object> cells = new ArrayList<>();
        cells.addAll(List.of(site.period().name(), site.node(), site.speed()));
        cells.add(i == 0 ? site.ports() : NOTHING);
        cells.add(String.join(", ", site.linkIds()));
        if (site.cards().isEmpty()) {
          cells.addAll(List.of(NOTHING, NOTHING, NOTHING, NOTHING));
        } else {
          CardOrder order = site.cards().get(i);
          cells.addAll(
              List.of(order.count(), order.card().name(), order.card().cost(), order.cost()));
        }
        cells.add(i == 0 && site.left().isPresent() ? site.left().getAsDouble() : NOTHING);
        cells.add(new Listing.Causes(site.causes(), Cause.words(site.causes(), design.problem())));
        list.row(site.period().index(), cells.toArray());
      }
    }
    return list;
  }

  /** How many of each module and card are bought, and when. */
  public static Listing bill(DesignResult design) {
    return bill(design, Integer.MAX_VALUE);
  }

  /** The same, but with only the sums if there are more periods than fit side by side. */
  public static Listing bill(DesignResult design, int mostPeriods) {
    record Item(String kind, double speed, String name) {}
    UnitLabels units = UnitLabels.of(design.problem().network());
    Comparator<Item> order =
        Comparator.comparing(Item::kind, Comparator.reverseOrder())
            .thenComparingDouble(Item::speed)
            .thenComparing(Item::name);
    Map<Item, double[]> counts = new TreeMap<>(order);
    Map<Item, Double> costs = new TreeMap<>(order);
    int periods = design.periods().size();
    for (PeriodResult period : design.periods()) {
      for (LinkResult link : period.orders()) {
        for (LinkResult.Purchase bought : link.bought()) {
          Item item = new Item("module", bought.module().capacity(), bought.label(units));
          counts.computeIfAbsent(item, key -> new double[periods])[period.index()] +=
              bought.count();
          costs.merge(item, bought.cost(), Double::sum);
        }
      }
      for (CardOrder bought : period.cards()) {
        Item item = new Item("line card", bought.card().speed(), bought.card().name());
        counts.computeIfAbsent(item, key -> new double[periods])[period.index()] += bought.count();
        costs.merge(item, bought.cost(), Double::sum);
      }
    }
    Listing list =
        new Listing("Bill of materials").column("Item", Kind.TEXT).column("Kind", Kind.TEXT);
    int shown = periods > 1 && periods <= mostPeriods ? periods : 0;
    design.periods().stream().limit(shown).forEach(p -> list.amounts("", "Period " + p.name()));
    list.amounts("", "Count").money(units.money(), "Cost");
    counts.forEach(
        (item, bought) -> {
          List<Object> cells = new ArrayList<>(List.of(item.name(), item.kind()));
          DoubleStream.of(bought).limit(shown).forEach(cells::add);
          cells.addAll(List.of(DoubleStream.of(bought).sum(), costs.getOrDefault(item, 0.0)));
          list.row(Listing.NO_PERIOD, cells.toArray());
        });
    if (!counts.isEmpty()) {
      List<Object> cells = new ArrayList<>(List.of("Total"));
      cells.addAll(Collections.nCopies(shown + 2, NOTHING));
      cells.add(costs.values().stream().mapToDouble(Double::doubleValue).sum());
      list.total(cells.toArray());
    }
    return list;
  }

  /** Each link that has capacity, in each period. */
  public static Listing loads(DesignResult design) {
    Listing list = loadColumns(design);
    for (PeriodResult period : design.periods()) {
      period.links().forEach(link -> addLoads(list, design, period, link));
    }
    return list;
  }

  /** Each link that has capacity, in the period in which it is fullest. */
  public static Listing fullestLoads(DesignResult design) {
    Listing list = loadColumns(design);
    for (int e = 0; e < design.links().size(); e++) {
      PeriodResult fullest = design.periods().get(design.periods().size() - 1);
      for (PeriodResult period : design.periods()) {
        if (period.links().get(e).loads().utilization()
            > fullest.links().get(e).loads().utilization()) {
          fullest = period;
        }
      }
      addLoads(list, design, fullest, fullest.links().get(e));
    }
    return list;
  }

  private static Listing loadColumns(DesignResult design) {
    String rate = UnitLabels.of(design.problem().network()).rate();
    return new Listing("Loads")
        .column("Period", Kind.PERIOD)
        .column("Link", Kind.LINK)
        .column("From", Kind.TEXT)
        .column("To", Kind.TEXT)
        .amounts(rate, "Capacity")
        .column("Normal load", rate, Kind.LOAD)
        .column("Worst load", rate, Kind.LOAD)
        .column("Use", Kind.SHARE)
        .column("Worst in", Kind.TEXT)
        .column("Over its ceiling", Kind.TEXT);
  }

  private static void addLoads(
      Listing list, DesignResult design, PeriodResult period, LinkResult result) {
    LinkLoads loads = result.loads();
    if (result.capacity() > 0) {
      list.row(
          period.index(),
          period.name(),
          result.link().id(),
          result.link().source(),
          result.link().target(),
          result.capacity(),
          loads.normal(),
          loads.worst(),
          loads.utilization(),
          loads.worstScenario().map(s -> Cause.withinPeriod(design.problem(), s)).orElse(NOTHING),
          loads
              .breach()
              .map(
                  over ->
                      over.percent()
                          + " in "
                          + Cause.withinPeriod(design.problem(), over.scenario()))
              .orElse(NOTHING));
    }
  }

  /** The metrics that links in use are routed by. It has no rows unless routing is by them. */
  public static Listing metrics(DesignResult design) {
    Listing list =
        new Listing("Metrics")
            .column("Link", Kind.LINK)
            .column("From", Kind.TEXT)
            .column("To", Kind.TEXT)
            .amounts("", "Old metric", "Old reverse metric", "Metric", "Reverse metric");
    for (LinkResult result : design.links()) {
      Link link = result.link();
      LinkMetric old = design.problem().metrics().get(link.id());
      if (result.capacity() > 0 && result.metric().isPresent()) {
        LinkMetric metric = result.metric().get();
        list.row(
            Listing.NO_PERIOD,
            link.id(),
            link.source(),
            link.target(),
            old == null ? NOTHING : old.forward(),
            old == null || !design.isTwoWay() ? NOTHING : old.reverse(),
            metric.forward(),
            design.isTwoWay() ? metric.reverse() : NOTHING);
      }
    }
    return list;
  }
}
