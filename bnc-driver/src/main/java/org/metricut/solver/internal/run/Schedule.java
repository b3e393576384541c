package org.metricut.solver.internal.run;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.routing.Workers;

/**
 * Decides when each job beside the tree runs. Each earns a share of the work that the tree does,
 * which shrinks while it narrows the gap no further. Work is counted, not timed, so that runs
 * repeat.
 */
public final class Schedule {
  /** Roughly a millisecond of work. */
  public static final long MILLISECOND = 1_000_000;

  /** The work of one turn, for jobs that can pause anywhere. */
  public static final long SLICE = 20 * MILLISECOND;

  /** Many problems are solved within this work of the tree, so the larger jobs wait for it. */
  public static final long HEAD_START = 100 * MILLISECOND;

  /** A share halves after this much fruitless work, plus the given part of the whole run's. */
  private static final long PATIENCE = 300 * MILLISECOND;

  private static final double PATIENCE_SHARE = 0.1;

  /** No share shrinks below this part of itself. */
  private static final double LEAST_PART = 0.15;

  /** Shares halve while doubling the tree's work closes this part of the gap that is left. */
  private static final double BRISK = 0.1;

  private final Context context;
  private final Workers workers;
  private final Standings standings;
  private final List<Account> accounts = new ArrayList<>();

  /**
   * The tree's work and bound since the root, a twentieth apart, and the entry for half the work.
   */
  private final LongArrayList pastWork = new LongArrayList();

  private final DoubleArrayList pastBound = new DoubleArrayList();
  private int halfway;
  private long spent;
  private long treeWork;

  /**
   * Something to do beside the tree.
   *
   * @param share of the tree's work that it should get at present; 0 once it is done
   * @param price the credit that its first turn needs, which keeps it from delaying the first cuts
   * @param early whether it also runs while the relaxation's point still moves fast
   */
  public record Job(
      Component component, DoubleSupplier share, long price, boolean early, Consumer<Point> turn) {}

  private static final class Account {
    final Job job;
    long price;
    double credit;
    long sinceSuccess;

    Account(Job job) {
      this.job = job;
      price = job.price();
    }
  }

  /** Starts without jobs. */
  public Schedule(Context context) {
    this.context = context;
    workers = context.oracle().workers;
    standings = context.standings();
  }

  /** Adds a job, unless its component is switched off. */
  public void add(Job job) {
    if (context.uses(job.component())) {
      accounts.add(new Account(job));
    }
  }

  /** Runs the jobs that have earned it. */
  public void run(Point point, long engineWork, double engineBound, boolean moving) {
    long now = engineWork + workers.work() - spent;
    double patience = PATIENCE + PATIENCE_SHARE * now;
    double earned = (now - treeWork) * BRISK / (BRISK + treePace(now, engineBound));
    for (Account account : accounts) {
      account.credit +=
          earned
              * account.job.share().getAsDouble()
              * Math.max(LEAST_PART, patience / (patience + account.sinceSuccess));
      boolean worked = true;
      while (worked
          && account.credit > account.price
          && account.job.share().getAsDouble() > 0
          && (!moving || account.job.early())
          && !standings.closed()) {
        worked = takeTurn(account, point);
      }
    }
    treeWork = now;
  }

  /**
   * What branching has added to the bound in the latter half of its work, against the gap left. A
   * tree that will soon close the gap finds the best design by itself.
   */
  private double treePace(long now, double bound) {
    double gap = standings.cost() - bound;
    if (standings.nodes() <= 1 || !(gap > 0) || Double.isInfinite(gap)) {
      return 0;
    }
    if (pastWork.isEmpty() || now > pastWork.topLong() + pastWork.topLong() / 20) {
      pastWork.add(now);
      pastBound.add(bound);
    }
    while (halfway + 1 < pastWork.size() && pastWork.getLong(halfway + 1) <= now / 2) {
      halfway++;
    }
    return Math.max(0, bound - pastBound.getDouble(halfway)) / gap;
  }

  private boolean takeTurn(Account account, Point point) {
    long before = workers.work();
    double gap = standings.cost() - standings.bound();
    context.ledger().time(account.job.component().label(), () -> account.job.turn().accept(point));
    long used = workers.work() - before;
    account.credit -= used;
    account.price = Math.min(account.price, used);
    account.sinceSuccess =
        standings.cost() - standings.bound() < gap ? 0 : account.sinceSuccess + used;
    spent += used;
    return used > 0;
  }
}
