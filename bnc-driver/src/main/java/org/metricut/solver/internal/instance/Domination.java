package org.metricut.solver.internal.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds the scenarios that need no search. A dominates B if it is in the same period, fails all of
 * B's links, has no higher ceiling, and has every demand at least as large: A's flows, scaled down,
 * then serve B.
 */
final class Domination {
  private Domination() {}

  /** For each scenario, the index of an undominated one that dominates it, or its own. */
  static int[] find(List<CompiledScenario> scenarios, int links) {
    IdentityHashMap<double[], Double> totals = new IdentityHashMap<>();
    ToDoubleFunction<CompiledScenario> total =
        c -> totals.computeIfAbsent(c.traffic().volume, volume -> Arrays.stream(volume).sum());
    // In this order a scenario comes after all that dominate it.
    Comparator<CompiledScenario> hardestFirst =
        Comparator.<CompiledScenario>comparingInt(c -> -c.traffic().failedLinks.length)
            .thenComparingDouble(CompiledScenario::ceiling)
            .thenComparingDouble(c -> -total.applyAsDouble(c));
    List<CompiledScenario> kept = new ArrayList<>();
    List<List<CompiledScenario>> keptFailing =
        Stream.<List<CompiledScenario>>generate(ArrayList::new).limit(links).toList();
    int[] dominating = new int[scenarios.size()];
    for (CompiledScenario candidate : scenarios.stream().sorted(hardestFirst).toList()) {
      List<CompiledScenario> rivals = kept;
      for (int link : candidate.traffic().failedLinks) {
        rivals = keptFailing.get(link).size() < rivals.size() ? keptFailing.get(link) : rivals;
      }
      CompiledScenario covering =
          rivals.stream()
              .filter(rival -> dominates(rival, candidate))
              .findFirst()
              .orElse(candidate);
      dominating[candidate.index()] = covering.index();
      if (covering.index() == candidate.index()) {
        kept.add(candidate);
        for (int link : candidate.traffic().failedLinks) {
          keptFailing.get(link).add(candidate);
        }
      }
    }
    return dominating;
  }

  private static boolean dominates(CompiledScenario a, CompiledScenario b) {
    if (a.firstLink() != b.firstLink()
        || a.ceiling() > b.ceiling()
        || !Arrays.stream(b.traffic().failedLinks).allMatch(a::fails)) {
      return false;
    }
    double[] larger = a.traffic().volume;
    double[] smaller = b.traffic().volume;
    for (int k = 0; larger != smaller && k < larger.length; k++) {
      if (larger[k] < smaller[k]) {
        return false;
      }
    }
    return true;
  }
}
