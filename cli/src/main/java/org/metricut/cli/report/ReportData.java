package org.metricut.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.cli.output.Brief;
import org.metricut.cli.output.Conclusion;
import org.metricut.cli.output.DroppedTraffic;
import org.metricut.cli.output.Figures;
import org.metricut.cli.output.JsonObject;
import org.metricut.cli.output.MetricWork;
import org.metricut.cli.output.Plan;
import org.metricut.cli.output.ResultJson;
import org.metricut.cli.output.Spend;
import org.metricut.cli.output.Summaries;
import org.metricut.cli.output.UnitLabels;
import org.metricut.cli.output.Version;
import org.metricut.model.Costs;
import org.metricut.model.Design;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;
import org.metricut.verify.Verifier;

/**
 * Everything that the report's script shows. Only that script reads it, so it is no public format.
 */
final class ReportData {
  /** At about six bytes a load, this keeps the file near 3 MB. */
  private static final int MOST_LOADS = 500_000;

  /** Enough to show an overload of one part in ten thousand. */
  private static final MathContext LOAD_DIGITS = new MathContext(5);

  private ReportData() {}

  static JsonObject solve(Brief brief, SolveResult result, Optional<Plan> plan) {
    UnitLabels units = brief.units();
    Map<String, String> figures = new LinkedHashMap<>();
    result.costs().ifPresent(costs -> figures.putAll(costs(costs, units)));
    plan.ifPresent(found -> figures.put("To spend", units.cost(Spend.of(found).toSpend())));
    result.lowerBound().ifPresent(bound -> figures.put("Lower bound", units.cost(bound)));
    result.gap().ifPresent(gap -> figures.put("Gap", Figures.gap(gap)));
    figures.put("Search time", Figures.seconds(result.elapsed()));
    Plan shown =
        plan.orElseGet(() -> Plan.of(brief.problem(), new Solution(Design.EMPTY, Map.of()), 1));
    return common(brief, shown, Conclusion.of(brief, result, plan), figures)
        .put("scenarios", plan.isPresent() ? scenarios(shown, Map.of()) : List.of())
        .put(
            "bottleneck",
            result.infeasibility().map(reason -> reason.links().keySet()).orElse(Set.of()))
        .put("history", ResultJson.history(result))
        .put(
            "metricWork",
            plan.filter(found -> brief.tuned())
                .map(found -> json(MetricWork.of(brief, result, found))));
  }

  static JsonObject check(Brief brief, CheckResult result, Plan plan) {
    return checked(brief, result, plan, Conclusion.of(brief, result, plan), Map.of());
  }

  static JsonObject tune(Brief brief, TuneResult result, Plan plan) {
    Map<String, Double> others = new LinkedHashMap<>();
    others.put("Before tuning", result.headroomBefore());
    others.put("Bound for any routing", result.headroomUpperBound());
    return checked(brief, result.check(), plan, Conclusion.of(brief, result, plan), others)
        .put("metricWork", json(MetricWork.of(result, plan)));
  }

  private static JsonObject json(MetricWork work) {
    List<List<String>> rows =
        work.rows().stream()
            .map(
                row ->
                    List.of(
                        row.link().id() + (row.isNew() ? " (new)" : ""),
                        row.link().source(),
                        row.link().target(),
                        row.before().toString(),
                        row.after().toString()))
            .toList();
    return new JsonObject().put("costs", work.costs()).put("title", work.title()).put("rows", rows);
  }

  private static String times(double headroom) {
    return Figures.headroom(headroom) + " × traffic";
  }

  private static JsonObject checked(
      Brief brief,
      CheckResult result,
      Plan plan,
      Conclusion conclusion,
      Map<String, Double> otherHeadrooms) {
    Map<String, CheckResult.ScenarioHeadroom> headrooms = new HashMap<>();
    result.scenarios().forEach(scenario -> headrooms.put(scenario.scenario(), scenario));
    long fitting =
        result.scenarios().stream().filter(CheckResult.ScenarioHeadroom::routable).count();
    Map<String, String> figures = new LinkedHashMap<>();
    if (Double.isFinite(result.headroom())) {
      figures.put("Headroom", times(result.headroom()));
      otherHeadrooms.forEach((name, headroom) -> figures.put(name, times(headroom)));
    }
    figures.put("Scenarios that fit", fitting + " of " + result.scenarios().size());
    Costs costs = plan.verification().costs();
    if (costs.total() > 0) {
      figures.putAll(costs(costs, brief.units()));
      figures.put("To spend", brief.units().cost(Spend.of(plan).toSpend()));
    }
    return common(brief, plan, conclusion, figures)
        .put("scenarios", scenarios(plan, headrooms))
        .put("bottleneck", result.bottleneck())
        .put("history", List.of());
  }

