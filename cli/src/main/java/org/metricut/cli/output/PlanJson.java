package org.metricut.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.LinkMetric;
import org.metricut.model.Problem;

/** The links, cards and periods of a plan, as the JSON results hold them. */
public final class PlanJson {
  private PlanJson() {}

  /** The final network. */
  public static List<JsonObject> links(Plan plan) {
    return plan.links().stream().map(result -> link(result, plan)).toList();
  }

  /** The links for which a period buys modules. */
  public static List<JsonObject> orders(Plan plan, PeriodPlan period) {
    return period.orders().stream()
        .map(result -> link(result, plan).put("capacityBefore", result.before()))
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

  static List<JsonObject> periods(Plan plan) {
    List<JsonObject> periods = spending(plan.problem(), plan.budget());
    for (int p = 0; p < periods.size(); p++) {
      PeriodPlan period = plan.periods().get(p);
      periods.get(p).put("links", orders(plan, period)).put("cards", cards(period.cards()));
    }
    return periods;
  }

  /** The periods with no more than their names and what is spent in them. */
  static List<JsonObject> spending(Problem problem, Budget budget) {
    return IntStream.range(0, problem.periods().size())
        .mapToObj(
            p ->
                new JsonObject()
                    .put("name", problem.periods().get(p).name())
                    .put("spend", budget.periods().get(p).total()))
        .toList();
  }

  private static JsonObject link(LinkResult result, Plan plan) {
    JsonObject json =
        new JsonObject()
            .put("id", result.link().id())
            .put("source", result.link().source())
            .put("target", result.link().target())
            .put("installedCapacity", result.link().installedCapacity())
            .put("retiredCapacity", result.retired())
            .put("capacity", result.capacity())
            .put("modules", result.bought().stream().map(PlanJson::purchase).toList())
            .put("moduleCost", result.cost())
            .put("change", result.change())
            .put("neededFor", result.causes().stream().map(cause -> cause(cause, plan)).toList())
            .put("normalLoad", result.loads().normal())
            .put("worstLoad", result.loads().worst())
            .put("worstUtilization", result.loads().utilization())
            .put("worstScenario", result.loads().worstName());
    if (plan.hasMetrics()) {
      json.put("metric", result.metric().map(LinkMetric::forward))
          .put(
              "reverseMetric",
              result.metric().filter(metric -> plan.isTwoWay()).map(LinkMetric::reverse));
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

  private static JsonObject cause(Cause cause, Plan plan) {
    String period = plan.periods().get(cause.scenario().period()).name();
    return new JsonObject()
        .put("period", plan.hasPeriods() ? period : null)
        .put("scenario", cause.scenario().name())
        .put("proved", cause.proved());
  }
}
