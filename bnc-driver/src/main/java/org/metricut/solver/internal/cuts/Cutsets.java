package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Commodities;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Inequality;
import org.metricut.solver.internal.routing.ScenarioOracle;

/** The inequalities of the cut around a set of nodes. */
final class Cutsets {
  static final String ORIGIN = "cutset";

  private final Instance instance;
  private final Graph graph;
  private final ScenarioOracle oracle;

  /** For each link, the searched scenarios in which it fails. */
  private final List<List<Case>> failing;

  /** Traffic over the cut in hand, for each array of volumes met. */
  private final IdentityHashMap<double[], Double> crossing = new IdentityHashMap<>();

  Cutsets(ScenarioOracle oracle) {
    this.oracle = oracle;
    instance = oracle.instance;
    graph = instance.graph;
    failing = Stream.<List<Case>>generate(ArrayList::new).limit(instance.links).toList();
    for (Case scenario : instance.searched) {
      Arrays.stream(scenario.traffic().failedLinks).forEach(e -> failing.get(e).add(scenario));
    }
    // A link that is down in every scenario is in no inequality, so its failure says nothing.
    failing.stream().filter(list -> list.size() == instance.searched.size()).forEach(List::clear);
  }

  /**
   * Offers the cut's inequality in a scenario, and those of the failures of its links with their
   * rounded sum: if any one of c links may fail, together they need c/(c − 1) of the traffic.
   */
  void offer(boolean[] inside, Case scenario, Candidates candidates) {
    crossing.clear();
    int[] links = linksOf(inside);
    candidates.round(of(links, scenario, knownTraffic(inside, scenario)), ORIGIN);
    List<Inequality> all = new ArrayList<>();
    List<Inequality> used = new ArrayList<>();
    for (int e : links) {
      Case worst = null;
      double most = 0;
      for (Case failure : failing.get(e)) {
        double need = knownTraffic(inside, failure) / failure.share();
        worst = need > most ? failure : worst;
        most = Math.max(most, need);
      }
      if (worst != null) {
        Inequality inequality = of(links, worst, knownTraffic(inside, worst));
        all.add(inequality);
        if (candidates.point.capacity[e] > 0) {
          used.add(inequality);
          candidates.round(inequality, ORIGIN);
        }
      }
    }
    candidates.roundSum(all, ORIGIN);
    if (used.size() < all.size()) {
      candidates.roundSum(used, ORIGIN);
    }
  }

  private Inequality of(int[] links, Case scenario, double traffic) {
    double[] weights = new double[instance.links];
    for (int e : links) {
      weights[e] = 1;
    }
    for (int e : scenario.traffic().failedLinks) {
      weights[e] = 0;
    }
    oracle.spend(50 + 2L * weights.length);
    return Inequality.of(weights, traffic, scenario);
  }

  private int[] linksOf(boolean[] inside) {
    IntArrayList links = new IntArrayList();
    for (int e = 0; e < graph.links; e++) {
      boolean from = inside[graph.linkSource[e]];
      if (from != inside[graph.linkTarget[e]] && (from || graph.kind != Graph.Kind.DIRECTED)) {
        links.add(e);
      }
    }
    return links.toIntArray();
  }

  private double knownTraffic(boolean[] inside, Case scenario) {
    return crossing.computeIfAbsent(scenario.traffic().volume, volume -> traffic(inside, scenario));
  }

  private double traffic(boolean[] inside, Case scenario) {
    Commodities commodities = instance.commodities;
    double[] volume = scenario.traffic().volume;
    double out = 0;
    double in = 0;
    for (int k = 0; k < volume.length; k++) {
      boolean from = inside[commodities.source[k]];
      boolean to = inside[commodities.target[k]];
      out += from && !to ? volume[k] : 0;
      in += to && !from ? volume[k] : 0;
    }
    oracle.spend(2L * volume.length);
    return need(graph.kind, out, in);
  }

  /** The capacity that a cut needs for the traffic out of and into its set. */
  static double need(Graph.Kind kind, double out, double in) {
    return switch (kind) {
      case DIRECTED -> out;
      case BIDIRECTED -> Math.max(out, in);
      case UNDIRECTED -> out + in;
    };
  }
}
