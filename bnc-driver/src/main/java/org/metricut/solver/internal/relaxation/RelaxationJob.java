package org.metricut.solver.internal.relaxation;

import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;

/**
 * Runs the {@link LinearRelaxation} beside the tree, for as long as it may give the better bound.
 */
public final class RelaxationJob extends TreeJob {
  /**
   * Its work for a unit of the tree's while its bound is among the best, and once it is well
   * behind. The work goes to whichever is likelier to raise the run's bound.
   */
  private static final double SHARE = 1.5;

  private static final double SHARE_BEHIND = 0.3;

  /**
   * A relaxation that went first keeps the strategy's whole share while it could still close this
   * fraction of the gap, since the tree adds little meanwhile.
   */
  private static final double MUCH = 0.45;

  /** That share ends once the tree leads by this fraction of what the relaxation could add. */
  private static final double LEVEL = 0.1;

  /** It is well behind if it lags by this fraction of the best bound, or by more than the gap. */
  private static final double WELL_BEHIND = 0.01;

  /**
   * Where purchases are whole, the rest of the gap dwarfs an error of this fraction of the cost.
   */
  private static final double CLOSE_ENOUGH = 2e-4;

  private final Incumbent incumbent;
  private final LinearRelaxation relaxation;

  /** Other jobs may advance the same relaxation. */
  public RelaxationJob(TreeContext context, LinearRelaxation relaxation) {
    super(context, Strategy.Task.RELAXATION);
    this.relaxation = relaxation;

    incumbent = context.incumbent;
  }

  @Override
  public long firstTurnWork() {
    return relaxation.workAhead(0) + (context.supply.isDiscrete() ? Scheduler.HEAD_START : 0);
  }

  @Override
  public boolean runsEarly() {
    return true;
  }

  @Override
  public double share() {
    boolean whole = context.supply.isDiscrete();
    double toBeat = whole ? incumbent.bound() : relaxation.bound();
    double least = (whole ? CLOSE_ENOUGH : Tolerances.PRECISION) * incumbent.cost();
    if (relaxation.upperEstimate() < toBeat + least) {
      return 0;
    }
    double most = super.share();
    double gap = incumbent.cost() - incumbent.bound();
    double lag = incumbent.bound() - relaxation.bound();
    double room = relaxation.upperEstimate() - incumbent.bound();
    if (context.strategy.relaxation().goesFirst() && room > MUCH * gap && lag < LEVEL * room) {
      return most;
    }
    boolean behind = relaxation.ready() && lag > Math.min(WELL_BEHIND * incumbent.bound(), gap);
    return Math.min(most, behind ? SHARE_BEHIND : SHARE);
  }

  @Override
  public void takeTurn() {
    long end = context.work.total() + Scheduler.SLICE;
    boolean results = false;
    while (!results && context.work.total() < end) {
      results = relaxation.step();
    }
    publish(results);
  }

  /**
   * Takes the steps that it needs to be of use, all at once. They give a good bound and design
   * sooner than any LP. A run that is stopped among them keeps a rough bound.
   */
  public void open() {
    incumbent.raiseBound(
        LagrangianBound.rough(context.objective, context.routing.oracles.own()), incumbent.nodes());
    for (boolean results = false; !(results && relaxation.ready()) && !incumbent.isProved(); ) {
      results = relaxation.step();
      publish(results);
    }
  }

  private void publish(boolean results) {
    if (results) {
      Witness witness = context.routing.witness(relaxation.state().flows());
      incumbent.offer(RoutedDesign.covering(context.objective, witness), name());
    }
    incumbent.raiseBound(relaxation.bound(), incumbent.nodes());
  }
}
