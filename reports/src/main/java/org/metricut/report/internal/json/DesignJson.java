package org.metricut.report.internal.json;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.LinkMetric;
import org.metricut.model.Problem;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.result.CardOrder;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.LinkResult;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.Spending;

/** The links, cards and periods of a plan, as the JSON results hold them. */
public final class DesignJson {
  private DesignJson() {}

  /** The final network. */
  public static List<JsonObject> links(DesignResult design) {
    return design.links().stream().map(result -> link(result, design)).toList();
  }

  /** The links for which a period buys modules. */
  public static List<JsonObject> orders(DesignResult design, PeriodResult period) {
    return period.orders().stream()
        .map(result -> link(result, design).put("capacityBefore", result.before()))
        .toList();
  }

  public static List<JsonObject> cards(List<CardOrder> cards) {
    return cards.stream()
        .map(
            order ->
                new JsonObject()
                    .put("node", order.node())
                    .put("name", order.card().name())
                    .put("count", order.count())
                    .put("unitCost", order.card().cost()))
        .toList();
  }

  static List<JsonObject> periods(DesignResult design) {
    List<JsonObject> periods = spending(design.problem(), design.spending());
    for (int p = 0; p < periods.size(); p++) {
      PeriodResult period = design.periods().get(p);
      periods.get(p).put("links", orders(design, period)).put("cards", cards(period.cards()));
    }
    return periods;
  }

  /** The periods with no more than their names and what is spent in them. */
  static List<JsonObject> spending(Problem problem, Spending spending) {
    return IntStream.range(0, problem.periods().size())
        .mapToObj(
            p ->
                new JsonObject()
                    .put("name", problem.periods().get(p).name())
                    .put("spend", spending.periods().get(p).total())
                    .put("budget", problem.budget(p)))
        .toList();
  }

  private static JsonObject link(LinkResult result, DesignResult design) {
    JsonObject json =
        new JsonObject()
            .put("id", result.link().id())
            .put("source", result.link().source())
            .put("target", result.link().target())
            .put("installedCapacity", result.link().installedCapacity())
            .put("retiredCapacity", result.retired())
            .put("capacity", result.capacity())
            .put("modules", result.bought().stream().map(DesignJson::purchase).toList())
            .put("moduleCost", result.cost())
            .put("change", result.change())
            .put("neededFor", result.causes().stream().map(cause -> cause(cause, design)).toList())
            .put("normalLoad", result.loads().normal())
            .put("worstLoad", result.loads().worst())
            .put("worstUtilization", result.loads().utilization())
            .put("worstScenario", result.loads().worstName());
    if (design.hasMetrics()) {
      json.put("metric", result.metric().map(LinkMetric::forward))
          .put(
              "reverseMetric",
              result.metric().filter(metric -> design.isTwoWay()).map(LinkMetric::reverse));
    }
    return json;
  }

  private static JsonObject purchase(LinkResult.Purchase purchase) {
    return new JsonObject()
        .put("name", Optional.of(purchase.module().name()).filter(name -> !name.isEmpty()))
        .put("capacity", purchase.module().capacity())
        .put("count", purchase.count())
        .put("unitCost", purchase.module().cost());
  }

  private static JsonObject cause(Cause cause, DesignResult design) {
    String period = design.periods().get(cause.scenario().period()).name();
    return new JsonObject()
        .put("period", design.hasPeriods() ? period : null)
        .put("scenario", cause.scenario().name())
        .put("proved", cause.proved());
  }
}
