package org.metricut.solver.internal.heuristics;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.relaxation.AlternatingDirections;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.work.WorkMeter;

/** Runs {@link Annealing} in slices, and rounds the end of each promising attempt to a design. */
final class AnnealingHeuristic extends TreeJob {
  /** The work for trimming a design. It is short: attempts end often, and leave little to trim. */
  private static final long LEAST_TRIM = 10 * WorkMeter.MILLISECOND;

  private final LinearRelaxation relaxation;
  private final Consumer<RoutedDesign> results;
  private final Annealing annealing;
  private final PurchaseRounding rounding;

  AnnealingHeuristic(
      TreeContext context,
      LinearRelaxation relaxation,
      Consumer<RoutedDesign> results,
      SplittableRandom random) {
    super(context, Strategy.Task.ANNEALING);
    this.relaxation = relaxation;
    this.results = results;
    annealing = new Annealing(context.instance, relaxation, context.incumbent, random.split());
    rounding = new PurchaseRounding(context, random);
  }

  @Override
  public long firstTurnWork() {
    return relaxation.workAhead(Annealing.FEWEST_STEPS) + Scheduler.HEAD_START;
  }

  @Override
  public boolean runsEarly() {
    return context.strategy.features().modulesAreSmall();
  }

  @Override
  public void takeTurn() {
    Point point = context.point();
    long end = context.work.total() + Scheduler.SLICE;
    while (!relaxation.ready() && context.work.total() < end) {
      relaxation.step();
    }
    Optional<AlternatingDirections> ended = Optional.empty();
    while (ended.isEmpty() && context.work.total() < end) {
      ended = annealing.step(point);
    }
    ended.ifPresent(this::round);
  }

  private void round(AlternatingDirections ended) {
    context.routing.oracle.startFrom(ended.flows());
    Optional<RoutedDesign> design = rounding.roundAndTrim(ended.level, 0, LEAST_TRIM, true, name());
    design.ifPresent(results.andThen(found -> annealing.achieved(found.cost)));
  }
}
