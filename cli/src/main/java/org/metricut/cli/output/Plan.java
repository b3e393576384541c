package org.metricut.cli.output;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/**
 * A design with its loads and costs, from which every summary, table and report is made.
 *
 * @param outlook how it would fare under the network's metrics, if it was not made for them
 */
public record Plan(
    Problem problem,
    Verification verification,
    List<LinkResult> links,
    Optional<EcmpOutlook> outlook) {
  /** Loads this close count as equal, so that rounding errors do not choose the worst scenario. */
  private static final double TIE = 1e-9;

  public static Plan of(Problem problem, Solution solution, int threads) {
    return of(
        problem, solution, Verifier.verify(problem, solution, Verifier.DEFAULT_TOLERANCE, threads));
  }

  /** The plan of a solution that has been verified already. */
  public static Plan of(Problem problem, Solution solution, Verification verification) {
    List<LinkResult> links =
        IntStream.range(0, problem.network().links().size())
            .mapToObj(index -> result(problem, solution.design(), verification, index))
            .toList();
    return new Plan(problem, verification, links, EcmpOutlook.of(problem, solution.design()));
  }

  /** Whether its links have metrics to show. */
  public boolean hasMetrics() {
    return problem.routing() == RoutingKind.ECMP;
  }

  /** Whether a link has a metric for the way back. */
  public boolean isTwoWay() {
    return problem.model().links() != LinkModel.DIRECTED;
  }

  private static LinkResult result(
      Problem problem, Design design, Verification verification, int index) {
    Link link = problem.network().links().get(index);
    double worst = verification.peakLoad(index);
    double normal = 0;
    Optional<String> worstScenario = Optional.empty();
    for (int s = 0; s < problem.scenarios().size(); s++) {
      Scenario scenario = problem.scenarios().get(s);
      double load = verification.load(s, index);
      if (scenario.isNormal()) {
        normal = Math.max(normal, load);
      }
      if (worstScenario.isEmpty() && load > 0 && load >= worst * (1 - TIE)) {
        worstScenario = Optional.of(scenario.name());
      }
    }
    List<LinkResult.Purchase> bought =
        link.modules().stream()
            .sorted(Comparator.comparingDouble(CapacityModule::capacity).reversed())
            .map(
                module ->
                    new LinkResult.Purchase(module, design.count(link.id(), module.capacity())))
            .filter(purchase -> purchase.count() > 0)
            .toList();
    double cost = bought.stream().mapToDouble(LinkResult.Purchase::cost).sum();
    Optional<LinkMetric> metric =
        Optional.ofNullable(
                design.metrics().getOrDefault(link.id(), problem.metrics().get(link.id())))
            .filter(known -> problem.routing() == RoutingKind.ECMP);
    return new LinkResult(
        link, bought, cost, design.capacity(link), normal, worst, worstScenario, metric);
  }
}
