package org.metricut.solver.internal.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Decides when each {@link Job} of a run takes a turn. Each earns work in proportion to its share,
 * and takes a turn when it has earned more than it has used. All this is in work and never in time,
 * so runs repeat exactly.
 *
 * <p>A tree cannot return in the middle of its search, since native code holds its stack. So it
 * pauses: it calls the scheduler, which gives the others the turns that the tree's work has earned
 * them, and then goes on where it was. All jobs thus run on the calling thread.
 */
public final class Scheduler {
  /** The work of one turn, for jobs that can end it anywhere. */
  public static final long SLICE = 20 * WorkMeter.MILLISECOND;

  /** Many problems are solved within this work of the tree, so the larger jobs wait for it. */
  public static final long HEAD_START = 100 * WorkMeter.MILLISECOND;

  /** No share fades below this fraction of itself. */
  private static final double LEAST_FRACTION = 0.15;

  private final Run run;
  private final List<Account> accounts = new CopyOnWriteArrayList<>();
  private long charged;

  private static final class Account {
    final Job job;

    /** The credit that a turn needs: at first what the job asks, then its cheapest turn so far. */
    long threshold;

    double credit;
    long sinceSuccess;
    boolean inTurn;

    Account(Job job) {
      this.job = job;
      threshold = job.firstTurnWork();
    }

    boolean waits() {
      return !inTurn && job.share() > 0;
    }
  }

  Scheduler(Run run) {
    this.run = run;
  }

  /** Takes jobs, in the order of their turns. */
  public void add(List<Job> jobs) {
    jobs.forEach(job -> accounts.add(new Account(job)));
  }

  /** Takes them off again. */
  public void remove(List<Job> jobs) {
    accounts.removeIf(account -> jobs.contains(account.job));
  }

  void close() {
    accounts.forEach(account -> account.job.close());
  }

  /** Gives out turns until the run is over, or no job has anything to do. */
  public void run() {
    while (run.isOpen() && accounts.stream().anyMatch(Account::waits)) {
      giveNextTurn();
    }
  }

  /**
   * Lets the others run in the middle of a job's turn, and returns whether that job should go on.
   * While its share is 0, it waits for them.
   *
   * @param work what it has done since it last paused
   */
  public boolean pause(Job job, long work) {
    if (job.share() > 0) {
      earn(work / job.share(), Double.MAX_VALUE, false);
    }
    while (job.share() == 0 && run.isOpen() && accounts.stream().anyMatch(Account::waits)) {
      giveNextTurn();
    }
    return job.share() > 0 && run.isOpen();
  }

  /** Charges the job in turn with work that the run's meter does not see. */
  public void charge(long work) {
    charged += work;
  }

  private void giveNextTurn() {
    double soonest =
        accounts.stream()
            .filter(Account::waits)
            .mapToDouble(account -> (account.threshold - account.credit) / account.job.share())
            .min()
            .orElse(0);
    earn(Math.max(0, soonest) + 1, Double.MAX_VALUE, false);
  }

  /**
   * Credits each job with its share of some work, runs those that have earned a turn, and returns
   * the work that they did.
   *
   * @param patience the fruitless work after which a job earns half as much
   * @param rising whether the root's bound still rises fast
   */
  long earn(double work, double patience, boolean rising) {
    long spent = 0;
    for (Account account : accounts) {
      double share = account.inTurn ? 0 : account.job.share();
      account.credit +=
          work * share * Math.max(LEAST_FRACTION, patience / (patience + account.sinceSuccess));
      for (long used = 1;
          used > 0
              && account.credit > account.threshold
              && account.waits()
              && (!rising || account.job.runsEarly())
              && !run.isDecided(); ) {
        used = takeTurn(account);
        spent += used;
        // What it has earned under a larger share no longer counts in full.
        double left = account.job.share();
        account.credit *= account.credit > 0 && left < share ? left / share : 1;
        share = left;
      }
    }
    return spent;
  }

  private long takeTurn(Account account) {
    Incumbent incumbent = run.incumbent;
    long before = run.work.total() + charged;
    double gap = incumbent.cost() - incumbent.bound();
    account.inTurn = true;
    try {
      run.statistics.time(account.job.name(), account.job::takeTurn);
    } finally {
      account.inTurn = false;
    }
    long used = run.work.total() + charged - before;
    account.credit -= used;
    account.threshold = Math.min(account.threshold, used);
    account.sinceSuccess =
        incumbent.cost() - incumbent.bound() < gap ? 0 : account.sinceSuccess + used;
    run.work.mayPause();
    return used;
  }
}
