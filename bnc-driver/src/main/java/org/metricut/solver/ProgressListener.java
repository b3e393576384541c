package org.metricut.solver;

import java.time.Duration;
import java.util.function.Supplier;
import org.metricut.model.Design;
import org.metricut.model.Solution;

/**
 * Watches a run. It is called on the thread that called {@code solve}, which waits for it. An
 * exception that it throws ends the run and comes out of {@code solve}.
 */
public interface ProgressListener {
  /** Called when the cost improves, and otherwise a few times a second at most. */
  void onProgress(Progress progress);

  /**
   * Called for each cheaper design that meets all rules.
   *
   * @param solution builds and verifies that design's solution, which takes time on large problems.
   *     It may be kept and called later, from any thread.
   */
  default void onDesign(Progress progress, Supplier<Solution> solution) {}

  /**
   * The same, for a listener that wants only what is bought, and under {@code ECMP} the metrics,
   * which it gets at once and unverified. By default it calls the method above.
   */
  default void onDesign(Progress progress, Design design, Supplier<Solution> solution) {
    onDesign(progress, solution);
  }

  /**
   * Called in place of the others while a run searches for the most {@linkplain
   * SolveResult#headroom headroom} within the budgets.
   *
   * @param period the one that it works on, counted from 0
   */
  default void onHeadroom(Duration elapsed, int period, double headroom, double upperBound) {}
}
