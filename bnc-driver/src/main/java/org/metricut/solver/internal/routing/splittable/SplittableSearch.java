package org.metricut.solver.internal.routing.splittable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.flows.ShortestRoutes;
import org.metricut.solver.internal.flows.SplittableRouting;
import org.metricut.solver.internal.flows.SplittableWitness;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.FinishBudget;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.search.BranchAndCut;
import org.metricut.solver.internal.search.FirstRouting;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.work.Deadline;

/** Branch-and-cut is all of this search. */
final class SplittableSearch extends RoutingSearch {
  private final Objective objective;
  private final Instance instance;
  private final BranchAndCut tree;

  SplittableSearch(Run run) {
    super(run);
    objective = run.objective;
    instance = run.instance;
    tree = BranchAndCut.on(run, this::propose);
  }

  private TreeContext context() {
    return tree.start().orElseThrow().context();
  }

  private SplittableRouting routing() {
    return context().routing;
  }

  @Override
  public void firstDesign() {
    Optional<FirstRouting> first = tree.start();
    first.ifPresent(routed -> FinishBudget.reserve(run, routed.verifyingTime()));
    first.ifPresent(FirstRouting::offerStart);
  }

  @Override
  public List<Job> jobs() {
    return List.of(tree);
  }

  @Override
  public String strategy() {
    return "splittable flows; " + context().strategy;
  }

  @Override
  public StopReason exhausted() {
    return run.nodesLeft() > 0 ? StopReason.PRECISION : StopReason.NODE_LIMIT;
  }

  @Override
  protected void propose(Design design) {
    Purchase[] purchases = run.supply.toPurchases(design);
    if (objective.withoutRouting(purchases) < run.incumbent.cost()) {
      new Acceptance(context()).acceptIfFitting(purchases, "user");
    }
  }

  @Override
  public Optional<RoutedDesign> route(Purchase[] purchases) {
    Witness present = run.incumbent.best().orElseThrow().witness;
    double[] capacity = run.supply.capacity(purchases);
    routing().startFrom(present);
    Optional<Witness> witness =
        present.fits(capacity)
            ? Optional.of(present)
            : routing().fit(capacity, true).map(found -> cheapened(found, capacity));
    return witness.map(found -> new RoutedDesign(objective, purchases, found));
  }

  private Witness cheapened(Witness witness, double[] capacity) {
    return instance.hasRoutingCost
        ? routing().reduceRoutingCost(witness, capacity).orElse(witness)
        : witness;
  }

  @Override
  public Witness tidy(RoutedDesign best, FinishBudget budget) {
    double[] capacity = best.capacity();
    // Routing costs have shaped the routing of an only scenario already.
    SplittableWitness tidied =
        instance.hasRoutingCost && instance.scenarios.size() == 1
            ? new SplittableWitness(instance, best.witness.flows().orElseThrow(), Map.of())
            : onShortestRoutes(best.witness, capacity, budget);
    return instance.hasRoutingCost && routing().strategy.reroutesExactly()
        ? strict(tidied, capacity, budget)
        : tidied;
  }

  private Witness strict(SplittableWitness witness, double[] capacity, FinishBudget budget) {
    budget.allowTime();
    double most =
        objective.routing(witness.peakLoads())
            + Tolerances.PRECISION
                * objective.total(run.supply.cover(capacity), witness.peakLoads());
    try {
      return new StrictLoads(witness, capacity, routing().oracles.own())
          .find()
          .filter(strict -> objective.routing(strict.peakLoads()) <= most)
          .orElse(witness);
    } catch (Meter.Stopped stopped) {
      return witness;
    }
  }

  private SplittableWitness onShortestRoutes(
      Witness witness, double[] capacity, FinishBudget budget) {
    double[] peak = witness.peakLoads();
    ShortestRoutes routes =
        new ShortestRoutes(
            objective,
            routing().strategy,
            budget.threads(),
            budget.meter(),
            scenario -> paidFor(scenario, capacity, peak));
    if (!routing().strategy.reroutesExactly()) {
      // There it is a few rounds of relief, which take little beside verifying.
      budget.deadline().grace(Deadline.FOREVER);
    } else {
      budget.allowTime();
    }
    routes.routeNormal(instance.scenarios);
    budget.allowTime();
    routes.routeFailures(instance.scenarios, budget.work());
    return new SplittableWitness(instance, witness.flows().orElseThrow(), routes.found());
  }

  /** What a scenario may use without raising a peak load that has a cost, even by the tolerance. */
  private double[] paidFor(CompiledScenario scenario, double[] capacity, double[] peak) {
    double[] usable = instance.usable(capacity, scenario);
    for (int r = 0; r < usable.length; r++) {
      int e = scenario.firstLink() + instance.graph.link(r);
      if (instance.routingCost[e] > 0) {
        usable[r] = Math.min(usable[r], peak[e] / (1 + Tolerances.OVERLOAD));
      }
    }
    return usable;
  }

  @Override
  public boolean refutes(CompiledScenario scenario, double[] capacity, RoutedDesign best) {
    FixedRouting from =
        best.witness.flows().orElseThrow().of(instance.dominating[scenario.index()]);
    return routing().oracle.refutes(scenario, capacity, from);
  }
}
