package org.metricut.solver.internal.routing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.metricut.model.SideConstraint;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;

/**
 * The cheapest allowed purchases for loads that are given. It needs no oracle: modules cover each
 * link's load, cards cover the ports, and side constraints and budgets are rows. Lazy constraints
 * become rows as they object.
 *
 * @param onWork hears of the work of each solve
 */
public record PurchaseMip(Objective objective, Deadline deadline, LongConsumer onWork) {
  /** A design for a routing, and what every design for that routing costs at least. */
  public record Covered(Optional<RoutedDesign> design, double bound) {
    /** Whether a MIP could find nothing below both this design and a cutoff. */
    public boolean isSettled(double cutoff) {
      return bound > cutoff
          || bound >= design.map(found -> found.cost).orElse(Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Covers a routing.
   *
   * @param most the cost beyond which designs are of no interest; the bound is no higher
   */
  public Covered solve(Witness witness, double typicalCost, double most, PlainMip.Limits limits) {
    double routing = objective.routing(witness.peakLoads());
    Set<SideConstraint> raised = objective.supply().lazy().raised();
    double bound = 0;
    while (true) {
      int rows = raised.size();
      try (Master master = master(witness::admits, witness.requiredCapacity(), typicalCost)) {
        if (routing > 0) {
          master.limitSpend(objective.routingByPeriod(witness.peakLoads()));
        }
        if (Double.isFinite(most)) {
          master.limitCost(most - routing);
        }
        PlainMip.Outcome outcome = PlainMip.solve(master, deadline, limits);
        onWork.accept(outcome.work());
        bound = Math.max(bound, Math.min(most, provable(outcome) + routing));
        Optional<RoutedDesign> design =
            outcome
                .point()
                .map(point -> new RoutedDesign(objective, point.rounded().purchases(), witness))
                .filter(RoutedDesign::isFeasible);
        if (raised.size() == rows || deadline.passed()) {
          return new Covered(design, bound);
        }
      }
    }
  }

  /** What every design for a routing costs at least, by the LP. */
  public double relax(Witness witness, double typicalCost) {
    try (Master master = master(witness::admits, witness.requiredCapacity(), typicalCost)) {
      PlainMip.Outcome outcome = PlainMip.relax(master, deadline);
      onWork.accept(outcome.work());
      return provable(outcome) + objective.routing(witness.peakLoads());
    }
  }

  /**
   * Whether it is shown that no purchases give some links these capacities, and the others none.
   */
  public boolean isImpossible(IntPredicate admitted, double[] capacity) {
    double typicalCost = objective.withoutRouting(objective.supply().cover(capacity));
    try (Master master = master(admitted, capacity, typicalCost)) {
      return provable(PlainMip.solve(master, deadline, PlainMip.Limits.brief(deadline)))
          == Double.POSITIVE_INFINITY;
    }
  }

  private double provable(PlainMip.Outcome outcome) {
    return objective.supply().limits().provable(outcome.bound());
  }

  private Master master(IntPredicate admitted, double[] capacity, double typicalCost) {
    NativeLibraries.load();
    Instance instance = objective.instance();
    Supply supply = objective.supply();
    Master master = new Master(new Variables(objective, 0, typicalCost), typicalCost);
    for (int e = 0; e < instance.links; e++) {
      double missing = capacity[e] / (1 + Tolerances.OVERLOAD) - instance.installed[e];
      if (!admitted.test(e)) {
        master.fix(e, supply.catalogue(e).nothing);
      } else if (missing > 0) {
        master.requireCapacity(
            e, supply.isDiscrete() ? missing : capacity[e] - instance.installed[e]);
      }
    }
    for (int link = 0; link < instance.graph.links; link++) {
      List<Purchase[]> schedules = supply.leanSchedules(link, capacity);
      if (!schedules.isEmpty()) {
        master.requireOneOf(link, schedules);
      }
    }
    return master;
  }
}
