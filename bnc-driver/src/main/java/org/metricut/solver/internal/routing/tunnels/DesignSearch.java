package org.metricut.solver.internal.routing.tunnels;

import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Demand;
import org.metricut.model.Routing;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.WorkMeter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks for cheap designs with their tunnels, by iterated local search. A trial {@linkplain Kicks
 * kicks} the design, mostly by taking a module away. The {@link Repair} then reroutes, and buys
 * elsewhere with what was saved. Trials are accepted as in simulated annealing, and {@linkplain
 * Sweep sweeps} between them straighten the routes. Each {@link Epoch} cools from the best design,
 * or from the best that splittable flows fit.
 */
final class DesignSearch {
  private static final Logger LOG = LoggerFactory.getLogger(DesignSearch.class);

  /**
   * The work for making a new start fit, before its overloads are bought: this much, or so many
   * times the work of routing it, or one of so many parts of all work so far. So it grows with the
   * network and with the run.
   */
  private static final long START_WORK = 100 * WorkMeter.MILLISECOND;

  private static final int START_FACTOR = 3;
  private static final int START_PARTS = 20;

  /**
   * How often an epoch starts from the splittable design, to get away from the best one, and how
   * often it anneals if it can.
   */
  private static final double RESTART = 0.3;

  private static final double ANNEAL = 0.67;

  /**
   * Upgrades seem up to this many times dearer in a trial, and the square of that at a start, so
   * that rerouting is tried first.
   */
  private static final double AVERSION = 30;

  /**
   * A trial may get stuck between these numbers of times. Its draw is raised to a power, so that
   * most trials are short.
   */
  private static final double FEWEST_RISES = 2;

  private static final double MOST_RISES = 200;
  private static final double RISES_POWER = 3;

  /** The sweeps' part of the work. Capacity that comes in any amount leaves trials little to do. */
  private static final double SWEEPS = 0.3;

  private static final double LINEAR_SWEEPS = 0.8;

  /** A sweep takes at least this work, and so many times that of its refresh, to repay it. */
  private static final long LEAST_SWEEP = WorkMeter.MILLISECOND / 4;

  private static final int SWEEP_PER_REFRESH = 10;

  /** The steps in which the annealer cools. At each it prices all links afresh. */
  private static final int TEMPERATURES = 50;

  private final Run run;
  private final Supply supply;
  private final TunnelScheme scheme;
  private final Meter meter;
  private final Incumbent splittable;
  private final SplittableRandom random;
  private final Layout layout;
  private final Starts starts;
  private final Sizing sizing;
  private final Repair repair;
  private final Sweep sweep;
  private final Kicks kicks;
  private final BestRoutes best;
  private final Optional<Annealer> annealer;

  /** Whether the layout has a tunnel for everything, and whether it also has no overloads. */
  private boolean routed;

  private boolean fitting;
  private double score;

  /** The best design that splittable flows fit, when it was last looked at. */
  private Optional<RoutedDesign> relaxed = Optional.empty();

  /** The conditions of lazy constraints under which the score and the best design were priced. */
  private int conditions;

  private Epoch epoch = Epoch.NONE;
  private boolean annealing;
  private long sweepWork;
  private long trialWork;

  /**
   * Starts from the designs of a tree on splittable flows, and is guided by its inequalities.
   *
   * @param results takes its best designs
   */
  DesignSearch(Run run, TunnelScheme scheme, TreeContext tree, Consumer<RoutedDesign> results) {
    this.run = run;
    this.scheme = scheme;
    meter = run.work.byThread().get(0);
    splittable = tree.incumbent;
    supply = run.supply;
    random = new SplittableRandom(run.settings.seed());
    layout = new Layout(scheme, meter);
    starts = new Starts(layout);
    sizing = new Sizing(run.objective, layout);
    repair = new Repair(layout, sizing.lightest, random);
    sweep = new Sweep(layout, random);
    kicks = new Kicks(supply, sweep, sizing, tree.routing.pool, random);
    best = new BestRoutes(run, scheme, results);
    annealer =
        Annealer.suits(scheme, supply)
            ? Optional.of(new Annealer(scheme, run.objective, meter, random))
            : Optional.empty();
  }

  /** Makes a first design: from the user's start, and from flows that fit the largest design. */
  void open(SplittableFlows flows) {
    Optional<Purchase[]> start = run.settings.start().map(supply::toPurchases);
    Map<String, Routing> routings = run.settings.startRoutings();
    try {
      if (!routings.isEmpty()) {
        begin(start.orElseGet(supply::largest), new Routings(scheme).read(routings), AVERSION);
      }
      if (!fitting) {
        begin(supply.largest(), starts.near(Optional.of(flows)), 1);
        Optional<Demand> unrouted = routed ? Optional.empty() : starts.unrouted();
        if (unrouted.isPresent()) {
          LOG.warn(
              "No paths were found for demand {}, nor a proof that it has none.",
              unrouted.get().id());
        }
        best.offer();
        start.filter(any -> routings.isEmpty()).ifPresent(design -> begin(design, null, AVERSION));
      }
    } finally {
      best.offer();
    }
  }

  /** The work below which a turn would be spent mostly on offering its result. */
  long leastTurn() {
    return best.offerPeriod();
  }

  private boolean relaxedIsNew() {
    return !relaxed.equals(splittable.best());
  }

  /** Whether more work could give anything. */
  boolean canGoOn() {
    return routed && (relaxedIsNew() || !fitting || run.uses(Component.TUNNEL_SEARCH));
  }

