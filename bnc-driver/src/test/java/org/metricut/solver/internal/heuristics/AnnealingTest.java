package org.metricut.solver.internal.heuristics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Problem;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.search.Bench;

class AnnealingTest {
  /** Runs attempts and nothing else, and returns the best design's verified cost. */
  private static double anneal(Bench bench, int steps) {
    SplittableRandom random = new SplittableRandom(0);
    Annealing annealing =
        new Annealing(bench.instance, bench.relaxation(16), bench.incumbent, random);
    PurchaseRounding rounding = new PurchaseRounding(bench.context, random);
    // A point that wants every link gives no guidance.
    Variables variables = bench.variables();
    Point everything =
        new Point(
            variables, variables.values(bench.context.supply.largest(), bench.flows.peakLoads()));
    for (int step = 0; step < steps; step++) {
      annealing
          .step(everything)
          .ifPresent(
              ended -> {
                bench.context.routing.oracle.startFrom(ended.flows());
                rounding
                    .round(ended.level, 0, "annealing")
                    .ifPresent(design -> annealing.achieved(design.cost));
              });
    }
    return bench.verifiedCost();
  }

  @Test
  @Tag("slow")
  void findsMostReferenceOptimaThatTheFirstDesignMisses() {
    int missed = 0;
    int found = 0;
    for (long seed = 0; seed < 150; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum =
          problem.constraints().isEmpty() ? ReferenceMip.solve(problem) : Optional.empty();
      if (optimum.isEmpty()) {
        continue;
      }
      try (Bench bench = new Bench(problem, 1)) {
        double least = optimum.get().cost();
        boolean first = bench.incumbent.cost() <= least * (1 + 1e-4);
        double cost = anneal(bench, 1500);
        assertTrue(cost >= least * (1 - 3e-6), "seed " + seed);
        missed += first ? 0 : 1;
        found += !first && cost <= least * (1 + 1e-4) ? 1 : 0;
      }
    }
    assertTrue(missed >= 20 && found > missed / 2, found + " of " + missed);
  }
}
