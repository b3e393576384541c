package org.metricut.solver.internal.heuristics;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.relaxation.AlternatingDirections;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.work.WorkMeter;

/** Runs {@link Annealing} in slices, and rounds the end of each promising attempt to a design. */
final class AnnealingHeuristic implements Job {
  /** An attempt leaves little to trim, and they end often. */
  private static final long LEAST_TRIM = 10 * WorkMeter.MILLISECOND;

  private final TreeContext context;
  private final LinearRelaxation relaxation;
  private final double share;
  private final Consumer<RoutedDesign> results;
  private final Annealing annealing;
  private final PurchaseRounding rounding;

  AnnealingHeuristic(
      TreeContext context,
      LinearRelaxation relaxation,
      double share,
      Consumer<RoutedDesign> results,
      SplittableRandom random) {
    this.context = context;
    this.relaxation = relaxation;
    this.share = share;
    this.results = results;
    annealing = new Annealing(context.instance, relaxation, context.incumbent, random.split());
    rounding = new PurchaseRounding(context, random);
  }

  @Override
  public String name() {
    return Component.ANNEALING.label();
  }

  @Override
  public double share() {
    return share;
  }

  @Override
  public long firstTurnWork() {
    return relaxation.workAhead(Annealing.FEWEST_STEPS) + Schedule.HEAD_START;
  }

  @Override
  public boolean runsEarly() {
    return context.strategy.features().modulesAreSmall();
  }

  @Override
  public void takeTurn() {
    Point point = context.point();
    WorkMeter work = context.work;
    long end = work.total() + Schedule.SLICE;
    while (!relaxation.ready() && work.total() < end) {
      relaxation.step();
    }
    Optional<AlternatingDirections> ended = Optional.empty();
    while (ended.isEmpty() && work.total() < end) {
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
