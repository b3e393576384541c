package org.metricut.report.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.EstimateResult;
import org.metricut.solver.LoadComparison;

/** The result of an estimate, and the measured loads in that of a check. */
public final class MeasuredJson {
  private MeasuredJson() {}

  public static JsonObject estimate(
      PosedProblem posed, EstimateResult result, MeasuredLoads loads) {
    List<Demand> demands = result.traffic().demands();
    List<JsonObject> links =
        posed.problem().network().links().stream()
            .map(
                link ->
                    new JsonObject()
                        .put("id", link.id())
                        .put("source", link.source())
                        .put("target", link.target()))
            .toList();
    return addTo(
        ResultJson.about("estimate", posed)
            .put("demands", demands.size())
            .put("total", demands.stream().mapToDouble(Demand::volume).sum())
            .put("priorScale", result.priorScale())
            .put("links", links),
        loads);
  }

  /** Adds the comparison to a result whose {@code links} are those of the network, in order. */
  public static JsonObject addTo(JsonObject result, MeasuredLoads loads) {
    Optional<LoadComparison> compared = loads.comparison();
    List<Link> links = loads.problem().network().links();
    boolean twoWay = loads.problem().model().links() != LinkModel.DIRECTED;
    for (int e = 0; e < links.size(); e++) {
      int link = e;
      new JsonObject((ObjectNode) result.tree().path("links").path(e))
          .put("measuredLoad", links.get(e).measuredLoad())
          .put("measuredReverseLoad", links.get(e).measuredReverseLoad())
          .put("load", compared.map(all -> all.load(link)))
          .put("reverseLoad", compared.filter(all -> twoWay).map(all -> all.reverseLoad(link)));
    }
    return result
        .put("loadError", compared.map(LoadComparison::loadError))
        .put(
            "loadErrorWithoutContradictions",
            compared.map(LoadComparison::loadErrorWithoutContradictions))
        .put("measurements", compared.map(LoadComparison::measurements))
        .put("missingMeasurements", compared.map(LoadComparison::missingMeasurements))
        .put("noise", compared.map(LoadComparison::noise))
        .put(
            "contradictions",
            compared.map(all -> all.contradictions().stream().map(MeasuredJson::json).toList()));
  }

  private static JsonObject json(LoadComparison.Contradiction fault) {
    return new JsonObject()
        .put("links", fault.links())
        .put("nodes", fault.nodes())
        .put("message", fault.message());
  }
}
