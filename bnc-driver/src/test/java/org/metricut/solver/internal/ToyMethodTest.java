package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.SideConstraint;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.Cancellation;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.Engine;
import org.metricut.solver.LazyConstraint;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.search.BranchAndCut;
import org.metricut.solver.internal.supply.Purchase;

/**
 * A new routing method needs this one file. In it, each demand takes the link between its ends.
 *
 * <p>On the triangle that is two modules of 9 on AC, where splittable flows cost 14 over B.
 */
class ToyMethodTest {
  private static final Problem TRIANGLE =
      Problem.builder(Samples.triangle()).model(Samples.UNDIRECTED).build();
  private static final RoutingMethod DIRECT = new DirectLinks(false);
  private static final RoutingMethod ENDLESS = new DirectLinks(true);

  /** An endless one also has a job that works for ever. */
  private record DirectLinks(boolean endless) implements RoutingMethod {
    @Override
    public RoutingSearch open(Run run) {
      return new RoutingSearch(run) {
        private final Witness direct = Direct.of(run.instance.problem);

        @Override
        public void firstDesign() {
          offer(RoutedDesign.covering(run.objective, direct), "direct");
        }

        @Override
        public List<Job> jobs() {
          return List.of(BranchAndCut.beside(run, this::propose), new Busy(run, endless ? 1 : 0));
        }

        @Override
        public String strategy() {
          return "direct links";
        }

        @Override
        public Optional<RoutedDesign> route(Purchase[] purchases) {
          return Optional.of(new RoutedDesign(run.objective, purchases, direct));
        }
      };
    }

    @Override
    public Checked check(Check check) {
      Meter meter = new Meter(check.deadline::passed);
      while (endless) {
        meter.spend(1);
      }
      Direct direct = Direct.of(check.problem);
      double headroom =
          IntStream.range(0, check.capacity.length)
              .filter(e -> direct.load[e] > 0)
              .mapToDouble(e -> check.capacity[e] / direct.load[e])
              .min()
              .orElseThrow();
      Solution solution = direct.toSolution(check.design);
      return new Checked(
          headroom >= 1,
          true,
          Optional.empty(),
          headroom,
          headroom,
          List.of(
              new CheckResult.ScenarioHeadroom(direct.scenario, headroom >= 1, headroom, headroom)),
          Optional.of(direct.scenario),
          List.of(),
          solution,
          () -> solution,
          Optional.empty(),
          check.deadline.elapsed());
    }
  }

  private record Busy(Run run, double share) implements Job {
    @Override
    public String name() {
      return "busy";
    }

    @Override
    public void takeTurn() {
      run.work.spend(Scheduler.SLICE);
    }
  }

  private static final class Direct implements Witness {
    double[] load;
    Routing routing;
    String scenario;

    static Direct of(Problem problem) {
      Direct direct = new Direct();
      List<Link> links = problem.network().links();
      direct.load = new double[links.size()];
      Routing.Builder paths = Routing.builder();
      for (Demand demand : problem.network().demands()) {
        String link = demand.source() + demand.target();
        direct.load[problem.network().linkIndex(link)] += demand.volume();
        paths.route(demand.id(), List.of(new PathFlow(demand.volume(), List.of(link))));
      }
      direct.routing = paths.build();
      direct.scenario = problem.scenarios().get(0).name();
      return direct;
    }

    @Override
    public double[] peakLoads() {
      return load;
    }

    @Override
    public double[] requiredCapacity() {
      return load;
    }

    @Override
    public boolean fits(double[] capacity) {
      return IntStream.range(0, load.length).allMatch(e -> load[e] <= capacity[e]);
    }

    @Override
    public Solution toSolution(Design design) {
      return new Solution(design, Map.of(scenario, routing));
    }
  }

