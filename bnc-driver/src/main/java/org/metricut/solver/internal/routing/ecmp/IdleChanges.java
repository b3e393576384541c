package org.metricut.solver.internal.routing.ecmp;

import java.time.Duration;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;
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
   * @param take is shown the setting with a change on trial. It keeps that setting and answers true
   *     if it is no worse than the last one kept.
   */
  static void undo(RoutedSetting routed, SearchSpace space, Predicate<RoutedSetting> take) {
    int[] today = space.today.metric;
    for (boolean again = true; again; ) {
      again = false;
      closeUnused(routed, space, take);
      for (int link : space.tunable) {
        int forward = routed.metric[2 * link];
        int reverse = routed.metric[2 * link + 1];
        boolean twoChanges =
            !space.isSymmetric(link)
                && forward != today[2 * link]
                && reverse != today[2 * link + 1];
        again |=
            space.differs(routed.metric, link)
                && (tries(routed, link, today[2 * link], today[2 * link + 1], take)
                    || (twoChanges && tries(routed, link, today[2 * link], reverse, take))
                    || (twoChanges && tries(routed, link, forward, today[2 * link + 1], take))
                    || (space.today.open[link]
                        && (triesAround(routed, space, 2 * link, take)
                            || triesAround(routed, space, 2 * link + 1, take))));
      }
    }
  }

  /** Such a candidate will not be built, so its metric must not be judged as if it were. */
  private static void closeUnused(
      RoutedSetting routed, SearchSpace space, Predicate<RoutedSetting> take) {
    LoadTable loads = routed.loads();
    double[] peak = loads.byLink(loads.peak());
    for (int link : space.candidates) {
      if (routed.open[link]
          && IntStream.range(0, routed.periods)
              .allMatch(p -> peak[p * routed.open.length + link] == 0)) {
        routed.toggle(link);
        settle(routed, take);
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

  private static boolean triesAround(
      RoutedSetting routed, SearchSpace space, int arc, Predicate<RoutedSetting> take) {
    revertAround(routed, space, arc);
    return settle(routed, take);
  }

  private static boolean tries(
      RoutedSetting routed, int link, int forward, int reverse, Predicate<RoutedSetting> take) {
    routed.set(link, routed.open[link], forward, reverse);
    return settle(routed, take);
  }

  private static boolean settle(RoutedSetting routed, Predicate<RoutedSetting> take) {
    boolean taken = take.test(routed);
    if (taken) {
      routed.keep();
    } else {
      routed.takeBack();
    }
    return taken;
  }
}
