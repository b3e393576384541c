package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.OracleMode;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** No cut, and nothing that presolving rules out, may remove a known optimum. */
class CutValidityTest {
  private final Set<String> origins = new HashSet<>();

  @Test
  void cutsKeepTheReferenceOptimum() {
    for (long seed = 0; seed < 300; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
      if (optimum.isPresent()) {
        SolverSettings.Builder settings =
            Samples.exact()
                .engine(seed / 2 % 2 == 0 ? Engine.AUTO : Engine.PORTABLE)
                .oracle(OracleMode.values()[(int) seed / 4 % 2]);
        if (seed / 8 % 2 == 0) {
          settings.disable(Component.OWN_TREE);
        }
        SolveResult result =
            solveKeeping(problem, settings, List.of(optimum.get().solution()), "seed " + seed);
        assertEquals(
            optimum.get().cost(),
            result.cost().orElseThrow(),
            3e-6 * optimum.get().cost(),
            "seed " + seed);
      }
    }
    assertTrue(
        origins.containsAll(
            Set.of(
                "initial",
                "relaxation",
                "fptas",
                "rebalancing",
                "rounded-metric",
                "cutset",
                "partition",
                "routing-cost")),
        origins.toString());
  }

  /** Larger networks have far more kinds of cut, and any verified design must meet them all. */
  @Test
  void cutsKeepEveryVerifiedDesignOfLargerNetworks() {
    for (long seed = 0; seed < 12; seed++) {
      Model model = Samples.UNDIRECTED.withLinks(LinkModel.values()[(int) seed % 3]);
      Problem.Builder builder =
          Problem.builder(Samples.mesh(8, seed, seed >= 3)).model(model).maxUtilization(0.9);
      Problem problem =
          (seed % 4 == 1
                  ? builder.surviveLinkFailures().skipDisconnected().failureUtilization(1)
                  : builder)
              .build();
      solveKeeping(problem, Samples.exact().nodeLimit(10), List.of(), "seed " + seed);
    }
    assertTrue(origins.containsAll(Set.of("exact", "cutset", "partition")), origins.toString());
  }

  private SolveResult solveKeeping(
      Problem problem, SolverSettings.Builder settings, List<Solution> known, String where) {
    List<Solution> solutions = new ArrayList<>(known);
    List<MasterRow> cuts = new ArrayList<>();
    AtomicReference<Variables> master = new AtomicReference<>();
    settings.listener(
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {}

          @Override
          public void onDesign(Progress progress, Supplier<Solution> solution) {
            solutions.add(solution.get());
          }
        });
    Run.Hooks hooks =
        new Run.Hooks() {
          @Override
          public void onCut(Variables variables, MasterRow cut) {
            master.set(variables);
            cuts.add(cut);
            origins.add(cut.origin);
          }
        };
    SolveResult result = Run.solve(problem, settings.build(), hooks);
    for (Solution solution : cuts.isEmpty() ? List.<Solution>of() : solutions) {
      Verification verification = Verifier.verify(problem, solution);
      double[] peaks =
          IntStream.range(0, problem.network().links().size())
              .mapToDouble(verification::peakLoad)
              .toArray();
      double[] values =
          master
              .get()
              .values(
                  Supply.of(master.get().instance, master.get().instance.mostTraffic, List.of())
                      .toPurchases(solution.design()),
                  peaks);
      for (MasterRow cut : cuts) {
        double size = Math.abs(cut.least) + Arrays.stream(values).sum();
        assertTrue(
            cut.violation(values) <= 3e-6 * size,
            () -> where + ": a " + cut.origin + " cut misses by " + cut.violation(values));
      }
    }
    return result;
  }
}
