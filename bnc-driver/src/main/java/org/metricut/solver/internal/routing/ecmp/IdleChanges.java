package org.metricut.solver.internal.routing.ecmp;

import java.time.Duration;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;
import org.metricut.solver.internal.work.Deadline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Undoes the changes of metrics that gain nothing, since each is work and risk for an operator. */
record IdleChanges(RoutedSetting routed, SearchSpace space, Predicate<RoutedSetting> take) {
  /** How long past a stop this may go on, since a search mostly ends by its time limit. */
  static final Duration GRACE = Duration.ofSeconds(2);

  private static final Logger LOG = LoggerFactory.getLogger(IdleChanges.class);

  /**
   * Gives links today's metrics back, until no single one can go without a loss. It does not throw.
   *
   * @param take is shown the setting with a change on trial. It keeps that setting and answers true
   *     if it is no worse than the last one kept.
   */
  static void undo(
      RoutedSetting routed,
      MetricSetting best,
      SearchSpace space,
      Deadline deadline,
      Predicate<RoutedSetting> take) {
    deadline.grace(GRACE);
    IdleChanges changes = new IdleChanges(routed, space, take);
    try {
      routed.moveTo(best);
      for (boolean again = true; again; ) {
        again = false;
        changes.closeUnused();
        for (int link : space.tunable) {
          again |= space.differs(routed.metric, link) && changes.undoes(link);
        }
      }
    } catch (Meter.Stopped stopped) {
      LOG.info("there was no time to try undoing every change of a metric; some may gain nothing");
    }
  }

  private boolean undoes(int link) {
    int forward = routed.metric[2 * link];
    int reverse = routed.metric[2 * link + 1];
    int oldForward = space.today.metric[2 * link];
    int oldReverse = space.today.metric[2 * link + 1];
    boolean twoChanges = !space.isSymmetric(link) && forward != oldForward && reverse != oldReverse;
    return tries(link, oldForward, oldReverse)
        || (twoChanges && (tries(link, oldForward, reverse) || tries(link, forward, oldReverse)))
        || (space.today.open[link] && (triesAround(2 * link) || triesAround(2 * link + 1)));
  }

  /** An unused candidate will not be built, so its metric must not be judged as if it were. */
  private void closeUnused() {
    LoadTable loads = routed.loads();
    double[] peak = loads.byLink(loads.peak());
    for (int link : space.candidates) {
      if (routed.open[link]
          && IntStream.range(0, routed.periods)
              .allMatch(p -> peak[p * routed.open.length + link] == 0)) {
        routed.toggle(link);
        routed.settle(take.test(routed));
      }
    }
  }

  /**
   * Gives an arc's link today's metrics back, on trial, and shifts the other changed links at the
   * arc's tail by as much. Traffic that starts or ends there then chooses among them as before.
   */
  static void revertAround(RoutedSetting routed, SearchSpace space, int arc) {
    int link = arc / 2;
    int shift = space.today.metric[arc] - routed.metric[arc];
    routed.copyMetrics(link, space.today);
    for (int other : routed.instance.arcs.linksAt(routed.instance.arcs.tail(arc))) {
      int forward = routed.metric[2 * other] + shift;
      int reverse = routed.metric[2 * other + 1] + shift;
      if (space.differs(routed.metric, other)
          && Math.min(forward, reverse) >= 1
          && Math.max(forward, reverse) <= space.largest) {
        routed.set(other, routed.open[other], forward, reverse);
      }
    }
  }

  private boolean triesAround(int arc) {
    revertAround(routed, space, arc);
    return routed.settle(take.test(routed));
  }

  private boolean tries(int link, int forward, int reverse) {
    routed.set(link, routed.open[link], forward, reverse);
    return routed.settle(take.test(routed));
  }
}
