package org.metricut.report.internal.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.MetricSource;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Setting;
import org.metricut.report.internal.format.Figures;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.verify.Verifier;

/**
 * How capacities that were judged with splittable routing would fare on shortest paths, under the
 * metrics that the input has.
 *
 * @param scenario the one with the least headroom
 * @param link the fullest in that scenario; empty if shortest paths strand a demand there
 * @param utilization that link's load over its capacity
 * @param proviso what routers must allow for the traffic to fit
 */
public record EcmpOutlook(
    boolean routable,
    double headroom,
    String scenario,
    Optional<String> link,
    double utilization,
    Optional<String> proviso) {
  /**
   * Empty unless traffic splits and is rerouted freely, there is traffic, and each link in use has
   * a metric.
   */
  static Optional<EcmpOutlook> of(Problem problem, Design design) {
    Map<String, LinkMetric> metrics = new HashMap<>(problem.metrics());
    metrics.putAll(design.metrics());
    List<Link> inUse =
        problem.network().links().stream().filter(link -> design.capacity(link) > 0).toList();
    if (problem.routing() != RoutingKind.SPLITTABLE
        || problem.protection() != Protection.REROUTE
        || problem.model().pathLists()
        || inUse.isEmpty()
        || !inUse.stream().allMatch(link -> metrics.containsKey(link.id()))) {
      return Optional.empty();
    }
    Design.Builder withMetrics = design.toBuilder();
    metrics.forEach(withMetrics::metric);
    // The design's metrics prevail. The source only stands in on links that are not in use.
    Problem ecmp = problem.withRouting(RoutingKind.ECMP, MetricSource.HOPS);
    CheckResult check = CapacityCheck.check(ecmp, withMetrics.build());
    return problem.scenarios().stream()
        .filter(scenario -> check.bindingScenario().equals(Optional.of(scenario.name())))
        .findFirst()
        .map(
            tightest ->
                new EcmpOutlook(
                    check.routable(),
                    check.headroom(),
                    tightest.name(),
                    check.bottleneck().stream().findFirst(),
                    tightest.share() / check.headroom(),
                    Optional.of(check)
                        .filter(CheckResult::routable)
                        .flatMap(
                            fits -> NextHops.proviso(Verifier.verify(ecmp, fits.solution())))));
  }

  public String sentence(PosedProblem posed) {
    String outcome =
        link.map(
                id ->
                    "link %s would be %s full"
                        .formatted(
                            id,
                            routable
                                ? Figures.percent(utilization)
                                : Figures.percentOver(utilization, utilization * headroom)))
            .orElse("some traffic would have no allowed path");
    return posed.say(
            "On shortest paths under the IGP metrics, %s (scenario %s), so the traffic would %s. Use %s if the network routes that way.",
            outcome, scenario, routable ? "fit" : "not fit", Setting.ROUTING.with(RoutingKind.ECMP))
        + proviso.map(more -> " " + more).orElse("");
  }
}
