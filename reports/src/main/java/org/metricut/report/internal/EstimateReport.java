package org.metricut.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.model.Design;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.PriceChecks;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Suspicions;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.html.EstimatePage;
import org.metricut.report.internal.json.MeasuredJson;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.EstimateResult;

/** The outcome of an estimate. */
public final class EstimateReport implements Content {
  private final PosedProblem posed;
  private final EstimateResult result;
  private final MeasuredLoads loads;

  /** The doubts about the estimate take the place of those about the prior and about prices. */
  public EstimateReport(PosedProblem asked, EstimateResult result) {
    Problem problem = asked.problem();
    Network network = problem.network();
    List<Message> warnings =
        new ArrayList<>(
            asked
                .warned(Message.strings(Provenance.of(network).measurementFaults().doubts()))
                .warnings());
    warnings.removeAll(PriceChecks.of(network));
    warnings.removeAll(
        Suspicions.of(network, problem.matrices().stream().map(TrafficMatrix::demands).toList()));
    warnings.addAll(Suspicions.of(network, List.of(result.traffic().demands())));
    Provenance.TrafficFaults faults = Provenance.of(network).trafficFaults();
    Stream.concat(faults.growth().stream(), faults.protectedShare().stream())
        .map(
            fault ->
                Message.format("cells of the prior that cannot be read are left empty: %s", fault))
        .forEach(warnings::add);
    posed =
        new PosedProblem(
                asked.name(),
                problem,
                warnings,
                asked.unread(),
                false,
                Design.EMPTY,
                asked.vocabulary())
            .warned(result.warnings());
    this.result = result;
    loads = new MeasuredLoads(problem, Optional.of(result.comparison()));
  }

  /** The problem, with all the warnings that the files show. */
  public PosedProblem posed() {
    return posed;
  }

  public MeasuredLoads measured() {
    return loads;
  }

  @Override
  public JsonObject json() {
    return MeasuredJson.estimate(posed, result, loads);
  }

  @Override
  public String html() {
    return EstimatePage.of(posed, result, loads);
  }
}