  /** Searches for about this much work. It all counts as spent if there is nothing to do. */
  void run(long work) {
    long end = meter.work() + work;
    try {
      while (canGoOn() && meter.work() < end && !run.incumbent.isProved()) {
        if (supply.lazy().raised().size() > conditions) {
          priceAgain();
        } else if (relaxedIsNew()) {
          tryRelaxed(splittable.best().orElseThrow());
        } else if (!fitting) {
          mend(end - meter.work());
        } else if (annealing) {
          anneal(annealer.orElseThrow(), end);
        } else if (meter.work() >= epoch.end()) {
          nextEpoch();
        } else {
          advance();
        }
        best.offerIfDue(meter.work());
      }
      meter.spend(Math.max(0, end - meter.work()));
    } finally {
      best.offer();
    }
  }

  /**
   * Starts from a design's levels, and buys more where the routes do not come to fit.
   *
   * @param hints for new routes, or null to keep the present ones
   */
  private void begin(Purchase[] purchases, Starts.@Nullable Hints hints, double aversion) {
    fitting = false;
    sizing.start(purchases);
    long before = meter.work();
    routed = hints == null ? routed : starts.fill(hints);
    sizing.aversion = aversion;
    if (routed) {
      long earned = Math.max(START_FACTOR * (meter.work() - before), before / START_PARTS);
      mend(Math.max(START_WORK, earned));
    }
  }

  /** Goes on repairing a layout that does not fit yet. Upgrades get cheaper as it does. */
  private void mend(long work) {
    sizing.allowance = Double.MAX_VALUE;
    long end = meter.work() + work;
    for (boolean repaired = false; !repaired && meter.work() < end; ) {
      repaired = repair.run(sizing, Repair.PERIOD / 2, end);
      layout.commit();
      sizing.aversion = Math.max(1, sizing.aversion / 2);
    }
    repair.forget();
    // Whatever is still overloaded is bought, if it can be.
    sizing.touchAll();
    fitting = sizing.settle();
    sizing.accept();
    if (fitting) {
      accept();
    }
  }

  private void beginAt(RoutedDesign design) {
    Starts.Hints hints = scheme.resemblesFlows() ? starts.near(design.witness.flows()) : null;
    begin(design.purchases, hints, AVERSION * AVERSION);
  }

  /** A new design for splittable flows takes over if it turns out no worse than the present one. */
  private void tryRelaxed(RoutedDesign design) {
    relaxed = Optional.of(design);
    BestRoutes.Found present = fitting ? found() : null;
    if (present == null || design.cost < present.cost()) {
      beginAt(design);
      if (present != null && (!fitting || sizing.cost() > present.cost())) {
        restore(present);
      }
    }
  }

  private void priceAgain() {
    best.offer();
    best.forget();
    conditions = supply.lazy().raised().size();
    if (fitting) {
      accept();
    }
  }

  private void restore(BestRoutes.Found design) {
    layout.restore(design.routes());
    sizing.start(design.purchases());
    routed = true;
    mend(0);
  }

  private void nextEpoch() {
    boolean afresh = relaxed.isPresent() && random.nextDouble() < RESTART;
    if (afresh) {
      beginAt(relaxed.orElseThrow());
    }
    if (!afresh || !fitting) {
      best.get().ifPresent(this::restore);
    }
    annealing = annealer.isPresent() && fitting && random.nextDouble() < ANNEAL;
    epoch = Epoch.at(meter.work(), annealing, sizing.usualStep());
    if (annealing) {
      annealer.orElseThrow().start(layout.routes[0]);
    }
  }

  private void anneal(Annealer running, long workLimit) {
    long next = meter.work() + 1 + (epoch.trialsStart() - epoch.start()) / TEMPERATURES;
    running.run(Math.min(1, epoch.annealed(meter.work())), epoch.step(), Math.min(workLimit, next));
    if (meter.work() >= epoch.trialsStart()) {
      annealing = false;
      layout.restore(new Route[][] {running.best()});
      mend(0);
    }
  }

  /** A sweep or a trial, whichever is behind with its work. */
  private void advance() {
    long before = meter.work();
    double sweeps = supply.isDiscrete() ? SWEEPS : LINEAR_SWEEPS;
    if (sweepWork * (1 - sweeps) <= trialWork * sweeps) {
      layout.refresh(epoch.softness(before));
      sweep.run(meter.work() + Math.max(LEAST_SWEEP, SWEEP_PER_REFRESH * (meter.work() - before)));
      end(sizing.settle());
      sweepWork += meter.work() - before;
    } else {
      trial(epoch.temperature(before));
      trialWork += meter.work() - before;
    }
  }

  private void trial(double temperature) {
    double threshold = -temperature * Math.log(1 - random.nextDouble());
    // It may overspend by up to a step, since rerouting may free a module elsewhere.
    sizing.allowance = threshold + epoch.step() * random.nextDouble();
    sizing.aversion = Math.pow(AVERSION, random.nextDouble());
    double rises =
        FEWEST_RISES
            * Math.pow(MOST_RISES / FEWEST_RISES, Math.pow(random.nextDouble(), RISES_POWER));
    meter.spend(500);
    end(
        kicks.kick()
            && repair.run(sizing, (long) rises, epoch.end() + Scheduler.SLICE)
            && sizing.settle()
            && sizing.score() <= score + threshold);
    repair.forget();
  }

  private void end(boolean accepted) {
    if (accepted) {
      sizing.accept();
      accept();
    } else {
      sizing.undo();
    }
  }

  private void accept() {
    score = sizing.score();
    best.note(sizing.cost(), this::found);
  }

  private BestRoutes.Found found() {
    return new BestRoutes.Found(sizing.purchases(), layout.snapshot(), sizing.cost());
  }
}
