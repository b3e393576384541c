package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RiskGroup;
import org.metricut.model.Solution;
import org.metricut.model.TrafficClass;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** Tunnels and protection on problems worked out by hand, and on those too large for a proof. */
class TunnelSolveTest {
  private static final Model LISTED = Model.parse("U-U-M-N-C-E-N-N");

  private static Link.Builder parallel(String id) {
    return Link.builder(id, "A", "B");
  }

  private static Network.Builder twoNodes() {
    return Network.builder().node("A").node("B");
  }

  private static Demand.Builder over(String id, String... links) {
    return Demand.builder(id, "A", "B", 10)
        .admissiblePaths(
            Arrays.stream(links).map(link -> new AdmissiblePath(link, List.of(link))).toList());
  }

  private static double optimum(Problem problem, Engine engine) {
    SolveResult result = Solver.solve(problem, Samples.exact().engine(engine).build());
    assertEquals(Status.OPTIMAL, result.status());
    return result.cost().orElseThrow();
  }

  /** When X fails, its demand needs L. The one on L could move to M, but only if it may. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void sharedProtectionPaysForNotMovingWhatIsUnbroken(Engine engine) {
    Network network =
        twoNodes()
            .link(parallel("X").installedCapacity(10).module(10, 1).build())
            .link(parallel("L").installedCapacity(10).module(10, 5).build())
            .link(parallel("M").installedCapacity(10).module(10, 3).build())
            .classes(List.of(TrafficClass.named("spare").withProtectedShare(0)))
            .demand(over("broken", "X", "L").build())
            .demand(over("bystander", "L", "M").build())
            .demand(over("dropped", "M").trafficClass("spare").build())
            .build();
    Problem.Builder problem =
        Problem.builder(network)
            .model(LISTED)
            .riskGroups(List.of(new RiskGroup("duct", List.of("X"))));

    assertEquals(0, optimum(problem.build(), engine));
    assertEquals(3, optimum(problem.protection(Protection.SHARED).build(), engine));
  }

  /** Three demands of 6 fit two links of 10 only if one is split. */
  private static Network threeOfSix(boolean third) {
    Network.Builder network =
        twoNodes()
            .link(parallel("one").module(10, 1).build())
            .link(parallel("two").module(10, 2).build());
    if (third) {
      network.link(parallel("three").module(10, 4).build());
    }
    IntStream.range(0, 3).forEach(d -> network.demand(Demand.of("d" + d, "A", "B", 6)));
    return network.build();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  @Tag("slow")
  void thePathMipProvesWhatSplitFlowsCannot(Engine engine) {
    Model explicit = Model.parse("U-U-E-N-S-A-N-N");
    assertEquals(7, optimum(Problem.builder(threeOfSix(true)).model(explicit).build(), engine));

    SolveResult none =
        Solver.solve(
            Problem.builder(threeOfSix(false)).model(explicit).build(),
            Samples.exact().engine(engine).build());
    assertEquals(Status.INFEASIBLE, none.status());
    assertTrue(none.infeasibility().orElseThrow().message().contains("on a single path"));
  }

  @Test
  void withoutADesignOrAProofTheStatusIsUnknown() {
    Problem problem =
        Problem.builder(threeOfSix(false)).model(Model.parse("U-U-E-N-S-A-N-N")).build();
    SolveResult result =
        Solver.solve(problem, Samples.exact().disable(Component.PATH_MIP).nodeLimit(0).build());

    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(StopReason.NODE_LIMIT, result.stopReason());
  }

  @Test
  void aSearchWithNothingLeftToTryEnds() {
    Problem problem =
        Problem.builder(threeOfSix(true)).model(Model.parse("U-U-E-N-S-A-N-N")).build();
    SolveResult result =
        Solver.solve(
            problem,
            Samples.exact().disable(Component.PATH_MIP).disable(Component.TUNNEL_SEARCH).build());

    assertEquals(StopReason.STALLED, result.stopReason());
    assertEquals(7, result.cost().orElseThrow());
    assertEquals(3, result.lowerBound().orElseThrow());
  }

  /** The two cheapest links share a duct, which Suurballe's algorithm does not see. */
  @Test
  void aPairAvoidsARiskGroup() {
    Network network =
        twoNodes()
            .link(parallel("one").module(10, 1).build())
            .link(parallel("two").module(10, 2).build())
            .link(parallel("three").module(10, 4).build())
            .demand(Demand.of("d", "A", "B", 6))
            .build();
    Problem.Builder problem = Problem.builder(network).protection(Protection.DEDICATED);
    assertEquals(3, optimum(problem.build(), Engine.SCIP));

    problem.riskGroups(List.of(new RiskGroup("duct", List.of("one", "two"))));
    assertEquals(5, optimum(problem.build(), Engine.SCIP));

    problem.riskGroups(List.of(new RiskGroup("duct", List.of("one", "two", "three"))));
    SolveResult none = Solver.solve(problem.build(), Samples.exact().build());
    assertEquals(List.of("d"), none.infeasibility().orElseThrow().demandsCutOff());
  }

  /** A ladder has too many paths to try, and its last two links share a duct. */
  @Test
  void aDemandWithoutAPairIsNamedWithTheFailureThatCutsItOff() {
    Network.Builder network = twoNodes();
    int rungs = 40;
    for (int i = 0; i < rungs; i++) {
      network.node("u" + i).node("v" + i);
      network.link(Link.builder("rung" + i, "u" + i, "v" + i).module(10, 1).build());
      for (String side : List.of("u", "v")) {
        network.link(
            Link.builder(side + i + "-", i == 0 ? "A" : side + (i - 1), side + i)
                .module(10, 1)
                .build());
      }
    }
    for (String side : List.of("u", "v")) {
      network.link(Link.builder(side + "B", side + (rungs - 1), "B").module(10, 1).build());
    }
    Problem problem =
        Problem.builder(network.demand(Demand.of("d", "A", "B", 6)).build())
            .protection(Protection.DEDICATED)
            .riskGroups(List.of(new RiskGroup("duct", List.of("uB", "vB"))))
            .build();

    Infeasibility reason =
        Solver.solve(problem, Samples.exact().build()).infeasibility().orElseThrow();
    assertEquals(List.of("d"), reason.demandsCutOff());
    assertTrue(
        reason.message().contains("The failure group:duct hits every allowed path of d"),
        reason.message());
  }

  private static Problem mesh(String code) {
    return Problem.builder(Samples.mesh(6, 2, true)).model(Model.parse(code)).build();
  }

  private static SolverSettings.Builder brief() {
    return Samples.exact().gap(0.05).nodeLimit(1).disable(Component.PATH_MIP);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U-U-M-Y-S-A-N-N",
        "D-B-M-Y-I-A-N-U",
        "U-U-M-Y-S-A-N-P",
        "D-B-M-Y-C-A-N-S",
        "U-U-M-Y-S-A-N-S"
      })
  @Tag("slow")
  void aSolutionServesAsAStartAndAsEvidence(String code) {
    Problem problem = mesh(code);
    SolveResult first = Solver.solve(problem, brief().build());
    Solution solution = first.solution().orElseThrow();

    SolveResult again =
        Solver.solve(
            problem,
            brief()
                .nodeLimit(0)
                .start(solution.design())
                .startRoutings(solution.routings())
                .build());
    assertTrue(again.cost().orElseThrow() <= first.cost().orElseThrow() * (1 + 1e-9));

    CheckResult check =
        CapacityCheck.check(
            problem,
            solution.design(),
            CheckSettings.builder()
                .threads(1)
                .epsilon(0.5)
                .startRoutings(solution.routings())
                .build());
    assertTrue(check.routable());
    Verification kept = Verifier.verify(problem, check.onShortestRoutes());
    assertEquals(List.of(), kept.faults());
    assertEquals(first.cost().orElseThrow(), kept.bill().total(), 1e-9 * kept.bill().total());
  }

