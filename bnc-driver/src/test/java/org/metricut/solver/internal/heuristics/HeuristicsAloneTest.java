package org.metricut.solver.internal.heuristics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Problem;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.Solver;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.search.Bench;
import org.metricut.solver.internal.supply.Purchase;

/** Each heuristic by itself, from the first design, against the reference optimum. */
class HeuristicsAloneTest {
  private record Solved(long seed, Problem problem, double optimum) {}

  private static final List<Solved> PROBLEMS = new ArrayList<>();

  @BeforeAll
  static void solveByTheReference() {
    for (long seed = 0; seed < 100; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum =
          problem.constraints().isEmpty() ? ReferenceMip.solve(problem) : Optional.empty();
      if (optimum.isPresent()) {
        PROBLEMS.add(new Solved(seed, problem, optimum.get().cost()));
      }
    }
  }

  /** Returns the fraction that it solves, of the problems whose first design is not optimal. */
  private static double solved(Function<Bench, Job> heuristic, int turns) {
    int missed = 0;
    int found = 0;
    for (Solved known : PROBLEMS) {
      long seed = known.seed();
      double least = known.optimum();
      try (Bench bench = new Bench(known.problem(), 1)) {
        if (!bench.context.supply.isDiscrete() || bench.incumbent.cost() <= least * (1 + 1e-4)) {
          continue;
        }
        Job job = heuristic.apply(bench);
        for (int turn = 0; turn < turns && bench.incumbent.cost() > least * (1 + 1e-4); turn++) {
          bench.context.turnTo(bench.bestPoint());
          job.takeTurn();
        }
        assertEquals(bench.incumbent.cost(), bench.verifiedCost(), 1e-6 * least, "seed " + seed);
        assertTrue(bench.verifiedCost() >= least * (1 - 3e-6), "seed " + seed);
        missed++;
        found += bench.verifiedCost() <= least * (1 + 1e-4) ? 1 : 0;
      }
    }
    assertTrue(missed >= 10, missed + " problems");
    return (double) found / missed;
  }

  @Test
  @Tag("slow")
  void localSearchFindsMostOptima() {
    double solved =
        solved(bench -> new LocalSearchHeuristic(bench.context, new SplittableRandom(0)), 3);
    assertTrue(solved >= 0.7, "solved " + solved);
  }

  @Test
  void subMipsFindMostOptima() {
    double solved =
        solved(
            bench -> new SubMipHeuristic(bench.context, bench.subMips(), new SplittableRandom(0)),
            15);
    assertTrue(solved >= 0.7, "solved " + solved);
  }

  @Test
  void roundingFindsManyOptima() {
    double solved =
        solved(
            bench ->
                new RoundingHeuristic(
                    bench.context, bench.relaxation(0), design -> {}, new SplittableRandom(0)),
            5);
    assertTrue(solved >= 0.3, "solved " + solved);
  }

  /** The triangle's 15 units cost 14 through B, 16 with one direct module, and 18 with two. */
  private static Bench triangle() {
    return new Bench(Problem.builder(Samples.triangle()).model(Samples.UNDIRECTED).build(), 1);
  }

  @Test
  void roundingBuysWhatRoundingDownLeftOut() {
    try (Bench bench = triangle()) {
      PurchaseRounding rounding = new PurchaseRounding(bench.context, new SplittableRandom(0));
      RoutedDesign up = rounding.round(new double[] {5, 5, 10}, 0, "test").orElseThrow();
      assertArrayEquals(new double[] {10, 10, 10}, up.capacity());
      RoutedDesign down = rounding.round(new double[] {11, 11, 4}, 0.5, "test").orElseThrow();
      // The prices' noise decides which way the last 5 units go.
      assertTrue(Set.of(14.0, 16.0).contains(down.verify(1).costs().total()));
    }
  }

  @Test
  void aSubMipKeepsItsFixedLinksAndProvesNothingOfTheProblem() {
    Problem problem = Samples.meshProblem(6, 2).build();
    try (Bench bench = new Bench(problem, 1)) {
      RoutedDesign first = bench.incumbent.best().orElseThrow();
      Map<Integer, Purchase> fixed = new TreeMap<>();
      for (int e = 0; e < first.purchases.length; e++) {
        fixed.put(e, first.purchases[e]);
      }
      assertTrue(bench.subMips().search(fixed, Long.MAX_VALUE));
      assertSame(first, bench.incumbent.best().orElseThrow());
      assertTrue(bench.subMips().search(Map.of(), Long.MAX_VALUE));
      assertEquals(
          Solver.solve(problem, Samples.exact().build()).cost().orElseThrow(),
          bench.verifiedCost());
      assertTrue(bench.verifiedCost() < first.cost);
      assertEquals(0, bench.incumbent.bound());
    }
  }
}
