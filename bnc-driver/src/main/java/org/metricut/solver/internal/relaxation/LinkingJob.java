package org.metricut.solver.internal.relaxation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;

/** Runs the {@link LinkingBound} beside the tree, for as long as it may give the better bound. */
public final class LinkingJob extends TreeJob {
  /**
   * Its work for a unit of the tree's while the tree's bound is higher. It is small, as the work
   * may be in vain. Once it is ahead, it has the strategy's share.
   */
  private static final double SHARE_BEHIND = 0.4;

  /**
   * Its first pass shows nothing until near the end. So that pass gets the strategy's share too,
   * where the root's cuts leave a gap this wide.
   */
  private static final double WIDE_GAP = 0.1;

  /** It ends when a pass as good as the last would not close this fraction of the gap. */
  private static final double LEAST_GAIN = 0.01;

  /**
   * After the first pass there is no gain to go by, so a second is expected to close this fraction
   * of the gap.
   */
  private static final double HOPED_GAIN = 0.2;

  private final Incumbent incumbent;
  private final LinearRelaxation relaxation;
  private final Supplier<LinkingBound> start;
  private final BooleanSupplier rising;
  private final boolean routed;
  private @Nullable LinkingBound linking;
  private OptionalDouble afterLastPass = OptionalDouble.empty();
  private double share = SHARE_BEHIND;

  /**
   * Takes a way to find cuts for a point.
   *
   * @param rising whether the root's bound still rises fast
   * @param routed whether the master has flows. Its root will then give a better bound, only later,
   *     so one pass is enough.
   */
  public LinkingJob(
      Variables variables,
      TreeContext context,
      LinearRelaxation relaxation,
      Function<Point, List<MasterRow>> separator,
      BooleanSupplier rising,
      boolean routed) {
    super(context, Strategy.Task.LINKING);
    this.routed = routed;
    this.rising = rising;
    this.relaxation = relaxation;
    start = () -> new LinkingBound(variables, context, relaxation, separator);
    incumbent = context.incumbent;
  }

  @Override
  public double share() {
    boolean wide = incumbent.cost() - incumbent.bound() > WIDE_GAP * incumbent.cost();
    return afterLastPass.isEmpty() && wide && !rising.getAsBoolean() ? super.share() : share;
  }

  @Override
  public long firstTurnWork() {
    return 2 * Scheduler.HEAD_START;
  }

  @Override
  public boolean runsEarly() {
    return true;
  }

  @Override
  public void takeTurn() {
    long end = context.work.total() + Scheduler.SLICE;
    while (!relaxation.ready()) {
      relaxation.step();
    }
    LinkingBound running = linking == null ? start.get() : linking;
    linking = running;
    while (share > 0 && context.work.total() < end) {
      boolean passed = running.step(incumbent.cost());
      incumbent.raiseBound(running.bound(), incumbent.nodes());
      share = running.bound() >= incumbent.bound() ? super.share() : SHARE_BEHIND;
      if (passed && (!promising(running.bound()) || routed)) {
        share = 0;
      }
    }
  }

  private boolean promising(double bound) {
    double gap = incumbent.cost() - incumbent.bound();
    double gain =
        afterLastPass.isPresent() ? bound - afterLastPass.getAsDouble() : HOPED_GAIN * gap;
    afterLastPass = OptionalDouble.of(bound);
    return bound + gain > incumbent.bound() + LEAST_GAIN * gap;
  }
}
