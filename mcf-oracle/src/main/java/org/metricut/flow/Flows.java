package org.metricut.flow;

import org.metricut.flow.internal.CutSweeps;
import org.metricut.flow.internal.FlowInstance;
import org.metricut.flow.internal.FlowOutcome;
import org.metricut.flow.internal.FlowRun;
import org.metricut.flow.internal.MaximumFlow;
import org.metricut.flow.internal.MinimumCostFlow;
import org.metricut.flow.internal.RegionGrowing;

/**
 * Solves multicommodity flow problems, and rounds their duals to cuts.
 *
 * <p>The algorithms are those of L. K. Fleischer, "Approximating fractional multicommodity flow
 * independent of the number of commodities", SIAM J. Discrete Math. 13(4), 2000, and a faster
 * method with the same certificates. Calls share no state, so any number may run at once. Unless a
 * run is stopped, its result depends only on the problem and the settings other than the threads.
 */
public final class Flows {
  private Flows() {}

  /** Solves a problem with the default settings. */
  public static FlowResult solve(FlowProblem problem) {
    return solve(problem, FlowSettings.builder().build());
  }

  /** Solves a problem. */
  public static FlowResult solve(FlowProblem problem, FlowSettings settings) {
    try (FlowRun run = settings.startRun()) {
      FlowInstance instance = Instances.of(problem);
      FlowOutcome start = settings.warmStart(instance).orElse(null);
      FlowOutcome outcome =
          problem.minimumCost().isPresent()
              ? MinimumCostFlow.solve(instance, settings.options(), run, start)
              : MaximumFlow.solve(instance, settings.options(), run, start);
      FlowProgress last = run.report(outcome.flow().value(), outcome.upperBound());
      FlowStatus status =
          settings.options().accepts(last.value(), last.upperBound())
              ? FlowStatus.CONVERGED
              : run.stopReason();
      return new FlowResult(problem, outcome, status, last, run.phases());
    }
  }

  /**
   * Finds links whose removal separates the ends of every commodity, within O(log k) of the least
   * capacity. A cut removes whole links, so bidirected links are treated as undirected.
   *
   * @throws IllegalArgumentException on directed links, where region growing has no guarantee
   */
  public static Cut multicut(FlowNetwork network, FlowSettings settings) {
    if (network.kind() == LinkKind.DIRECTED) {
      throw new IllegalArgumentException(
          "a multicut needs undirected or bidirected links: its guarantee does not apply to"
              + " directed ones");
    }
    FlowNetwork.Builder undirected = FlowNetwork.builder(network.nodes(), LinkKind.UNDIRECTED);
    network.links().forEach(link -> undirected.link(link.source(), link.target(), link.capacity()));
    network
        .commodities()
        .forEach(pair -> undirected.commodity(pair.source(), pair.target(), pair.demand()));
    FlowResult flow = solve(FlowProblem.total(undirected.build()), settings);
    return new Cut(flow, RegionGrowing.round(flow.outcome()), true);
  }

  /**
   * Finds a set of nodes with little capacity out of it for the demand that must leave it. On
   * undirected links, demand in both directions counts, and the ratio is within O(log k) of the
   * least with high probability. On other links there is no such guarantee.
   */
  public static Cut sparsestCut(FlowNetwork network, FlowSettings settings) {
    FlowResult flow = solve(FlowProblem.concurrent(network), settings);
    return new Cut(flow, CutSweeps.round(flow.outcome()), network.kind() == LinkKind.UNDIRECTED);
  }
}
