package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.InputException;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.SideConstraint;
import org.metricut.model.TrafficMatrix;

/** Plans that can be worked out by hand. */
class PlanTest {
  private static Link.Builder link(String from, String to, double km) {
    return Link.builder(from + to, from, to)
        .lengthKm(km)
        .metric(LinkMetric.of((int) km))
        .module(10, 4)
        .module(100, 15);
  }

  private static Network.Builder network(Link.Builder... links) {
    Network.Builder network = Network.builder();
    List<Link> built = Stream.of(links).map(Link.Builder::build).toList();
    built.stream()
        .flatMap(link -> Stream.of(link.source(), link.target()))
        .distinct()
        .forEach(network::node);
    return network.links(built);
  }

  private static Link.Builder bundle(String from, String to, double km, double capacity) {
    return link(from, to, km).installedCapacity(capacity).memberSpeed(10);
  }

  private static SolveResult solve(Problem.Builder problem) {
    return Solver.solve(problem.build(), Samples.exact().build());
  }

  private static Design design(SolveResult result) {
    return result.solution().orElseThrow().design();
  }

  private static List<PlanningPeriod> years(double... amounts) {
    return IntStream.range(0, amounts.length)
        .mapToObj(
            p ->
                new PlanningPeriod(
                    "y" + (p + 1),
                    List.of(
                        new TrafficMatrix("peak", List.of(Demand.of("d", "a", "b", amounts[p]))))))
        .toList();
  }

  @Test
  void aJointPlanIsCheaperThanPlanningEachYearInTurn() {
    double[] traffic = {30, 60, 90};
    double inTurn = 0;
    double capacity = 0;
    for (int year = 0; year < traffic.length; year++) {
      Network today =
          network(link("a", "b", 1).installedCapacity(capacity))
              .demand(Demand.of("d", "a", "b", traffic[year]))
              .build();
      SolveResult step = solve(Problem.builder(today));
      inTurn += step.cost().orElseThrow() / Math.pow(1.1, year);
      capacity = design(step).capacity(today.links().get(0));
    }
    SolveResult joint =
        solve(
            Problem.builder(network(link("a", "b", 1)).build())
                .trafficByPeriod(years(traffic))
                .discount(0.1));

    // Three small modules are cheapest each year, but one large one serves all three.
    assertEquals(12 + 12 / 1.1 + 12 / 1.21, inTurn, 1e-9);
    assertEquals(15, joint.cost().orElseThrow(), 1e-9);
    assertEquals(15, joint.lowerBound().orElseThrow(), 1e-9);
  }

  @ParameterizedTest
  @EnumSource(RoutingKind.class)
  void withoutADiscountEverythingIsBoughtAsLateAsPossible(RoutingKind routing) {
    Equipment cards = Equipment.builder().card(new LineCard("pair", 10, 2, 1)).build();
    Network network = network(bundle("a", "b", 1, 10)).equipment(cards).build();
    SolveResult result =
        solve(Problem.builder(network).routing(routing).trafficByPeriod(years(10, 20, 15, 30)));

    List<Design> periods = design(result).periods();
    assertEquals(
        List.of(0.0, 1.0, 0.0, 1.0), periods.stream().map(order -> order.count("ab", 10)).toList());
    assertEquals(Map.of("a", Map.of("pair", 1), "b", Map.of("pair", 1)), periods.get(1).cards());
    assertEquals(10, result.cost().orElseThrow());
    assertEquals(
        List.of("1 normal@period:y2 true", "3 normal@period:y4 true"),
        result.needs().stream()
            .map(need -> need.period() + " " + need.scenario() + " " + need.proved())
            .toList());
  }

  @Test
  void aBundleIsReplacedWhenItIsOutgrownAndCheckKnowsWhen() {
    Problem problem =
        Problem.builder(network(bundle("a", "b", 1, 30)).build())
            .trafficByPeriod(years(30, 95))
            .discount(0.5)
            .uniformBundles()
            .build();
    SolveResult result = Solver.solve(problem, Samples.exact().build());

    assertEquals(Design.builder().period(1).buy("ab", 100, 1).retire("ab").build(), design(result));
    assertEquals(10, result.cost().orElseThrow(), 1e-9);
    List<CheckResult.ScenarioHeadroom> headrooms =
        CapacityCheck.check(problem, design(result)).scenarios();
    assertEquals(1, headrooms.get(0).headroom(), 1e-5);
    assertEquals(100.0 / 95, headrooms.get(1).headroom(), 1e-5);
  }

