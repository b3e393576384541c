package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.work.WorkMeter;

/** A search for routes within given capacities. */
final class Fitting {
  /** An overload starts as dear as a detour of this many hops, so that shorter ones pay at once. */
  private static final double LIGHTEST = 10;

  /** The work of a quick try, for each route and at most. Its callers have other things to try. */
  private static final long WORK_PER_ROUTE = 50_000;

  private static final long MOST_BRIEF_WORK = 200 * WorkMeter.MILLISECOND;

  /**
   * Repairs leave detours, which take up the room that is lacking. So a sweep follows them, with
   * their work over this.
   */
  private static final int REPAIR_PER_SWEEP = 4;

  final Layout layout;
  final Starts starts;
  private final Repair repair;
  private final Sweep sweep;

  Fitting(TunnelScheme scheme, Meter meter, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    layout = new Layout(scheme, meter);
    starts = new Starts(layout);
    repair = new Repair(layout, LIGHTEST, random);
    sweep = new Sweep(layout, random);
    Arrays.fill(layout.price, 1);
  }

  /** Turns to link capacities. A link without any is used only where there is no other way. */
  void turnTo(double[] capacity) {
    double closed = layout.scheme.instance.mostTraffic;
    for (int e = 0; e < capacity.length; e++) {
      layout.loads.setLevel(e, capacity[e], capacity[e] > 0 ? layout.toll : closed);
    }
  }

  /** Works on the routes in hand for about this much work, and says whether they fit. */
  boolean fit(long work) {
    Meter meter = layout.meter;
    long end = meter.work() + work;
    try {
      for (long before = meter.work(); !repair.run(Repair.Upgrades.NONE, Repair.PERIOD, end); ) {
        if (meter.work() >= end) {
          return false;
        }
        layout.refresh(1);
        sweep.run(meter.work() + (meter.work() - before) / REPAIR_PER_SWEEP);
        layout.commit();
        before = meter.work();
      }
      return true;
    } finally {
      layout.commit();
    }
  }

  /** The same for as long as a quick try is worth, which grows with the number of routes. */
  boolean fitBriefly() {
    long routes = layout.scheme.states.stream().mapToLong(State::size).sum();
    return fit(Math.min(MOST_BRIEF_WORK, WORK_PER_ROUTE * routes));
  }

  /** The same by repairs alone, which move only what is overloaded. */
  boolean repair(int mostRises, long workLimit) {
    boolean fits = repair.run(Repair.Upgrades.NONE, mostRises, workLimit);
    repair.forget();
    return fits;
  }

  /** The routes in hand. */
  TunnelWitness witness() {
    return new TunnelWitness(layout.scheme, layout.snapshot());
  }
}
