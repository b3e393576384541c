package org.metricut.solver.internal.tuning;

import java.time.Duration;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.solver.internal.ecmp.LoadTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Undoes the changes of metrics that gain nothing, since each is work and risk for an operator. */
final class IdleChanges {
  /** How long past a stop this may go on. */
  static final Duration GRACE = Duration.ofSeconds(2);

  private static final Logger LOG = LoggerFactory.getLogger(IdleChanges.class);

  private IdleChanges() {}

  static void sayUnfinished() {
    LOG.info("there was no time to try undoing every change of a metric; some may gain nothing");
  }

  /**
   * Gives links today's metrics back, until no single one can go without a loss.
   *
   * @param take is shown the walker with a change on trial. It keeps that setting and answers true
   *     if it is no worse than the last one kept.
   */
  static void undo(Walker walker, Freedom freedom, Predicate<Walker> take) {
    int[] today = freedom.today.metric;
    for (boolean again = true; again; ) {
      again = false;
      closeUnused(walker, freedom, take);
      for (int link : freedom.tunable) {
        int forward = walker.metric[2 * link];
        int reverse = walker.metric[2 * link + 1];
        boolean twoChanges =
            !freedom.isSymmetric(link)
                && forward != today[2 * link]
                && reverse != today[2 * link + 1];
        again |=
            freedom.differs(walker.metric, link)
                && (tries(walker, link, today[2 * link], today[2 * link + 1], take)
                    || (twoChanges && tries(walker, link, today[2 * link], reverse, take))
                    || (twoChanges && tries(walker, link, forward, today[2 * link + 1], take))
                    || (freedom.today.open[link]
                        && (triesAround(walker, freedom, 2 * link, take)
                            || triesAround(walker, freedom, 2 * link + 1, take))));
      }
    }
  }

  /** Such a candidate will not be built, so its metric must not be judged as if it were. */
  private static void closeUnused(Walker walker, Freedom freedom, Predicate<Walker> take) {
    LoadTable loads = walker.loads();
    double[] peak = loads.byLink(loads.peak());
    for (int link : freedom.candidates) {
      if (walker.open[link]
          && IntStream.range(0, walker.periods)
              .allMatch(p -> peak[p * walker.open.length + link] == 0)) {
        walker.toggle(link);
        settle(walker, take);
      }
    }
  }

  /**
   * Gives an arc's link today's metrics back, on trial, and shifts the other changed links at the
   * arc's tail by as much. Traffic that starts or ends there then chooses among them as before.
   */
  static void revertAround(Walker walker, Freedom freedom, int arc) {
    int link = arc / 2;
    int shift = freedom.today.metric[arc] - walker.metric[arc];
    walker.copyMetrics(link, freedom.today);
    for (int other : walker.instance.arcs.linksAt(walker.instance.arcs.tail(arc))) {
      int forward = walker.metric[2 * other] + shift;
      int reverse = walker.metric[2 * other + 1] + shift;
      if (freedom.differs(walker.metric, other)
          && Math.min(forward, reverse) >= 1
          && Math.max(forward, reverse) <= freedom.largest) {
        walker.set(other, walker.open[other], forward, reverse);
      }
    }
  }

  private static boolean triesAround(
      Walker walker, Freedom freedom, int arc, Predicate<Walker> take) {
    revertAround(walker, freedom, arc);
    return settle(walker, take);
  }

  private static boolean tries(
      Walker walker, int link, int forward, int reverse, Predicate<Walker> take) {
    walker.set(link, walker.open[link], forward, reverse);
    return settle(walker, take);
  }

  private static boolean settle(Walker walker, Predicate<Walker> take) {
    boolean taken = take.test(walker);
    if (taken) {
      walker.keep();
    } else {
      walker.takeBack();
    }
    return taken;
  }
}
