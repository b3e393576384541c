package org.metricut.solver.internal.routing.ecmp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.Design;
import org.metricut.model.LinkMetric;
import org.metricut.model.Problem;
import org.metricut.model.internal.TuningLimits;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Orders;

/** What a search may change in today's {@link MetricSetting}. Immutable. */
final class SearchSpace {
  /**
   * The unit is so fine that a metric at the lower quartile is at least the first number of units,
   * and the largest allowed at least the second. Moves need that room.
   */
  private static final int LEAST_STEPS = 4;

  private static final int LEAST_STEPS_TO_LARGEST = 64;

  /** The links in service today, with their metrics. */
  final MetricSetting today;

  /** The links that may be opened and closed. */
  final int[] candidates;

  /** The links whose metrics may change. */
  final int[] tunable;

  /** Of the links in service today, how many may get other metrics. */
  final int mostChanges;

  /** Metrics change by multiples of this, which keeps ties likely and figures round. */
  final int unit;

  /** The largest metric that may be set. */
  final int largest;

  private final boolean[] isTunable;

  /** Takes the links whose metrics are not held as they are. */
  private SearchSpace(
      MetricSetting today, int[] candidates, IntPredicate loose, int mostChanges, int largest) {
    this.today = today;
    this.candidates = candidates;
    this.mostChanges = mostChanges;
    this.largest = largest;
    isTunable = new boolean[today.open.length];
    Arrays.stream(candidates).forEach(e -> isTunable[e] = loose.test(e));
    for (int e = 0; e < isTunable.length; e++) {
      isTunable[e] |= loose.test(e) && today.open[e] && mostChanges > 0;
    }
    tunable = IntStream.range(0, isTunable.length).filter(e -> isTunable[e]).toArray();
    unit = unit(today.metric, largest);
  }

  /** Candidate links may be opened, and no metric changes. */
  static SearchSpace toBuild(Problem problem) {
    MetricSetting today = MetricSetting.of(problem, Design.EMPTY);
    Orders orders = new Orders(problem);
    int links = today.open.length;
    int[] earliest = today.from.clone();
    IntArrayList candidates = new IntArrayList();
    for (int link = 0; link < links; link++) {
      int e = link;
      OptionalInt first =
          IntStream.range(0, Instance.periodsOf(problem))
              .filter(p -> !today.open[e] && orders.canCarry(p * links + e))
              .findFirst();
      if (first.isPresent()) {
        candidates.add(e);
        earliest[e] = first.getAsInt();
      }
    }
    return new SearchSpace(
        new MetricSetting(today.metric, today.open, earliest),
        candidates.toIntArray(),
        link -> false,
        0,
        LinkMetric.MAX_TUNED);
  }

  /** The links stay as they are, and no metric changes. */
  static SearchSpace none(MetricSetting today) {
    return new SearchSpace(today, new int[0], link -> false, 0, LinkMetric.MAX_TUNED);
  }

  /**
   * The same, but metrics may change too: on any candidate, and on so many of today's links. Those
   * that are locked or costed out stay as they are.
   *
   * @param design whose metrics are today's, where it has any
   */
  SearchSpace tuning(Problem problem, Design design, OptionalInt changes, OptionalInt most) {
    TuningLimits limits = TuningLimits.of(problem, design);
    BitSet held = new BitSet();
    Stream.concat(limits.locked().stream(), limits.costedOut().stream())
        .forEach(id -> held.set(problem.network().linkIndex(id)));
    int range = Math.min(limits.safe(), most.orElse(limits.largest()));
    return new SearchSpace(
        today, candidates, link -> !held.get(link), changes.orElse(Integer.MAX_VALUE), range);
  }

  /** The common divisor of the metrics, divided until most of them can be lowered in steps. */
  private static int unit(int[] metrics, int largest) {
    int[] sorted =
        Arrays.stream(metrics)
            .filter(metric -> metric > 0 && metric < TuningLimits.LAST_RESORT)
            .sorted()
            .toArray();
    int unit = Math.max(1, Arrays.stream(sorted).reduce(0, SearchSpace::divisor));
    int small = sorted.length == 0 ? 1 : sorted[sorted.length / 4];
    int finest = Math.max(1, Math.min(small / LEAST_STEPS, largest / LEAST_STEPS_TO_LARGEST));
    return IntStream.rangeClosed(1, finest).filter(d -> unit % d == 0).max().orElse(1);
  }

  private static int divisor(int a, int b) {
    return b == 0 ? a : divisor(b, a % b);
  }

  /** Whether some metric may change. */
  boolean tunes() {
    return tunable.length > 0;
  }

  boolean mayTune(int link) {
    return isTunable[link];
  }

  /** Whether a link's two metrics must stay equal. */
  boolean isSymmetric(int link) {
    return today.metric[2 * link] == today.metric[2 * link + 1];
  }

  /** Whether these metrics differ from today's on a link. */
  boolean differs(int[] metric, int link) {
    return metric[2 * link] != today.metric[2 * link]
        || metric[2 * link + 1] != today.metric[2 * link + 1];
  }

  /** How many of today's links have other metrics. */
  int changes(int[] metric) {
    int count = 0;
    for (int e : tunable) {
      count += today.open[e] && differs(metric, e) ? 1 : 0;
    }
    return count;
  }

  /** Whether the limit on changes can bind. */
  boolean isLimited() {
    return mostChanges < tunable.length;
  }

  /** Whether no further link may change. */
  boolean isSpent(int[] metric) {
    return isLimited() && changes(metric) >= mostChanges;
  }

  /** How far metrics are from today's: each change counts 1, and a large one more. */
  double distance(int[] metric) {
    double sum = 0;
    for (int e : tunable) {
      if (differs(metric, e)) {
        double now = (double) metric[2 * e] + metric[2 * e + 1];
        double before = (double) today.metric[2 * e] + today.metric[2 * e + 1];
        sum += (today.open[e] ? 1 : 0) + Math.sqrt(Math.max(now / before, before / now)) - 1;
      }
    }
    return sum;
  }

  /** Today's metrics, with every candidate open as early as it can be. */
  MetricSetting allOpen() {
    boolean[] open = today.open.clone();
    Arrays.stream(candidates).forEach(e -> open[e] = true);
    return new MetricSetting(today.metric, open, today.from);
  }

  /** As much of a setting as is allowed. What is not stays as it is today. */
  MetricSetting nearest(MetricSetting wanted) {
    int[] metric = today.metric.clone();
    boolean[] open = today.open.clone();
    int[] from = today.from.clone();
    for (int e : candidates) {
      open[e] = wanted.open[e];
      from[e] = wanted.from[e];
    }
    int changes = 0;
    for (int e : tunable) {
      boolean allowed =
          (!isSymmetric(e) || wanted.metric[2 * e] == wanted.metric[2 * e + 1])
              && isInRange(wanted, 2 * e)
              && isInRange(wanted, 2 * e + 1);
      if (allowed && differs(wanted.metric, e) && (!today.open[e] || changes++ < mostChanges)) {
        System.arraycopy(wanted.metric, 2 * e, metric, 2 * e, 2);
      }
    }
    return new MetricSetting(metric, open, from);
  }

  private boolean isInRange(MetricSetting wanted, int arc) {
    return wanted.metric[arc] <= largest || wanted.metric[arc] == today.metric[arc];
  }
}
