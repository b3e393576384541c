package org.metricut.solver.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.run.Standings;

/**
 * Cuts the root until the bound tails off.
 *
 * <p>Where capacities or loads are real numbers, the oracle is asked halfway between the LP's point
 * and one known to carry the traffic (Ben-Ameur and Neto's in-out scheme). That gives deeper cuts,
 * or else moves the known point closer.
 */
final class RootLoop {
  /** The first cuts leave many equally cheap points, so the bound may take this long to move. */
  private static final int ROUNDS_TO_START = 30;

  /**
   * Progress is a share of the gap, but of no more than this share of the bound: designs may be
   * poor.
   */
  private static final double WIDEST_GAP = 0.1;

  /**
   * The oracle joins in below the first pace, SCIP's cuts below the second; the third ends the
   * loop.
   */
  private static final Pace EARLY = new Pace(3, 0.05);

  private static final Pace GAINING = new Pace(5, 0.01);
  private static final Pace ALIVE = new Pace(20, 0.003);

  private final Separation separation;
  private final Plans plans;
  private final Standings standings;
  private final double towardsCore;
  private final DoubleArrayList bounds = new DoubleArrayList();
  private Point core;
  private double firstBound = Double.NaN;
  private int rounds;
  private boolean early = true;

  /** A share of the gap closed within a number of rounds. */
  private record Pace(int rounds, double share) {}

  RootLoop(Separation separation, Plans plans, Standings standings, Point feasible) {
    this.separation = separation;
    this.plans = plans;
    this.standings = standings;
    core = feasible;
    towardsCore = feasible.variables.instance.linear || feasible.variables.hasLoads() ? 0.5 : 0;
  }

  List<Row> separate(Point point) {
    firstBound = rounds++ == 0 ? point.cost() : firstBound;
    if (rounds > ROUNDS_TO_START || point.cost() > firstBound * (1 + Standings.PRECISION)) {
      bounds.add(point.cost());
    }
    if (!keeps(ALIVE)) {
      return List.of();
    }
    early &= keeps(EARLY);
    Point probe = point.towards(core, towardsCore);
    Separation.Outcome outcome = separation.separate(point, probe, plans.root(early, false));
    if (outcome.fits() && towardsCore > 0) {
      core = probe;
    }
    return outcome.cuts().isEmpty()
        ? separation.separate(point, point, plans.root(false, true)).cuts()
        : outcome.cuts();
  }

  /** Whether the bound still rises fast. */
  boolean gaining() {
    return keeps(GAINING);
  }

  private boolean keeps(Pace pace) {
    if (bounds.size() <= pace.rounds()) {
      return true;
    }
    double before = bounds.getDouble(bounds.size() - 1 - pace.rounds());
    return bounds.topDouble() - before
        > pace.share() * Math.min(standings.cost() - before, WIDEST_GAP * before);
  }
}
