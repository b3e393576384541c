package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Diversity;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * The inequalities of the cut around one set of nodes. Where any one of its c links may fail, each
 * failure gives an inequality on the other c − 1. Their sum says that all c together need c/(c − 1)
 * of the traffic, and rounds well (Bienstock and Muratore, 2000). Pairs of paths give the same
 * inequalities, as at most one path of a pair takes any link.
 */
final class CutsetInequalities {
  private static final String ORIGIN = Component.CUTSET.label();

  private final Graph graph;
  private final WorkMeter work;
  private final CutsetWalk adder;

  /** For each link, the searched scenarios in which it fails. */
  private final List<List<CompiledScenario>> failing;

  /** Traffic over the cut in hand, for each array of volumes met. */
  private final IdentityHashMap<double[], Double> crossing = new IdentityHashMap<>();

  /** For each scenario, the volumes of the commodities that have pairs; empty without any. */
  private final Map<Integer, double[]> paired = new HashMap<>();

  CutsetInequalities(Instance instance, WorkMeter work, CutsetWalk adder) {
    this.adder = adder;
    this.work = work;
    graph = instance.graph;
    failing =
        Stream.<List<CompiledScenario>>generate(ArrayList::new).limit(instance.links).toList();
    Diversity diversity = instance.commodities.diversity;
    for (CompiledScenario scenario : instance.searched) {
      Arrays.stream(scenario.traffic().failedLinks)
          .forEach(e -> failing.get(scenario.firstLink() + e).add(scenario));
      double[] volume = scenario.traffic().volume;
      paired.put(
          scenario.index(),
          IntStream.range(0, diversity.paired().length)
              .mapToDouble(k -> diversity.isPaired(k) ? volume[k] : 0)
              .toArray());
    }
    // A link that is down in every scenario is in no inequality, so its failure says nothing.
    Map<Integer, Long> inPeriod =
        instance.searched.stream()
            .collect(Collectors.groupingBy(CompiledScenario::firstLink, Collectors.counting()));
    failing.stream()
        .filter(
            list ->
                !list.isEmpty()
                    && list.size() == inPeriod.getOrDefault(list.get(0).firstLink(), 0L))
        .forEach(List::clear);
  }

  /**
   * Offers the cut's inequality in a scenario, those of the failures of its links, and their sum.
   */
  void offer(boolean[] inside, CompiledScenario scenario, double traffic, CutRound round) {
    crossing.clear();
    crossing.put(scenario.crossing(), traffic);
    int[] links = linksOf(inside);
    round.offerRounded(of(links, scenario, traffic), ORIGIN);
    double[] pairs = Objects.requireNonNull(paired.get(scenario.index()));
    double inPairs = pairs.length > 0 ? adder.need(inside, pairs) : 0;
    List<Inequality> all = new ArrayList<>();
    List<Inequality> used = new ArrayList<>();
    for (int e : links) {
      Inequality inequality =
          inPairs > 0
              ? of(Arrays.stream(links).filter(other -> other != e).toArray(), scenario, inPairs)
              : worstFailure(e, inside, links, scenario);
      if (inequality != null) {
        all.add(inequality);
        if (round.point.capacity[scenario.firstLink() + e] > 0) {
          used.add(inequality);
          round.offerRounded(inequality, ORIGIN);
        }
      }
    }
    round.offerRoundedSum(all, ORIGIN);
    if (used.size() < all.size()) {
      round.offerRoundedSum(used, ORIGIN);
    }
  }

  private @Nullable Inequality worstFailure(
      int e, boolean[] inside, int[] links, CompiledScenario scenario) {
    CompiledScenario worst = null;
    double most = 0;
    for (CompiledScenario failure : failing.get(scenario.firstLink() + e)) {
      double need = knownTraffic(inside, failure) / failure.ceiling();
      worst = need > most ? failure : worst;
      most = Math.max(most, need);
    }
    return worst == null ? null : of(links, worst, knownTraffic(inside, worst));
  }

  private Inequality of(int[] links, CompiledScenario scenario, double traffic) {
    double[] weights = new double[graph.links];
    for (int e : links) {
      weights[e] = 1;
    }
    for (int e : scenario.traffic().failedLinks) {
      weights[e] = 0;
    }
    work.spend(50 + 2L * weights.length);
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

  private double knownTraffic(boolean[] inside, CompiledScenario scenario) {
    return crossing.computeIfAbsent(scenario.crossing(), volume -> adder.need(inside, scenario));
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
