package org.metricut.flow.internal;

/**
 * The tuned method, for every problem: an exponential method of multipliers on flows by source.
 *
 * <p>Where the paper's algorithms average new flow in, this one keeps one flow and improves it. A
 * sweep moves each source's flow from longer to shorter paths, under lengths that grow
 * exponentially with the load ({@link Potential}). The lengths at its end then become the
 * multipliers of the next sweep, so the exponential can stay gentle and the steps long. A running
 * mean of the lengths is the dual. A sweep costs one tree a source, plus work that follows the
 * graph and not the number of commodities.
 *
 * <p>Nothing proves that this converges, but the bounds it offers are checked like any others, and
 * if they stop closing the paper's schedule takes over. The constants were tuned on seeded random
 * networks of all kinds, and on real ones.
 */
final class Rebalancing {
  /** The sharpness is 1/√gap but at least this. More makes steps short; less lets loads swing. */
  private static final double LEAST_SHARPNESS = 8;

  /** How far a multiplier moves towards its row's weight, and how much of the dual's past stays. */
  private static final double MULTIPLIER_STEP = 0.8;

  private static final double DUAL_MEMORY = 0.4;

  /** So many sweeps without progress halve the multipliers' step, which calms a swinging run. */
  private static final double DAMPING_SWEEPS = 100;

  /** Measuring the dual takes a tree a source, so it is done only every few sweeps. */
  private static final int SWEEPS_PER_BOUND = 3;

  /** A slow run makes each list of moves once more for every so many sweeps, up to a limit. */
  private static final int SWEEPS_PER_PASS = 12;

  private static final int MOST_PASSES = 8;

  /** Detours below this fraction of ε are not worth a move. */
  private static final double DETOUR_TOLERANCE = 0.01;

  /** A gap that has shrunk by this factor counts as progress. */
  private static final double PROGRESS = 0.9;

  private final Bounds bounds;
  private final FlowInstance instance;
  private final Options options;
  private final Flow flow;

  /** The best flow, overwritten by each better one: fresh copies would keep the collector busy. */
  private final Flow kept;

  private final Potential potential;
  private final Sweeper sweeper;
  private final double[] dual;

  private Rebalancing(Bounds bounds, Options options) {
    this.bounds = bounds;
    this.options = options;
    instance = bounds.instance;
    flow = firstFlow(bounds);
    kept = flow.copyFor(instance);
    double volume = Double.isFinite(bounds.upperBound()) ? bounds.upperBound() : 1;
    potential = new Potential(instance, bounds.lengths(), volume, options.epsilon());
    sweeper = new Sweeper(bounds.run, flow, potential, DETOUR_TOLERANCE * options.epsilon());
    dual = new double[instance.rows];
  }

  /** Improves the bounds until they meet or the run is stopped; false if it stalls before. */
  static boolean solve(Bounds bounds, Options options) {
    return bounds.meet(options) || new Rebalancing(bounds, options).run();
  }

  private static Flow firstFlow(Bounds bounds) {
    FlowInstance instance = bounds.instance;
    if (bounds.value() > 0) {
      Flow known = bounds.flow().copyFor(instance);
      known.scale(1 / instance.congestion(known.loads()));
      return known;
    }
    if (!instance.concurrent) {
      return Flow.zero(instance);
    }
    Flow routed =
        new Flow(instance, index -> new GroupFlow(instance.groups.get(index).size.clone()));
    bounds.repair(routed);
    return routed;
  }

  private boolean run() {
    double markedGap = 1;
    long markedSweep = 0;
    for (long sweep = 0; sweep - markedSweep < options.patience() / options.epsilon(); sweep++) {
      // Summed afresh, so that the rounding errors of moves do not build up.
      double[] load = flow.loads();
      double congestion = instance.congestion(load);
      if (congestion > 0) {
        bounds.offerFlow(flow.value() / congestion, this::keepFlow);
      }
      if (bounds.meet(options) || bounds.run.isStopped()) {
        return true;
      }
      if (sweep > 0 && sweep % SWEEPS_PER_BOUND == 0) {
        bounds.offerLengths(dual);
        if (bounds.meet(options)) {
          return true;
        }
      }
      double gap = options.gap(bounds.value(), bounds.upperBound());
      if (gap < PROGRESS * markedGap) {
        markedGap = gap;
        markedSweep = sweep;
      }
      double sharpness = Math.max(LEAST_SHARPNESS, 1 / Math.sqrt(gap));
      potential.shape(load, instance.concurrent ? congestion : 1, sharpness, gap);
      sweeper.sweep((int) Math.min(MOST_PASSES, 1 + sweep / SWEEPS_PER_PASS));
      bounds.run.countPhase();
      potential.updateMultipliers(MULTIPLIER_STEP / (1 + (sweep - markedSweep) / DAMPING_SWEEPS));
      averageDual();
    }
    return false;
  }

  private Flow keepFlow() {
    bounds.run.forEach(
        flow.groups.length,
        instance.graph.nodes,
        (worker, index) -> flow.groups[index].copyTo(kept.groups[index]));
    return kept;
  }

  private void averageDual() {
    double volume = instance.volume(sweeper.lengthSum);
    for (int row = 0; row < dual.length; row++) {
      dual[row] = DUAL_MEMORY * dual[row] + sweeper.lengthSum[row] / volume;
    }
  }
}
