package org.metricut.model.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.MetricSource;
import org.metricut.model.Problem;

/**
 * What the input says about the metrics that tuning may set.
 *
 * @param locked the links that are marked so
 * @param costedOut the other links that an operator has drained by their protocol's largest metric
 * @param largest that may be set where the user names no limit
 * @param safe the largest at which every path around a costed-out link stays shorter than that link
 */
public record TuningLimits(List<String> locked, List<String> costedOut, int largest, int safe) {
  /** The largest metric that IS-IS routes by, which drains a link. */
  public static final int LAST_RESORT = LinkMetric.MAX - 1;

  /** Those under a design's metrics, or where it has none the problem's. */
  public static TuningLimits of(Problem problem, Design design) {
    Map<String, Integer> today = new HashMap<>();
    problem.metrics().forEach((id, metric) -> today.put(id, higher(metric)));
    // OSPF's largest metric drains a link only where no wider one shows the protocol to be IS-IS.
    boolean ospf =
        problem.metricSource() == MetricSource.INPUT
            && today.values().stream().anyMatch(metric -> metric < LinkMetric.MAX_TUNED)
            && today.values().stream()
                .noneMatch(metric -> metric > LinkMetric.MAX_TUNED && metric < LAST_RESORT);
    Map<String, Integer> given = Map.copyOf(today);
    design.metrics().forEach((id, metric) -> today.put(id, higher(metric)));
    Predicate<String> drained =
        id ->
            today.getOrDefault(id, 0) >= LAST_RESORT
                || (ospf && given.getOrDefault(id, 0) == LinkMetric.MAX_TUNED);
    List<Integer> others = new ArrayList<>();
    int drain = Integer.MAX_VALUE;
    for (String id : ids(problem, link -> today.containsKey(link.id()))) {
      int metric = today.getOrDefault(id, 0);
      if (drained.test(id)) {
        drain = metric < LinkMetric.MAX ? Math.min(drain, metric) : drain;
      } else {
        others.add(metric);
      }
    }
    others.sort(Comparator.reverseOrder());
    int hops = Math.max(0, Math.min(others.size(), problem.network().nodes().size() - 1));
    return new TuningLimits(
        ids(problem, Link::metricLocked),
        ids(problem, link -> !link.metricLocked() && drained.test(link.id())),
        today.values().stream()
            .filter(metric -> metric < LAST_RESORT)
            .reduce(LinkMetric.MAX_TUNED, Math::max),
        drain == Integer.MAX_VALUE ? LAST_RESORT : safe(others.subList(0, hops), drain));
  }

  /**
   * Takes the largest metrics that one path can have, the largest first. Those above the result may
   * stay, and the others rise to it. Where today's alone add up to the drain, none can be sure.
   */
  private static int safe(List<Integer> path, int drain) {
    long left = drain - 1L;
    for (int kept = 0; kept < path.size(); left -= path.get(kept++)) {
      long each = left / (path.size() - kept);
      if (each >= path.get(kept)) {
        return (int) each;
      }
    }
    return Math.max(1, (drain - 1) / Math.max(1, path.size()));
  }

  private static int higher(LinkMetric metric) {
    return Math.max(metric.forward(), metric.reverse());
  }

  private static List<String> ids(Problem problem, Predicate<Link> test) {
    return problem.network().links().stream()
        .filter(Reachability::canCarry)
        .filter(test)
        .map(Link::id)
        .toList();
  }
}
