package org.metricut.solver.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.oracle.internal.Effort;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.internal.cuts.CutEffort;
import org.metricut.solver.internal.cuts.CutFamilies;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.search.Bench;

class LinkingBoundTest {
  private static final CutEffort CUTS =
      new CutEffort(0.01, 30, 6, 4, false, new CutEffort.OracleUse(-1, Effort.EXACT, 0, 0));

  /** The bound after two passes, if the problem suits it. */
  private static OptionalDouble bound(Bench bench, double target, boolean withCuts) {
    Variables variables = new Variables(bench.context.objective, 0, target);
    if (!LinkingBound.suits(variables)) {
      return OptionalDouble.empty();
    }
    Separation separation =
        new Separation(
            bench.context,
            variables,
            CutFamilies.of(bench.context, variables, new SplittableRandom(0)));
    LinkingBound linking =
        new LinkingBound(
            variables,
            bench.context,
            bench.relaxation(16),
            point -> withCuts ? separation.separate(point, point, CUTS).cuts() : List.of());
    for (int passes = 0; passes < 2; ) {
      passes += linking.step(target) ? 1 : 0;
    }
    return OptionalDouble.of(linking.bound());
  }

  /** One unit needs a whole module of 100 on each link of its path, not a hundredth of one. */
  @ParameterizedTest
  @ValueSource(doubles = {9, 1e15})
  void chargesASmallDemandForWholeModules(double directCost) {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .node("C")
            .link(Link.builder("AB", "A", "B").module(100, 3).build())
            .link(Link.builder("BC", "B", "C").module(100, 4).build())
            .link(Link.builder("AC", "A", "C").module(100, directCost).build())
            .demand(Demand.of("d", "A", "C", 1))
            .build();
    try (Bench bench = new Bench(Problem.builder(network).model(Samples.UNDIRECTED).build(), 1)) {
      assertEquals(0.07, bench.relaxation(100).bound(), 1e-6);
      assertEquals(7, bound(bench, 7, false).orElseThrow(), 0.01);
    }
  }

  /** It mostly comes so near the optimum that any fault in it would carry it past. */
  @Test
  @Tag("slow")
  void neverExceedsTheReferenceOptimum() {
    int tried = 0;
    int near = 0;
    for (long seed = 0; seed < 300; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
      if (optimum.isEmpty()) {
        continue;
      }
      try (Bench bench = new Bench(problem, 1)) {
        double cost = optimum.get().cost();
        OptionalDouble bound = bound(bench, cost, seed % 3 > 0);
        if (bound.isPresent()) {
          assertTrue(
              bound.getAsDouble() <= cost * (1 + 1e-7),
              "seed " + seed + ": " + bound + " above " + cost);
          tried++;
          near += bound.getAsDouble() >= 0.99 * cost ? 1 : 0;
        }
      }
    }
    assertTrue(tried >= 50 && near >= tried / 3, near + " of " + tried);
  }
}
