package org.metricut.solver.internal.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.cuts.SeparationSettings;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.Incumbent;

/**
 * Cuts the root until the bound tails off.
 *
 * <p>Where capacities or loads are real numbers, the oracle is asked halfway between the LP's point
 * and one known to carry the traffic (the in-out scheme of Ben-Ameur and Neto, 2007). That gives
 * deeper cuts, or else moves the known point closer.
 */
final class RootLoop {
  /** The first cuts leave many equally cheap points, so the bound may take this long to move. */
  private static final int ROUNDS_TO_START = 30;

  /**
   * Progress is measured against the gap. Early designs may be poor, so the gap counts as no more
   * than this fraction of the bound.
   */
  private static final double WIDEST_GAP = 0.1;

  /**
   * The oracle joins in below the first pace, SCIP's cuts below the second; the third ends the
   * loop.
   */
  private static final Pace EARLY = new Pace(3, 0.05);

  private static final Pace RISING = new Pace(5, 0.01);
  private static final Pace ALIVE = new Pace(20, 0.003);

  private final Separation separation;
  private final SeparationSettings settings;
  private final Incumbent incumbent;
  private final double towardsCore;
  private final DoubleArrayList bounds = new DoubleArrayList();
  private Point core;
  private double firstBound = Double.NaN;
  private int rounds;
  private boolean early = true;

  /** A fraction of the gap closed within a number of rounds. */
  private record Pace(int rounds, double fraction) {}

  RootLoop(
      Separation separation, SeparationSettings settings, Incumbent incumbent, Point feasible) {
    this.separation = separation;
    this.settings = settings;
    this.incumbent = incumbent;
    core = feasible;
    towardsCore = feasible.variables.hasRealCapacities() ? 0.5 : 0;
  }

  List<MasterRow> separate(Point point) {
    firstBound = rounds++ == 0 ? point.cost() : firstBound;
    if (rounds > ROUNDS_TO_START || point.cost() > firstBound * (1 + Tolerances.PRECISION)) {
      bounds.add(point.cost());
    }
    if (!keeps(ALIVE)) {
      return List.of();
    }
    early &= keeps(EARLY);
    Point probe = point.towards(core, towardsCore);
    Separation.Result result = separation.separate(point, probe, settings.root(early, false));
    if (result.flows().isPresent() && towardsCore > 0) {
      core = probe;
    }
    return result.cuts().isEmpty()
        ? separation.separate(point, point, settings.root(false, true)).cuts()
        : result.cuts();
  }

  /** Whether the bound still rises fast. */
  boolean isRising() {
    return keeps(RISING);
  }

  private boolean keeps(Pace pace) {
    if (bounds.size() <= pace.rounds()) {
      return true;
    }
    double before = bounds.getDouble(bounds.size() - 1 - pace.rounds());
    return bounds.topDouble() - before
        > pace.fraction() * Math.min(incumbent.cost() - before, WIDEST_GAP * before);
  }
}
