package org.metricut.solver.internal.relaxation;

import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Workers;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.Standings;

/**
 * Runs the {@link LinearRelaxation} beside the tree, for as long as it may give the better bound.
 */
public final class RelaxationJob {
  /** Its share of the tree's work while its bound is among the best, and once it is well behind. */
  private static final double SHARE = 1.5;

  private static final double SHARE_BEHIND = 0.3;

  /** It is well behind if it lags by this part of the best bound, or by more than the gap. */
  private static final double WELL_BEHIND = 0.01;

  /** Where purchases are whole, the rest of the gap dwarfs an error of this share of the cost. */
  private static final double CLOSE_ENOUGH = 2e-4;

  private final Instance instance;
  private final Workers workers;
  private final Standings standings;
  private final LinearRelaxation relaxation;

  /** Other jobs may advance the same relaxation. */
  public RelaxationJob(Context context, LinearRelaxation relaxation) {
    this.relaxation = relaxation;
    instance = context.oracle().instance;
    workers = context.oracle().workers;
    standings = context.standings();
  }

  /** Joins the schedule, unless modules are so large that the relaxation says little. */
  public void addTo(Schedule schedule) {
    if (relaxation.fine) {
      long price = relaxation.workAhead(0) + (instance.linear ? 0 : Schedule.HEAD_START);
      schedule.add(
          new Schedule.Job(Component.RELAXATION, this::share, price, true, point -> advance()));
    }
  }

  private double share() {
    double toBeat = instance.linear ? relaxation.bound() : standings.bound();
    double least = (instance.linear ? Standings.PRECISION : CLOSE_ENOUGH) * standings.cost();
    if (relaxation.ceiling() < toBeat + least) {
      return 0;
    }
    double lag = standings.bound() - relaxation.bound();
    boolean behind =
        relaxation.ready()
            && lag
                > Math.min(WELL_BEHIND * standings.bound(), standings.cost() - standings.bound());
    return behind ? SHARE_BEHIND : SHARE;
  }

  private void advance() {
    long end = workers.work() + Schedule.SLICE;
    boolean results = false;
    while (!results && workers.work() < end) {
      results = relaxation.step();
    }
    if (results) {
      standings.offer(
          Candidate.holding(instance, relaxation.state().routings), Component.RELAXATION.label());
    }
    standings.advance(relaxation.bound(), standings.nodes());
  }
}
