package org.metricut.solver.internal.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.flows.SplittableRouting;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.WorkMeter;

/** What the cut families, heuristics and relaxations of one branch-and-cut work with. */
public final class TreeContext {
  public final Run run;
  public final SplittableRouting routing;
  public final Strategy strategy;

  // The parts of the run that nearly all of them use.
  public final Objective objective;
  public final Instance instance;
  public final Supply supply;
  public final WorkMeter work;
  public final Incumbent incumbent;

  private @Nullable Point point;

  /** Puts the three together. */
  public TreeContext(Run run, SplittableRouting routing, Strategy strategy) {
    this.run = run;
    this.routing = routing;
    this.strategy = strategy;
    objective = run.objective;
    instance = run.instance;
    supply = run.supply;
    work = run.work;
    incumbent = run.incumbent;
  }

  /** Sets {@link #point}. */
  public void turnTo(Point present) {
    point = present;
  }

  /** During a job's turn, the LP's point at the node where the tree stands. */
  public Point point() {
    return Objects.requireNonNull(point);
  }
}
