package org.metricut.solver.internal.routing.ecmp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.routing.PurchaseMip;
import org.metricut.solver.internal.routing.PurchaseMip.Covered;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * Buys the cheapest capacities that hold the loads of a routed setting, as it stands. Mostly each
 * link can be covered by itself. A small MIP does it where constraints or a plan tie links
 * together, or where a catalogue has too many mixes of modules to list.
 *
 * <p>The methods that take an origin offer their design to the run, and return what the setting's
 * designs cost at least.
 */
final class Covering {
  private static final Covered IMPOSSIBLE = new Covered(Optional.empty(), Double.POSITIVE_INFINITY);

  /** The work for each link of a plan: of its quick cover, and of its MIP. */
  private static final long WORK_PER_PLANNED_LINK = 5000;

  private static final long WORK_OF_PLAN = 1_000_000;

  private final Run run;
  private final Objective objective;
  private final Supply supply;
  private final RoutedSetting routed;
  private final SearchSpace given;
  private final PurchaseMip mip;

  /** By setting, the bound that a brief MIP gave, so that it is not asked the same twice. */
  private final Map<IntArrayList, Double> priced = new HashMap<>();

  /** How many settings a MIP has priced. */
  int mips;

  /** The best setting that was offered, whether or not it gave a design. */
  Scored nearest;

  Covering(Run run, Objective objective, RoutedSetting routed, SearchSpace given) {
    this.run = run;
    this.objective = objective;
    this.routed = routed;
    this.given = given;
    supply = objective.supply();
    mip = new PurchaseMip(objective, run.deadline, routed.meter::spend);
    nearest = Scored.of(routed, given);
  }

  /** Covers it link by link, and bounds it by the MIP's relaxation. */
  double relaxed(String origin) {
    Covered quick = linkByLink(origin);
    if (quick.isSettled(run.incumbent.cost())) {
      return quick.bound();
    }
    Double known = priced.get(key(routed.setting()));
    return known != null
        ? known
        : Math.max(quick.bound(), mip.relax(EcmpWitness.of(routed), quick.bound()));
  }

  /** Covers it link by link, and then by a brief MIP if that may do better than the best. */
  double briefly(String origin) {
    Covered quick = linkByLink(origin);
    // With no nodes allowed or no time left, a MIP runs only for a first design.
    boolean noMip =
        (run.settings.nodeLimit().orElse(1) == 0 || run.deadline.secondsLeft() == 0)
            && run.incumbent.best().isPresent();
    return noMip || quick.isSettled(run.incumbent.cost())
        ? quick.bound()
        : priced.computeIfAbsent(
            key(routed.setting()),
            key -> byMip(quick, PlainMip.Limits.brief(run.deadline), origin));
  }

  double byMip(PlainMip.Limits limits, String origin) {
    return byMip(linkByLink(origin), limits, origin);
  }

  private double byMip(Covered quick, PlainMip.Limits limits, String origin) {
    // A MIP that finds nothing below a cutoff in its time gives no bound. So the best setting's,
    // whose bound matters most, has none.
    boolean isBest = best().map(this::key).equals(Optional.of(key(routed.setting())));
    Covered covered =
        byMip(quick, isBest ? Double.POSITIVE_INFINITY : run.incumbent.cost(), limits);
    covered.design().ifPresent(design -> run.incumbent.offer(design, origin));
    return covered.bound();
  }

  private Covered byMip(Covered known, double cutoff, PlainMip.Limits limits) {
    double typicalCost = known.design().map(found -> found.cost).orElse(known.bound());
    mips++;
    // Most settings lose to the best, and for a plan that is far quicker to show than by how much.
    double most =
        supply.isSeparable() ? Double.POSITIVE_INFINITY : cutoff * (1 + Tolerances.PRECISION);
    Covered solved = mip.solve(EcmpWitness.of(routed), typicalCost, most, limits);
    return new Covered(
        cheapest(Stream.concat(solved.design().stream(), known.design().stream())),
        Math.max(known.bound(), solved.bound()));
  }

  private Covered linkByLink(String origin) {
    if (routed.score().beats(nearest.score(), 0)) {
      nearest = Scored.of(routed, given);
    }
    Covered quick = linkByLink();
    quick.design().ifPresent(design -> run.incumbent.offer(design, origin));
    return quick;
  }

  /** Its bound holds, but for a plan it may be far below the design. */
  private Covered linkByLink() {
    if (routed.loads().stranded() > 0) {
      return IMPOSSIBLE;
    }
    routed.meter.spend(200L * run.instance.links);
    EcmpWitness witness = EcmpWitness.of(routed);
    if (supply.isBeyondBudgets(witness.requiredCapacity())) {
      return IMPOSSIBLE;
    }
    RoutedDesign design = RoutedDesign.covering(objective, witness);
    if (!witness.fits(design.capacity())) {
      return IMPOSSIBLE;
    }
    double doubt = supply.mostOverpaid(design.purchases, witness.requiredCapacity());
    return new Covered(Optional.of(design).filter(RoutedDesign::isAllowed), design.cost - doubt);
  }

  /** A cheap design. There may be none if it would cost more than the cutoff. */
  Optional<RoutedDesign> below(double cutoff) {
    Covered quick = linkByLink();
    return (quick.isSettled(cutoff)
            ? quick
            : byMip(quick, cutoff, PlainMip.Limits.brief(run.deadline)))
        .design();
  }

  /** Given purchases with its routing, if that strands nothing. */
  Optional<RoutedDesign> with(Purchase[] purchases) {
    return routed.loads().stranded() > 0
        ? Optional.empty()
        : Optional.of(new RoutedDesign(objective, purchases, EcmpWitness.of(routed)));
  }

  /** Takes it in place of the best design's setting, if that is easily seen to cost no more. */
  boolean takeIfNoDearer() {
    Optional<RoutedDesign> best = run.incumbent.best();
    if (best.isEmpty() || supply.isSeparable()) {
      return below(run.incumbent.cost() * (1 + Score.ROUNDING)).filter(this::take).isPresent();
    }
    // A plan's MIP is too slow to be asked about every link.
    Optional<RoutedDesign> same = with(best.get().purchases);
    same.ifPresent(any -> routed.meter.spend(WORK_PER_PLANNED_LINK * run.instance.links));
    Stream<RoutedDesign> both =
        same.stream()
            .flatMap(design -> Stream.of(RoutedDesign.covering(objective, design.witness), design));
    return cheapest(both.filter(RoutedDesign::isFeasible)).filter(this::take).isPresent();
  }

  private boolean take(RoutedDesign design) {
    return run.incumbent.takeIfNoDearer(design, run.incumbent.origin());
  }

  private static Optional<RoutedDesign> cheapest(Stream<RoutedDesign> designs) {
    return designs.min(Comparator.comparingDouble(design -> design.cost));
  }

  /** The setting of the run's best design. */
  Optional<MetricSetting> best() {
    return run.incumbent.best().map(design -> ((EcmpWitness) design.witness).setting());
  }

  /** Roughly the work of the MIP that a plan needs for each setting. */
  long usualWork() {
    return supply.isSeparable() ? 0 : WORK_OF_PLAN * run.instance.links;
  }

  /** Whether it is shown that no purchases give a setting's links these capacities. */
  boolean isImpossible(MetricSetting setting, double[] capacity) {
    return mip.isImpossible(setting::serves, capacity);
  }

  private IntArrayList key(MetricSetting setting) {
    return IntArrayList.wrap(setting.inService(routed.instance.arcs));
  }
}
