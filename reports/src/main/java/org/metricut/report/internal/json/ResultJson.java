package org.metricut.report.internal.json;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Unread;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Variant;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.format.Release;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.DroppedTraffic;
import org.metricut.report.internal.result.EcmpOutlook;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Spending;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricChange;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Statistics;
import org.metricut.solver.TuneResult;
import org.metricut.verify.Bill;
import org.metricut.verify.Verification;

/** The result of a solve, a check, a tuning or a verification, as one object. */
public final class ResultJson {
  /** Rises only when a key changes its meaning. Keys may be added within a version. */
  static final int FORMAT_VERSION = 1;

  private ResultJson() {}

  /** Starts a result of any kind. */
  public static JsonObject start(String command, List<String> warnings, List<Unread> unread) {
    return start(command, warnings)
        .put(
            "unread",
            unread.stream()
                .map(
                    part ->
                        new JsonObject().put("table", part.table()).put("column", part.column()))
                .toList());
  }

  /** The same for a run that did not get as far as to say what it read. */
  public static JsonObject start(String command, List<String> warnings) {
    return versions().put("command", command).put("warnings", warnings).put("unread", null);
  }

  /** Starts an object that is no command's result, such as an error. */
  public static JsonObject versions() {
    return new JsonObject().put("formatVersion", FORMAT_VERSION).put("version", Release.number());
  }

  /** Those settings that a problem tells. A reader needs the discount to compare costs. */
  public static JsonObject settings(Problem problem) {
    return new JsonObject()
        .put("model", problem.model().code())
        .put("routing", word(problem.routing()))
        .put("protection", word(problem.protection()))
        .put("growth", Variant.growth(problem))
        .put("discount", problem.discount())
        .put("uniformBundles", problem.uniformBundles());
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static JsonObject solve(
      PosedProblem posed, SolveResult result, Optional<DesignResult> design) {
    Problem problem = posed.problem();
    Statistics statistics = result.statistics();
    JsonObject json =
        about("solve", posed)
            .put("status", result.status())
            .put("stopReason", result.stopReason())
            .put("cost", result.cost())
            .put("spend", design.map(found -> found.spending().toSpend()))
            .put("lowerBound", result.lowerBound())
            .put("gap", result.gap())
            .put("rootBound", result.rootBound())
            .put("seconds", result.elapsed())
            .put("engine", Figures.tree(result))
            .put("costs", design.map(found -> costs(found.verification().bill())))
            .put("reason", result.infeasibility().map(why -> reason(why, posed)))
            .put("links", design.map(DesignJson::links))
            .put("cards", design.map(found -> DesignJson.cards(found.cards())))
            .put("periods", design.map(found -> periods(found, result)))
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
    withHeadroom(json, result, 0);
    result.changedOrders().ifPresent(count -> json.put("changedOrders", count));
    if (problem.routing() == RoutingKind.ECMP) {
      json.put("costWithGivenMetrics", result.costWithGivenMetrics())
          .put("costWithFreeRouting", result.costWithFreeRouting())
          .put("lowerBoundWithFreeRouting", result.lowerBoundWithFreeRouting())
          .put("metricChanges", changes(result.metricChanges(), problem));
      nextHops(json, problem, design.map(DesignResult::verification));
    }
    design
        .flatMap(DesignResult::outlook)
        .ifPresent(outlook -> json.put("underEcmp", json(outlook)));
    return json;
  }

  private static List<JsonObject> periods(DesignResult design, SolveResult result) {
    List<JsonObject> periods = DesignJson.periods(design);
    for (int p = 0; p < periods.size(); p++) {
      withHeadroom(periods.get(p), result, p);
    }
    return periods;
  }

  private static void withHeadroom(JsonObject json, SolveResult result, int period) {
    if (result.headroom(period).isPresent()) {
      json.put("headroom", result.headroom(period))
          .put("headroomUpperBound", result.headroomUpperBound(period));
    }
  }

  public static JsonObject check(PosedProblem posed, CheckResult result, DesignResult design) {
    JsonObject json = checked("check", posed, result, design).put("stopReason", result.stoppedBy());
    json.put("cost", design.verification().costs().total())
        .put("spend", design.spending().toSpend());
    design.outlook().ifPresent(outlook -> json.put("underEcmp", json(outlook)));
    return json;
  }

  public static JsonObject tune(PosedProblem posed, TuneResult result, DesignResult design) {
    return checked("tune", posed, result.check(), design)
        .put("headroomUpperBound", result.headroomUpperBound())
        .put("headroomBefore", result.headroomBefore())
        .put("stopReason", result.stopReason())
        .put("metricChanges", changes(result.metricChanges(), design.problem()));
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

  private static JsonObject checked(
      String command, PosedProblem posed, CheckResult result, DesignResult design) {
    return nextHops(about(command, posed), design.problem(), Optional.of(design.verification()))
        .put("routable", result.decided() ? result.routable() : null)
        .put("headroom", result.headroom())
        .put("headroomUpperBound", result.headroomUpperBound())
        .put("bindingScenario", result.bindingScenario())
        .put("bottleneck", result.bottleneck())
        .put("seconds", result.elapsed())
        .put("reason", result.infeasibility().map(why -> reason(why, posed)))
        .put("scenarios", result.scenarios().stream().map(ResultJson::scenario).toList())
        .put("links", DesignJson.links(design))
        .put("cards", DesignJson.cards(design.cards()))
        .put("periods", DesignJson.periods(design))
        .put("skippedDemands", skipped(design.problem()))
        .put("droppedTraffic", dropped(design.problem()));
  }

  public static JsonObject verify(
      PosedProblem posed, Verification verification, Spending spending) {
    return nextHops(about("verify", posed), posed.problem(), Optional.of(verification))
        .put("feasible", verification.feasible())
        .put("cost", verification.costs().total())
        .put("costs", costs(verification.bill()))
        .put("spend", spending.toSpend())
        .put("periods", DesignJson.spending(posed.problem(), spending))
        .put("faults", posed.say(Message.behind(verification.faults())))
        .put("skippedDemands", skipped(posed.problem()))
        .put("droppedTraffic", dropped(posed.problem()));
  }

  private static JsonObject nextHops(
      JsonObject json, Problem problem, Optional<Verification> verification) {
    return problem.routing() == RoutingKind.ECMP
        ? json.put("nextHops", verification.map(Verification::nextHops))
        : json;
  }

  static JsonObject about(String command, PosedProblem posed) {
    return posed.units().addTo(start(command, posed.say(posed.warnings()), posed.unread()));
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

  private static JsonObject reason(Infeasibility reason, PosedProblem posed) {
    return new JsonObject()
        .put("message", posed.say(reason))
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

  private static JsonObject json(EcmpOutlook outlook) {
    return new JsonObject()
        .put("routable", outlook.routable())
        .put("headroom", outlook.headroom())
        .put("scenario", outlook.scenario())
        .put("link", outlook.link())
        .put("utilization", outlook.utilization());
  }
}
