package org.metricut.solver.internal.tunnels;

import java.util.Arrays;
import org.metricut.solver.Component;
import java.util.stream.IntStream;
import java.util.Map;
import org.metricut.oracle.internal.Meter;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.model.Routing;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.flows.SplittableFlows;
import java.util.SplittableRandom;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Looks for cheap designs with their tunnels, by iterated local search. A trial {@linkplain Kicks
 * kicks} the design, mostly by taking a module away. The {@link Repair} then reroutes, and buys
 * elsewhere with what was saved. Trials are accepted as in simulated annealing, and {@linkplain Sweep
 * sweeps} between them straighten the routes. An <em>epoch</em> cools from the best design, or from
 * the best that splittable flows fit.
 */
public final class DesignSearch {
  static double HEAT = Double.parseDouble(System.getProperty("heat", "0.3"));
  static double COLD = Double.parseDouble(System.getProperty("cold", "0.03"));
  static double OVER = Double.parseDouble(System.getProperty("over", "1"));
  static double AVERSION = Double.parseDouble(System.getProperty("aversion", "30"));
  static double SWEEPS = Double.parseDouble(System.getProperty("sweeps", "0.3"));
  static double SOFT = Double.parseDouble(System.getProperty("soft", "1"));
  static double HARD = Double.parseDouble(System.getProperty("hard", "0.03"));
  static double EPOCH = Double.parseDouble(System.getProperty("epoch", "0.3"));
  static double RESTART = Double.parseDouble(System.getProperty("restart", "0.3"));
  static int RISES = Integer.getInteger("rises", 20);
  static boolean TRACE = Boolean.getBoolean("trace");
  /** The work between two offers, for each connection and row: many times that of a witness. */
  private static final long OFFER_PERIOD = 1000;

  private static final String ORIGIN = Component.TUNNEL_SEARCH.label();

  private final RunContext context;
  private final Supply supply;
  private final Scheme scheme;
  private final Meter meter;
  private final SplittableRandom random;
  private final Layout layout;
  private final Starts starts;
  private final Sizing sizing;
  private final Repair repair;
  private final Sweep sweep;
  private final Kicks kicks;
  private final @Nullable Annealer annealer;
  static double ANNEAL = 0.8;
  private long annealingStart;
  private boolean annealing;

  /** Whether the layout has a tunnel for everything, and whether it also has no overloads. */
  private boolean routed;

  private boolean fitting;
  private double score;
  private @Nullable Found best;
  private @Nullable Found offered;
  private @Nullable RoutedDesign relaxed;
  private boolean relaxedIsNew;
  private long nextOffer;
  private long epochStart;
  private long epochEnd;
  private long sweepWork;
  private long trialWork;
  private double step;
  private final long[] count = new long[12];

  /** A design as the search holds it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Found(Purchase[] purchases, Route[][] routes, double cost) {}

  /** Offers its designs to the context's incumbent, and counts its work on a meter of its own. */
  public DesignSearch(RunContext context, Scheme scheme, Meter meter) {
    this.context = context;
    this.scheme = scheme;
    this.meter = meter;
    supply = context.supply();
    random = new SplittableRandom(context.settings().seed());
    layout = new Layout(scheme, meter);
    starts = new Starts(layout);
    sizing = new Sizing(context.objective(), layout);
    repair = new Repair(layout, sizing.lightest, random);
    sweep = new Sweep(layout, random);
    kicks = new Kicks(supply, layout, sizing, context.pool(), random);
    annealer = Annealer.suits(scheme, supply) ? new Annealer(scheme, context.objective(), meter, random) : null;
  }

  /** Makes a first design: from the user's start, and from flows that fit the largest design. */
  public void open(SplittableFlows flows) {
    try {
      Optional<Purchase[]> start = context.settings().start().map(supply::toPurchases);
      Map<String, Routing> routings = context.settings().startRoutings();
      if (routings.isEmpty()) {
        begin(supply.largest(), starts.near(Optional.of(flows)), 1);
      }
      offer();
      if (start.isPresent() || !routings.isEmpty()) {
        begin(
            start.orElseGet(supply::largest),
            routings.isEmpty() ? null : new Routings(scheme).read(routings),
            AVERSION);
      }
    } finally {
      offer();
    }
  }

