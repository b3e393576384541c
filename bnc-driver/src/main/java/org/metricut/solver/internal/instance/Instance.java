package org.metricut.solver.internal.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.oracle.internal.Traffic;

/** A problem compiled to arrays. Links and nodes keep their positions in the network. */
public final class Instance {
  public final Problem problem;
  public final Graph graph;
  public final int links;
  public final Commodities commodities;

  /** All the problem's scenarios, in its order. */
  public final List<Case> cases;

  /** The scenarios that no other one dominates. */
  public final List<Case> searched;

  /** For each of {@link #cases}, the position in {@link #searched} of the one that covers it. */
  public final int[] standIn;

  /** The distinct usable shares. */
  public final double[] shares;

  public final LinkMenu[] menus;
  public final double[] installed;
  public final double[] routingCost;
  public final boolean linear;
  public final boolean hasRoutingCost;

  /** What every design pays for the links that have installed capacity. */
  public final double fixedCost;

  /** A capacity at which one link could carry all the traffic of any scenario. */
  public final double mostTraffic;

  final CommodityIndex index;

  /** Compiles a problem to design. */
  public Instance(Problem problem) {
    this(problem, Reachability::canCarry);
  }

  /** Compiles a problem in which only some links can have capacity. */
  public Instance(Problem problem, Predicate<Link> canCarry) {
    this.problem = problem;
    Network network = problem.network();
    List<Link> all = network.links();
    links = all.size();
    graph =
        new Graph(
            Graph.Kind.valueOf(problem.model().links().name()),
            network.nodes().size(),
            all.stream().mapToInt(link -> network.nodeIndex(link.source())).toArray(),
            all.stream().mapToInt(link -> network.nodeIndex(link.target())).toArray());
    index = new CommodityIndex(problem, graph);
    commodities = index.commodities;
    shares = problem.scenarios().stream().mapToDouble(Scenario::share).distinct().toArray();
    cases = compileScenarios(canCarry);
    int[] covering = Domination.find(cases, links);
    searched = cases.stream().filter(c -> covering[c.index()] == c.index()).toList();
    int[] searchedIndices = searched.stream().mapToInt(Case::index).toArray();
    standIn = Arrays.stream(covering).map(c -> Arrays.binarySearch(searchedIndices, c)).toArray();
    mostTraffic =
        commodities.mostCrossings()
            * searched.stream()
                .mapToDouble(c -> Arrays.stream(c.traffic().volume).sum() / c.share())
                .max()
                .orElse(0);

    linear = problem.model().capacities() == CapacityModel.LINEAR;
    installed = all.stream().mapToDouble(Link::installedCapacity).toArray();
    routingCost =
        all.stream().mapToDouble(link -> canCarry.test(link) ? link.routingCost() : 0).toArray();
    hasRoutingCost = Arrays.stream(routingCost).anyMatch(cost -> cost > 0);
    Set<String> constrained =
        problem.constraints().stream()
            .flatMap(c -> c.terms().stream())
            .map(SideConstraint.Term::link)
            .collect(Collectors.toSet());
    menus =
        all.stream()
            .map(
                link ->
                    new LinkMenu(
                        problem.modulesOnSale(link),
                        problem.model().capacities(),
                        link.installedCapacity() > 0 ? 0 : openingCost(link),
                        Math.max(0, mostTraffic - link.installedCapacity()),
                        constrained.contains(link.id())))
            .toArray(LinkMenu[]::new);
    fixedCost =
        all.stream()
            .filter(link -> link.installedCapacity() > 0)
            .mapToDouble(this::openingCost)
            .sum();
  }

  private double openingCost(Link link) {
    return link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
  }

