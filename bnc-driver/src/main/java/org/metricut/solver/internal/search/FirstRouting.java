package org.metricut.solver.internal.search;

import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.flows.Diagnosis;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.flows.SplittableRouting;
import org.metricut.solver.internal.heuristics.PurchaseRounding;
import org.metricut.solver.internal.relaxation.LagrangianBound;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.Features;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.supply.Objective;

/**
 * Splittable flows on the largest design. If they do not fit, no routing fits on any design. If
 * they do, the cheapest purchases that hold them are the first design, and the strategy is chosen
 * from what they show.
 *
 * @param time what routing them took
 */
public record FirstRouting(TreeContext context, SplittableFlows flows, Duration time) {
  /** Empty if nothing fits, in which case the run has been told why. */
  static Optional<FirstRouting> of(Run run) {
    Objective objective = run.objective;
    OracleStrategy oracle = run.strategist.oracle(objective, run.settings);
    SplittableRouting routing = new SplittableRouting(objective, oracle, run.threads, run.work);
    run.statistics.countCallsOf(routing::calls);
    double[] largest = run.supply.capacity(run.supply.largest());
    routing.oracle.warmUp(largest);
    if (!oracle.keepsPaths()) {
      // On a large network even this routing takes long, and a run may end before it does.
      double rough = LagrangianBound.rough(objective, routing.oracles.own());
      run.incumbent.raiseBound(Double.isFinite(rough) ? rough : 0, run.incumbent.nodes());
    }
    Duration began = run.deadline.elapsed();
    SplittableOracle.Answer answer = routing.oracle.decide(largest);
    Duration time = run.deadline.elapsed().minus(began);
    if (answer.flows().isEmpty()) {
      run.refute(
          new Diagnosis(run.instance, routing.oracles, routing.oracle)
              .explain(largest, answer.violations()));
      return Optional.empty();
    }
    SplittableFlows flows = answer.flows().get();
    run.incumbent.offer(RoutedDesign.covering(objective, routing.witness(flows)), "first");
    Features features = Features.of(objective, flows.requiredCapacity(), flows.peakLoads());
    Strategy strategy =
        run.strategist.choose(
            objective, run.settings, oracle, features, run.incumbent.best().isPresent());
    return Optional.of(new FirstRouting(new TreeContext(run, routing, strategy), flows, time));
  }

  /** Offers the user's earlier design, repaired if it no longer fits. */
  public void offerStart() {
    SolverSettings settings = context.run.settings;
    settings
        .start()
        .map(context.supply::toPurchases)
        .ifPresent(
            purchases ->
                new PurchaseRounding(context, new SplittableRandom(settings.seed()))
                    .repair(purchases, "start"));
  }

  /** About how long verifying a design of splittable flows will take, where that matters. */
  public Duration verifyingTime() {
    return Duration.ofNanos(
        (long) (context.strategy.oracle().verifyingTime() * (double) time.toNanos()));
  }
}
