package org.metricut.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Costs;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.SideConstraint;
import org.metricut.model.Solution;
import org.metricut.model.TrafficMatrix;

/** Each test breaks one rule on a triangle with 8 from a to b and 6 from b to a. */
class VerifierTest {
  private static final Design TEN = buy(10, 1);
  private static final Design AMPLE =
      Design.builder().buy("ab", 10, 2).buy("bc", 10, 2).buy("ca", 10, 2).build();
  private static final Routing DIRECT =
      Routing.builder().route("ab", paths(8, "ab")).route("ba", paths(6, "ab")).build();
  private static final Routing DETOUR =
      Routing.builder().route("ab", paths(8, "ca", "bc")).route("ba", paths(6, "bc", "ca")).build();

  private static Network triangle(double unit) {
    return Network.builder()
        .node("a")
        .node("b")
        .node("c")
        .link(
            Link.builder("ab", "a", "b")
                .module(40 * unit, 9)
                .module(10 * unit, 3)
                .setupCost(100)
                .routingCost(0.5)
                .build())
        .link(Link.builder("bc", "b", "c").module(10, 4).installedCost(7).routingCost(1).build())
        .link(Link.builder("ca", "c", "a").module(10, 5).installedCapacity(1).setupCost(20).build())
        .demand(
            Demand.builder("ab", "a", "b", 8 * unit)
                .maxHops(1)
                .admissiblePaths(List.of(new AdmissiblePath("p", List.of("ab"))))
                .build())
        .demand(
            Demand.builder("ba", "b", "a", 6 * unit)
                .admissiblePaths(List.of(new AdmissiblePath("p", List.of("bc", "ca"))))
                .build())
        .build();
  }

  private static Problem.Builder problem(String code) {
    return Problem.builder(triangle(1)).model(Model.parse(code));
  }

  private static Design buy(double capacity, double count) {
    return Design.builder().buy("ab", capacity, count).build();
  }

  private static List<PathFlow> paths(double flow, String... links) {
    return List.of(new PathFlow(flow, List.of(links)));
  }

  private static Routing change(String demand, List<PathFlow> paths) {
    return Routing.basedOn(DIRECT).route(demand, paths).build();
  }

  private static Verification verify(Problem.Builder problem, Design design, Routing routing) {
    return Verifier.verify(problem.build(), new Solution(design, Map.of("normal", routing)));
  }

  private static void assertFault(String words, Verification verification) {
    assertFalse(verification.feasible());
    assertEquals(1, verification.faults().size(), verification.toString());
    assertTrue(verification.faults().get(0).contains(words), verification.toString());
  }

  private static void assertValid(Verification verification) {
    assertEquals(List.of(), verification.faults());
    assertTrue(verification.feasible());
  }

  @Test
  void linkModelsAddDirectionsDifferently() {
    Verification duplex = verify(problem("D-B-M-Y-C-A-N-N"), TEN, DIRECT);
    assertValid(duplex);
    assertEquals(new Costs(3, 120, 0, 4), duplex.costs());
    Verification shared = verify(problem("U-U-M-N-C-A-N-N"), TEN, DIRECT);
    assertFault("link ab carries 14 in scenario normal, but its usable capacity is 10", shared);
    assertEquals(14, shared.load(0, 0));
    assertEquals(new Costs(3, 0, 0, 7), shared.costs());
    assertFault("does not lead from b to a", verify(problem("D-D-M-N-C-A-N-N"), TEN, DIRECT));
  }

  @Test
  void onlyUndirectedDemandsMayBeWrittenBackwards() {
    Routing backwards = change("ba", paths(6, "ca", "bc"));
    assertValid(verify(problem("U-U-M-N-C-E-N-N"), AMPLE, backwards));
    assertFault("does not lead", verify(problem("D-U-M-N-C-A-N-N"), AMPLE, backwards));
  }

