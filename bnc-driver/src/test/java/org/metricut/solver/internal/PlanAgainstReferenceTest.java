package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.PlanCase;
import org.metricut.solver.ReferencePlanMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Status;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.supply.Supply;

/** Seeded problems that mix all rules, against a MIP that shares nothing with the solver. */
@Tag("slow")
class PlanAgainstReferenceTest {
  /** With -Dfirst and -Dcount, other seeds can be tried. */
  private static final long FIRST = Long.getLong("first", 0);

  private final Set<String> seen = new TreeSet<>();

  @Test
  void splittablePlansCostWhatTheReferenceSaysAndNoCutRemovesIt() {
    for (long seed = FIRST; seed < FIRST + Long.getLong("count", 140); seed++) {
      PlanCase plan = PlanCase.random(seed, RoutingKind.SPLITTABLE);
      Problem problem = plan.problem();
      List<MasterRow> cuts = new ArrayList<>();
      AtomicReference<Variables> master = new AtomicReference<>();
      Strategist strategist = seed % 7 == 3 ? new AlwaysLarge() : Strategist.USUAL;
      TreeObserver observer =
          new TreeObserver() {
            @Override
            public void onCut(Variables variables, MasterRow cut) {
              master.set(variables);
              cuts.add(cut);
              seen.add(cut.origin);
            }
          };
      SolverSettings.Builder settings =
          Samples.exact().engine(seed % 10 == 0 ? Engine.PORTABLE : Engine.SCIP);
      if (seed % 2 == 1) {
        // The cuts and the tree must then find the plan by themselves.
        settings
            .disable(Component.LOCAL_SEARCH)
            .disable(Component.ROUNDING)
            .disable(Component.SUB_MIP);
      }
      String where = "seed " + seed;
      Optional<ReferencePlanMip.Optimum> optimum = ReferencePlanMip.solve(plan);
      compare(
          problem,
          optimum,
          Solve.run(problem, settings.build(), RoutingMethods.of(problem), strategist, observer),
          where);
      if (optimum.isPresent() && !cuts.isEmpty()) {
        assertKept(optimum.get(), master.get(), cuts, where);
      }
    }
    assertSeen(
        "port",
        "cutset",
        "rounded-metric",
        "cards",
        "retired",
        "later",
        "slots",
        "transit",
        "max_km");
  }

  @Test
  void shortestPathPlansCostWhatTheReferenceSays() {
    for (long seed = FIRST; seed < FIRST + Long.getLong("count", 50); seed++) {
      PlanCase plan = PlanCase.random(seed, RoutingKind.ECMP);
      Problem problem = plan.problem();
      // With the default gap too, the MIP of given loads is solved to its end.
      SolveResult result = Solver.solve(problem, SolverSettings.builder().threads(1).build());
      compare(problem, ReferencePlanMip.solve(plan), result, "seed " + seed);
      assertEquals(0, result.gap().orElse(0), 0, "seed " + seed);
    }
    assertSeen("cards", "retired", "later", "max_km");
  }

  private void assertSeen(String... expected) {
    assertTrue(seen.containsAll(List.of(expected)), seen.toString());
  }

  private void compare(
      Problem problem,
      Optional<ReferencePlanMip.Optimum> optimum,
      SolveResult result,
      String where) {
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
    seen.add(result.status().name());
    if (optimum.isEmpty()) {
      // A message tries remedies, which takes long, so it is read only until each cause has shown.
      List<String> causes = List.of("slots", "transit", "max_km");
      if (!seen.containsAll(causes)) {
        String message = result.infeasibility().orElseThrow().message();
        causes.stream().filter(message::contains).forEach(seen::add);
      }
      return;
    }
    assertEquals(
        optimum.get().cost(), result.cost().orElseThrow(), 3e-6 * optimum.get().cost(), where);
    Design design = result.solution().orElseThrow().design();
    assertTrue(CapacityCheck.check(problem, design).routable(), where);
    seen.add(design.cards().isEmpty() ? "" : "cards");
    seen.add(design.retired().isEmpty() ? "" : "retired");
    seen.add(design.periods().stream().skip(1).allMatch(Design.EMPTY::equals) ? "" : "later");
  }

  private static void assertKept(
      ReferencePlanMip.Optimum optimum, Variables master, List<MasterRow> cuts, String where) {
    Supply supply = Supply.of(master.instance);
    double[] values = master.values(supply.toPurchases(optimum.design()), optimum.peaks());
    assertEquals(
        optimum.cost(), new Point(master, values.clone()).cost(), 1e-5 * optimum.cost(), where);
    for (MasterRow cut : cuts) {
      double size = Math.abs(cut.least) + Arrays.stream(values).sum();
      assertTrue(
          cut.violation(values) <= 3e-6 * size,
          () -> where + ": a " + cut.origin + " cut misses by " + cut.violation(values));
    }
  }
}
