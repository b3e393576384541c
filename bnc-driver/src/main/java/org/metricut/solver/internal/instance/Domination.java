package org.metricut.solver.internal.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds the scenarios that need no search. A stands in for B if it fails all of B's links, has no
 * greater share, and has every demand at least as large: A's routing, scaled down, then serves B.
 */
final class Domination {
  private Domination() {}

  /** For each scenario, the index of an undominated one that stands in for it, or its own. */
  static int[] find(List<Case> cases, int links) {
    IdentityHashMap<double[], Double> totals = new IdentityHashMap<>();
    ToDoubleFunction<Case> total =
        c -> totals.computeIfAbsent(c.traffic().volume, volume -> Arrays.stream(volume).sum());
    // In this order a scenario comes after all that dominate it.
    Comparator<Case> hardestFirst =
        Comparator.<Case>comparingInt(c -> -c.traffic().failedLinks.length)
            .thenComparingDouble(Case::share)
            .thenComparingDouble(c -> -total.applyAsDouble(c));
    List<Case> kept = new ArrayList<>();
    List<List<Case>> keptFailing =
        Stream.<List<Case>>generate(ArrayList::new).limit(links).toList();
    int[] standIn = new int[cases.size()];
    for (Case candidate : cases.stream().sorted(hardestFirst).toList()) {
      List<Case> rivals = kept;
      for (int link : candidate.traffic().failedLinks) {
        rivals = keptFailing.get(link).size() < rivals.size() ? keptFailing.get(link) : rivals;
      }
      Case covering =
          rivals.stream()
              .filter(rival -> dominates(rival, candidate))
              .findFirst()
              .orElse(candidate);
      standIn[candidate.index()] = covering.index();
      if (covering.index() == candidate.index()) {
        kept.add(candidate);
        for (int link : candidate.traffic().failedLinks) {
          keptFailing.get(link).add(candidate);
        }
      }
    }
    return standIn;
  }

  private static boolean dominates(Case a, Case b) {
    if (a.share() > b.share() || !Arrays.stream(b.traffic().failedLinks).allMatch(a::fails)) {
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