  @Test
  void pathsMustCarryTheDemandWithinItsLimits() {
    Problem.Builder free = problem("D-B-M-N-C-A-N-N");
    assertValid(verify(free, AMPLE, DETOUR));
    assertValid(verify(free, AMPLE, change("ab", paths(9, "ab"))));
    assertFault("hop limit is 1", verify(problem("D-B-M-N-C-A-Y-N"), AMPLE, DETOUR));
    assertFault("not among its admissible", verify(problem("D-B-M-N-C-E-N-N"), AMPLE, DIRECT));
    assertFault("gets only 7.9999 of 8", verify(free, AMPLE, change("ab", paths(7.9999, "ab"))));
    assertFault("is not routed", verify(free, AMPLE, change("ab", List.of())));
    assertFault("does not lead", verify(free, AMPLE, change("ab", paths(8))));
    assertFault("does not lead", verify(free, AMPLE, change("ab", paths(8, "ca"))));
    assertFault("uses link xy", verify(free, AMPLE, change("ab", paths(8, "xy"))));
  }

  @Test
  void flowIsCountedInRoutingUnits() {
    Demand demand = Demand.builder("ab", "a", "b", 2).routingUnit(63).build();
    Problem.Builder problem =
        Problem.builder(triangle(1)).traffic(List.of(new TrafficMatrix("m", List.of(demand))));
    assertFault("carries 126", verify(problem, TEN, change("ab", paths(2, "ab"))));
  }

  @Test
  void capacityModelsLimitWhatIsBought() {
    assertValid(verify(problem("D-B-L-N-C-A-N-N"), buy(40, 0.2), DIRECT));
    assertFault("whole modules", verify(problem("D-B-M-N-C-A-N-N"), buy(40, 0.2), DIRECT));
    assertFault("smallest", verify(problem("D-B-S-N-C-A-N-N"), buy(40, 1), DIRECT));
    assertValid(verify(problem("D-B-S-N-C-A-N-N"), buy(10, 2), DIRECT));
    assertFault("several modules", verify(problem("D-B-E-N-C-A-N-N"), buy(10, 2), DIRECT));
    assertFault("no such module", verify(problem("D-B-M-N-C-A-N-N"), buy(11, 1), DIRECT));
    Design sliver = Design.builder().buy("ab", 10, 1).buy("ab", 40, 1e-9).build();
    assertFault("whole modules", verify(problem("D-B-M-N-C-A-N-N"), sliver, DIRECT));
    Design stray = Design.builder().buy("ab", 10, 1).buy("xy", 10, 1).build();
    assertFault("link xy", verify(problem("D-B-M-N-C-A-N-N"), stray, DIRECT));
    Network network = triangle(1);
    List<Link> frozen =
        network.links().stream().map(e -> e.toBuilder().frozen(true).build()).toList();
    assertFault(
        "frozen", verify(Problem.builder(network.toBuilder().links(frozen).build()), TEN, DIRECT));
  }

  @Test
  void sideConstraintsHoldOnBothSides() {
    List<SideConstraint.Term> terms = List.of(new SideConstraint.Term("ab", 10, 2));
    Function<SideConstraint, Verification> under =
        constraint -> verify(Problem.builder(triangle(1)).constraint(constraint), TEN, DIRECT);
    assertValid(under.apply(new SideConstraint("ports", terms, 2, 2)));
    assertFault("at most 1.9", under.apply(SideConstraint.atMost("ports", terms, 1.9)));
    assertFault("at least 3", under.apply(SideConstraint.atLeast("ports", terms, 3)));
  }

