package org.metricut.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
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
import org.metricut.cli.output.Budget;
import org.metricut.cli.output.Cause;
import org.metricut.cli.output.Conclusion;
import org.metricut.cli.output.DroppedTraffic;
import org.metricut.cli.output.Figures;
import org.metricut.cli.output.JsonObject;
import org.metricut.cli.output.LinkLoads;
import org.metricut.cli.output.LinkResult;
import org.metricut.cli.output.Listing;
import org.metricut.cli.output.MetricWork;
import org.metricut.cli.output.PeriodPlan;
import org.metricut.cli.output.Plan;
import org.metricut.cli.output.PlanJson;
import org.metricut.cli.output.PlanLists;
import org.metricut.cli.output.ResultJson;
import org.metricut.cli.output.Summaries;
import org.metricut.cli.output.Tunnels;
import org.metricut.cli.output.UnitLabels;
import org.metricut.cli.output.Version;
import org.metricut.model.Design;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;

/**
 * Everything that the report's script shows. Only that script reads it, so it is no public format.
 */
final class ReportData {
  /** At about six bytes a load, this keeps the file near 3 MB. */
  private static final int MOST_LOADS = 500_000;

  /** One more than are shown. */
  private static final int LOAD_DIGITS = 5;

  private ReportData() {}

  static JsonObject solve(Brief brief, SolveResult result, Optional<Plan> plan) {
    UnitLabels units = brief.units();
    Map<String, String> figures = new LinkedHashMap<>();
    plan.ifPresent(found -> figures.putAll(costs(found, units)));
    result.gap().ifPresent(gap -> figures.put("Gap", Figures.gap(gap)));
    Map<String, String> search = new LinkedHashMap<>();
    result.cost().ifPresent(cost -> search.put("Best design", units.cost(cost)));
    Summaries.lowerBound(result).ifPresent(bound -> search.put("Lower bound", units.cost(bound)));
    search.put("Tree", Summaries.tree(result));
    search.put("Search time", Figures.seconds(result.elapsed()));
    Plan shown =
        plan.orElseGet(() -> Plan.of(brief.problem(), new Solution(Design.EMPTY, Map.of()), 1));
    List<Integer> held = plan.isPresent() ? shownScenarios(shown, Map.of()) : List.of();
    return common(brief, shown, Conclusion.of(brief, result, plan), figures)
        .put("scenarios", scenarios(shown, held, Map.of()))
        .put("paths", paths(shown, held))
        .put(
            "bottleneck",
            result.infeasibility().map(reason -> reason.links().keySet()).orElse(Set.of()))
        .put("history", ResultJson.history(result))
        .put("search", search)
        .put("spend", plan.map(ReportData::spend))
        .put(
            "metricWork",
            plan.filter(found -> brief.tuned())
                .map(found -> json(MetricWork.of(brief, result, found))));
  }

  static JsonObject check(Brief brief, CheckResult result, Plan plan) {
    return checked(brief, result, plan, Conclusion.of(brief, result, plan), Map.of());
  }

