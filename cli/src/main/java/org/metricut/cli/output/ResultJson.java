package org.metricut.cli.output;

import java.util.List;
import java.util.Optional;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricChange;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Statistics;
import org.metricut.solver.TuneResult;
import org.metricut.verify.Bill;
import org.metricut.verify.Verification;

/**
 * What {@code solve}, {@code check}, {@code tune} and {@code verify} print under {@code --json}.
 */
public final class ResultJson {
  private ResultJson() {}

  public static JsonObject solve(Brief brief, SolveResult result, Optional<Plan> plan) {
    Problem problem = brief.problem();
    Statistics statistics = result.statistics();
    JsonObject json =
        start("solve", brief)
            .put("status", result.status())
            .put("stopReason", result.stopReason())
            .put("cost", result.cost())
            .put("spend", plan.map(found -> found.budget().toSpend()))
            .put("lowerBound", result.lowerBound())
            .put("gap", result.gap())
            .put("rootBound", result.rootBound())
            .put("seconds", result.elapsed())
            .put("engine", Summaries.tree(result))
            .put("costs", plan.map(found -> costs(found.verification().bill())))
            .put("reason", result.infeasibility().map(ResultJson::reason))
            .put("links", plan.map(PlanJson::links))
            .put("cards", plan.map(found -> PlanJson.cards(found.cards())))
            .put("periods", plan.map(PlanJson::periods))
            .put("skippedDemands", skipped(problem))
            .put("droppedTraffic", dropped(problem))
            .put(
                "statistics",
                new JsonObject()
                    .put("nodes", statistics.nodes())
                    .put("nodesBranched", statistics.nodesBranched())
                    .put("nodesChecked", statistics.nodesChecked())
                    .put("oracleEpsilon", statistics.oracleEpsilon())
                    .put("oracleCalls", statistics.oracleCalls())
                    .put("cuts", statistics.cuts())
                    .put("designs", statistics.designs())
                    .put("scenarios", problem.scenarios().size())
                    .put("scenariosSearched", statistics.scenariosSearched())
                    .put("seconds", statistics.times()))
            .put("history", history(result));
    if (problem.routing() == RoutingKind.ECMP) {
      json.put("costWithGivenMetrics", result.costWithGivenMetrics())
          .put("costWithFreeRouting", result.costWithFreeRouting())
          .put("lowerBoundWithFreeRouting", result.lowerBoundWithFreeRouting())
          .put("metricChanges", changes(result.metricChanges(), problem));
      nextHops(json, problem, plan.map(Plan::verification));
    }
    plan.flatMap(Plan::outlook).ifPresent(outlook -> json.put("underEcmp", outlook.json()));
    return json;
  }

  public static JsonObject check(Brief brief, CheckResult result, Plan plan) {
    JsonObject json = checked("check", brief, result, plan).put("stopReason", result.stoppedBy());
    plan.outlook().ifPresent(outlook -> json.put("underEcmp", outlook.json()));
    return json;
  }

  public static JsonObject tune(Brief brief, TuneResult result, Plan plan) {
    return checked("tune", brief, result.check(), plan)
        .put("headroomUpperBound", result.headroomUpperBound())
        .put("headroomBefore", result.headroomBefore())
        .put("stopReason", result.stopReason())
        .put("metricChanges", changes(result.metricChanges(), plan.problem()));
  }

  private static List<JsonObject> changes(List<MetricChange> changes, Problem problem) {
    boolean twoWay = problem.model().links() != LinkModel.DIRECTED;
    return changes.stream()
        .map(
            change ->
                new JsonObject()
                    .put("link", change.link())
                    .put("oldMetric", change.before().forward())
                    .put("oldReverseMetric", twoWay ? change.before().reverse() : null)
                    .put("metric", change.after().forward())
                    .put("reverseMetric", twoWay ? change.after().reverse() : null))
        .toList();
  }

  private static JsonObject checked(String command, Brief brief, CheckResult result, Plan plan) {
    return nextHops(start(command, brief), plan.problem(), Optional.of(plan.verification()))
        .put("routable", result.decided() ? result.routable() : null)
        .put("headroom", result.headroom())
        .put("headroomUpperBound", result.headroomUpperBound())
        .put("bindingScenario", result.bindingScenario())
        .put("bottleneck", result.bottleneck())
        .put("seconds", result.elapsed())
        .put("reason", result.infeasibility().map(ResultJson::reason))
        .put("scenarios", result.scenarios().stream().map(ResultJson::scenario).toList())
        .put("links", PlanJson.links(plan))
        .put("cards", PlanJson.cards(plan.cards()))
        .put("periods", PlanJson.periods(plan))
        .put("skippedDemands", skipped(plan.problem()))
        .put("droppedTraffic", dropped(plan.problem()));
  }

  public static JsonObject verify(Brief brief, Verification verification, Budget budget) {
    return nextHops(start("verify", brief), brief.problem(), Optional.of(verification))
        .put("feasible", verification.feasible())
        .put("cost", verification.costs().total())
        .put("costs", costs(verification.bill()))
        .put("spend", budget.toSpend())
        .put("periods", PlanJson.spending(brief.problem(), budget))
        .put("faults", Flags.texts(verification.faults()))
        .put("skippedDemands", skipped(brief.problem()))
        .put("droppedTraffic", dropped(brief.problem()));
  }

  private static JsonObject nextHops(
      JsonObject json, Problem problem, Optional<Verification> verification) {
    return problem.routing() == RoutingKind.ECMP
        ? json.put("nextHops", verification.map(Verification::nextHops))
        : json;
  }

  private static JsonObject start(String command, Brief brief) {
    return brief.units().addTo(JsonObject.result(command, brief.warnings()));
  }

  public static List<JsonObject> history(SolveResult result) {
    return result.history().stream()
        .map(
            point ->
                new JsonObject()
                    .put("seconds", point.elapsed())
                    .put("cost", point.cost())
                    .put("lowerBound", point.lowerBound())
                    .put("nodes", point.nodes()))
        .toList();
  }

  private static JsonObject scenario(CheckResult.ScenarioHeadroom scenario) {
    return new JsonObject()
        .put("name", scenario.scenario())
        .put("routable", scenario.decided() ? scenario.routable() : null)
        .put("headroom", scenario.headroom())
        .put("headroomUpperBound", scenario.headroomUpperBound());
  }

  private static JsonObject costs(Bill costs) {
    return new JsonObject()
        .put("modules", costs.modules())
        .put("equipment", costs.equipment())
        .put("setup", costs.setup())
        .put("installed", costs.installed())
        .put("routing", costs.routing());
  }

  private static JsonObject reason(Infeasibility reason) {
    return new JsonObject()
        .put("message", Flags.text(Conclusion.message(reason)))
        .put("scenario", reason.scenario())
        .put("demandsCutOff", reason.demandsCutOff())
        .put("links", reason.links())
        .put("traffic", reason.traffic())
        .put("capacity", reason.capacity());
  }

  private static List<JsonObject> dropped(Problem problem) {
    return DroppedTraffic.of(problem).stream()
        .map(
            dropped ->
                new JsonObject()
                    .put("scenario", dropped.scenario())
                    .put("node", dropped.node())
                    .put("amount", dropped.amount()))
        .toList();
  }

  private static JsonObject skipped(Problem problem) {
    JsonObject skipped = new JsonObject();
    for (Scenario scenario : problem.scenarios()) {
      if (!scenario.skippedDemands().isEmpty()) {
        skipped.put(scenario.name(), scenario.skippedDemands());
      }
    }
    return skipped;
  }
}