  @Test
  void failuresNeedTheirOwnRoutingsAndSetThePeak() {
    Problem problem = problem("D-B-M-N-C-A-N-U").build();
    Map<String, Routing> routings =
        new HashMap<>(Map.of("normal", DIRECT, "link:bc", DIRECT, "link:ca", DIRECT));
    assertFault("link:ab has no routing", Verifier.verify(problem, new Solution(AMPLE, routings)));
    routings.put("link:ab", change("ab", DETOUR.paths("ab")));
    assertFault(
        "demand ba in scenario link:ab uses the failed link ab",
        Verifier.verify(problem, new Solution(AMPLE, routings)));
    routings.put("link:ab", DETOUR);
    Verification verification = Verifier.verify(problem, new Solution(AMPLE, routings));
    assertValid(verification);
    assertEquals(0, verification.load(0, 1));
    assertEquals(8, verification.peakLoad(1));
    assertEquals(new Costs(24, 0, 7, 12), verification.costs());
    Problem tight = problem("D-B-M-N-C-A-N-U").maxUtilization(0.39).failureUtilization(1).build();
    assertFault("usable capacity is 7.8", Verifier.verify(tight, new Solution(AMPLE, routings)));
  }

  @Test
  void demandsAtAFailedNodeAreDropped() {
    Problem problem = Problem.builder(triangle(1)).surviveNodeFailures().build();
    Map<String, Routing> routings = new HashMap<>();
    problem.scenarios().forEach(scenario -> routings.put(scenario.name(), DIRECT));
    Verification verification = Verifier.verify(problem, new Solution(TEN, routings));
    assertValid(verification);
    assertEquals(0, verification.load(1, 0));
    assertEquals(8, verification.load(3, 0));
  }

  @Test
  void routingSharedByTwoMatricesIsJudgedAgainstEach() {
    List<Demand> demands = triangle(1).demands();
    Problem problem =
        Problem.builder(triangle(1))
            .traffic(
                List.of(
                    new TrafficMatrix("low", demands),
                    new TrafficMatrix("high", demands.subList(1, 2)).scaled(1.5)))
            .build();
    Solution solution = new Solution(TEN, Map.of("normal@low", DIRECT, "normal@high", DIRECT));
    assertFault("normal@high gets only 6 of 9", Verifier.verify(problem, solution));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e12})
  void toleranceIsRelative(double unit) {
    Problem problem = Problem.builder(triangle(unit)).build();
    Function<Double, Solution> sending =
        flow ->
            new Solution(
                buy(10 * unit, 1),
                Map.of(
                    "normal",
                    Routing.builder()
                        .route("ab", paths(flow * unit, "ab"))
                        .route("ba", paths(6 * unit, "ab"))
                        .build()));
    assertValid(Verifier.verify(problem, sending.apply(10.000009)));
    assertValid(Verifier.verify(problem, sending.apply(7.999993)));
    assertFault("carries", Verifier.verify(problem, sending.apply(10.000011)));
    assertFault("gets only", Verifier.verify(problem, sending.apply(7.999991)));
    assertValid(Verifier.verify(problem, sending.apply(10.009), 1e-3));
    assertThrows(InputException.class, () -> Verifier.verify(problem, sending.apply(8.0), -1));
  }

  @Test
  void faultsPastTwentyAreCounted() {
    List<Demand> demands =
        IntStream.range(0, 50).mapToObj(k -> Demand.of("d" + k, "a", "b", 1)).toList();
    Network network = triangle(1).toBuilder().demands(demands).build();
    List<String> faults = verify(Problem.builder(network), TEN, DIRECT).faults();
    assertEquals(List.of("and 30 more"), faults.subList(20, faults.size()));
  }

  @Test
  void threadsFindTheSameFaultsInTheSameOrder() {
    Problem problem = problem("U-U-M-N-C-A-N-U").build();
    Map<String, Routing> routings = new LinkedHashMap<>();
    problem.scenarios().forEach(scenario -> routings.put(scenario.name(), DETOUR));
    Solution solution = new Solution(TEN, routings);
    Verification alone = Verifier.verify(problem, solution);
    assertTrue(alone.faults().size() > problem.scenarios().size());
    for (int threads : new int[] {2, 3, 50}) {
      Verification shared = Verifier.verify(problem, solution, Verifier.DEFAULT_TOLERANCE, threads);
      assertEquals(alone.faults(), shared.faults());
      assertEquals(alone.costs(), shared.costs());
    }
    assertThrows(InputException.class, () -> Verifier.verify(problem, solution, 0, 0));
  }
}
