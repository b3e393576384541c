package org.metricut.report.internal.html;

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
import org.metricut.model.Design;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Setting;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.format.Release;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.json.DesignJson;
import org.metricut.report.internal.json.ResultJson;
import org.metricut.report.internal.lists.DesignLists;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.DroppedTraffic;
import org.metricut.report.internal.result.LinkLoads;
import org.metricut.report.internal.result.LinkResult;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Spending;
import org.metricut.report.internal.words.Assumptions;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.ProblemWords;
import org.metricut.report.internal.words.RoutingWords;
import org.metricut.report.internal.words.TunedMetrics;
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

  static JsonObject solve(PosedProblem posed, SolveResult result, Optional<DesignResult> design) {
    UnitLabels units = posed.units();
    Map<String, String> figures = new LinkedHashMap<>();
    design.ifPresent(found -> figures.putAll(costs(found, units)));
    result.gap().ifPresent(gap -> figures.put("Gap", Figures.gap(gap)));
    Map<String, String> search = new LinkedHashMap<>();
    result.cost().ifPresent(cost -> search.put("Best design", units.cost(cost)));
    Figures.lowerBound(result).ifPresent(bound -> search.put("Lower bound", units.cost(bound)));
    search.put("Tree", Figures.tree(result));
    search.put("Search time", Figures.seconds(result.elapsed()));
    DesignResult shown =
        design.orElseGet(
            () -> DesignResult.of(posed.problem(), new Solution(Design.EMPTY, Map.of()), 1));
    List<Integer> held = design.isPresent() ? shownScenarios(shown, Map.of()) : List.of();
    return common(posed, shown, Conclusion.of(posed, result, design), figures)
        .put("scenarios", scenarios(shown, held, Map.of()))
        .put("paths", paths(shown, held))
        .put(
            "bottleneck",
            result.infeasibility().map(reason -> reason.links().keySet()).orElse(Set.of()))
        .put("history", ResultJson.history(result))
        .put("search", search)
        .put("spend", design.map(ReportData::spend))
        .put(
            "metricWork",
            design
                .filter(found -> posed.tuned())
                .map(found -> json(TunedMetrics.of(posed, result, found))));
  }

  static JsonObject check(PosedProblem posed, CheckResult result, DesignResult design) {
    return checked(posed, result, design, Conclusion.of(posed, result, design), Map.of());
  }

  static JsonObject tune(PosedProblem posed, TuneResult result, DesignResult design) {
    Map<String, String> others = new LinkedHashMap<>();
    others.put("Before tuning", Figures.headroom(result.headroomBefore()));
    others.put("Bound for any routing", Figures.headroomBound(result.headroomUpperBound()));
    return checked(posed, result.check(), design, Conclusion.of(posed, result, design), others)
        .put("metricWork", json(TunedMetrics.of(result, design)));
  }

  private static JsonObject json(TunedMetrics work) {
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
      PosedProblem posed,
      CheckResult result,
      DesignResult design,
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
    if (design.verification().costs().total() > 0) {
      figures.putAll(costs(design, posed.units()));
    }
    List<Integer> held = shownScenarios(design, headrooms);
    return common(posed, design, conclusion, figures)
        .put("scenarios", scenarios(design, held, headrooms))
        .put("paths", paths(design, held))
        .put("bottleneck", result.bottleneck())
        .put("history", List.of())
        .put("search", Map.of())
        .put("spend", design.spending().undiscounted() > 0 ? spend(design) : null);
  }

  private static Map<String, String> costs(DesignResult design, UnitLabels units) {
    Spending spending = design.spending();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("To spend", units.cost(spending.undiscounted()));
    if (spending.isDiscounted()) {
      figures.put("Discounted", units.cost(spending.toSpend()));
    }
    if (spending.anyway() > 0) {
      figures.put("Installed links cost anyway", units.cost(spending.anyway()));
    }
    return figures;
  }

  private static JsonObject spend(DesignResult design) {
    return json(DesignLists.spend(design.problem(), design.spending()), design);
  }

  private static JsonObject json(Listing full, DesignResult design) {
    Listing list = full.compact();
    List<JsonObject> rows = new ArrayList<>();
    for (Listing.Row row : list.rows()) {
      List<Object> cells = new ArrayList<>();
      for (Object cell : row.cells()) {
        cells.add(
            cell instanceof Listing.Causes causes
                ? causes.all().stream().map(cause -> json(cause, design)).toList()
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

  private static JsonObject json(Cause cause, DesignResult design) {
    return new JsonObject()
        .put("period", design.periods().get(cause.scenario().period()).name())
        .put("scenario", cause.scenario().name())
        .put("proved", cause.proved());
  }

  private static JsonObject json(LinkLoads.Breach breach) {
    return new JsonObject()
        .put("scenario", breach.scenario().name())
        .put("ceiling", breach.scenario().share())
        .put("load", breach.load());
  }

  private static JsonObject json(PeriodResult period, DesignResult design) {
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
        .put("spend", design.spending().periods().get(period.index()).total())
        .put("states", states)
        .put("orders", DesignJson.orders(design, period))
        .put("cards", DesignJson.cards(period.cards()))
        .put("overloaded", overloaded(design, period));
  }

  private static JsonObject common(
      PosedProblem posed, DesignResult design, Conclusion conclusion, Map<String, String> figures) {
    Problem problem = design.problem();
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
    return posed
        .units()
        .addTo(new JsonObject())
        .put("name", posed.name())
        .put("version", Release.number())
        .put("size", ProblemWords.size(problem))
        .put("directed", problem.model().links() == LinkModel.DIRECTED)
        .put("ecmp", design.hasMetrics())
        .put("routingNote", RoutingWords.loads(problem))
        .put("allPaths", posed.say("%s writes them all.", Setting.PATHS))
        .put("metricWork", null)
        .put("good", conclusion.good())
        .put("headline", conclusion.headline())
        .put("sentences", conclusion.sentences())
        .put("warnings", posed.say(posed.warnings()))
        .put("assumptions", Assumptions.of(posed))
        .put("figures", figures)
        .put("skipped", ProblemWords.skipped(problem))
        .put("scenarioCount", problem.scenarios().size())
        .put("nodes", nodes)
        .put("links", DesignJson.links(design))
        .put("periods", design.periods().stream().map(period -> json(period, design)).toList())
        .put("byLink", json(DesignLists.byLink(design), design))
        .put("bySite", json(DesignLists.bySite(design), design))
        .put("bill", json(DesignLists.bill(design), design))
        .put("notProved", design.hasUnprovedNeeds() ? Cause.NOT_PROVED : "");
  }

  /** The links that pass their ceiling in some scenario of a period, judged before any rounding. */
  private static List<Integer> overloaded(DesignResult design, PeriodResult period) {
    List<Scenario> all = design.problem().scenarios();
    return IntStream.range(0, all.size())
        .filter(s -> all.get(s).period() == period.index())
        .flatMap(s -> overloaded(design, s))
        .distinct()
        .boxed()
        .toList();
  }

  private static IntStream overloaded(DesignResult design, int s) {
    Scenario scenario = design.problem().scenarios().get(s);
    List<LinkResult> links = design.periods().get(scenario.period()).links();
    return IntStream.range(0, links.size())
        .filter(
            e ->
                LinkLoads.isOver(
                    design.verification().load(s, e), links.get(e).capacity(), scenario));
  }

  private static Optional<JsonObject> paths(DesignResult design, List<Integer> held) {
    Problem problem = design.problem();
    return ReportPaths.of(
        problem, design.solution(), held.stream().map(problem.scenarios()::get).toList());
  }

  private static List<JsonObject> scenarios(
      DesignResult design,
      List<Integer> held,
      Map<String, CheckResult.ScenarioHeadroom> headrooms) {
    Network network = design.problem().network();
    Map<String, Double> dropped = new HashMap<>();
    DroppedTraffic.of(design.problem())
        .forEach(drop -> dropped.put(drop.scenario(), drop.amount()));
    List<JsonObject> scenarios = new ArrayList<>();
    for (int s : held) {
      Scenario scenario = design.problem().scenarios().get(s);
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
              .put("overloaded", overloaded(design, s).boxed().toList())
              .put("loads", loads(design, s)));
    }
    return scenarios;
  }

  private static List<Double> loads(DesignResult design, int s) {
    Scenario scenario = design.problem().scenarios().get(s);
    List<LinkResult> links = design.periods().get(scenario.period()).links();
    List<Double> loads = new ArrayList<>();
    for (LinkResult link : links) {
      double load = design.verification().load(s, loads.size());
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
      DesignResult design, Map<String, CheckResult.ScenarioHeadroom> headrooms) {
    List<Scenario> all = design.problem().scenarios();
    Set<String> telling = new HashSet<>();
    for (PeriodResult period : design.periods()) {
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
        .limit(Math.max(1, MOST_LOADS / (design.links().size() + 20)))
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