  @ParameterizedTest
  @ValueSource(strings = {"U-U-M-Y-S-A-N-P", "U-U-M-Y-S-A-N-S"})
  @Tag("slow")
  void theSameSeedGivesTheSameRun(String code) {
    SolverSettings settings = brief().threads(2).seed(7).build();

    assertEquals(
        Solver.solve(mesh(code), settings).solution().orElseThrow(),
        Solver.solve(mesh(code), settings).solution().orElseThrow());
  }

  @Test
  void aUsersHeuristicSeesTheRunsOwnDesigns() {
    Problem problem = mesh("U-U-M-Y-S-A-N-N");
    List<Design> seen = new ArrayList<>();
    List<Design> announced = new ArrayList<>();
    SolverSettings.Builder settings =
        brief()
            .heuristic(
                state -> {
                  state.incumbent().ifPresent(seen::add);
                  return state.incumbent();
                })
            .listener(
                new ProgressListener() {
                  @Override
                  public void onProgress(Progress progress) {}

                  @Override
                  public void onDesign(Progress progress, Supplier<Solution> solution) {
                    announced.add(solution.get().design());
                  }
                });
    Solver.solve(problem, settings.build());

    assertFalse(seen.isEmpty());
    assertTrue(announced.containsAll(seen));
  }
}
