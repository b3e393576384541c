package org.metricut.solver.internal.run;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Supplier;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Turns a tree's work into earnings for its heuristics and relaxations. Each earns less the longer
 * it has not narrowed the gap, and all earn less the faster the tree is closing the gap by itself.
 */
public final class TreePace {
  /** A share halves after this much fruitless work, plus a fraction of the whole run's. */
  private static final long PATIENCE = 300 * WorkMeter.MILLISECOND;

  private static final double PATIENCE_FRACTION = 0.1;

  /** Shares are multiplied by this while the tree stands still. */
  private static final double MOST_FAVOUR = 3;

  /** That halves while doubling the tree's work closes this fraction of the gap that is left. */
  private static final double SLOW = 0.02;

  /** The tree's pace counts once it has branched for this part of the latter half of its work. */
  private static final double LEAST_WATCHED = 0.2;

  private final Scheduler scheduler;
  private final WorkMeter work;
  private final Incumbent incumbent;

  /**
   * The tree's work and bound since the root, a twentieth apart, and the entry for half the work.
   */
  private final LongArrayList pastWork = new LongArrayList();

  private final DoubleArrayList pastBound = new DoubleArrayList();
  private int halfway;
  private long spent;
  private long treeWork;

  /** For a tree that starts now. */
  public TreePace(Run run) {
    scheduler = run.scheduler;
    work = run.work;
    incumbent = run.incumbent;
  }

  /**
   * Runs the jobs that have earned a turn.
   *
   * @param rising whether the root's bound still rises fast
   */
  public void giveTurns(long engineWork, double engineBound, boolean rising) {
    long now = engineWork + work.total() - spent;
    spent +=
        scheduler.earn(
            (now - treeWork) * favour(now, engineBound),
            PATIENCE + PATIENCE_FRACTION * now,
            rising);
    treeWork = now;
  }

  /** Runs work that earns the jobs nothing. */
  public <T> T aside(Supplier<T> action) {
    long before = work.total();
    T result = action.get();
    spent += work.total() - before;
    return result;
  }

  /**
   * The factor on all shares, from what branching has added to the bound in the latter half of its
   * work. A tree that will soon close the gap finds the best design by itself, and one that hardly
   * moves is worth less than the heuristics.
   */
  private double favour(long now, double bound) {
    double gap = incumbent.cost() - bound;
    if (incumbent.nodes() <= 1 || !(gap > 0) || Double.isInfinite(gap)) {
      return 1;
    }
    if (pastWork.isEmpty() || now > pastWork.topLong() + pastWork.topLong() / 20) {
      pastWork.add(now);
      pastBound.add(bound);
    }
    while (halfway + 1 < pastWork.size() && pastWork.getLong(halfway + 1) <= now / 2) {
      halfway++;
    }
    double watched = (now - pastWork.getLong(halfway)) / (now / 2.0);
    if (watched < LEAST_WATCHED) {
      return 1;
    }
    double pace = Math.max(0, bound - pastBound.getDouble(halfway)) / gap / Math.min(1, watched);
    return MOST_FAVOUR * SLOW / (SLOW + pace);
  }
}
