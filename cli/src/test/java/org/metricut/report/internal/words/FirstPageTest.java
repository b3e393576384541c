package org.metricut.report.internal.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.Triangle;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Design;
import org.metricut.model.MetricSource;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.report.internal.PlanReport;
import org.metricut.report.internal.lists.MoneyList;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Standing;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.solver.MetricTuner;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.TuneResult;
import org.metricut.solver.TuneSettings;

/** The first page's statements, against hand calculations on a ring of three links of 10. */
class FirstPageTest {
  @TempDir Path folder;

  /** A to B has 16, which a failure of AB sends the long way. Modules of 10 cost 7. */
  private Triangle ring() throws IOException {
    return Triangle.in(folder, 10).demands("A,B,16").table("modules", "capacity,cost", "10,7");
  }

  private static Problem.Builder problem(Triangle net) {
    return ProblemFiles.of(net.folder()).read().toProblem();
  }

  private static Problem.Builder ecmp(Triangle net) {
    return problem(net).routing(RoutingKind.ECMP).metrics(MetricSource.HOPS);
  }

  private static FirstPage solved(Problem problem, SolverSettings.Builder settings) {
    SolveResult result = Solver.solve(problem, settings.threads(1).build());
    PlanReport report =
        PlanReport.of(PosedProblem.of("ring", problem, List.of()), result, Optional.empty());
    return FirstPage.of(report.posed(), result, report.design(), Optional.empty());
  }

  private static FirstPage solved(Problem.Builder problem) {
    return solved(problem.build(), SolverSettings.builder());
  }

  /** The result of a search that had stopped early, and so differs in one answer. */
  private static SolveResult with(SolveResult solved, String name, Object answer) {
    return (SolveResult)
        Proxy.newProxyInstance(
            FirstPageTest.class.getClassLoader(),
            new Class<?>[] {SolveResult.class},
            (self, method, args) ->
                method.getName().equals(name) ? answer : method.invoke(solved, args));
  }

  private static List<String> sentences(Problem problem, SolveResult result) {
    PlanReport report =
        PlanReport.of(PosedProblem.of("ring", problem, List.of()), result, Optional.empty());
    return Decision.of(report.posed(), result, report.design().orElseThrow()).sentences();
  }

