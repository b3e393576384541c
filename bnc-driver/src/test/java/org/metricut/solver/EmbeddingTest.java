package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.verify.Verifier;

class EmbeddingTest {
  private static final Problem TRIANGLE =
      Problem.builder(Samples.triangle()).model(Samples.UNDIRECTED).build();

  /** Far too hard to finish, so only a stop can end it. */
  private static final Problem HARD = Samples.meshProblem(30, 1).build();

  @Test
  void listenersSeeCostsFallAndBoundsRise() {
    List<Progress> seen = new ArrayList<>();
    List<Supplier<Solution>> designs = new ArrayList<>();
    Problem problem = Samples.meshProblem(7, 3).build();
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {
            seen.add(progress);
          }

          @Override
          public void onDesign(Progress progress, Supplier<Solution> solution) {
            designs.add(solution);
          }
        };
    SolveResult result = Solver.solve(problem, Samples.exact().listener(listener).build());
    for (List<Progress> series : List.of(seen, result.history())) {
      for (int i = 1; i < series.size(); i++) {
        assertTrue(series.get(i).cost().orElseThrow() <= series.get(i - 1).cost().orElseThrow());
        assertTrue(series.get(i).lowerBound() >= series.get(i - 1).lowerBound());
      }
    }
    assertTrue(designs.size() > 1);
    designs.forEach(design -> assertTrue(Verifier.verify(problem, design.get()).feasible()));
    assertEquals(
        result.solution().orElseThrow().design(), designs.get(designs.size() - 1).get().design());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void aTokenStopsTheSearchAndKeepsTheBestDesign(Engine engine) {
    Cancellation token = new Cancellation();
    SolveResult result =
        Solver.solve(
            HARD,
            Samples.exact()
                .engine(engine)
                .cancellation(token)
                .heuristic(after(3, token::cancel))
                .build());
    assertStopped(result, StopReason.CANCELLED);
  }

  @Test
  void anInterruptStopsTheSearchAndStaysSet() {
    SolveResult result =
        Solver.solve(
            HARD, Samples.exact().heuristic(after(3, Thread.currentThread()::interrupt)).build());
    assertTrue(Thread.interrupted());
    assertStopped(result, StopReason.CANCELLED);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  @Tag("slow")
  void anyTimeLimitGivesADesign(Engine engine) {
    for (int millis : new int[] {0, 50, 400}) {
      assertStopped(
          Solver.solve(
              HARD, Samples.exact().engine(engine).timeLimit(Duration.ofMillis(millis)).build()),
          StopReason.TIME_LIMIT);
    }
  }

  @Test
  void solvesRunSideBySide() {
    List<Problem> problems =
        List.of(
            Samples.meshProblem(6, 5).build(),
            Samples.meshProblem(5, 6).surviveLinkFailures().build());
    CyclicBarrier bothInTheirTrees = new CyclicBarrier(2);
    Runnable meet = () -> assertDoesNotThrow(() -> bothInTheirTrees.await(1, TimeUnit.MINUTES));
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<CompletableFuture<SolveResult>> runs =
        problems.stream()
            .map(
                problem ->
                    CompletableFuture.supplyAsync(
                        () ->
                            Solver.solve(
                                problem,
                                Samples.exact().threads(2).heuristic(after(1, meet)).build()),
                        threads))
            .toList();
    for (int i = 0; i < runs.size(); i++) {
      assertEquals(
          ReferenceMip.solve(problems.get(i)).orElseThrow().cost(),
          runs.get(i).join().cost().orElseThrow(),
          1e-6);
    }
    threads.shutdown();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void runsRepeat(int threads) {
    Problem problem = Samples.meshProblem(9, 2).surviveLinkFailures().build();
    SolverSettings settings = Samples.exact().threads(threads).seed(7).nodeLimit(25).build();
    SolveResult first = Solver.solve(problem, settings);
    SolveResult second = Solver.solve(problem, settings);
    assertEquals(first.solution(), second.solution());
    assertEquals(first.lowerBound(), second.lowerBound());
    assertEquals(first.statistics().nodes(), second.statistics().nodes());
    assertEquals(first.statistics().cuts(), second.statistics().cuts());
    assertEquals(first.statistics().oracleCalls(), second.statistics().oracleCalls());
  }

  @Test
  void aNodeLimitOfZeroGivesTheFirstDesign() {
    assertStopped(Solver.solve(HARD, Samples.exact().nodeLimit(0).build()), StopReason.NODE_LIMIT);
  }

  @ParameterizedTest
  @EnumSource(Component.class)
  @Tag("slow")
  void eachComponentCanBeSwitchedOff(Component component) {
    Problem problem = Samples.meshProblem(6, 4).build();
    SolveResult result = Solver.solve(problem, Samples.exact().disable(component).build());
    Statistics statistics = result.statistics();
    assertEquals(
        ReferenceMip.solve(problem).orElseThrow().cost(), result.cost().orElseThrow(), 1e-6);
    for (Map<String, Long> counts :
        List.of(statistics.cuts(), statistics.designs(), statistics.oracleCalls())) {
      assertEquals(0, counts.getOrDefault(component.label(), 0L));
    }
  }

  @Test
  void aStartThatFitsIsTakenAndOneThatDoesNotIsRepaired() {
    Problem problem = Samples.meshProblem(7, 3).build();
    SolveResult best = Solver.solve(problem, Samples.exact().build());
    SolverSettings fromBest =
        Samples.exact().start(best.solution().orElseThrow().design()).nodeLimit(0).build();
    assertEquals(best.cost(), Solver.solve(problem, fromBest).cost());

    Problem grown = Samples.meshProblem(7, 3).growth(1.1).build();
    SolveResult repaired = Solver.solve(grown, fromBest);
    assertEquals(1, repaired.statistics().designs().get("start"));
    assertTrue(Verifier.verify(grown, repaired.solution().orElseThrow()).feasible());
  }

  @Test
  void aStartForAnotherNetworkIsRefused() {
    SolverSettings settings =
        Samples.exact().start(Design.builder().buy("ABB", 10, 1).build()).build();
    assertTrue(
        assertThrows(InputException.class, () -> Solver.solve(TRIANGLE, settings))
            .getMessage()
            .contains("'ABB' (did you mean 'AB'?)"));
  }

  private static Heuristic after(int calls, Runnable action) {
    AtomicInteger count = new AtomicInteger();
    return state -> {
      if (count.incrementAndGet() == calls) {
        action.run();
      }
      return Optional.empty();
    };
  }

  private static void assertStopped(SolveResult result, StopReason reason) {
    assertEquals(reason, result.stopReason());
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(Verifier.verify(HARD, result.solution().orElseThrow()).feasible());
    assertTrue(result.lowerBound().orElseThrow() < result.cost().orElseThrow());
  }
}
