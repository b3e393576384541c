package org.metricut.solver.internal.instance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.PathRule;
import org.metricut.model.internal.SpendTerms;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Traffic;

/**
 * A problem compiled to arrays. Links and nodes keep their positions in the network.
 *
 * <p>Beyond the {@link #graph}, each link counts once for each period. Link e of period p has the
 * position p·graph.links + e in all that is by link: capacities, purchases, prices and
 * inequalities. A scenario sees only those of its own period.
 *
 * <p>Demands are merged into commodities, and dominated scenarios are left out of {@link
 * #searched}. Both are sound for splittable flows, and so for every lower bound. A routing method
 * for which they are not works from {@link #problem} and {@link #scenarios} instead.
 *
 * <p>Under dedicated protection a commodity's paths are {@linkplain DedicatedPairs pairs}.
 */
public final class Instance {
  /** Up to so many commodities, the very paths that users get are quick enough to verify. */
  private static final int MOST_VERIFIED_BY_PATH = 5000;

  public final Problem problem;
  public final Scope scope;
  public final Graph graph;

  /** At least 1. */
  public final int periods;

  /** The graph's links, times the periods. */
  public final int links;

  public final Equipment equipment;
  public final Orders orders;

  /**
   * Whether budgets are rules of the supply. That of an only period is just a limit on the cost, so
   * the search leaves it out, and keeps all its methods. Side constraints that count spend are
   * always rules, and then so are the budgets.
   */
  public final boolean budgetsAreRows;

  public final Commodities commodities;

  /** The problem's scenarios, in its order. Under dedicated protection, only the normal ones. */
  public final List<CompiledScenario> scenarios;

  /** The scenarios that no other one dominates. */
  public final List<CompiledScenario> searched;

  /**
   * For each of {@link #scenarios}, the position in {@link #searched} of the one that dominates it.
   */
  public final int[] dominating;

  /** The distinct ceilings of each period's scenarios. */
  public final double[] ceilings;

  /** For each ceiling, the position of the first link of its period. */
  public final int[] firstLinkUnder;

  public final double[] installed;

  /** Discounted. */
  public final double[] routingCost;

  public final boolean hasRoutingCost;

  /** A capacity at which one link could carry all the traffic of any of the problem's scenarios. */
  public final double mostTraffic;

  private final CommodityIndex index;
  private final double discount;

  /** For each array of volumes, the lowest ceiling under which it must fit. */
  private final IdentityHashMap<double[], Double> lowestCeiling = new IdentityHashMap<>();

  private record Ceiling(int period, double share) {
    static Ceiling of(Scenario scenario) {
      return new Ceiling(scenario.period(), scenario.share());
    }
  }

  /** Compiles a problem to design. */
  public Instance(Problem problem) {
    this(problem, Scope.of(problem));
  }

  /** Compiles a part of a problem to design. */
  public Instance(Problem problem, Scope scope) {
    this(problem, scope, new Orders(problem)::canCarry);
  }

  /** Compiles a problem in which only the links with these capacities can carry traffic. */
  public Instance(Problem problem, double[] capacity) {
    this(problem, Scope.of(problem), e -> capacity[e] > 0);
  }