  private static final long FIRST_WORK = 100 * WorkMeter.MILLISECOND;

  /** Hears of the best design that splittable flows fit. */
  @SuppressWarnings("ReferenceEquality") // A better design is another object.
  public void suggest(RoutedDesign design) {
    relaxedIsNew |= design != relaxed;
    relaxed = design;
  }

  /** Searches for about this much work. */
  public void run(long work) {
    long end = meter.work() + work;
    try {
      while (routed && meter.work() < end && !context.incumbent().isProved()) {
        if (relaxedIsNew && relaxed != null) {
          tryRelaxed(relaxed);
        } else if (!fitting) {
          mend(end - meter.work());
        } else if (!context.uses(Component.TUNNEL_SEARCH)) {
 meter.spend(end - meter.work());
        } else if (annealing && annealer != null) {
 anneal(annealer, end);
        } else if (meter.work() >= epochEnd) {
          nextEpoch();
        } else {
          advance();
        }
        boolean proves = best != null && best.cost() <= context.incumbent().bound() * (1 + context.settings().gap());
        if (proves || meter.work() >= nextOffer) {
          offer();
        }
      }
      meter.spend(Math.max(0, routed ? 0 : work));
    } finally {
      offer();
    }
  }

  /** Starts afresh from a design's levels, and buys more where the routes do not come to fit. */
  private void begin(Purchase[] purchases, Starts.@Nullable Hints hints, double aversion) {
    fitting = false;
    sizing.start(purchases);
    long before = meter.work();
    if (hints != null) {
      routed = starts.fill(hints);
    }
    sizing.aversion = aversion;
    if (routed) {
      mend(Math.max(FIRST_WORK, Math.max(3 * (meter.work() - before), meter.work() / 20)));
    }
  }

  /** Goes on repairing a layout that does not fit yet. Upgrades get cheaper each time. */
  private void mend(long work) {
    sizing.allowance = Double.MAX_VALUE;
    long end = meter.work() + work;
    boolean repaired = false;
    while (!repaired && meter.work() < end) {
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
      score = sizing.score();
      note();
    }
  }

  private void beginAt(RoutedDesign design) {
    begin(
        design.purchases,
        scheme.resemblesFlows() ? design.witness.flows().map(starts::rounding).orElse(null) : null,
        AVERSION * AVERSION);
  }

  /** A new design for splittable flows takes over if it turns out no worse than the present one. */
  private void tryRelaxed(RoutedDesign design) {
    relaxedIsNew = false;
    Found present = fitting ? found() : null;
    if (present == null || design.cost < present.cost()) {
      beginAt(design);
      if (TRACE) System.err.println("relaxed " + design.cost + " -> " + sizing.cost() + " " + fitting + " at " + meter.work() / 1000000);
      if (present != null && (!fitting || sizing.cost() > present.cost())) {
        restore(present);
      }
    }
  }

  private void restore(Found design) {
    layout.restore(design.routes());
    sizing.start(design.purchases());
    routed = true;
    mend(0);
  }

