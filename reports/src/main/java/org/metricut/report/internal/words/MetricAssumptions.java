package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Reachability;
import org.metricut.model.internal.TuningLimits;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;

/** What a run under shortest paths takes for granted about metrics and routers, in words. */
public final class MetricAssumptions {
  private static final int MOST_NAMES = 5;

  private MetricAssumptions() {}

  /** Where the metrics come from. It completes "metrics are". */
  static String source(Problem problem, Design given) {
    String source =
        switch (problem.metricSource()) {
          case INPUT -> "the input's";
          case HOPS -> "1 on every link";
          case LENGTH -> "the lengths in km";
          case CAPACITY ->
              problem.referenceBandwidth().stream()
                  .mapToObj(rate -> UnitLabels.of(problem.network()).traffic(rate))
                  .map(rate -> rate + " over today's capacity")
                  .findAny()
                  .orElse("the inverse of today's capacity");
        };
    int own = withOwnMetrics(given, problem).size();
    return own == 0
        ? source
        : "the design's on %s, and otherwise %s".formatted(Figures.count(own, "link"), source);
  }

  /** The links on which a design's metrics are not the problem's. */
  public static List<Link> withOwnMetrics(Design design, Problem problem) {
    boolean oneWay = problem.model().links() == LinkModel.DIRECTED;
    return problem.network().links().stream()
        .filter(
            link -> {
              LinkMetric own = design.metrics().get(link.id());
              LinkMetric given = problem.metrics().get(link.id());
              return own != null
                  && (given == null
                      || !(oneWay ? own.forward() == given.forward() : own.equals(given)));
            })
        .toList();
  }

  /** The links that routers leave out, and those that tuning leaves alone. */
  static Map<String, String> topics(Problem problem, Design given, boolean tuned) {
    Map<String, String> topics = new LinkedHashMap<>();
    if (problem.routing() == RoutingKind.ECMP) {
      topics.put("Left out", leftOut(problem, given));
      topics.put("Not tuned", tuned ? notTuned(TuningLimits.of(problem, given)) : "");
    }
    topics.values().removeIf(String::isEmpty);
    return topics;
  }

  private static String leftOut(Problem problem, Design given) {
    List<String> names = new ArrayList<>();
    for (Link link : problem.network().links()) {
      LinkMetric metric = given.metrics().getOrDefault(link.id(), problem.metrics().get(link.id()));
      if (metric == null || !Reachability.canCarry(link)) {
        continue;
      }
      boolean forward = metric.forward() == LinkMetric.MAX;
      boolean reverse =
          problem.model().links() == LinkModel.DIRECTED
              ? forward
              : metric.reverse() == LinkMetric.MAX;
      if (forward || reverse) {
        names.add(
            link.id()
                + (forward && reverse ? "" : " from " + (forward ? link.source() : link.target())));
      }
    }
    return names.isEmpty()
        ? ""
        : "IS-IS routes nothing over a metric of %s, and so not over %s"
            .formatted(Figures.amount(LinkMetric.MAX), Names.some(names, MOST_NAMES));
  }

  private static String notTuned(TuningLimits limits) {
    List<String> parts = new ArrayList<>();
    if (!limits.costedOut().isEmpty()) {
      parts.add("what is costed out stays so: " + Names.some(limits.costedOut(), MOST_NAMES));
    }
    if (!limits.locked().isEmpty()) {
      parts.add("locked metrics stay as they are: " + Names.some(limits.locked(), MOST_NAMES));
    }
    return String.join("; ", parts);
  }
}