  private Instance(Problem problem, Scope scope, IntPredicate canCarry) {
    this.problem = problem;
    this.scope = scope;
    equipment = scope.equipment();
    orders = new Orders(problem);
    discount = scope.discount();
    graph = graph(problem, scope.waived());
    periods = periodsOf(problem);
    links = periods * graph.links;
    budgetsAreRows =
        (problem.hasBudgets() && (periods > 1 || scope.kept().isPresent()))
            || problem.constraints().stream().anyMatch(SpendTerms::anyIn);
    index = new CommodityIndex(problem, graph, scope.waived());
    commodities = index.commodities;
    List<Scenario> kept =
        problem.scenarios().stream()
            .filter(scope.scenarios())
            .filter(s -> DedicatedPairs.keeps(problem, s))
            .toList();
    List<Ceiling> distinct = kept.stream().map(Ceiling::of).distinct().toList();
    ceilings = distinct.stream().mapToDouble(Ceiling::share).toArray();
    firstLinkUnder = distinct.stream().mapToInt(c -> c.period() * graph.links).toArray();
    scenarios = compileScenarios(kept, distinct, canCarry);
    int[] covering = Domination.find(scenarios, links);
    searched = scenarios.stream().filter(c -> covering[c.index()] == c.index()).toList();
    int[] searchedIndices = searched.stream().mapToInt(CompiledScenario::index).toArray();
    dominating =
        Arrays.stream(covering).map(c -> Arrays.binarySearch(searchedIndices, c)).toArray();
    searched.forEach(c -> lowestCeiling.merge(c.traffic().volume, c.ceiling(), Math::min));
    // What holds for the whole problem, such as a user's cut, must hold within a part's limits too.
    problem.scenarios().stream()
        .filter(scope.scenarios().negate())
        .forEach(s -> lowestCeiling.merge(index.wholeVolumes(s.matrix()), s.share(), Math::min));
    mostTraffic =
        commodities.mostCrossings()
            * lowestCeiling.entrySet().stream()
                .mapToDouble(entry -> Arrays.stream(entry.getKey()).sum() / entry.getValue())
                .max()
                .orElse(0);

    installed = IntStream.range(0, links).mapToDouble(orders::installed).toArray();
    routingCost = new double[links];
    Arrays.setAll(
        routingCost,
        e -> canCarry.test(e) ? link(e).routingCost() * discountFactor(e / graph.links) : 0);
    hasRoutingCost = Arrays.stream(routingCost).anyMatch(cost -> cost > 0);
  }

  /** A problem's nodes and links, by their positions. */
  public static Graph graph(Problem problem, Set<PathRule> waived) {
    Network network = problem.network();
    boolean[] barred = new boolean[network.nodes().size()];
    for (String node : network.withoutTransit()) {
      barred[network.nodeIndex(node)] = !waived.contains(PathRule.TRANSIT);
    }
    return new Graph(
        Graph.Kind.valueOf(problem.model().links().name()),
        barred,
        network.links().stream().mapToInt(link -> network.nodeIndex(link.source())).toArray(),
        network.links().stream().mapToInt(link -> network.nodeIndex(link.target())).toArray());
  }

  /** A problem without periods counts as one. */
  public static int periodsOf(Problem problem) {
    return Math.max(1, problem.periods().size());
  }

  /** A design's capacity on each link in each period. */
  public static double[] capacities(Problem problem, Design design) {
    return IntStream.range(0, periodsOf(problem))
        .mapToObj(period -> problem.inPeriod(design, period))
        .flatMapToDouble(
            inPlace -> problem.network().links().stream().mapToDouble(inPlace::capacity))
        .toArray();
  }

  private List<CompiledScenario> compileScenarios(
      List<Scenario> kept, List<Ceiling> distinct, IntPredicate canCarry) {
    Network network = problem.network();
    // A link that can never have capacity is as good as failed, and distances grow without it.
    int[][] dead = new int[periods][];
    Arrays.setAll(
        dead,
        p ->
            IntStream.range(0, graph.links)
                .filter(e -> !canCarry.test(p * graph.links + e))
                .toArray());
    List<CompiledScenario> list = new ArrayList<>();
    for (Scenario scenario : kept) {
      int[] failed =
          IntStream.concat(
                  Arrays.stream(dead[scenario.period()]),
                  scenario.failedLinks().stream().mapToInt(network::linkIndex))
              .sorted()
              .distinct()
              .toArray();
      double[] volume = index.volumes(scenario);
      list.add(
          new CompiledScenario(
              list.size(),
              scenario,
              new Traffic(volume, failed),
              index.crossing(volume),
              scenario.period() * graph.links,
              distinct.indexOf(Ceiling.of(scenario))));
    }
    return List.copyOf(list);
  }

  /** What spending counts in a period; 0 after the last. */
  public double discountFactor(int period) {
    return period < periods ? 1 / StrictMath.pow(1 + discount, period) : 0;
  }

  /** The network's link at a position in any period. */
  public Link link(int position) {
    return problem.network().links().get(position % graph.links);
  }