  @Test
  void aStartIsTakenPeriodByPeriod() {
    Problem problem =
        Problem.builder(network(link("a", "b", 1)).build())
            .trafficByPeriod(years(30, 60))
            .discount(0.1)
            .build();
    Design start = Design.builder().period(0).buy("ab", 100, 1).period(1).build();
    assertEquals(
        start, design(Solver.solve(problem, Samples.exact().start(start).nodeLimit(0).build())));
  }

  @Test
  void aConstraintThatAsksForASmallerReplacementIsRefused() {
    Network network = network(bundle("a", "b", 1, 300)).demand(Demand.of("d", "a", "b", 5)).build();
    SideConstraint wish =
        SideConstraint.atLeast("wish", List.of(new SideConstraint.Term("ab", 100, 1)), 1);
    String message =
        assertThrows(
                InputException.class,
                () -> solve(Problem.builder(network).uniformBundles().constraint(wish)))
            .getMessage();
    assertTrue(
        message.startsWith("constraint wish can ask for modules of capacity 100 on link ab"),
        message);
  }

  /** From a to b directly, or over c, which is longer. */
  private static Network.Builder triangle(Demand.Builder demand) {
    return network(bundle("a", "b", 100, 10), bundle("a", "c", 100, 10), bundle("c", "b", 100, 10))
        .demand(demand.build());
  }

  private static String whyNone(Problem.Builder problem) {
    SolveResult result = solve(problem);
    assertEquals(Status.INFEASIBLE, result.status());
    return result.infeasibility().orElseThrow().message();
  }

  private static void assertHas(String message, String... parts) {
    assertTrue(Stream.of(parts).allMatch(message::contains), message);
  }

  @ParameterizedTest
  @EnumSource(RoutingKind.class)
  void noDesignNamesTheRuleThePeriodAndTheFailure(RoutingKind routing) {
    Function<Network.Builder, Problem.Builder> planned =
        network ->
            Problem.builder(network.build())
                .routing(routing)
                .periods(3)
                .periodGrowth(1)
                .surviveLinkFailures();
    assertHas(
        whyNone(planned.apply(triangle(Demand.builder("d", "a", "b", 4)).transit("c", false))),
        "In period 1, in scenario link:ab",
        "due to the sites that carry no transit");
    assertHas(
        whyNone(planned.apply(triangle(Demand.builder("d", "a", "b", 4).maxKm(199)))),
        "In period 1, in scenario link:ab",
        "(max_km)");
    // The traffic is 8, 16 and 32, and passes c only when ab fails.
    Equipment full =
        Equipment.builder()
            .card(new LineCard("slow", 10, 2, 1))
            .card(new LineCard("fast", 100, 1, 1))
            .slots("c", 1)
            .slots("a", 9)
            .build();
    assertHas(
        whyNone(planned.apply(triangle(Demand.builder("d", "a", "b", 4)).equipment(full))),
        "In period 3, in scenario link:ab",
        "slots and free ports at c can");
  }

  @Test
  void aRuleIsBlamedForLinksThatAreTooSmall() {
    Network network =
        network(bundle("a", "b", 1, 10).frozen(true), link("a", "c", 1), link("c", "b", 1))
            .transit("c", false)
            .demand(Demand.of("d", "a", "b", 15))
            .build();
    assertHas(
        whyNone(Problem.builder(network)),
        "link ab is too small",
        "It would fit but for the sites that carry no transit.");
  }

  @Test
  void listedPathsKeepToTheRulesToo() {
    Demand.Builder demand =
        Demand.builder("d", "a", "b", 20)
            .admissiblePaths(
                List.of(
                    new AdmissiblePath("direct", List.of("ab")),
                    new AdmissiblePath("around", List.of("ac", "cb"))));
    Function<Network.Builder, Double> cost =
        network ->
            solve(Problem.builder(network.build()).model(Model.parse("D-B-M-N-C-E-N-N")))
                .cost()
                .orElseThrow();
    assertEquals(0, cost.apply(triangle(demand).transit("a", false)));
    assertEquals(4, cost.apply(triangle(demand).transit("c", false)));
    assertEquals(0, cost.apply(triangle(demand.maxKm(200))));
    assertEquals(4, cost.apply(triangle(demand.maxKm(199))));
  }

