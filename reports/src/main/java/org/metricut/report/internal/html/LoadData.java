package org.metricut.report.internal.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.model.Network;
import org.metricut.model.Scenario;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.json.DesignJson;
import org.metricut.report.internal.result.CutOff;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.DroppedTraffic;
import org.metricut.report.internal.result.LinkLoads;
import org.metricut.report.internal.result.LinkResult;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.Spending;
import org.metricut.report.internal.words.LoadWords;
import org.metricut.solver.CheckResult;

/** The loads of each period and scenario, within the room that a report has for them. */
final class LoadData {
  /** At about six bytes a load, this keeps the file near 3 MB. */
  private static final int MOST_LOADS = 500_000;

  /** One more than are shown. */
  private static final int LOAD_DIGITS = 5;

  private LoadData() {}

  private static JsonObject json(LinkLoads.Breach breach) {
    return new JsonObject()
        .put("scenario", breach.scenario().name())
        .put("ceiling", breach.scenario().share())
        .put("load", breach.load());
  }

  static JsonObject period(PeriodResult period, DesignResult design) {
    List<List<Object>> states =
        period.links().stream()
            .map(
                link ->
                    List.<Object>of(
                        link.capacity(),
                        shortened(link.loads().normal(), link.capacity()),
                        shortened(link.loads().worst(), link.capacity()),
                        link.loads().worstName(),
                        link.loads().breach().map(LoadData::json)))
            .toList();
    List<JsonObject> orders = DesignJson.orders(design, period);
    List<LinkResult> ordered = period.orders();
    for (int i = 0; i < orders.size(); i++) {
      orders.get(i).put("setup", Spending.setup(design.problem(), ordered.get(i)));
    }
    return new JsonObject()
        .put("name", period.name())
        .put("spend", design.spending().periods().get(period.index()).total())
        .put("states", states)
        .put("orders", orders)
        .put("cards", DesignJson.cards(period.cards()))
        .put("overloaded", overloaded(design, period));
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

  static List<JsonObject> scenarios(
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
      List<Integer> overloaded = overloaded(design, s).boxed().toList();
      // A solve checks nothing, but its plan strands traffic only if the verifier finds a fault.
      boolean stranded =
          headroom
              .map(known -> known.headroomUpperBound() == 0)
              .orElse(!design.verification().feasible());
      Optional<CutOff> cutOff =
          stranded || !scenario.skippedDemands().isEmpty()
              ? CutOff.of(design.problem(), design.solution().design(), scenario)
              : Optional.empty();
      boolean carried = cutOff.map(CutOff::demands).orElse(0) <= scenario.skippedDemands().size();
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
                      : headroom
                          .map(CheckResult.ScenarioHeadroom::routable)
                          .orElse(carried && overloaded.isEmpty()))
              .put(
                  "headroom",
                  headroom
                      .map(CheckResult.ScenarioHeadroom::headroom)
                      .filter(Double::isFinite)
                      .map(Figures::headroom))
              .put("failedLinks", scenario.failedLinks().stream().map(network::linkIndex).toList())
              .put("failedNodes", scenario.failedNodes().stream().map(network::nodeIndex).toList())
              .put("overloaded", overloaded)
              .put("cutOff", cutOff.map(lost -> json(lost, network)))
              .put("loads", loads(design, s)));
    }
    return scenarios;
  }

  private static JsonObject json(CutOff lost, Network network) {
    return new JsonObject()
        .put("sites", lost.sites().stream().map(network::nodeIndex).toList())
        .put("words", LoadWords.cutOff(lost, UnitLabels.of(network)));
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
  static List<Integer> shownScenarios(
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
