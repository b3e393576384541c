package org.metricut.report.internal.json;

import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.RiskResult;

/** An analysis of risk as one object. Its top has the worst period's answer. */
public final class RiskJson {
  private RiskJson() {}

  public static JsonObject of(PosedProblem posed, RiskResult result) {
    return answer(
            ResultJson.about("risk", posed).put("period", result.worst().name()), result.worst())
        .put("stopReason", result.stoppedBy())
        .put("seconds", result.elapsed())
        .put(
            "periods",
            result.periods().stream()
                .filter(period -> period.name().isPresent())
                .map(period -> answer(new JsonObject().put("name", period.name()), period))
                .toList())
        .put("rates", result.elements().stream().map(RiskJson::rate).toList())
        .put("neverFailing", result.neverFailing());
  }

  private static JsonObject answer(JsonObject json, RiskResult.Period period) {
    return json.put("hoursPerYear", period.hoursPerYear())
        .put("hoursPerYearUpperBound", period.hoursPerYearUpperBound())
        .put("availability", period.availability())
        .put("states", period.states())
        .put("undecidedHoursPerYear", period.undecidedHoursPerYear())
        .put("risks", period.risks().stream().map(RiskJson::risk).toList());
  }

  private static JsonObject risk(RiskResult.Risk risk) {
    return new JsonObject()
        .put("failed", risk.failed())
        .put("hoursPerYear", risk.hoursPerYear())
        .put("headroom", risk.headroom());
  }

  private static JsonObject rate(RiskResult.Element element) {
    return new JsonObject()
        .put("name", element.name())
        .put("failuresPerYear", element.failuresPerYear())
        .put("repairHours", element.repairHours());
  }
}