  private static void assertHas(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(String.valueOf(text).contains(part), "no '" + part + "' in " + text);
    }
  }

  @Test
  void theWorstLinkIsThatFurthestOverItsCeilingBeforeAndAfter() throws IOException {
    FirstPage page =
        solved(ecmp(ring()).surviveLinkFailures().maxUtilization(0.6).failureUtilization(0.9));
    assertEquals(
        "Spend 28 on capacity for 3 links, so that the traffic fits, also in every failure planned for",
        page.decision().headline());
    assertHas(page.decision().sentences(), "No plan that meets these rules", "is cheaper.");
    assertHas(
        page.worstLink().get("Before"),
        "AB is 160% full in normal operation, over its ceiling of 60%",
        "3 links pass");
    assertHas(
        page.worstLink().get("After"),
        "AB is 53% full in normal operation, within its ceiling of 60%");
    assertHas(page.risks(), "BC (80% against 90%)", "Not planned for: the failure of a site;");
    assertFalse(page.assumptions().toString().contains("SNDlib"));
  }

  @Test
  void beforeIsUnderTheRoutingOfTheProblem() throws IOException {
    Triangle net = ring().demands("A,B,30");
    assertHas(solved(problem(net)).worstLink().get("Before"), "is 150% full");
    assertHas(
        solved(problem(net).routing(RoutingKind.SINGLE_PATH)).worstLink().get("Before"),
        "is 300% full");
  }

  @Test
  void beforeSaysWhatIsCutOffOrNotBuiltOrNotKnown() throws IOException {
    Triangle net =
        ring().table("links", "id,source,target,capacity", "AB,A,B,20", "BC,B,C,0", "CA,C,A,20");
    assertHas(
        solved(ecmp(net).surviveLinkFailures()).worstLink().get("Before"),
        "no allowed path when link AB fails (cut off: B).");
    Problem dedicated = problem(net).protection(Protection.DEDICATED).build();
    assertHas(
        LoadWords.worst(dedicated, Standing.check(dedicated, Design.EMPTY, Standing.TIME_LIMIT)),
        "no backup was found");
    net.table("links", "id,source,target,capacity", "AB,A,B,0");
    assertHas(solved(ecmp(net)).worstLink().get("Before"), "no link has any capacity");

    Problem problem = problem(ring()).surviveLinkFailures().build();
    Standing hurried = Standing.check(problem, Design.EMPTY, Duration.ofNanos(1));
    assertHas(LoadWords.worst(problem, hurried), "ot known, as the check ran out of time");
    assertEquals(List.of(), hurried.strains());
  }

  @Test
  void whatCouldBeSavedIsMoneyRoundedUp() throws IOException {
    Problem problem = problem(ring().demands("A,B,30")).build();
    SolveResult result = with(Solver.solve(problem), "lowerBound", OptionalDouble.of(5.7688));
    assertHas(sentences(problem, result), "could be at most 1.24 cheaper");
  }

  @Test
  void aSearchThatWasCutShortSaysSo() throws IOException {
    Problem problem = ecmp(ring()).build();
    SolveResult result = with(Solver.solve(problem), "stopReason", StopReason.TIME_LIMIT);
    assertHas(sentences(problem, result), "The search reached its time limit.");
  }

  @Test
  void aLateCandidateIsNotSaidToComeIntoService() throws IOException {
    Triangle net =
        ring()
            .table(
                "links",
                "id,source,target,capacity,available_from",
                "AB,A,B,20,",
                "BC,B,C,0,2",
                "CA,C,A,10,2");
    assertEquals(
        "may be built: BC from period 2; in service: CA from period 2",
        BudgetWords.topics(problem(net).periods(2).build()).get("Later"));
  }

  @Test
  void aCheckOfPlacedOrdersSpeaksOfNoDesign() throws IOException {
    Problem problem = ecmp(ring()).order(Order.placed("AB", 10, 1)).build();
    PosedProblem posed = PosedProblem.of("ring", problem, List.of()).on(Order.placedIn(problem));
    assertEquals("the network as installed and ordered", ProblemWords.capacity(posed));
  }

  @Test
  void droppedAndUnprotectedTrafficStayAtRisk() throws IOException {
    Triangle net = ring().table("traffic", "source,target,demand,protected", "A,B,8,25%", "B,C,1,");
    FirstPage page = solved(ecmp(net).surviveNodeFailures());
    assertHas(page.decision().headline(), "Buy nothing: the traffic fits");
    assertEquals(Set.of("Today"), page.worstLink().keySet());
    assertHas(
        page.risks(),
        "Up to 6 of traffic is not protected",
        "at most 9, at B",
        "the failure of any one link");
  }

  @Test
  void aCheckedDesignStandsBesideWhatIsInstalledAndItsBudget() throws IOException {
    Problem problem = ecmp(ring()).budgets(List.of(5.0)).build();
    Design design = Design.builder().buy("AB", 10, 1).build();
    PosedProblem posed = PosedProblem.of("ring", problem, List.of()).on(design);
    CheckResult result = CapacityCheck.check(problem, design);
    FirstPage page =
        FirstPage.of(
            posed, result, DesignResult.of(problem, result.solution(), 1), Optional.empty());
    assertEquals(
        "The traffic fits the given design while nothing fails", page.decision().headline());
    assertHas(page.worstLink().get("Before"), "160%");
    assertHas(page.worstLink().get("After"), "80%");
    assertEquals(
        List.of(7.0, 5.0, -2.0), MoneyList.of(page.money().orElseThrow()).rows().get(0).cells());
    assertHas(page.risks(), "The spend passes the budget by 2.");
  }

  @Test
  void aTuningStandsBesideTheOldMetrics() throws IOException {
    Problem problem = ecmp(ring()).build();
    TuneResult result = MetricTuner.tune(problem, Design.EMPTY, TuneSettings.builder().build());
    PosedProblem posed = PosedProblem.of("ring", problem, List.of()).on(Design.EMPTY);
    FirstPage page =
        FirstPage.of(
            posed,
            result,
            DesignResult.of(problem, result.check().solution(), 1),
            Optional.empty());
    assertHas(page.decision().headline(), "Change the metric of 1 link: the traffic fits");
    assertHas(page.worstLink().get("Before"), "Under the old metrics", "160%");
    assertHas(page.worstLink().get("After"), "80%");
  }
}
