package org.metricut.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Design;
import org.metricut.model.MetricSource;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.solver.Cancellation;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.OracleMode;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Statistics;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.work.WorkMeter;

/** Branch-and-cut in a child run, for the bound of a stricter routing. */
class BoundBesideTest {
  private static Statistics bound(
      RoutingKind routing, UnaryOperator<SolverSettings.Builder> change) {
    Problem problem = Samples.meshProblem(7, 3).routing(routing).metrics(MetricSource.HOPS).build();
    Cancellation enough = new Cancellation();
    SolverSettings.Builder settings = Samples.exact().nodeLimit(4).cancellation(enough);
    // The tree has ended by then, and annealing would go on for seconds.
    settings.listener(
        progress -> {
          if (progress.nodes() >= 4) {
            enough.cancel();
          }
        });
    return Solver.solve(
            problem,
            change.apply(routing == RoutingKind.ECMP ? settings.tuneMetrics() : settings).build())
        .statistics();
  }

  @ParameterizedTest
  @EnumSource(names = {"ECMP", "SINGLE_PATH"})
  void theOracleAndWhatIsSwitchedOffReachIt(RoutingKind routing) {
    Statistics usual = bound(routing, settings -> settings);
    assertTrue(
        usual.oracleCalls().get("fptas") > 0 && usual.cuts().containsKey("cutset"),
        usual.toString());
    assertEquals(0, usual.oracleCalls().get("rebalancing"));

    Statistics tuned =
        bound(routing, settings -> settings.oracle(OracleMode.TUNED).disable(Component.CUTSET));
    assertTrue(tuned.oracleCalls().get("rebalancing") > 0, tuned.toString());
    assertEquals(0, tuned.oracleCalls().get("fptas"));
    assertFalse(tuned.cuts().containsKey("cutset"), tuned.toString());

    Statistics exact = bound(routing, settings -> settings.disable(Component.FPTAS));
    assertTrue(exact.oracleCalls().get("exact") > 0, exact.toString());
    assertEquals(0, exact.oracleCalls().get("fptas"));
  }

  /** A setting that is added later must be set here too, and is then known to be copied. */
  @Test
  void aChildHasEverySettingOfItsParent() throws ReflectiveOperationException {
    SolverSettings all =
        SolverSettings.builder()
            .timeLimit(Duration.ofHours(1))
            .nodeLimit(7)
            .gap(0.5)
            .threads(77)
            .seed(9)
            .start(Design.EMPTY)
            .startRoutings(Map.of("normal", Routing.builder().build()))
            .tuneMetrics()
            .maxMetricChanges(2)
            .maxMetric(99)
            .bestWithinBudget()
            .keep(Design.EMPTY)
            .keepWithin(0.5)
            .engine(Engine.PORTABLE)
            .oracle(OracleMode.TUNED)
            .disable(Component.CUTSET)
            .cancellation(new Cancellation())
            .listener(progress -> {})
            .separator(state -> List.of())
            .lazyConstraint(design -> List.of())
            .heuristic(state -> Optional.empty())
            .build();
    try (Run run = open(Samples.meshProblem(4, 0).build(), all)) {
      SolverSettings child = run.child(run.instance.scope, settings -> settings).settings;
      for (Field field : SolverSettings.Builder.class.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          Method getter = SolverSettings.class.getMethod(field.getName());
          assertNotEquals(
              getter.invoke(SolverSettings.DEFAULT), getter.invoke(all), field.getName());
          assertEquals(getter.invoke(all), getter.invoke(child), field.getName());
        }
      }
    }
  }

  @Test
  void listenersHearFromTheRunWhileOnlyItsChildWorks() {
    List<Progress> heard = new ArrayList<>();
    SolverSettings settings = Samples.exact().listener(heard::add).build();
    try (Run run = open(Samples.meshProblem(4, 0).build(), settings)) {
      BranchAndCut.on(run, design -> {}).start();
      heard.clear();
      Run child = run.child(run.instance.scope, same -> same);
      while (heard.isEmpty() && run.deadline.elapsed().toSeconds() < 30) {
        child.work.spend(WorkMeter.MILLISECOND);
      }
      assertEquals(run.incumbent.cost(), heard.get(0).cost().orElseThrow());
    }
  }

  private static Run open(Problem problem, SolverSettings settings) {
    return new Run(problem, settings, instance -> 1, Strategist.USUAL, TreeObserver.NONE);
  }

  /** Takes turns beside a tree for as long as that lasts. */
  private record Beside(Run run, BranchAndCut tree, Runnable turn) implements Job {
    @Override
    public String name() {
      return "beside";
    }

    @Override
    public double share() {
      return tree.isDone() ? 0 : 1;
    }

    @Override
    public void takeTurn() {
      run.work.spend(WorkMeter.MILLISECOND / 100);
      turn.run();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SCIP", "OWN", "PORTABLE"})
  void pausesChangeNothingInTheTreeAndEachShowsItsBound(Engine engine) {
    Problem problem = Samples.meshProblem(6, 4).build();
    SolverSettings settings = Samples.exact().engine(engine).build();
    SolveResult alone = Solver.solve(problem, settings);
    try (Run run = open(problem, settings)) {
      BranchAndCut tree = BranchAndCut.beside(run, design -> {});
      Set<Double> bounds = new HashSet<>();
      run.scheduler.add(
          List.of(tree, new Beside(run, tree, () -> bounds.add(run.incumbent.bound()))));
      run.scheduler.run();
      assertTrue(bounds.size() > 3, bounds.toString());
      assertEquals(alone.cost().orElseThrow(), run.incumbent.bound(), 1e-6);
      assertEquals(alone.statistics().nodes(), run.incumbent.nodes());
      assertEquals(alone.statistics().cuts(), run.statistics.statistics(0, 0).cuts());
    }
  }

  /** Annealing starts when the tree's head start is over. */
  @Test
  @Tag("slow")
  void theBoundBesideShortestPathsStillRisesAfterAnnealingHasFoundDesigns() {
    Problem problem =
        Samples.meshProblem(16, 1).routing(RoutingKind.ECMP).metrics(MetricSource.HOPS).build();
    Cancellation enough = new Cancellation();
    List<Progress> designs = new ArrayList<>();
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {
            if (!designs.isEmpty() && progress.lowerBound() > designs.get(0).lowerBound()) {
              enough.cancel();
            }
          }

          @Override
          public void onDesign(Progress progress, Supplier<Solution> solution) {
            if (progress.nodes() > 0) {
              designs.add(progress);
            }
          }
        };
    SolveResult result =
        Solver.solve(
            problem,
            Samples.exact()
                .tuneMetrics()
                .timeLimit(Duration.ofSeconds(20))
                .listener(listener)
                .cancellation(enough)
                .build());
    assertEquals(StopReason.CANCELLED, result.stopReason());
  }
}
