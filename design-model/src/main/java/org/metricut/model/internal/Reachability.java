package org.metricut.model.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Scenario;

/**
 * Finds the demands that have no allowed path, even with capacity on every link that can get any.
 */
public final class Reachability {
  private final Network network;
  private final Model model;
  private final boolean limitsLength;
  private final boolean[] barred;
  private final List<List<Neighbour>> neighbours = new ArrayList<>();

  private record Neighbour(String link, int node, double km) {}

  private record Start(String source, int mostHops) {}

  /** Prepares for the scenarios of one network. */
  public Reachability(Network network, Model model) {
    this(network, model, Set.of());
  }

  /** The same, as if some rules did not hold. */
  public Reachability(Network network, Model model, Set<PathRule> waived) {
    this.network = network;
    this.model = model;
    limitsLength = !waived.contains(PathRule.LENGTH);
    barred = new boolean[network.nodes().size()];
    for (String node : network.withoutTransit()) {
      barred[network.nodeIndex(node)] = !waived.contains(PathRule.TRANSIT);
    }
    network.nodes().forEach(node -> neighbours.add(new ArrayList<>()));
    for (Link link : network.links()) {
      if (canCarry(link)) {
        int source = network.nodeIndex(link.source());
        int target = network.nodeIndex(link.target());
        double km = GreatCircle.lengthOf(network, link).orElse(0);
        neighbours.get(source).add(new Neighbour(link.id(), target, km));
        if (model.links() != LinkModel.DIRECTED) {
          neighbours.get(target).add(new Neighbour(link.id(), source, km));
        }
      }
    }
  }

  /** Whether a link has capacity or can be given some. */
  public static boolean canCarry(Link link) {
    return link.installedCapacity() > 0 || (!link.frozen() && !link.modules().isEmpty());
  }

  /** The demands that the scenario should carry and cannot. */
  public List<Demand> cutOff(Scenario scenario) {
    Map<String, int[]> hopsFrom = new HashMap<>();
    Map<Start, double[]> kmFrom = new HashMap<>();
    List<Demand> lost = new ArrayList<>();
    for (Demand demand : scenario.matrix().demands()) {
      if (!scenario.carries(demand)) {
        continue;
      }
      int target = network.nodeIndex(demand.target());
      boolean reached;
      if (model.pathLists()) {
        reached =
            demand.admissiblePaths().stream()
                .anyMatch(
                    path ->
                        allows(demand, path)
                            && path.links().stream().allMatch(id -> isUp(id, scenario)));
      } else if (limitsLength && demand.maxKm().isPresent()) {
        Start start = new Start(demand.source(), mostHops(demand));
        reached =
            kmFrom.computeIfAbsent(start, from -> km(from, scenario))[target] <= mostKm(demand);
      } else {
        int hops = hopsFrom.computeIfAbsent(demand.source(), from -> hops(from, scenario))[target];
        reached = hops >= 0 && hops <= mostHops(demand);
      }
      if (!reached) {
        lost.add(demand);
      }
    }
    return lost;
  }

  private int mostHops(Demand demand) {
    return model.hopLimits() ? demand.maxHops().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
  }

  /** The longest path that a demand may take, with room for rounding; infinite without a limit. */
  public double mostKm(Demand demand) {
    return limitsLength
        ? demand.maxKm().orElse(Double.POSITIVE_INFINITY) * (1 + PathRule.LENGTH_TOLERANCE)
        : Double.POSITIVE_INFINITY;
  }

  /** Whether a listed path keeps to a demand's limits, and passes no site without transit. */
  public boolean allows(Demand demand, AdmissiblePath path) {
    double km = 0;
    int barredEnds = 0;
    for (String id : path.links()) {
      Link link = network.links().get(network.linkIndex(id));
      km += demand.maxKm().isPresent() ? GreatCircle.lengthOf(network, link).orElse(0) : 0;
      barredEnds += barredAmong(link.source(), link.target());
    }
    return path.links().size() <= mostHops(demand)
        && km <= mostKm(demand)
        && barredEnds == barredAmong(demand.source(), demand.target());
  }

  private int barredAmong(String one, String other) {
    return (barred[network.nodeIndex(one)] ? 1 : 0) + (barred[network.nodeIndex(other)] ? 1 : 0);
  }

  private boolean isUp(String link, Scenario scenario) {
    return !scenario.failedLinks().contains(link)
        && canCarry(network.links().get(network.linkIndex(link)));
  }

  /** The fewest links from the source to each node, or -1. */
  private int[] hops(String source, Scenario scenario) {
    int[] hops = new int[neighbours.size()];
    Arrays.fill(hops, -1);
    IntArrayList queue = IntArrayList.of(network.nodeIndex(source));
    hops[queue.getInt(0)] = 0;
    for (int i = 0; i < queue.size(); i++) {
      int node = queue.getInt(i);
      for (Neighbour neighbour :
          i > 0 && barred[node] ? List.<Neighbour>of() : neighbours.get(node)) {
        if (hops[neighbour.node()] < 0 && !scenario.failedLinks().contains(neighbour.link())) {
          hops[neighbour.node()] = hops[node] + 1;
          queue.add(neighbour.node());
        }
      }
    }
    return hops;
  }

  /** The least length to each node within a number of links, by Bellman and Ford's rounds. */
  private double[] km(Start start, Scenario scenario) {
    int source = network.nodeIndex(start.source());
    double[] km = new double[neighbours.size()];
    Arrays.fill(km, Double.POSITIVE_INFINITY);
    km[source] = 0;
    IntArrayList improved = IntArrayList.of(source);
    for (int round = 0; round < start.mostHops() && !improved.isEmpty(); round++) {
      double[] before = km.clone();
      int[] nodes = improved.toIntArray();
      improved.clear();
      for (int node : nodes) {
        for (Neighbour next : neighbours.get(node)) {
          double through = before[node] + next.km();
          if (through < km[next.node()] && !scenario.failedLinks().contains(next.link())) {
            if (km[next.node()] == before[next.node()] && !barred[next.node()]) {
              improved.add(next.node());
            }
            km[next.node()] = through;
          }
        }
      }
    }
    return km;
  }
}