  private List<Case> compileScenarios(Predicate<Link> canCarry) {
    Network network = problem.network();
    // A link that can never have capacity is as good as failed, and distances grow without it.
    int[] dead =
        IntStream.range(0, links).filter(e -> !canCarry.test(network.links().get(e))).toArray();
    List<Double> shareList = Arrays.stream(shares).boxed().toList();
    List<Case> list = new ArrayList<>();
    for (Scenario scenario : problem.scenarios()) {
      int[] failed =
          IntStream.concat(
                  Arrays.stream(dead), scenario.failedLinks().stream().mapToInt(network::linkIndex))
              .sorted()
              .distinct()
              .toArray();
      list.add(
          new Case(
              list.size(),
              scenario,
              new Traffic(index.volumes(scenario), failed),
              shareList.indexOf(scenario.share())));
    }
    return List.copyOf(list);
  }

  /** A scenario's traffic without some of its demands, and without those merged with them. */
  public Traffic withoutDemands(Case scenario, List<Demand> dropped) {
    if (dropped.isEmpty()) {
      return scenario.traffic();
    }
    Set<Demand> gone = new HashSet<>(dropped);
    List<Demand> demands = scenario.scenario().matrix().demands();
    int[] commodityOf = index.commodityOf(scenario.scenario().matrix());
    double[] volume = scenario.traffic().volume.clone();
    IntStream.range(0, commodityOf.length)
        .filter(d -> gone.contains(demands.get(d)))
        .forEach(d -> volume[commodityOf[d]] = 0);
    return new Traffic(volume, scenario.traffic().failedLinks);
  }

  /** Spreads values by link over the resources, times a factor. */
  public double[] byResource(double[] byLink, double factor) {
    double[] values = new double[graph.resources];
    Arrays.setAll(values, r -> factor * byLink[graph.link(r)]);
    return values;
  }

  /** For each share, the usable part of these link capacities, by resource. */
  public double[][] usable(double[] capacity) {
    return Arrays.stream(shares)
        .mapToObj(share -> byResource(capacity, share))
        .toArray(double[][]::new);
  }

  /** A routing's load on a link: that of the fuller direction if they do not share the capacity. */
  public double load(FixedRouting routing, int link) {
    return Math.max(
        routing.load[graph.resource(link, true)], routing.load[graph.resource(link, false)]);
  }

  /** Each link's largest load in the routings of the searched scenarios. */
  public double[] peakLoads(FixedRouting[] routings) {
    double[] peak = new double[links];
    for (FixedRouting routing : routings) {
      Arrays.setAll(peak, e -> Math.max(peak[e], load(routing, e)));
    }
    return peak;
  }

  /** The capacity that each link needs for the routings of the searched scenarios. */
  public double[] requiredCapacity(FixedRouting[] routings) {
    double[] required = new double[links];
    for (int s = 0; s < routings.length; s++) {
      for (int e = 0; e < links; e++) {
        required[e] = Math.max(required[e], load(routings[s], e) / searched.get(s).share());
      }
    }
    return required;
  }

  /** The cheapest purchase that gives a link this capacity in all, or the largest there is. */
  public Offer cover(int link, double capacity) {
    // Loads may exceed capacities by the oracle's tolerance; that must not buy another module.
    double missing = capacity / (1 + Tolerances.OVERLOAD) - installed[link];
    return menus[link].cover(linear && missing > 0 ? capacity - installed[link] : missing);
  }

  /** The cheapest purchases that give the links these capacities. */
  public Offer[] cover(double[] capacity) {
    return IntStream.range(0, links).mapToObj(e -> cover(e, capacity[e])).toArray(Offer[]::new);
  }

  /** Each link's capacity after these purchases. */
  public double[] capacity(Offer[] offers) {
    return IntStream.range(0, links).mapToDouble(e -> installed[e] + offers[e].capacity).toArray();
  }

  /**
   * Each link's least cost for carrying a further unit, if capacity could be bought in any amount.
   */
  public double[] unitCosts() {
    double[] cost =
        IntStream.range(0, links).mapToDouble(e -> menus[e].unitCost + routingCost[e]).toArray();
    double dearest = Arrays.stream(cost).max().orElse(0);
    // Free links get a small length, so that paths over them stay short.
    return Arrays.stream(cost).map(c -> dearest > 0 ? Math.max(c, 1e-6 * dearest) : 1).toArray();
  }
}
