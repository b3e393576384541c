package org.metricut.report.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.result.ComparedPlan;
import org.metricut.report.internal.result.PlanComparison;
import org.metricut.report.internal.result.PlanComparison.Row;

/** The JSON of a comparison. */
public final class ComparisonJson {
  /** The key of the spend where there are no periods. */
  private static final String NO_PERIOD = "all";

  private ComparisonJson() {}

  public static JsonObject of(PlanComparison comparison) {
    List<ComparedPlan> designs = comparison.designs();
    List<JsonObject> changes = new ArrayList<>();
    for (int d = 1; d < designs.size(); d++) {
      for (Row row : comparison.changes(d)) {
        changes.add(
            line(new JsonObject().put("plan", designs.get(d).name()), row)
                .put("before", row.counts().get(0))
                .put("after", row.counts().get(d)));
      }
    }
    return comparison
        .units()
        .addTo(ResultJson.start("compare", comparison.warnings(), List.of()))
        .put("plans", comparison.plans().stream().map(ComparisonJson::plan).toList())
        .put("against", designs.stream().findFirst().map(ComparedPlan::name))
        .put("changes", changes)
        .put(
            "shared",
            comparison.shared().stream()
                .map(row -> line(new JsonObject(), row).put("count", row.shared()))
                .toList())
        .put("sharedCost", comparison.sharedCost());
  }

  private static JsonObject plan(ComparedPlan plan) {
    JsonObject spend = new JsonObject();
    Map<String, Double> known = plan.spend();
    plan.periods()
        .forEach(period -> spend.put(period.isEmpty() ? NO_PERIOD : period, known.get(period)));
    return new JsonObject()
        .put("name", plan.name())
        .put("status", plan.result().outcome())
        .put("cost", plan.cost())
        .put("gap", plan.result().gap())
        .put("toSpend", plan.toSpend())
        .put("spend", plan.result().hasDesign() ? spend : null);
  }

  private static JsonObject line(JsonObject json, Row row) {
    String period = row.line().period();
    return json.put("link", row.line().link())
        .put("period", period.isEmpty() ? null : period)
        .put("module", row.line().module());
  }
}
