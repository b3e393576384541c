package org.metricut.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Reachability;
import org.metricut.model.internal.Setting;

/** Gives each link its IGP metric, from the source that a problem names. */
final class ProblemMetrics {
  private static final int METRIC_OF_LARGEST = 100;

  private ProblemMetrics() {}

  /**
   * The metrics that the source gives, by link.
   *
   * @param required whether every link that can carry traffic must have one
   */
  static Map<String, LinkMetric> of(
      Network network, MetricSource source, OptionalDouble reference, boolean required) {
    DoubleUnaryOperator byCapacity = byCapacity(network, reference);
    Map<String, LinkMetric> metrics = new LinkedHashMap<>();
    List<Link> without = new ArrayList<>();
    for (Link link : network.links()) {
      Optional<LinkMetric> metric =
          switch (source) {
            case INPUT -> link.metric();
            case HOPS -> Optional.of(LinkMetric.of(1));
            case LENGTH -> km(network, link).map(ProblemMetrics::rounded);
            case CAPACITY ->
                Optional.of(speed(link))
                    .filter(speed -> speed > 0)
                    .map(speed -> rounded(byCapacity.applyAsDouble(speed)));
          };
      if (metric.isPresent()) {
        metrics.put(link.id(), metric.get());
      } else if (Reachability.canCarry(link)) {
        without.add(link);
      }
    }
    if (required && !without.isEmpty()) {
      throw (source == MetricSource.LENGTH ? noLength(without) : noMetric(network, without))
          .refusal();
    }
    return Collections.unmodifiableMap(metrics);
  }

  /** The metric of a capacity, before it is brought into range. Routers cut off the fraction. */
  private static DoubleUnaryOperator byCapacity(Network network, OptionalDouble reference) {
    double largest = network.links().stream().mapToDouble(ProblemMetrics::speed).max().orElse(0);
    return capacity ->
        reference.isPresent()
            ? Math.floor(reference.getAsDouble() / capacity * (1 + 1e-12))
            : METRIC_OF_LARGEST * (largest / capacity);
  }

  /** The doubt about derived metrics that are too large, and so all became the same. */
  static Optional<Message> saturated(Problem problem) {
    DoubleUnaryOperator byCapacity = byCapacity(problem.network(), problem.referenceBandwidth());
    List<Link> links =
        problem.network().links().stream()
            .filter(link -> problem.metricSource() == MetricSource.CAPACITY && speed(link) > 0)
            .filter(link -> byCapacity.applyAsDouble(speed(link)) > LinkMetric.MAX_TUNED + 0.5)
            .toList();
    double least = links.stream().mapToDouble(ProblemMetrics::speed).min().orElse(0);
    return links.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.format(
                "%s: %s the largest metric, %s, in place of a larger one, so paths do not follow capacity there. With a %s of at most %s, no metric is cut short",
                Setting.METRICS.with(MetricSource.CAPACITY),
                have(links),
                LinkMetric.MAX_TUNED,
                Setting.REFERENCE_BANDWIDTH,
                Numbers.plain(Math.floor(LinkMetric.MAX_TUNED * least))));
  }

  /** The doubt about derived metrics that routers would change once a design is built. */
  static Optional<Message> unpinned(Problem problem, Design design) {
    if (problem.routing() != RoutingKind.ECMP || problem.metricSource() != MetricSource.CAPACITY) {
      return Optional.empty();
    }
    DoubleUnaryOperator byCapacity = byCapacity(problem.network(), problem.referenceBandwidth());
    List<Design> stages =
        IntStream.range(0, Math.max(1, problem.periods().size()))
            .mapToObj(period -> problem.inPeriod(design, period))
            .toList();
    List<String> changed =
        problem.network().links().stream()
            .filter(
                link ->
                    stages.stream()
                        .mapToDouble(stage -> stage.capacity(link))
                        .filter(capacity -> capacity > 0)
                        .mapToObj(capacity -> rounded(byCapacity.applyAsDouble(capacity)))
                        .anyMatch(built -> !built.equals(problem.metrics().get(link.id()))))
            .map(Link::id)
            .toList();
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.format(
                "%s: the purchases would change the metric that routers derive on %s, and so the paths. The loads hold only if the design's metrics are pinned: set them by hand before building",
                Setting.METRICS.with(MetricSource.CAPACITY), Names.some(changed, 5)));
  }

  private static Optional<Double> km(Network network, Link link) {
    return GreatCircle.lengthOf(network, link).stream().boxed().findAny();
  }

  /** The installed capacity, or else the least that can be bought. */
  private static double speed(Link link) {
    return link.installedCapacity() > 0 || link.frozen()
        ? link.installedCapacity()
        : link.modules().stream().mapToDouble(CapacityModule::capacity).min().orElse(0);
  }

  private static LinkMetric rounded(double value) {
    return LinkMetric.of((int) Math.max(1, Math.min(LinkMetric.MAX_TUNED, Math.round(value))));
  }

  private static Message noLength(List<Link> links) {
    return Message.format(
        "%s needs lengths, but %s no length, and no longitude and latitude at both ends",
        Setting.METRICS.with(MetricSource.LENGTH), have(links));
  }

  private static Message noMetric(Network network, List<Link> links) {
    Map<String, Message> faults = Provenance.of(network).metricFaults();
    for (Link link : links) {
      Message fault = faults.get(link.id());
      if (fault != null) {
        return fault;
      }
    }
    boolean none = network.links().stream().allMatch(link -> link.metric().isEmpty());
    return Message.format(
        "%s needs IGP metrics, but %s; give each link a metric, or derive them with %s%s",
        Setting.ROUTING.with(RoutingKind.ECMP),
        none && links.size() > 1 ? "no link has one" : have(links) + " none",
        Setting.METRICS.with(MetricSource.HOPS, MetricSource.LENGTH, MetricSource.CAPACITY),
        none && links.size() > 1 ? " (the first link is " + links.get(0).id() + ")" : "");
  }

  private static String have(List<Link> links) {
    List<String> ids = links.stream().map(Link::id).toList();
    return ids.size() == 1
        ? "link " + ids.get(0) + " has"
        : "the links " + Names.some(ids, 5) + " have";
  }
}
