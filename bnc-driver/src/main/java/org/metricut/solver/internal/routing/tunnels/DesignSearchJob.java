package org.metricut.solver.internal.routing.tunnels;

import org.metricut.solver.Component;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.search.BranchAndCut;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Gives the {@link DesignSearch} its turns: beside the tree, beside the path MIP, and then alone.
 */
final class DesignSearchJob implements Job {
  /** Its work for each unit of the tree's. It follows who has more of the gap to close. */
  private static final double LEAST_SHARE = 0.3;

  private static final double MOST_SHARE = 3;

  /** The same for each unit of the path MIP's, while that raises the bound. */
  private static final double SHARE_BESIDE_MIP = 0.5;

  /** Without a time limit, the search ends once it has not gained in this work, or half of all. */
  private static final long PATIENCE = 10_000 * WorkMeter.MILLISECOND;

  /** A gain closes this fraction of the gap. */
  private static final double LEAST_GAIN = 0.01;

  private final Run run;
  private final BranchAndCut tree;
  private final DesignSearch search;
  private boolean mipLeads;
  private long lastGain;
  private double lastGap = Double.POSITIVE_INFINITY;

  DesignSearchJob(Run run, BranchAndCut tree, DesignSearch search) {
    this.run = run;
    this.tree = tree;
    this.search = search;
  }

  @Override
  public String name() {
    return Component.TUNNEL_SEARCH.label();
  }

  @Override
  public long firstTurnWork() {
    return Scheduler.SLICE;
  }

  @Override
  public double share() {
    if (!search.canGoOn() || (tree.isDone() && !goesOnAfterTree())) {
      return 0;
    } else if (tree.isDone()) {
      return mipLeads ? SHARE_BESIDE_MIP : MOST_SHARE;
    }
    Incumbent relaxed = tree.run().incumbent;
    double ratio = (run.incumbent.cost() - relaxed.cost()) / (relaxed.cost() - relaxed.bound());
    return Double.isNaN(ratio) ? 1 : Math.max(LEAST_SHARE, Math.min(MOST_SHARE, 2 * ratio));
  }

  @Override
  public void takeTurn() {
    search(Math.max(Scheduler.SLICE, search.leastTurn()));
  }

  /** Searches for about this much work, out of turn too. */
  void search(long work) {
    if (run.isOpen()) {
      run.statistics.time(name(), () -> search.run(work));
    }
    double gap = run.incumbent.cost() - run.incumbent.bound();
    if (gap < (1 - LEAST_GAIN) * lastGap || !tree.isDone()) {
      lastGap = gap;
      lastGain = run.work.total();
    }
  }

  /** Hears whether the path MIP has the best bound. If not, designs have more to gain. */
  void setMipLeads(boolean leads) {
    mipLeads = leads;
  }

  /** Whether the tree has left nodes to spend, and the search has not stalled since. */
  boolean goesOnAfterTree() {
    boolean stalled =
        run.settings.timeLimit().isEmpty()
            && run.work.total() - lastGain > Math.max(PATIENCE, lastGain);
    return run.nodesLeft() > 0 && !stalled;
  }
}
