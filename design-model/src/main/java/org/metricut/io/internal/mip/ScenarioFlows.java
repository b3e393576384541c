package org.metricut.io.internal.mip;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.metricut.io.internal.mip.ArcFlowMip.LinkVariables;
import org.metricut.io.internal.mip.Mip.Sense;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Reachability;

/**
 * The flow variables of one scenario. Demands from one source are one commodity. Those with a hop
 * limit flow through a copy of the network for each hop, and those with a path list get a variable
 * for each path. A site without transit has no variables for any flow out of it but its own.
 */
final class ScenarioFlows {
  /** Two for conservation, one for capacity and one for the peak. */
  private static final int ENTRIES_AN_ARC = 4;

  private final Network network;
  private final Model model;
  private final Scenario scenario;
  private final String tag;
  private final Mip mip;
  private final DoubleUnaryOperator scale;
  private final Reachability rules;
  private final List<Arc> arcs = new ArrayList<>();
  // For each link that is up and can have capacity, its forward and its backward arc's load rows.
  private final Map<String, List<IntList>> loadRows = new HashMap<>();

  private record Arc(String tag, int tail, int head, IntList loadRows) {}

  /** Positions in the matrix, by source node. */
  private record DemandsBySource(Map<Integer, IntList> free, Map<Integer, IntList> limited) {}

  ScenarioFlows(Problem problem, int index, Mip mip, DoubleUnaryOperator scale) {
    network = problem.network();
    model = problem.model();
    scenario = problem.scenarios().get(index);
    tag = "_" + index;
    this.mip = mip;
    this.scale = scale;
    rules = new Reachability(network, model);
  }

  /** Counts before anything is built, so that a hopeless export fails at once. */
  static void requireModestSize(Problem problem) {
    Network network = problem.network();
    long copySize =
        network.nodes().size()
            + (problem.model().links() == LinkModel.DIRECTED ? 1L : 2L)
                * network.links().size()
                * ENTRIES_AN_ARC;
    long entries = 0;
    for (Scenario scenario : problem.scenarios()) {
      entries += copySize;
      if (problem.model().pathLists()) {
        entries +=
            scenario.matrix().demands().stream()
                .flatMap(demand -> demand.admissiblePaths().stream())
                .mapToLong(path -> 1 + 2L * path.links().size())
                .sum();
      } else {
        DemandsBySource commodities = commodities(network, problem.model(), scenario);
        entries += copySize * commodities.free().size();
        for (IntList demands : commodities.limited().values()) {
          entries += (copySize + 2L * demands.size()) * mostHops(scenario, demands);
        }
      }
      if (entries > Mip.MOST_ENTRIES) {
        throw new InputException(
            "the arc-flow MIP of this problem would pass the limit of %s coefficients; export fewer failures, matrices or demands"
                .formatted(Mip.MOST_ENTRIES));
      }
    }
  }

  private static DemandsBySource commodities(Network network, Model model, Scenario scenario) {
    DemandsBySource commodities = new DemandsBySource(new TreeMap<>(), new TreeMap<>());
    List<Demand> demands = scenario.matrix().demands();
    for (int k = 0; k < demands.size(); k++) {
      Demand demand = demands.get(k);
      if (scenario.carries(demand)) {
        // No simple path can break a limit of one less than the number of nodes.
        boolean binds =
            model.hopLimits()
                && demand.maxHops().orElse(Integer.MAX_VALUE) < network.nodes().size() - 1;
        (binds ? commodities.limited() : commodities.free())
            .computeIfAbsent(network.nodeIndex(demand.source()), source -> new IntArrayList())
            .add(k);
      }
    }
    return commodities;
  }

  private static int mostHops(Scenario scenario, IntList demands) {
    return demands
        .intStream()
        .map(k -> scenario.matrix().demands().get(k).maxHops().orElseThrow())
        .max()
        .orElse(0);
  }

  void add(List<LinkVariables> columns) {
    for (int e = 0; e < columns.size(); e++) {
      Link link = network.links().get(e);
      if (!scenario.failedLinks().contains(link.id())
          && (link.installedCapacity() > 0 || !columns.get(e).counts().isEmpty())) {
        addLink(e, link, columns.get(e));
      }
    }
    if (model.pathLists()) {
      for (int k = 0; k < scenario.matrix().demands().size(); k++) {
        addListedPaths(k, scenario.matrix().demands().get(k));
      }
    } else {
      DemandsBySource commodities = commodities(network, model, scenario);
      commodities.free().forEach(this::addFreeFlow);
      commodities.limited().forEach(this::addLayeredFlow);
    }
  }

  private void addLink(int index, Link link, LinkVariables columns) {
    boolean duplex = model.links() == LinkModel.BIDIRECTED;
    IntList forward = addLoadRows(tag + "_" + index + (duplex ? "f" : ""), link, columns);
    IntList backward = duplex ? addLoadRows(tag + "_" + index + "b", link, columns) : forward;
    loadRows.put(link.id(), List.of(forward, backward));
    int source = network.nodeIndex(link.source());
    int target = network.nodeIndex(link.target());
    arcs.add(new Arc("_" + index + "f", source, target, forward));
    if (model.links() != LinkModel.DIRECTED) {
      arcs.add(new Arc("_" + index + "b", target, source, backward));
    }
  }