  @Test
  void itGetsAVerifiedDesignAndTheBoundOfSplittableFlows() {
    SolveResult result = Solve.run(TRIANGLE, Samples.exact().build(), DIRECT);
    assertEquals(
        List.of(Status.FEASIBLE, StopReason.STALLED),
        List.of(result.status(), result.stopReason()));
    assertEquals(18, result.cost().orElseThrow());
    assertEquals(14, result.lowerBound().orElseThrow(), 1e-9);
    assertTrue(result.verification().orElseThrow().feasible());
    assertEquals(Engine.SCIP, result.engine());
  }

  @Test
  void itGetsCheck() {
    Design viaB = Design.builder().buy("AB", 10, 2).buy("BC", 10, 2).buy("AC", 10, 1).build();
    CheckResult tooSmall = Check.run(TRIANGLE, viaB, CheckSettings.DEFAULT, DIRECT);
    assertEquals(List.of(false, true), List.of(tooSmall.routable(), tooSmall.decided()));
    assertEquals(10.0 / 15, tooSmall.headroom());
    assertTrue(
        Check.run(
                TRIANGLE, Design.builder().buy("AC", 10, 2).build(), CheckSettings.DEFAULT, DIRECT)
            .routable());
    Design typo = Design.builder().buy("XY", 10, 1).build();
    assertThrows(
        InputException.class, () -> Check.run(TRIANGLE, typo, CheckSettings.DEFAULT, DIRECT));
  }

  @Test
  void itGetsLimits() {
    Duration limit = Duration.ofMillis(100);
    SolveResult timed = Solve.run(TRIANGLE, Samples.exact().timeLimit(limit).build(), ENDLESS);
    assertEquals(StopReason.TIME_LIMIT, timed.stopReason());
    assertEquals(18, timed.cost().orElseThrow());
    SolveResult noTree = Solve.run(TRIANGLE, Samples.exact().nodeLimit(0).build(), DIRECT);
    assertEquals(
        List.of(StopReason.NODE_LIMIT, Engine.NONE), List.of(noTree.stopReason(), noTree.engine()));
    assertEquals(
        Status.OPTIMAL, Solve.run(TRIANGLE, Samples.exact().gap(0.25).build(), ENDLESS).status());
    CheckResult open =
        Check.run(
            TRIANGLE, Design.EMPTY, CheckSettings.builder().timeLimit(limit).build(), ENDLESS);
    assertFalse(open.decided());
    assertEquals(Optional.of(StopReason.TIME_LIMIT), open.stoppedBy());
  }

  @Test
  void itGetsProgressAndCancellation() {
    Cancellation token = new Cancellation();
    List<Progress> seen = new ArrayList<>();
    ProgressListener untilTheBoundIsIn =
        progress -> {
          seen.add(progress);
          if (progress.lowerBound() > 13.9) {
            token.cancel();
          }
        };
    SolveResult result =
        Solve.run(
            TRIANGLE,
            Samples.exact().listener(untilTheBoundIsIn).cancellation(token).build(),
            ENDLESS);
    assertEquals(StopReason.CANCELLED, result.stopReason());
    assertEquals(18, seen.get(0).cost().orElseThrow());
    assertEquals(0, seen.get(0).lowerBound());
  }

  /** A module on AB brings one on BC, which brings a third on AC: 3 + 4 + 27. */
  @Test
  void itGetsLazyConstraints() {
    LazyConstraint oneAtATime =
        design ->
            List.of(
                design.count("AB", 10) < 1
                    ? atLeast("AB", 1)
                    : design.count("BC", 10) < 1 ? atLeast("BC", 1) : atLeast("AC", 3));
    SolveResult result =
        Solve.run(TRIANGLE, Samples.exact().lazyConstraint(oneAtATime).build(), DIRECT);
    assertEquals(34, result.cost().orElseThrow());
    assertEquals(Status.OPTIMAL, result.status());
  }

  private static SideConstraint atLeast(String link, int modules) {
    return SideConstraint.atLeast(
        "on " + link, List.of(new SideConstraint.Term(link, 10, 1)), modules);
  }
}
