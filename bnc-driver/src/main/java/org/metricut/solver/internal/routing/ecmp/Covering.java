package org.metricut.solver.internal.routing.ecmp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;

/**
 * Buys the cheapest capacities that hold the loads of a setting. Mostly each link can be covered by
 * itself. A small MIP does it where side constraints or a plan tie links together, or where a
 * catalogue has too many mixes of modules to list.
 */
final class Covering {
  private static final Covered IMPOSSIBLE = new Covered(Optional.empty(), Double.POSITIVE_INFINITY);

  /** The work for each link of a plan: of its quick cover, and of its MIP. */
  private static final long WORK_PER_PLANNED_LINK = 5000;

  private static final long WORK_OF_PLAN = 1_000_000;

  private final Objective objective;
  private final Instance instance;
  private final Supply supply;
  private final Deadline deadline;
  private final Meter meter;

  /** How many settings a MIP has priced. */
  int mips;

  /** A design for a setting, and what every design for that setting costs at least. */
  record Covered(Optional<RoutedDesign> design, double bound) {
    /** Whether a MIP could find nothing below both this design and a cutoff. */
    boolean isSettled(double cutoff) {
      return bound > cutoff
          || bound >= design.map(found -> found.cost).orElse(Double.POSITIVE_INFINITY);
    }
  }

  Covering(Objective objective, Deadline deadline, Meter meter) {
    this.objective = objective;
    this.deadline = deadline;
    this.meter = meter;
    instance = objective.instance();
    supply = objective.supply();
  }

  /** Covers a routed setting. There may be no design if it would cost more than the cutoff. */
  Covered of(RoutedSetting routed, double cutoff) {
    Covered quick = linkByLink(routed);
    return quick.isSettled(cutoff)
        ? quick
        : byMip(routed, quick, cutoff, PlainMip.Limits.brief(deadline));
  }

  /** Covers it without a MIP. Its bound holds, but for a plan it may be far below the design. */
  Covered linkByLink(RoutedSetting routed) {
    if (routed.loads().stranded() > 0) {
      return IMPOSSIBLE;
    }
    meter.spend(200L * instance.links);
    EcmpWitness witness = EcmpWitness.of(routed);
    RoutedDesign design = RoutedDesign.covering(objective, witness);
    if (!witness.fits(design.capacity())) {
      return IMPOSSIBLE;
    }
    double doubt = supply.mostOverpaid(design.purchases, witness.requiredCapacity());
    return new Covered(
        Optional.of(design).filter(found -> supply.allows(found.purchases)), design.cost - doubt);
  }

  /** Given purchases under a routed setting, if they hold its loads. */
  Optional<RoutedDesign> with(Purchase[] purchases, RoutedSetting routed) {
    return routed.loads().stranded() > 0
        ? Optional.empty()
        : Optional.of(new RoutedDesign(objective, purchases, EcmpWitness.of(routed)));
  }

  /** A design for a routed setting that is at most as dear as another, if one is easy to find. */
  Optional<RoutedDesign> noDearerThan(RoutedDesign other, RoutedSetting routed) {
    if (supply.isSeparable()) {
      return of(routed, other.cost * (1 + Score.ROUNDING)).design();
    }
    if (routed.loads().stranded() > 0) {
      return Optional.empty();
    }
    // A plan's MIP is too slow to be asked about every link.
    meter.spend(WORK_PER_PLANNED_LINK * instance.links);
    EcmpWitness witness = EcmpWitness.of(routed);
    return Stream.of(
            RoutedDesign.covering(objective, witness),
            new RoutedDesign(objective, other.purchases, witness))
        .filter(RoutedDesign::isFeasible)
        .min(Comparator.comparingDouble(design -> design.cost));
  }

  /** Roughly the work of the MIP that a plan needs for each setting. */
  long usualWork() {
    return supply.isSeparable() ? 0 : WORK_OF_PLAN * instance.links;
  }

  /** Whether it is shown that no purchases give a setting's links these capacities. */
  boolean isImpossible(MetricSetting setting, double[] capacity) {
    double typicalCost = objective.withoutRouting(supply.cover(capacity));
    try (Master master = master(setting, capacity, typicalCost)) {
      return provable(PlainMip.solve(master, deadline, PlainMip.Limits.brief(deadline)))
          == Double.POSITIVE_INFINITY;
    }
  }

  private double provable(PlainMip.Outcome outcome) {
    return supply.limits().provable(outcome.bound());
  }

  /** The MIP that gives a setting's links these capacities, and the other links none. */
  private Master master(MetricSetting setting, double[] capacity, double typicalCost) {
    NativeLibraries.load();
    Master master = new Master(new Variables(objective, 0, typicalCost), typicalCost);
    for (int e = 0; e < instance.links; e++) {
      double missing = capacity[e] / (1 + Tolerances.OVERLOAD) - instance.installed[e];
      if (!setting.serves(e)) {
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

  /** A bound for a routed setting from the LP of its MIP. */
  double relaxation(RoutedSetting routed, Covered known) {
    EcmpWitness witness = EcmpWitness.of(routed);
    try (Master master = master(witness.setting(), witness.requiredCapacity(), known.bound())) {
      PlainMip.Outcome outcome = PlainMip.relax(master, deadline);
      meter.spend(outcome.work());
      return Math.max(known.bound(), provable(outcome) + objective.routing(witness.peakLoads()));
    }
  }

  /** Improves on what is known of a routed setting. */
  Covered byMip(RoutedSetting routed, Covered known, double cutoff, PlainMip.Limits limits) {
    EcmpWitness witness = EcmpWitness.of(routed);
    double typicalCost = known.design().map(found -> found.cost).orElse(known.bound());
    mips++;
    try (Master master = master(witness.setting(), witness.requiredCapacity(), typicalCost)) {
      // Most settings lose to the best, and for a plan that is far quicker to show than by how
      // much.
      double routing = objective.routing(witness.peakLoads());
      double most =
          !supply.isSeparable() ? cutoff * (1 + Tolerances.PRECISION) : Double.POSITIVE_INFINITY;
      if (Double.isFinite(most)) {
        master.limitCost(most - routing);
      }
      PlainMip.Outcome outcome = PlainMip.solve(master, deadline, limits);
      meter.spend(outcome.work());
      Optional<RoutedDesign> design =
          Stream.concat(
                  outcome.point().stream()
                      .map(
                          point ->
                              new RoutedDesign(objective, point.rounded().purchases(), witness))
                      .filter(RoutedDesign::isFeasible),
                  known.design().stream())
              .min(Comparator.comparingDouble(found -> found.cost));
      double bound = Math.min(most, provable(outcome) + routing);
      return new Covered(design, Math.max(known.bound(), bound));
    }
  }
}
