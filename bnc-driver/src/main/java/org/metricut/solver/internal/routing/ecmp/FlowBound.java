package org.metricut.solver.internal.routing.ecmp;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.metricut.flow.FlowNetwork;
import org.metricut.flow.FlowProblem;
import org.metricut.flow.FlowResult;
import org.metricut.flow.FlowSettings;
import org.metricut.flow.Flows;
import org.metricut.flow.LinkKind;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

/**
 * The headroom that no routing of any kind can beat: the least bound on the maximum concurrent flow
 * of a scenario. Each scenario gives a valid one, so they are taken the tightest first, for as long
 * as a budget lasts. Rules on paths are ignored, which can only raise it.
 */
final class FlowBound {
  /** The accuracy for each scenario, which only has to find the tightest, and then for that one. */
  private static final double COARSE = 5e-3;

  private static final double FINE = 5e-6;

  /** Roughly the nanoseconds for each arc, in each tree that the flow library grows. */
  private static final long WORK_PER_ARC = 40;

  private final Problem problem;
  private final double[] capacity;
  private final BooleanSupplier stop;
  private final int threads;
  private long budget;
  private double bound = Double.POSITIVE_INFINITY;

  /** Takes link capacities, and a budget in work. */
  FlowBound(Problem problem, double[] capacity, long budget, BooleanSupplier stop, int threads) {
    this.problem = problem;
    this.capacity = capacity;
    this.budget = budget;
    this.stop = stop;
    this.threads = threads;
  }

  /**
   * Finds the bound. Even when told to stop at once, it finds one for the tightest scenario.
   *
   * @param known by scenario, a headroom that some routing reaches
   */
  double find(double[] known) {
    int[] order = IntStream.range(0, known.length).toArray();
    IntArrays.mergeSort(order, (a, b) -> Double.compare(known[a], known[b]));
    Optional<FlowResult> tightest = Optional.empty();
    for (int s : order) {
      if (known[s] >= bound || (tightest.isPresent() && (budget <= 0 || stop.getAsBoolean()))) {
        break;
      }
      FlowResult result = solve(flowProblem(problem.scenarios().get(s)), COARSE, tightest, bound);
      if (result.upperBound() < bound) {
        bound = result.upperBound();
        tightest = Optional.of(result);
      }
    }
    if (tightest.isPresent() && bound > 0 && budget > 0) {
      FlowResult finer = solve(tightest.get().problem(), FINE, tightest, Double.POSITIVE_INFINITY);
      bound = Math.min(bound, finer.upperBound());
    }
    return bound;
  }

  /** Stops early once the flow shows that this scenario's bound is not below the one given. */
  private FlowResult solve(
      FlowProblem flow, double epsilon, Optional<FlowResult> start, double enough) {
    long workOfTree =
        WORK_PER_ARC * (problem.network().links().size() + (long) flow.network().nodes());
    boolean[] done = {false};
    FlowSettings.Builder settings =
        FlowSettings.builder()
            .epsilon(epsilon)
            .threads(threads)
            .listener(
                now ->
                    done[0] =
                        now.value() >= enough * (1 - epsilon) || now.trees() * workOfTree > budget)
            .cancellation(() -> done[0] || stop.getAsBoolean());
    start.ifPresent(settings::warmStart);
    FlowResult result = Flows.solve(flow, settings.build());
    budget -= result.trees() * workOfTree + 200L * flow.network().commodities().size();
    return result;
  }

  private FlowProblem flowProblem(Scenario scenario) {
    Network network = problem.network();
    FlowNetwork.Builder flow =
        FlowNetwork.builder(
            network.nodes().size(), LinkKind.valueOf(problem.model().links().name()));
    int first = scenario.period() * network.links().size();
    for (int e = 0; e < network.links().size(); e++) {
      Link link = network.links().get(e);
      flow.link(
          network.nodeIndex(link.source()),
          network.nodeIndex(link.target()),
          scenario.failedLinks().contains(link.id()) ? 0 : scenario.share() * capacity[first + e]);
    }
    for (Demand demand : scenario.matrix().demands()) {
      if (scenario.carries(demand)) {
        flow.commodity(
            network.nodeIndex(demand.source()),
            network.nodeIndex(demand.target()),
            demand.volume());
      }
    }
    return FlowProblem.concurrent(flow.build());
  }
}