  @Test
  void tunedMetricsHoldInAllPeriods() {
    Problem problem =
        Problem.builder(triangle(Demand.builder("d", "a", "b", 5)).build())
            .routing(RoutingKind.ECMP)
            .periods(2)
            .periodGrowth(1)
            .build();
    SolveResult tuned = Solver.solve(problem, Samples.exact().tuneMetrics().build());

    // A tie between the two ways splits the 20 of the second period over what is installed.
    assertEquals(4, Solver.solve(problem, Samples.exact().build()).cost().orElseThrow());
    assertEquals(0, tuned.cost().orElseThrow());
    assertEquals(5, tuned.verification().orElseThrow().load(0, 0), 1e-9);
    assertEquals(
        1,
        MetricTuner.tune(problem, Design.EMPTY, TuneSettings.builder().threads(1).build())
            .check()
            .headroom(),
        1e-9);
  }

  @ParameterizedTest
  @EnumSource(RoutingKind.class)
  void amongEqualPlansTheCheapModuleComesFirst(RoutingKind routing) {
    // 110 takes one of each. Putting off one purchase at a time cannot swap them.
    Problem problem =
        Problem.builder(network(link("a", "b", 1)).build())
            .routing(routing)
            .trafficByPeriod(years(10, 110))
            .build();
    Design early = Design.builder().period(0).buy("ab", 100, 1).period(1).buy("ab", 10, 1).build();
    Design late = design(Solver.solve(problem, Samples.exact().start(early).build()));
    assertEquals(
        List.of(Map.of(10.0, 1.0), Map.of(100.0, 1.0)),
        late.periods().stream().map(order -> order.modules("ab")).toList());
  }

  @Test
  void millionsOfCardsAreChosenExactlyAndBillionsRefused() {
    Equipment cards =
        Equipment.builder()
            .card(new LineCard("big", 10, 8, 8))
            .card(new LineCard("small", 10, 3, 4))
            .build();
    Network network = network(Link.builder("ab", "a", "b").module(10, 0)).equipment(cards).build();
    SolveResult result =
        Solver.solve(
            Problem.builder(network).trafficByPeriod(years(80_000_060)).build(),
            Samples.exact().nodeLimit(0).build());
    double ports = design(result).count("ab", 10);
    assertEquals(
        2 * (8 * Math.floor(ports / 8) + (ports % 8 == 0 ? 0 : ports % 8 <= 3 ? 4 : 8)),
        result.cost().orElseThrow());
    assertHas(
        assertThrows(
                InputException.class,
                () -> solve(Problem.builder(network).trafficByPeriod(years(1e11))))
            .getMessage(),
        "node a would need over a billion ports",
        "same unit");
  }

  @Test
  void checksAndShortagesOfPortsNameTheRuleOnPaths() {
    Network limited = triangle(Demand.builder("d", "a", "b", 15).maxKm(150)).build();
    assertHas(
        CapacityCheck.check(Problem.builder(limited).build(), Design.EMPTY)
            .infeasibility()
            .orElseThrow()
            .message(),
        "It would fit but for the limit on a path's length");
    Equipment none = Equipment.builder().freePorts("b", 10, 0).freePorts("b", 100, 0).build();
    assertHas(
        whyNone(Problem.builder(limited.toBuilder().equipment(none).build())),
        "than the free ports at b can",
        "It would fit but for the limit on a path's length");
  }

  @Test
  void aNewRouteIsProvedNeededUnderShortestPaths() {
    Network network =
        network(bundle("a", "b", 5, 10).frozen(true), link("a", "b", 1).id("new"))
            .demand(Demand.of("d", "a", "b", 99))
            .build();
    List<Need> needs = solve(Problem.builder(network).routing(RoutingKind.ECMP)).needs();
    assertEquals(List.of(true), needs.stream().map(Need::proved).toList());
  }

  @Test
  void yearsThatAreSkippedGiveAWarning() {
    Function<String, Boolean> warns =
        year ->
            Problem.builder(network(link("a", "b", 1)).build())
                .discount(0.1)
                .trafficByPeriod(
                    Stream.of("2027", year)
                        .map(name -> new PlanningPeriod(name, years(5).get(0).matrices()))
                        .toList())
                .build()
                .warnings()
                .stream()
                .anyMatch(warning -> warning.contains("not a year apart"));
    assertEquals(List.of(false, true), Stream.of("2028", "2030").map(warns).toList());
  }
}
