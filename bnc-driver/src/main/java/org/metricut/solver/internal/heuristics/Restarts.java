package org.metricut.solver.internal.heuristics;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.routing.Workers;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.Standings;

/** Runs the local search in slices, and moves it elsewhere when it stalls or is overtaken. */
final class Restarts {

  private final Workers workers;
  private final Standings standings;
  private final SplittableRandom random;
  private final LocalSearch search;
  private @Nullable Candidate suggested;
  private double bestKnown = Double.POSITIVE_INFINITY;
  private long fruitless;

  /**
   * The fruitless work before a restart. It grows by a tenth each time, for searches that are slow.
   */
  private long patience = 10 * Schedule.SLICE;

  Restarts(ScenarioOracle oracle, Standings standings, SplittableRandom random) {
    this.standings = standings;
    this.random = random;
    workers = oracle.workers;
    search = new LocalSearch(oracle, standings, random);
  }

  /** A design, not necessarily the best, from which a later restart may begin. */
  void suggest(Candidate design) {
    suggested = design;
  }

  void advance() {
    standings.best().ifPresent(this::advance);
  }

  private void advance(Candidate best) {
    if (best.cost < bestKnown) {
      search.restartFrom(best);
      fruitless = 0;
    } else if (fruitless > patience) {
      search.restartFrom(suggested != null && random.nextBoolean() ? suggested : best);
      fruitless = 0;
      patience = Math.min(patience + patience / 10, 1000 * Schedule.SLICE);
    }
    boolean alive = search.run(workers.work() + Schedule.SLICE);
    fruitless =
        !alive ? patience + 1 : standings.cost() < best.cost ? 0 : fruitless + Schedule.SLICE;
    bestKnown = standings.cost();
  }
}
