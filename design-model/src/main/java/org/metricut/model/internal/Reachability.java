package org.metricut.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Scenario;

/**
 * Finds the demands that have no allowed path, even with capacity on every link that can get any.
 */
public final class Reachability {
  private static final int MEASURES = PathMeasure.ALL.size();

  private final Network network;
  private final Model model;
  private final Set<PathRule> waived;
  private final BuildableGraph graph;

  /** By measure and link. */
  private final double[][] size;

  /** A search from one node, with the positions of the measures that it adds up. */
  private record Start(String source, int mostHops, List<Integer> measures) {}

  /** A path from the start, with its size by measure. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
  private record Label(int node, double[] sums) {
    boolean isWithin(double[] most) {
      for (int m = 0; m < MEASURES; m++) {
        if (sums[m] > most[m]) {
          return false;
        }
      }
      return true;
    }
  }

  /** Prepares for the scenarios of one network. */
  public Reachability(Network network, Model model) {
    this(network, model, Set.of());
  }

  /** The same, as if some rules did not hold. */
  public Reachability(Network network, Model model, Set<PathRule> waived) {
    this.network = network;
    this.model = model;
    this.waived = waived;
    graph = new BuildableGraph(network, model.links(), !waived.contains(PathRule.TRANSIT));
    size =
        PathMeasure.ALL.stream().map(measure -> measure.ofLinks(network)).toArray(double[][]::new);
  }

  /** Whether a link has capacity or can be given some. */
  public static boolean canCarry(Link link) {
    return link.installedCapacity() > 0 || (!link.frozen() && !link.modules().isEmpty());
  }

  /** The demands that the scenario should carry and cannot. */
  public List<Demand> cutOff(Scenario scenario) {
    Remainder left = new Remainder(graph, scenario);
    Map<Start, List<List<Label>>> searched = new HashMap<>();
    return carried(scenario).filter(demand -> !hasPath(demand, left, searched)).toList();
  }

  /** Those of them that have no path even beyond their limits. */
  public List<Demand> disconnected(Scenario scenario) {
    Remainder left = new Remainder(graph, scenario);
    if (model.pathLists()) {
      return carried(scenario)
          .filter(demand -> demand.admissiblePaths().stream().noneMatch(path -> isUp(path, left)))
          .toList();
    }
    return left.isWhole()
        ? List.of()
        : carried(scenario)
            .filter(demand -> !left.joins(demand.source(), demand.target()))
            .toList();
  }

  private static Stream<Demand> carried(Scenario scenario) {
    return scenario.matrix().demands().stream().filter(scenario::carries);
  }

  private boolean hasPath(Demand demand, Remainder left, Map<Start, List<List<Label>>> searched) {
    if (model.pathLists()) {
      return demand.admissiblePaths().stream()
          .anyMatch(path -> allows(demand, path) && isUp(path, left));
    } else if (!PathMeasure.anyLimits(demand) && mostHops(demand) == Integer.MAX_VALUE) {
      return left.isWhole() || left.joins(demand.source(), demand.target());
    }
    double[] most = most(demand);
    List<Integer> measures =
        IntStream.range(0, MEASURES).filter(m -> Double.isFinite(most[m])).boxed().toList();
    return searched
        .computeIfAbsent(
            new Start(demand.source(), mostHops(demand), measures),
            start -> labels(start, left.failed))
        .get(network.nodeIndex(demand.target()))
        .stream()
        .anyMatch(label -> label.isWithin(most));
  }

  /** The least that any path between a demand's ends measures; infinite if there is none. */
  public double least(Demand demand, PathMeasure measure, Scenario scenario) {
    double[] length = size[PathMeasure.ALL.indexOf(measure)].clone();
    scenario.failedLinks().forEach(id -> length[network.linkIndex(id)] = Double.POSITIVE_INFINITY);
    double[] distance = graph.distances(network.nodeIndex(demand.source()), length);
    return distance[network.nodeIndex(demand.target())];
  }

  private int mostHops(Demand demand) {
    return model.hopLimits() ? demand.maxHops().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
  }

  /** A demand's limit, with room for rounding; infinite if it has none, or that is waived. */
  public double most(Demand demand, PathMeasure measure) {
    return waived.contains(measure.rule) ? Double.POSITIVE_INFINITY : measure.most(demand);
  }

  private double[] most(Demand demand) {
    return PathMeasure.ALL.stream().mapToDouble(measure -> most(demand, measure)).toArray();
  }

  /** Whether a listed path keeps to a demand's limits, and passes no site without transit. */
  public boolean allows(Demand demand, AdmissiblePath path) {
    double[] sums = new double[MEASURES];
    int barredEnds = 0;
    for (String id : path.links()) {
      int e = network.linkIndex(id);
      Arrays.setAll(sums, m -> sums[m] + size[m][e]);
      barredEnds += barredAmong(network.links().get(e).source(), network.links().get(e).target());
    }
    return path.links().size() <= mostHops(demand)
        && new Label(0, sums).isWithin(most(demand))
        && barredEnds == barredAmong(demand.source(), demand.target());
  }

  private int barredAmong(String one, String other) {
    return (graph.barred[network.nodeIndex(one)] ? 1 : 0)
        + (graph.barred[network.nodeIndex(other)] ? 1 : 0);
  }

  private boolean isUp(AdmissiblePath path, Remainder left) {
    return path.links().stream()
        .mapToInt(network::linkIndex)
        .allMatch(e -> !left.failed[e] && canCarry(network.links().get(e)));
  }

  /**
   * By node, the paths within a number of links that no other beats in every measure. They grow a
   * link at a time, as in Bellman and Ford's rounds.
   */
  private List<List<Label>> labels(Start start, boolean[] failed) {
    List<List<Label>> at =
        Stream.<List<Label>>generate(ArrayList::new).limit(graph.barred.length).toList();
    Label first = new Label(network.nodeIndex(start.source()), new double[MEASURES]);
    at.get(first.node()).add(first);
    List<Label> last = List.of(first);
    for (int round = 0; round < start.mostHops() && !last.isEmpty(); round++) {
      List<Label> added = new ArrayList<>();
      for (Label label : last) {
        for (BuildableGraph.Arc arc : graph.leaving.get(label.node())) {
          double[] sums = label.sums().clone();
          start.measures().forEach(m -> sums[m] += size[m][arc.link()]);
          Label longer = new Label(arc.node(), sums);
          if (!failed[arc.link()] && keep(longer, at.get(arc.node()))) {
            added.add(longer);
          }
        }
      }
      added.removeIf(label -> graph.barred[label.node()] || !at.get(label.node()).contains(label));
      last = added;
    }
    return at;
  }

  private static boolean keep(Label label, List<Label> rivals) {
    for (Label rival : rivals) {
      if (rival.isWithin(label.sums())) {
        return false;
      }
    }
    rivals.removeIf(rival -> label.isWithin(rival.sums()));
    return rivals.add(label);
  }
}
