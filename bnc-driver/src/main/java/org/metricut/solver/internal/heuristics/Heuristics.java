package org.metricut.solver.internal.heuristics;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.relaxation.AlternatingDirections;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.routing.Workers;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.Standings;

/** The heuristics as jobs of the schedule, and what they pass to each other. */
public final class Heuristics {
  private static final double ROUNDING_SHARE = 0.15;

  /**
   * Where links need several modules annealing finds the best designs, and elsewhere the others.
   */
  private static final Shares FINE = new Shares(2, 0.3, 0.15);

  /** With several scenarios its steps are dear, and failure cutsets guide the others well. */
  private static final Shares FINE_WITH_SCENARIOS = new Shares(0.75, 0.6, 0.3);

  private static final Shares COARSE = new Shares(0.25, 0.6, 0.3);

  /** Capacities up to this far towards the next purchase may be rounded down. */
  private static final double HIGHEST_THRESHOLD = 0.6;

  /** Trimming may take this many times the work of the rounding before it, or a fixed amount. */
  private static final int TRIM_FACTOR = 3;

  private static final long LEAST_TRIM = 100 * Schedule.MILLISECOND;

  /** Annealing leaves little to trim, and ends far more often. */
  private static final long LEAST_TRIM_AFTER_ANNEALING = 10 * Schedule.MILLISECOND;

  private static final long SUB_MIP_SETUP = 10 * Schedule.MILLISECOND;
  private static final long SUB_MIP_WORK = 500 * Schedule.MILLISECOND;

  private final ScenarioOracle oracle;
  private final Instance instance;
  private final Workers workers;
  private final Standings standings;
  private final SplittableRandom random;
  private final Rerouting rerouting;
  private final Restarts localSearch;
  private final LinearRelaxation relaxation;
  private final Annealing annealing;

  /** Of the tree's work. */
  private record Shares(double annealing, double localSearch, double subMip) {}

  /** Sets the heuristics up. The first design is done. */
  public Heuristics(Context context, LinearRelaxation relaxation, SplittableRandom random) {
    this.relaxation = relaxation;
    this.random = random;
    oracle = context.oracle();
    instance = oracle.instance;
    workers = oracle.workers;
    standings = context.standings();
    rerouting = new Rerouting(oracle, standings, random);
    localSearch = new Restarts(oracle, standings, random);
    annealing = new Annealing(instance, relaxation, standings, random.split());
  }

  /** Adds those that suit the problem. */
  public void addTo(Schedule schedule, Optional<Neighbourhoods.Searcher> searcher) {
    // Rounding routes every scenario as the first design did, but a few times over.
    schedule.add(
        new Schedule.Job(
            Component.ROUNDING, () -> ROUNDING_SHARE, 3 * workers.work(), true, this::round));

    Shares shares =
        !relaxation.fine ? COARSE : instance.searched.size() > 1 ? FINE_WITH_SCENARIOS : FINE;
    if (!instance.linear || Arrays.stream(instance.menus).anyMatch(menu -> menu.openingCost > 0)) {
      long price = relaxation.workAhead(Annealing.FEWEST_STEPS) + Schedule.HEAD_START;
      schedule.add(
          new Schedule.Job(
              Component.ANNEALING, shares::annealing, price, relaxation.fine, point -> anneal()));
    }
    if (instance.linear) {
      return;
    }
    schedule.add(
        new Schedule.Job(
            Component.LOCAL_SEARCH, shares::localSearch, 0, false, point -> localSearch.advance()));
    if (searcher.isPresent()) {
      Neighbourhoods neighbourhoods = new Neighbourhoods(instance, searcher.get(), random);
      schedule.add(
          new Schedule.Job(
              Component.SUB_MIP,
              shares::subMip,
              SUB_MIP_WORK / 5,
              false,
              point -> search(neighbourhoods, point)));
    }
  }

  private void round(Point point) {
    roundAndTrim(
        point.capacity, random.nextDouble(HIGHEST_THRESHOLD), LEAST_TRIM, Component.ROUNDING);
  }

  private Optional<Candidate> roundAndTrim(
      double[] capacity, double threshold, long leastTrim, Component origin) {
    long start = workers.work();
    Optional<Candidate> rounded = rerouting.round(capacity, threshold, origin.label());
    // Long trimming is wasted on a design that the relaxation's first results will beat.
    int factor = relaxation.fine && !relaxation.ready() ? 0 : TRIM_FACTOR;
    long limit = workers.work() + Math.max(leastTrim, factor * (workers.work() - start));
    Optional<Candidate> trimmed =
        rounded.map(design -> rerouting.trim(design, capacity, limit, origin.label()));
    trimmed.ifPresent(localSearch::suggest);
    return trimmed;
  }

  private void anneal() {
    long end = workers.work() + Schedule.SLICE;
    while (!relaxation.ready() && workers.work() < end) {
      relaxation.step();
    }
    Optional<AlternatingDirections> frozen = Optional.empty();
    while (frozen.isEmpty() && workers.work() < end) {
      frozen = annealing.step();
    }
    if (frozen.isPresent()) {
      oracle.remember(frozen.get().routings);
      roundAndTrim(frozen.get().level, 0, LEAST_TRIM_AFTER_ANNEALING, Component.ANNEALING)
          .ifPresent(design -> annealing.achieved(design.cost));
    }
  }

  private void search(Neighbourhoods neighbourhoods, Point point) {
    oracle.spend(SUB_MIP_SETUP);
    standings
        .best()
        .ifPresent(best -> neighbourhoods.search(best, point, workers.work() + SUB_MIP_WORK));
  }
}