  /** The rows that hold a load below the usable capacity, and below the peak that is paid for. */
  private IntList addLoadRows(String suffix, Link link, LinkVariables columns) {
    int capacity = mip.row("capacity" + suffix, Sense.AT_MOST, usable(link.installedCapacity()));
    columns.counts().forEach((size, count) -> mip.set(capacity, count, -usable(size)));
    if (columns.peak() < 0) {
      return IntList.of(capacity);
    }
    int peak = mip.row("load" + suffix, Sense.AT_MOST, 0);
    mip.set(peak, columns.peak(), -1);
    return IntList.of(capacity, peak);
  }

  private double usable(double capacity) {
    return scenario.share() * scale.applyAsDouble(capacity);
  }

  /** The source has no row: it sends whatever the others take, and nothing flows back to it. */
  private void addFreeFlow(int source, IntList demands) {
    String commodity = tag + "_" + source;
    double[] taken = new double[network.nodes().size()];
    for (int k : demands) {
      Demand demand = scenario.matrix().demands().get(k);
      taken[network.nodeIndex(demand.target())] += scale.applyAsDouble(demand.volume());
    }
    int[] balance = new int[taken.length];
    for (int v = 0; v < taken.length; v++) {
      balance[v] = v == source ? -1 : mip.row("node" + commodity + "_" + v, Sense.EQUAL, taken[v]);
    }
    for (Arc arc : arcs) {
      if (isOpenTo(source, arc)) {
        addArc("flow" + commodity, arc, balance[arc.tail()], balance[arc.head()]);
      }
    }
  }

  /** Layer h holds the flow that has made h hops. A demand may leave any layer up to its limit. */
  private void addLayeredFlow(int source, IntList demands) {
    int layers = mostHops(scenario, demands);
    int[][] balance = new int[layers + 1][network.nodes().size()];
    for (int[] layer : balance) {
      Arrays.fill(layer, -1);
    }
    for (int h = 1; h <= layers; h++) {
      String layer = tag + "_" + source + "_" + h;
      for (Arc arc : arcs) {
        int from = balance[h - 1][arc.tail()];
        if (isOpenTo(source, arc) && (h == 1 ? arc.tail() == source : from >= 0)) {
          if (balance[h][arc.head()] < 0) {
            balance[h][arc.head()] = mip.row("layer" + layer + "_" + arc.head(), Sense.EQUAL, 0);
          }
          addArc("hop" + layer, arc, from, balance[h][arc.head()]);
        }
      }
    }
    for (int k : demands) {
      Demand demand = scenario.matrix().demands().get(k);
      int served = addDemandRow(k, demand);
      for (int h = 1; h <= demand.maxHops().orElseThrow(); h++) {
        int layer = balance[h][network.nodeIndex(demand.target())];
        if (layer >= 0) {
          int arrival = mip.column("arrive" + tag + "_" + k + "_" + h);
          mip.set(layer, arrival, -1);
          mip.set(served, arrival, 1);
        }
      }
    }
  }

  private boolean isOpenTo(int source, Arc arc) {
    return arc.head() != source
        && (arc.tail() == source
            || !network.withoutTransit().contains(network.nodes().get(arc.tail()).id()));
  }

  private void addArc(String prefix, Arc arc, int tailRow, int headRow) {
    int flow = mip.column(prefix + arc.tag());
    if (tailRow >= 0) {
      mip.set(tailRow, flow, -1);
    }
    mip.set(headRow, flow, 1);
    arc.loadRows().forEach(row -> mip.set(row, flow, 1));
  }

  private int addDemandRow(int index, Demand demand) {
    return mip.row("demand" + tag + "_" + index, Sense.EQUAL, scale.applyAsDouble(demand.volume()));
  }

  private void addListedPaths(int index, Demand demand) {
    if (!scenario.carries(demand)) {
      return;
    }
    int served = addDemandRow(index, demand);
    for (int p = 0; p < demand.admissiblePaths().size(); p++) {
      List<String> path = demand.admissiblePaths().get(p).links();
      if (loadRows.keySet().containsAll(path)
          && rules.allows(demand, demand.admissiblePaths().get(p))) {
        int flow = mip.column("path" + tag + "_" + index + "_" + p);
        mip.set(served, flow, 1);
        crossings(demand, path).forEach((row, times) -> mip.set(row, flow, times));
      }
    }
  }

  /** A path written backwards is walked wrongly, but only on links whose directions share rows. */
  private Map<Integer, Integer> crossings(Demand demand, List<String> path) {
    Map<Integer, Integer> crossings = new TreeMap<>();
    String node = demand.source();
    for (String id : path) {
      Link link = network.links().get(network.linkIndex(id));
      boolean forward = link.source().equals(node);
      node = forward ? link.target() : link.source();
      Objects.requireNonNull(loadRows.get(id))
          .get(forward ? 0 : 1)
          .forEach(row -> crossings.merge(row, 1, Integer::sum));
    }
    return crossings;
  }
}
