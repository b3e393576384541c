package org.metricut.solver.internal.routing.tunnels;

import org.metricut.solver.internal.run.Scheduler;

/**
 * One cooling of the {@link DesignSearch}, over a span of work. An {@link Annealer} may have the
 * first part of it, and trials have the rest.
 *
 * @param step what the last step of a link's purchases costs, on average
 */
record Epoch(long start, long trialsStart, long end, double step) {
  /** Before the first. */
  static final Epoch NONE = new Epoch(0, 0, 0, 0);

  /** Its length, as a fraction of all the work before it. So a run of any length ends several. */
  private static final double GROWTH = 0.3;

  /**
   * The part of it that annealing gets, if any. It is the larger, as annealing packs links better.
   */
  private static final double ANNEALED = 0.8;

  /**
   * The trials' temperature, as a fraction of the step's cost. At the start a dearer purchase is
   * taken now and then, and at the end hardly ever.
   */
  private static final double HOT = 0.3;

  private static final double COLD = 0.03;

  /** The softness of the peaks: at the start cells well below a peak count, at the end few. */
  private static final double SOFT = 0.4;

  private static final double HARD = 0.01;

  /** The one that starts after this much work. */
  static Epoch at(long work, boolean annealed, double step) {
    long length = Math.max(Scheduler.SLICE, (long) (GROWTH * work));
    return new Epoch(work, work + (annealed ? (long) (ANNEALED * length) : 0), work + length, step);
  }

  /** How far the annealing has come, from 0 to 1. */
  double annealed(long work) {
    return (double) (work - start) / (trialsStart - start);
  }

  double temperature(long work) {
    return step * between(HOT, COLD, work);
  }

  double softness(long work) {
    return between(SOFT, HARD, work);
  }

  private double between(double first, double last, long work) {
    return first * Math.pow(last / first, (double) (work - trialsStart) / (end - trialsStart));
  }
}