  private static Map<String, String> costs(Costs costs, UnitLabels units) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Total cost", units.cost(costs.total()));
    Summaries.costsByKind(costs).forEach((kind, cost) -> figures.put(kind, units.cost(cost)));
    return figures;
  }

  private static JsonObject common(
      Brief brief, Plan plan, Conclusion conclusion, Map<String, String> figures) {
    Problem problem = plan.problem();
    Network network = problem.network();
    double[][] places = MapLayout.of(network);
    List<JsonObject> nodes = new ArrayList<>();
    for (int v = 0; v < places.length; v++) {
      nodes.add(
          new JsonObject()
              .put("id", network.nodes().get(v).id())
              .put("x", Math.rint(places[v][0] * 1e5) / 1e5)
              .put("y", Math.rint(places[v][1] * 1e5) / 1e5));
    }
    return brief
        .units()
        .addTo(new JsonObject())
        .put("name", brief.name())
        .put("version", Version.number())
        .put("size", Summaries.size(problem))
        .put("directed", problem.model().links() == LinkModel.DIRECTED)
        .put("ecmp", plan.hasMetrics())
        .put("metricWork", null)
        .put("good", conclusion.good())
        .put("headline", conclusion.headline())
        .put("sentences", conclusion.sentences())
        .put("warnings", brief.warnings().list())
        .put("assumptions", brief.assumptions())
        .put("figures", figures)
        .put("skipped", Summaries.skipped(problem))
        .put("scenarioCount", problem.scenarios().size())
        .put("nodes", nodes)
        .put("links", ResultJson.links(plan))
        .put("overloaded", overloaded(plan));
  }

  /** The links that pass their ceiling in some scenario, judged before any rounding. */
  private static List<Integer> overloaded(Plan plan) {
    return IntStream.range(0, plan.links().size())
        .filter(
            e ->
                IntStream.range(0, plan.problem().scenarios().size())
                    .anyMatch(s -> isOverloaded(plan, s, e)))
        .boxed()
        .toList();
  }

  private static boolean isOverloaded(Plan plan, int scenario, int link) {
    double usable =
        plan.problem().scenarios().get(scenario).share() * plan.links().get(link).capacity();
    return plan.verification().load(scenario, link) > usable * (1 + Verifier.DEFAULT_TOLERANCE);
  }

  private static List<JsonObject> scenarios(
      Plan plan, Map<String, CheckResult.ScenarioHeadroom> headrooms) {
    Network network = plan.problem().network();
    int links = plan.links().size();
    Map<String, Double> dropped = new HashMap<>();
    DroppedTraffic.of(plan.problem()).forEach(drop -> dropped.put(drop.scenario(), drop.amount()));
    List<JsonObject> scenarios = new ArrayList<>();
    for (int s : shownScenarios(plan, headrooms)) {
      Scenario scenario = plan.problem().scenarios().get(s);
      Optional<CheckResult.ScenarioHeadroom> headroom =
          Optional.ofNullable(headrooms.get(scenario.name()));
      scenarios.add(
          new JsonObject()
              .put("name", scenario.name())
              .put("ceiling", scenario.share())
              .put("dropped", dropped.get(scenario.name()))
              .put(
                  "fits",
                  (headroom.isPresent() && !headroom.get().decided())
                      ? null
                      : headroom.map(CheckResult.ScenarioHeadroom::routable).orElse(true))
              .put("headroom", headroom.map(CheckResult.ScenarioHeadroom::headroom))
              .put("failedLinks", scenario.failedLinks().stream().map(network::linkIndex).toList())
              .put("failedNodes", scenario.failedNodes().stream().map(network::nodeIndex).toList())
              .put(
                  "overloaded",
                  IntStream.range(0, links).filter(e -> isOverloaded(plan, s, e)).boxed().toList())
              .put(
                  "loads",
                  IntStream.range(0, links)
                      .mapToObj(e -> rounded(plan.verification().load(s, e)))
                      .toList()));
    }
    return scenarios;
  }

  /** All of them if there is room; else first those that do not fit or are some link's worst. */
  private static List<Integer> shownScenarios(
      Plan plan, Map<String, CheckResult.ScenarioHeadroom> headrooms) {
    List<Scenario> all = plan.problem().scenarios();
    Set<String> telling = new HashSet<>();
    plan.links().forEach(link -> link.worstScenario().ifPresent(telling::add));
    headrooms.values().stream()
        .filter(scenario -> !scenario.routable())
        .forEach(scenario -> telling.add(scenario.scenario()));
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.comparing(s -> s > 0 && !telling.contains(all.get(s).name())))
        .limit(Math.max(1, MOST_LOADS / (plan.links().size() + 20)))
        .sorted()
        .toList();
  }

  private static double rounded(double load) {
    return BigDecimal.valueOf(load).round(LOAD_DIGITS).doubleValue();
  }
}