  private void nextEpoch() {
    if (TRACE) System.err.println("epoch ends " + sizing.cost() + " best " + (best == null ? 0 : best.cost()) + " work " + meter.work() / 1000000 + " t " + context.deadline().elapsed().toMillis() + " " + Arrays.toString(count));
    context.incumbent().best()
        .filter(design -> best == null || design.cost < best.cost() * (1 - Tolerances.PRECISION))
        .ifPresent(
            design ->
                best = new Found(design.purchases, ((TunnelWitness) design.witness).routes, design.cost));
    if (relaxed != null && random.nextDouble() < RESTART) {
      beginAt(relaxed);
    } else {
      fitting = false;
    }
    if (!fitting && best != null) {
      restore(best);
    }
    epochStart = meter.work();
    epochEnd = epochStart + Math.max(Schedule.SLICE, (long) (EPOCH * epochStart));
    Purchase[] purchases = sizing.purchases();
    step =
        IntStream.range(0, purchases.length)
            .filter(e -> purchases[e].cost > 0)
            .mapToDouble(
                e ->
                    supply.isDiscrete()
                        ? purchases[e].cost - supply.catalogue(e).smaller(purchases[e]).cost
                        : supply.catalogue(e).unitCost * layout.usualNeed)
            .average()
            .orElse(0);
    annealing = annealer != null && fitting && random.nextInt(3) > 0;
    if (annealing) {
      annealer.start(layout.routes[0]);
      annealingStart = epochStart;
      epochStart += (long) (ANNEAL * (epochEnd - epochStart));
    }
  }

  private void anneal(Annealer annealer, long workLimit) {
    double progress = (double) (meter.work() - annealingStart) / (epochStart - annealingStart);
    annealer.run(progress, step, Math.min(workLimit, meter.work() + (epochStart - annealingStart) / 50 + 1));
    if (meter.work() >= epochStart) {
      annealing = false;
      layout.restore(new Route[][] {annealer.best()});
      mend(0);
      if (TRACE) System.err.println("annealed " + sizing.cost());
    }
  }

  /** A sweep or a trial, whichever is behind with its work. */
  private void advance() {
    long before = meter.work();
    double progress = (double) (before - epochStart) / (epochEnd - epochStart);
    double sweeps = supply.isDiscrete() ? SWEEPS : 0.8;
    if (sweepWork * (1 - sweeps) <= trialWork * sweeps) {
      layout.refresh(SOFT * Math.pow(HARD / SOFT, progress));
      sweep.run(meter.work() + Math.max(WorkMeter.MILLISECOND / 4, 10 * (meter.work() - before)));
      end(sizing.settle());
      sweepWork += meter.work() - before;
    } else {
      trial(step * HEAT * Math.pow(COLD / HEAT, progress));
      trialWork += meter.work() - before;
    }
  }

  private void trial(double temperature) {
    double threshold = -temperature * Math.log(1 - random.nextDouble());
    sizing.allowance = threshold + OVER * step * random.nextDouble();
    sizing.aversion = Math.pow(AVERSION, random.nextDouble());
    long rises = (long) (RISES * Math.pow(10, 2 * Math.pow(random.nextDouble(), 3) - 1));
    boolean kicked = kicks.kick();
    count[kicks.kind * 3] += kicked ? 1 : 0;
    boolean repaired = kicked && repair.run(sizing, rises, epochEnd + Schedule.SLICE);
    count[kicks.kind * 3 + 1] += repaired ? 1 : 0;
    boolean ok = repaired && sizing.settle() && sizing.score() <= score + threshold;
    count[kicks.kind * 3 + 2] += ok ? 1 : 0;
    end(ok);
    repair.forget();
  }

  private void end(boolean accepted) {
    if (accepted) {
      sizing.accept();
      score = sizing.score();
      note();
    } else {
      sizing.undo();
    }
  }

  private Found found() {
    return new Found(sizing.purchases(), layout.snapshot(), sizing.cost());
  }

  private void note() {
    if (best == null || sizing.cost() < best.cost() * (1 - 1e-9)) {
      best = found();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A better design is another object.
  private void offer() {
    Found design = best;
    if (design != null && design != offered && design.cost() < context.incumbent().cost()) {
      offered = design;
      nextOffer = meter.work() + OFFER_PERIOD * scheme.rows.length * scheme.states.get(0).size();
      TunnelWitness witness = new TunnelWitness(scheme, design.routes());
      context.incumbent().offer(new RoutedDesign(context.objective(), design.purchases(), witness), ORIGIN);
      context.incumbent().offer(RoutedDesign.covering(context.objective(), witness), ORIGIN);
    }
  }
}
