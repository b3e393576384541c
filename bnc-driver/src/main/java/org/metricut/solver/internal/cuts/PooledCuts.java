package org.metricut.solver.internal.cuts;

import java.util.List;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.InequalityPool;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Cuts from what earlier rounds found: their rows as they were, and their inequalities rounded anew
 * for the present point. A scan costs far less than any search.
 */
final class PooledCuts implements CutFamily {
  /** Larger pools cost more to scan than their extra cuts save. */
  private static final int ROW_POOL_SIZE = 1000;

  /**
   * The strategy chooses one of two scans. Each costs about as much as the search for new cuts that
   * it goes with.
   */
  private static final Scan LIGHT = new Scan(30, 30);

  private static final Scan THOROUGH = new Scan(300, 5);

  /**
   * The inequalities of the most recent uses are tried in every scan, and the others once in a
   * period of so many scans.
   */
  private record Scan(int recent, int period) {}

  private final Pool<MasterRow> rows = new Pool<>(ROW_POOL_SIZE, MasterRow::fingerprint);
  private final InequalityPool pool;
  private final WorkMeter work;
  private final boolean roundsMetrics;
  private int scans;
  private final Scan scan;

  PooledCuts(TreeContext context) {
    pool = context.routing.pool;
    work = context.work;
    scan = context.strategy.cuts().scansWholePool() ? THOROUGH : LIGHT;
    roundsMetrics = context.run.uses(Component.ROUNDED_METRIC);
  }

  @Override
  public String name() {
    return "pool";
  }

  @Override
  public void separate(CutRound round) {
    offerRows(round);
    if (round.effort.walks() > 0) {
      offerInequalities(round);
    }
    if (round.effort.isDesign() && round.size() == 0) {
      offerViolated(round);
    } else if (!round.effort.isDesign() && round.size() > 0) {
      pool.countHit();
    }
  }

  private void offerRows(CutRound round) {
    long terms = 0;
    for (int i = 0; i < rows.size(); i++) {
      MasterRow row = rows.get(i);
      terms += row.variable.length;
      if (row.violation(round.point.value) > round.leastEfficacy * row.norm) {
        round.offer(row);
      }
    }
    work.spend(terms);
  }

  private void offerInequalities(CutRound round) {
    scans++;
    for (int i = 0; i < pool.items.size(); i++) {
      Inequality inequality = pool.items.get(i);
      if (pool.items.age(i) > scan.recent() && (i + scans) % scan.period() != 0) {
        continue;
      }
      if (roundsMetrics) {
        round.offerRounded(inequality, Component.ROUNDED_METRIC.label());
      } else if (inequality.excludes(round.point.capacity)) {
        offerUnrounded(inequality, round);
      }
    }
  }

  private void offerViolated(CutRound round) {
    for (Inequality inequality : pool.violatedBy(round.probe.capacity, round.effort.mostCuts())) {
      if (!roundsMetrics || !round.offerRounded(inequality, Component.ROUNDED_METRIC.label())) {
        offerUnrounded(inequality, round);
      }
    }
  }

  private static void offerUnrounded(Inequality inequality, CutRound round) {
    round.offer(round.mir.onModules(inequality, round.point, Step.MEMORY.label()));
  }

  @Override
  public void onChosen(List<MasterRow> cuts) {
    cuts.forEach(rows::add);
  }
}
