package org.metricut.solver.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.metricut.solver.Samples;
import org.metricut.solver.internal.search.Bench;
import org.metricut.solver.internal.work.WorkMeter;

class ScheduleTest {
  private static final long TURN = WorkMeter.MILLISECOND;

  private final Bench bench = new Bench(Samples.meshProblem(6, 1).build(), 1);
  private long treeWork;

  /** Spends a fixed work on each turn, and may raise the bound a little. */
  private final class Counting implements Job {
    double share;
    long firstTurnWork;
    boolean early;
    boolean helps;
    int turns;

    Counting(double share) {
      this.share = share;
    }

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public double share() {
      return share;
    }

    @Override
    public long firstTurnWork() {
      return firstTurnWork;
    }

    @Override
    public boolean runsEarly() {
      return early;
    }

    @Override
    public void takeTurn() {
      turns++;
      bench.context.work.spend(TURN);
      bench.incumbent.raiseBound(bench.incumbent.bound() + (helps ? 1e-3 : 0), 1);
    }
  }

  @AfterEach
  void close() {
    bench.close();
  }

  private TreePace schedule(Job... jobs) {
    // The work of the first design would count as the tree's.
    treeWork = -bench.context.work.total();
    bench.context.run.scheduler.add(List.of(jobs));
    return new TreePace(bench.context.run);
  }

  private void runTree(TreePace schedule, int turns, boolean rising) {
    for (int turn = 0; turn < turns; turn++) {
      treeWork += TURN;
      schedule.giveTurns(treeWork, 0, rising);
    }
  }

  @Test
  void jobsThatHelpGetTheirShareOfTheTreesWork() {
    Counting half = new Counting(0.5);
    Counting twice = new Counting(2);
    half.helps = true;
    twice.helps = true;
    runTree(schedule(half, twice), 1000, false);
    assertEquals(500, half.turns, 1);
    assertEquals(2000, twice.turns, 1);
  }

  @Test
  void aJobThatNeverHelpsGetsLessButIsNotStarved() {
    Counting fruitless = new Counting(2);
    TreePace schedule = schedule(fruitless);
    runTree(schedule, 5000, false);
    int before = fruitless.turns;
    runTree(schedule, 1000, false);
    int late = fruitless.turns - before;
    assertTrue(late >= 300 && late < 600, late + " turns of the 2,000 that its share stands for");
  }

  @Test
  void aDearFirstTurnWaitsUntilItIsEarned() {
    Counting dear = new Counting(0.5);
    dear.firstTurnWork = 50 * TURN;
    TreePace schedule = schedule(dear);
    runTree(schedule, 99, false);
    assertEquals(0, dear.turns);
    runTree(schedule, 2, false);
    assertTrue(dear.turns > 0);
  }

  @Test
  void onlyEarlyJobsRunWhileTheRootRisesAndTheOthersCatchUp() {
    Counting early = new Counting(1);
    Counting late = new Counting(1);
    early.early = true;
    early.helps = true;
    TreePace schedule = schedule(early, late);
    runTree(schedule, 100, true);
    assertEquals(100, early.turns, 1);
    assertEquals(0, late.turns);
    runTree(schedule, 1, false);
    assertEquals(101, late.turns, 1);
  }

  @Test
  void nothingRunsThatIsDoneOrOnceTheGapIsClosed() {
    Counting done = new Counting(0);
    runTree(schedule(done), 100, false);
    Counting needless = new Counting(1);
    bench.incumbent.raiseBound(bench.incumbent.cost(), 1);
    runTree(schedule(needless), 100, false);
    assertEquals(List.of(0, 0), List.of(done.turns, needless.turns));
  }

  @Test
  void jobsGiveWayToATreeThatClosesTheGap() {
    Counting job = new Counting(1);
    job.helps = true;
    TreePace schedule = schedule(job);
    for (int turn = 1; turn <= 1000; turn++) {
      bench.incumbent.raiseBound(0, 1 + turn);
      schedule.giveTurns(treeWork + turn * TURN, bench.incumbent.cost() * turn / 1100, false);
    }
    // With t = turn/1100 the pace is t/(2 − 2t), and the mean of 0.06/(0.02 + pace) is 0.32.
    assertEquals(320, job.turns, 15);
  }
}