  /** What a design buys in one period. One without periods buys everything in the first. */
  public Design orderIn(Design design, int period) {
    List<Design> all =
        problem.periods().isEmpty() || design.periods().isEmpty()
            ? List.of(design)
            : design.periods();
    return period < all.size() ? all.get(period) : Design.EMPTY;
  }

  /** The position of the last period's first link. */
  public int lastPeriod() {
    return links - graph.links;
  }

  /** By node, the capacity at which one link could carry all that starts or ends there. */
  public double[] mostTrafficAt() {
    double[] most = new double[graph.nodes];
    lowestCeiling.forEach(
        (volume, ceiling) -> {
          double[] out = new double[most.length];
          double[] in = graph.kind == Graph.Kind.UNDIRECTED ? out : new double[most.length];
          for (int k = 0; k < volume.length; k++) {
            out[commodities.source[k]] += volume[k];
            in[commodities.target[k]] += volume[k];
          }
          Arrays.setAll(most, v -> Math.max(most[v], Math.max(out[v], in[v]) / ceiling));
        });
    return most;
  }

  /**
   * By node, the positions at which any of these arrays name it, such as the links that end there.
   */
  public int[][] byNode(int[]... ends) {
    List<IntArrayList> lists = Stream.generate(IntArrayList::new).limit(graph.nodes).toList();
    for (int i = 0; i < ends[0].length; i++) {
      for (int[] end : ends) {
        lists.get(end[i]).add(i);
      }
    }
    return lists.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** Whether routings go to the verifier as a flow for each source, since their paths are many. */
  public boolean isVerifiedBySource() {
    return commodities.unrestricted() && commodities.count > MOST_VERIFIED_BY_PATH;
  }

  /** The scale of a link's load, for choosing units. */
  public double typicalLoad() {
    return mostTraffic > 0 ? mostTraffic / Math.max(1, graph.links) : 1;
  }

  /** Refuses a design made for another network. */
  public static void requireKnownLinks(Network network, Design design) {
    for (String id :
        Stream.of(design.links(), design.metrics().keySet(), design.retired())
            .flatMap(Set::stream)
            .toList()) {
      if (network.linkIndex(id) < 0) {
        throw new InputException(
            "the design names "
                + Names.unknown("link", id, network.links().stream().map(Link::id).toList()));
      }
    }
  }

  /** The commodity of each of a matrix's demands. */
  public int[] commodityOf(TrafficMatrix matrix) {
    return index.commodityOf(matrix);
  }

  /** A scenario's traffic without some of its demands, and without those merged with them. */
  public Traffic withoutDemands(CompiledScenario scenario, List<Demand> dropped) {
    if (dropped.isEmpty()) {
      return scenario.traffic();
    }
    Set<Demand> gone = new HashSet<>(dropped);
    List<Demand> demands = scenario.original().matrix().demands();
    int[] commodityOf = index.commodityOf(scenario.original().matrix());
    double[] volume = scenario.traffic().volume.clone();
    IntStream.range(0, commodityOf.length)
        .filter(d -> gone.contains(demands.get(d)))
        .forEach(d -> volume[commodityOf[d]] = 0);
    return new Traffic(volume, scenario.traffic().failedLinks);
  }

  /** Spreads the values of the period that starts at a link over the resources, times a factor. */
  public double[] byResource(double[] byLink, int firstLink, double factor) {
    double[] values = new double[graph.resources];
    Arrays.setAll(values, r -> factor * byLink[firstLink + graph.link(r)]);
    return values;
  }

  /** What a scenario may use of these link capacities, by resource. */
  public double[] usable(double[] capacity, CompiledScenario scenario) {
    return byResource(capacity, scenario.firstLink(), scenario.ceiling());
  }

  /** The same for each ceiling. */
  public double[][] usable(double[] capacity) {
    return IntStream.range(0, ceilings.length)
        .mapToObj(c -> byResource(capacity, firstLinkUnder[c], ceilings[c]))
        .toArray(double[][]::new);
  }

  /**
   * A routing's load on one of the graph's links: that of the fuller direction if they do not share
   * the capacity.
   */
  public double load(FixedRouting routing, int link) {
    return Math.max(
        routing.load[graph.resource(link, true)], routing.load[graph.resource(link, false)]);
  }
}
