package org.metricut.report.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.UnreadParts;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.model.internal.Setting;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.format.Release;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.json.DesignJson;
import org.metricut.report.internal.json.ResultJson;
import org.metricut.report.internal.lists.DesignLists;
import org.metricut.report.internal.lists.MoneyList;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.Headrooms;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.FirstPage;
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
  /** With more, a table would be wider than A4, and the browser would shrink every page. */
  private static final int MOST_PERIOD_COLUMNS = 10;

  private static final String NEEDS =
      "Each purchase names a scenario that does not fit with less: normal operation, or the failure of a link, node or risk group.";

  private ReportData() {}

  static JsonObject solve(
      PosedProblem posed, SolveResult result, Optional<DesignResult> design, FirstPage first) {
    UnitLabels units = posed.units();
    Map<String, String> search = new LinkedHashMap<>();
    result.cost().ifPresent(cost -> search.put("Best design", units.cost(cost)));
    Figures.lowerBound(result).ifPresent(bound -> search.put("Lower bound", units.cost(bound)));
    result
        .gap()
        .ifPresent(
            gap ->
                search.put(
                    Headrooms.fallShort(posed.problem(), result)
                        ? "Gap of the first headroom"
                        : "Gap",
                    Figures.gap(gap)));
    search.put("Tree", Figures.tree(result));
    search.put("Search time", Figures.seconds(result.elapsed()));
    DesignResult shown =
        design.orElseGet(
            () -> DesignResult.of(posed.problem(), new Solution(Design.EMPTY, Map.of()), 1));
    List<Integer> held = design.isPresent() ? LoadData.shownScenarios(shown, Map.of()) : List.of();
    return common(posed, shown, Conclusion.of(posed, result, design), first, search)
        .put("scenarios", LoadData.scenarios(shown, held, Map.of()))
        .put("solved", true)
        .put("paths", paths(shown, held))
        .put(
            "bottleneck",
            result.infeasibility().map(reason -> reason.links().keySet()).orElse(Set.of()))
        .put("history", result.lowerBound().isPresent() ? ResultJson.history(result) : List.of())
        .put("spend", design.flatMap(ReportData::spend))
        .put(
            "metricWork",
            design
                .filter(found -> posed.tuned())
                .map(found -> json(TunedMetrics.of(posed, result, found))));
  }

  static JsonObject check(
      PosedProblem posed, CheckResult result, DesignResult design, FirstPage first) {
    return checked(posed, result, design, Conclusion.of(posed, result, design), first, Map.of());
  }

  static JsonObject tune(
      PosedProblem posed, TuneResult result, DesignResult design, FirstPage first) {
    Map<String, String> others = new LinkedHashMap<>();
    others.put("Before tuning", Figures.headroom(result.headroomBefore()));
    others.put("Bound for any routing", Figures.headroomBound(result.headroomUpperBound()));
    return checked(
            posed, result.check(), design, Conclusion.of(posed, result, design), first, others)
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
                        metric(row.link(), row.before()),
                        metric(row.link(), row.after())))
            .toList();
    return new JsonObject().put("costs", work.costs()).put("title", work.title()).put("rows", rows);
  }

  private static String metric(Link link, LinkMetric metric) {
    return metric.forward() == metric.reverse()
        ? metric.toString()
        : "%s from %s, %s from %s"
            .formatted(metric.forward(), link.source(), metric.reverse(), link.target());
  }

  private static String times(String headroom) {
    return headroom + " × traffic";
  }

  private static JsonObject checked(
      PosedProblem posed,
      CheckResult result,
      DesignResult design,
      Conclusion conclusion,
      FirstPage first,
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
    List<Integer> held = LoadData.shownScenarios(design, headrooms);
    return common(posed, design, conclusion, first, figures)
        .put("scenarios", LoadData.scenarios(design, held, headrooms))
        .put("paths", paths(design, held))
        .put("bottleneck", result.bottleneck())
        .put("history", List.of())
        .put("spend", spend(design));
  }

  private static Optional<JsonObject> spend(DesignResult design) {
    return Optional.of(design.spending())
        .filter(spending -> spending.undiscounted() > 0)
        .map(spending -> ListData.of(DesignLists.spend(design.problem(), spending), design));
  }

  private static JsonObject json(FirstPage first, PosedProblem posed, DesignResult design) {
    return new JsonObject()
        .put("subject", posed.name() + " · " + ProblemWords.outline(posed.problem()))
        .put("good", first.decision().good())
        .put("decision", first.decision().headline() + ".")
        .put("sentences", first.decision().sentences())
        .put("money", first.money().map(MoneyList::of).map(list -> ListData.of(list, design)))
        .put("worstLink", first.worstLink())
        .put("risks", first.risks())
        .put("warnings", posed.say(posed.warnings()))
        .put("assumptions", first.assumptions())
        .put(
            "unread",
            posed.unread().stream().map(part -> UnreadParts.words(List.of(part))).toList());
  }

  private static JsonObject common(
      PosedProblem posed,
      DesignResult design,
      Conclusion conclusion,
      FirstPage first,
      Map<String, String> search) {
    Problem problem = design.problem();
    search.put("SNDlib model", problem.model().code());
    search.put("Size", ProblemWords.size(problem));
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
        .put("directed", problem.model().links() == LinkModel.DIRECTED)
        .put("ecmp", design.hasMetrics())
        .put("routingNote", RoutingWords.loads(problem))
        .put("allPaths", posed.say("%s writes them all.", Setting.PATHS))
        .put("metricWork", null)
        .put("firstPage", json(first, posed, design))
        .put("headline", conclusion.headline())
        .put("sentences", conclusion.sentences())
        .put("search", search)
        .put("skipped", ProblemWords.skipped(problem))
        .put("scenarioCount", problem.scenarios().size())
        .put("later", later(problem))
        .put("nodes", nodes)
        .put("links", DesignJson.links(design))
        .put(
            "periods",
            design.periods().stream().map(period -> LoadData.period(period, design)).toList())
        .put("byLink", ListData.of(DesignLists.byLink(design), design))
        .put("bySite", ListData.of(DesignLists.bySite(design), design))
        .put("bill", ListData.of(DesignLists.bill(design, MOST_PERIOD_COLUMNS), design))
        .put("needsNote", NEEDS + (design.hasUnprovedNeeds() ? " " + Cause.NOT_PROVED : ""));
  }

  /** For each link, the period from which it is in service; empty if it is from the first. */
  private static List<Optional<String>> later(Problem problem) {
    return problem.network().links().stream()
        .map(link -> link.availableFrom().filter(period -> !problem.isAvailable(link, 0)))
        .toList();
  }

  private static Optional<JsonObject> paths(DesignResult design, List<Integer> held) {
    Problem problem = design.problem();
    return ReportPaths.of(
        problem, design.solution(), held.stream().map(problem.scenarios()::get).toList());
  }
}
