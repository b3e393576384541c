package org.metricut.solver.internal.routing.ecmp;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.PurchaseMip;
import org.metricut.solver.internal.routing.PurchaseMip.Covered;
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
  private final PurchaseMip mip;

  /** How many settings a MIP has priced. */
  int mips;

  Covering(Objective objective, Deadline deadline, Meter meter) {
    this.objective = objective;
    this.deadline = deadline;
    this.meter = meter;
    mip = new PurchaseMip(objective, deadline, meter::spend);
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
    return mip.isImpossible(setting::serves, capacity);
  }

  /** A bound for a routed setting from the LP of its MIP. */
  double relaxation(RoutedSetting routed, Covered known) {
    return Math.max(known.bound(), mip.relax(EcmpWitness.of(routed), known.bound()));
  }

  /** Improves on what is known of a routed setting. */
  Covered byMip(RoutedSetting routed, Covered known, double cutoff, PlainMip.Limits limits) {
    double typicalCost = known.design().map(found -> found.cost).orElse(known.bound());
    mips++;
    // Most settings lose to the best, and for a plan that is far quicker to show than by how much.
    double most =
        supply.isSeparable() ? Double.POSITIVE_INFINITY : cutoff * (1 + Tolerances.PRECISION);
    Covered solved = mip.solve(EcmpWitness.of(routed), typicalCost, most, limits);
    return new Covered(
        Stream.concat(solved.design().stream(), known.design().stream())
            .min(Comparator.comparingDouble(found -> found.cost)),
        Math.max(known.bound(), solved.bound()));
  }
}