  static JsonObject tune(Brief brief, TuneResult result, Plan plan) {
    Map<String, String> others = new LinkedHashMap<>();
    others.put("Before tuning", Figures.headroom(result.headroomBefore()));
    others.put("Bound for any routing", Figures.headroomBound(result.headroomUpperBound()));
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

  private static String times(String headroom) {
    return headroom + " × traffic";
  }

  private static JsonObject checked(
      Brief brief,
      CheckResult result,
      Plan plan,
      Conclusion conclusion,
      Map<String, String> otherHeadrooms) {
    Map<String, CheckResult.ScenarioHeadroom> headrooms = new HashMap<>();
    result.scenarios().forEach(scenario -> headrooms.put(scenario.scenario(), scenario));
    long fitting =
        result.scenarios().stream().filter(CheckResult.ScenarioHeadroom::routable).count();
    Map<String, String> figures = new LinkedHashMap<>();
    if (Double.isFinite(result.headroom())) {
      figures.put("Headroom", times(Figures.headroom(result.headroom())));
      otherHeadrooms.forEach((name, headroom) -> figures.put(name, times(headroom)));
    }
    figures.put("Scenarios that fit", fitting + " of " + result.scenarios().size());
    if (plan.verification().costs().total() > 0) {
      figures.putAll(costs(plan, brief.units()));
    }
    List<Integer> held = shownScenarios(plan, headrooms);
    return common(brief, plan, conclusion, figures)
        .put("scenarios", scenarios(plan, held, headrooms))
        .put("paths", paths(plan, held))
        .put("bottleneck", result.bottleneck())
        .put("history", List.of())
        .put("search", Map.of())
        .put("spend", plan.budget().undiscounted() > 0 ? spend(plan) : null);
  }

  private static Map<String, String> costs(Plan plan, UnitLabels units) {
    Budget budget = plan.budget();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("To spend", units.cost(budget.undiscounted()));
    if (budget.isDiscounted()) {
      figures.put("Discounted", units.cost(budget.toSpend()));
    }
    if (budget.anyway() > 0) {
      figures.put("Installed links cost anyway", units.cost(budget.anyway()));
    }
    return figures;
  }

  private static JsonObject spend(Plan plan) {
    return json(PlanLists.spend(plan.problem(), plan.budget()), plan);
  }

  private static JsonObject json(Listing full, Plan plan) {
    Listing list = full.compact();
    List<JsonObject> rows = new ArrayList<>();
    for (Listing.Row row : list.rows()) {
      List<Object> cells = new ArrayList<>();
      for (Object cell : row.cells()) {
        cells.add(
            cell instanceof Listing.Causes causes
                ? causes.all().stream().map(cause -> json(cause, plan)).toList()
                : list.text(row, cells.size()));
      }
      rows.add(
          new JsonObject()
              .put("period", row.period())
              .put("total", row.isTotal())
              .put("cells", cells));
    }
    List<JsonObject> columns =
        list.columns().stream()
            .map(
                column ->
                    new JsonObject()
                        .put("heading", column.heading())
                        .put("kind", column.kind())
                        .put("numeric", column.kind().isNumber()))
            .toList();
    return new JsonObject().put("columns", columns).put("rows", rows);
  }

  private static JsonObject json(Cause cause, Plan plan) {
    return new JsonObject()
        .put("period", plan.periods().get(cause.scenario().period()).name())
        .put("scenario", cause.scenario().name())
        .put("proved", cause.proved());
  }

  private static JsonObject json(LinkLoads.Breach breach) {
    return new JsonObject()
        .put("scenario", breach.scenario().name())
        .put("ceiling", breach.scenario().share())
        .put("load", breach.load());
  }

  private static JsonObject json(PeriodPlan period, Plan plan) {
    List<List<Object>> states =
        period.links().stream()
            .map(
                link ->
                    List.<Object>of(
                        link.capacity(),
                        shortened(link.loads().normal(), link.capacity()),
                        shortened(link.loads().worst(), link.capacity()),
                        link.loads().worstName(),
                        link.loads().breach().map(ReportData::json)))
            .toList();
    return new JsonObject()
        .put("name", period.name())
        .put("spend", plan.budget().periods().get(period.index()).total())
        .put("states", states)
        .put("orders", PlanJson.orders(plan, period))
        .put("cards", PlanJson.cards(period.cards()))
        .put("overloaded", overloaded(plan, period));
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
              .put("transit", !network.withoutTransit().contains(network.nodes().get(v).id()))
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
        .put("routingNote", Tunnels.loads(problem))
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
        .put("links", PlanJson.links(plan))
        .put("periods", plan.periods().stream().map(period -> json(period, plan)).toList())
        .put("byLink", json(PlanLists.byLink(plan), plan))
        .put("bySite", json(PlanLists.bySite(plan), plan))
        .put("bill", json(PlanLists.bill(plan), plan))
        .put("notProved", plan.hasUnprovedNeeds() ? Cause.NOT_PROVED : "");
  }

  /** The links that pass their ceiling in some scenario of a period, judged before any rounding. */
  private static List<Integer> overloaded(Plan plan, PeriodPlan period) {
    List<Scenario> all = plan.problem().scenarios();
    return IntStream.range(0, all.size())
        .filter(s -> all.get(s).period() == period.index())
        .flatMap(s -> overloaded(plan, s))
        .distinct()
        .boxed()
        .toList();
  }

  private static IntStream overloaded(Plan plan, int s) {
    Scenario scenario = plan.problem().scenarios().get(s);
    List<LinkResult> links = plan.periods().get(scenario.period()).links();
    return IntStream.range(0, links.size())
        .filter(
            e ->
                LinkLoads.isOver(
                    plan.verification().load(s, e), links.get(e).capacity(), scenario));
  }

  private static Optional<JsonObject> paths(Plan plan, List<Integer> held) {
    Problem problem = plan.problem();
    return ReportPaths.of(
        problem, plan.solution(), held.stream().map(problem.scenarios()::get).toList());
  }

  private static List<JsonObject> scenarios(
      Plan plan, List<Integer> held, Map<String, CheckResult.ScenarioHeadroom> headrooms) {
    Network network = plan.problem().network();
    Map<String, Double> dropped = new HashMap<>();
    DroppedTraffic.of(plan.problem()).forEach(drop -> dropped.put(drop.scenario(), drop.amount()));
    List<JsonObject> scenarios = new ArrayList<>();
    for (int s : held) {
      Scenario scenario = plan.problem().scenarios().get(s);
      Optional<CheckResult.ScenarioHeadroom> headroom =
          Optional.ofNullable(headrooms.get(scenario.name()));
      scenarios.add(
          new JsonObject()
              .put("name", scenario.name())
              .put("period", scenario.period())
              .put("ceiling", scenario.share())
              .put("dropped", dropped.get(scenario.name()))
              .put(
                  "fits",
                  (headroom.isPresent() && !headroom.get().decided())
                      ? null
                      : headroom.map(CheckResult.ScenarioHeadroom::routable).orElse(true))
              .put(
                  "headroom",
                  headroom
                      .map(CheckResult.ScenarioHeadroom::headroom)
                      .filter(Double::isFinite)
                      .map(Figures::headroom))
              .put("failedLinks", scenario.failedLinks().stream().map(network::linkIndex).toList())
              .put("failedNodes", scenario.failedNodes().stream().map(network::nodeIndex).toList())
              .put("overloaded", overloaded(plan, s).boxed().toList())
              .put("loads", loads(plan, s)));
    }
    return scenarios;
  }

  private static List<Double> loads(Plan plan, int s) {
    Scenario scenario = plan.problem().scenarios().get(s);
    List<LinkResult> links = plan.periods().get(scenario.period()).links();
    List<Double> loads = new ArrayList<>();
    for (LinkResult link : links) {
      double load = plan.verification().load(s, loads.size());
      boolean over = LinkLoads.isOver(load, link.capacity(), scenario);
      loads.add(over ? load : shortened(load, link.capacity()));
    }
    return loads;
  }

  /**
   * All of them if there is room; else first those that are normal, do not fit, need a purchase or
   * are some link's worst.
   */
  private static List<Integer> shownScenarios(
      Plan plan, Map<String, CheckResult.ScenarioHeadroom> headrooms) {
    List<Scenario> all = plan.problem().scenarios();
    Set<String> telling = new HashSet<>();
    for (PeriodPlan period : plan.periods()) {
      for (LinkResult link : period.links()) {
        link.loads().worstName().ifPresent(telling::add);
        link.causes().forEach(cause -> telling.add(cause.scenario().name()));
      }
    }
    headrooms.values().stream()
        .filter(scenario -> !scenario.routable())
        .forEach(scenario -> telling.add(scenario.scenario()));
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                s -> all.get(s).isNormal() ? 0 : telling.contains(all.get(s).name()) ? 1 : 2))
        .limit(Math.max(1, MOST_LOADS / (plan.links().size() + 20)))
        .sorted()
        .toList();
  }

  /**
   * A load in few digits, from which the page rounds to the same figures as from the load itself.
   * So the other digits are cut off: to round them would round twice.
   */
  private static double shortened(double load, double capacity) {
    BigDecimal exact = BigDecimal.valueOf(load);
    double cut =
        exact
            .setScale(
                Math.max(1, LOAD_DIGITS - exact.precision() + exact.scale()), RoundingMode.DOWN)
            .doubleValue();
    return Math.round(100 * (cut / capacity)) == Math.round(100 * (load / capacity)) ? cut : load;
  }
}
