package org.metricut.solver.internal.run;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Decides when each {@link Job} runs. A job earns its share of the work that the tree does, and
 * takes a turn when it has earned more than it has used. It earns less the longer it has not
 * narrowed the gap, and all earn less the faster the tree is closing the gap by itself.
 */
public final class Schedule {
  /** The work of one turn, for jobs that can pause anywhere. */
  public static final long SLICE = 20 * WorkMeter.MILLISECOND;

  /** Many problems are solved within this work of the tree, so the larger jobs wait for it. */
  public static final long HEAD_START = 100 * WorkMeter.MILLISECOND;

  /** A share halves after this much fruitless work, plus a fraction of the whole run's. */
  private static final long PATIENCE = 300 * WorkMeter.MILLISECOND;

  private static final double PATIENCE_FRACTION = 0.1;

  /** No share shrinks below this fraction of itself. */
  private static final double LEAST_FRACTION = 0.15;

  /** Shares are multiplied by this while the tree stands still. */
  private static final double MOST_FAVOUR = 3;

  /** That halves while doubling the tree's work closes this fraction of the gap that is left. */
  private static final double SLOW = 0.02;

  /** The tree's pace counts once it has branched for this part of the latter half of its work. */
  private static final double LEAST_WATCHED = 0.2;

  private final WorkMeter work;
  private final StatisticsRecorder statistics;
  private final Incumbent incumbent;
  private final List<Account> accounts;

  /**
   * The tree's work and bound since the root, a twentieth apart, and the entry for half the work.
   */
  private final LongArrayList pastWork = new LongArrayList();

  private final DoubleArrayList pastBound = new DoubleArrayList();
  private int halfway;
  private long spent;
  private long treeWork;

  private static final class Account {
    final Job job;

    /** The credit that a turn needs: at first what the job asks, then its cheapest turn so far. */
    long threshold;

    double credit;
    long sinceSuccess;

    Account(Job job) {
      this.job = job;
      threshold = job.firstTurnWork();
    }
  }

  /** Takes the jobs in the order of their turns. Those that are switched off are left out. */
  public Schedule(RunContext context, List<Job> jobs) {
    work = context.work();
    incumbent = context.incumbent();
    statistics = context.statistics();
    accounts =
        jobs.stream().filter(job -> context.uses(job.component())).map(Account::new).toList();
  }

  /**
   * Runs the jobs that have earned a turn.
   *
   * @param rising whether the root's bound still rises fast
   */
  public void run(Point point, long engineWork, double engineBound, boolean rising) {
    long now = engineWork + work.total() - spent;
    double patience = PATIENCE + PATIENCE_FRACTION * now;
    double earned = (now - treeWork) * favour(now, engineBound);
    for (Account account : accounts) {
      double share = account.job.share();
      account.credit +=
          earned * share * Math.max(LEAST_FRACTION, patience / (patience + account.sinceSuccess));
      boolean worked = true;
      while (worked
          && account.credit > account.threshold
          && account.job.share() > 0
          && (!rising || account.job.runsEarly())
          && !incumbent.isProved()) {
        worked = takeTurn(account, point);
        // What it has earned under a larger share no longer counts in full.
        double left = account.job.share();
        account.credit *= account.credit > 0 && left < share ? left / share : 1;
        share = left;
      }
    }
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

  private boolean takeTurn(Account account, Point point) {
    long before = work.total();
    double gap = incumbent.cost() - incumbent.bound();
    statistics.time(account.job.component().label(), () -> account.job.takeTurn(point));
    long used = work.total() - before;
    account.credit -= used;
    account.threshold = Math.min(account.threshold, used);
    account.sinceSuccess =
        incumbent.cost() - incumbent.bound() < gap ? 0 : account.sinceSuccess + used;
    spent += used;
    return used > 0;
  }
}
