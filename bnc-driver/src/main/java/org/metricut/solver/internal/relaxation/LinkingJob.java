package org.metricut.solver.internal.relaxation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.Standings;

/** Runs the {@link LinkingBound} beside the tree, for as long as it may give the better bound. */
public final class LinkingJob {
  /** Its share of the tree's work while the tree's bound is higher, and while its own is. */
  private static final double SHARE_BEHIND = 0.4;

  private static final double SHARE_AHEAD = 3;

  /** It ends when a pass as good as the last would not close this share of the gap. */
  private static final double LEAST_GAIN = 0.01;

  /** After the first pass, it is given the benefit of the doubt for this share of the gap. */
  private static final double HOPED_GAIN = 0.2;

  private final Variables variables;
  private final ScenarioOracle oracle;
  private final Standings standings;
  private final LinearRelaxation relaxation;
  private final Function<Point, List<Row>> separator;
  private @Nullable LinkingBound linking;
  private OptionalDouble afterLastPass = OptionalDouble.empty();
  private double share = SHARE_BEHIND;

  /** Takes a way to find cuts for a point. */
  public LinkingJob(
      Variables variables,
      Context context,
      LinearRelaxation relaxation,
      Function<Point, List<Row>> separator) {
    this.variables = variables;
    this.relaxation = relaxation;
    this.separator = separator;
    oracle = context.oracle();
    standings = context.standings();
  }

  /** Joins the schedule, if the bound suits the problem. */
  public void addTo(Schedule schedule) {
    if (LinkingBound.suits(variables)) {
      schedule.add(
          new Schedule.Job(
              Component.LINKING, () -> share, 2 * Schedule.HEAD_START, true, point -> advance()));
    }
  }

  private void advance() {
    long end = oracle.workers.work() + Schedule.SLICE;
    while (!relaxation.ready()) {
      relaxation.step();
    }
    LinkingBound running =
        linking == null ? new LinkingBound(variables, oracle, relaxation, separator) : linking;
    linking = running;
    while (share > 0 && oracle.workers.work() < end) {
      boolean passed = running.step(standings.cost());
      standings.advance(running.bound(), standings.nodes());
      share = running.bound() >= standings.bound() ? SHARE_AHEAD : SHARE_BEHIND;
      if (passed && !promising(running.bound())) {
        share = 0;
      }
    }
  }

  private boolean promising(double bound) {
    double gap = standings.cost() - standings.bound();
    double gain =
        afterLastPass.isPresent() ? bound - afterLastPass.getAsDouble() : HOPED_GAIN * gap;
    afterLastPass = OptionalDouble.of(bound);
    return bound + gain > standings.bound() + LEAST_GAIN * gap;
  }
}
