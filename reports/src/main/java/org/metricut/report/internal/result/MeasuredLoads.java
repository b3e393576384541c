package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.solver.LoadComparison;
import org.metricut.solver.TrafficEstimator;

/**
 * The measured loads of a network beside simulated ones.
 *
 * @param comparison empty if there are no metrics to simulate by
 */
public record MeasuredLoads(Problem problem, Optional<LoadComparison> comparison) {
  /**
   * One direction of a link.
   *
   * @param doubted whether the link's loads contradict the other measurements
   */
  public record Direction(
      String link, String from, String to, OptionalDouble measured, double load, boolean doubted) {
    /** Simulated less measured; 0 if nothing is measured. */
    public double difference() {
      return load - measured.orElse(load);
    }
  }

  /** Those of a problem's own traffic, if any load is measured. */
  public static Optional<MeasuredLoads> of(Problem problem) {
    return problem.network().links().stream()
            .anyMatch(
                link -> link.measuredLoad().isPresent() || link.measuredReverseLoad().isPresent())
        ? Optional.of(new MeasuredLoads(problem, TrafficEstimator.compare(problem)))
        : Optional.empty();
  }

  public List<LoadComparison.Contradiction> contradictions() {
    return comparison.map(LoadComparison::contradictions).orElse(List.of());
  }

  /** Those that are measured or in service: the measured first, by falling size of difference. */
  public List<Direction> directions() {
    return comparison.map(this::directions).orElse(List.of());
  }

  private List<Direction> directions(LoadComparison loads) {
    Set<String> doubted = new HashSet<>();
    contradictions().forEach(fault -> doubted.addAll(fault.links()));
    boolean twoWay = problem.model().links() != LinkModel.DIRECTED;
    List<Direction> all = new ArrayList<>();
    for (int e = 0; e < problem.network().links().size(); e++) {
      Link link = problem.network().links().get(e);
      boolean inService = link.installedCapacity() > 0 && problem.isAvailable(link, 0);
      boolean marked = doubted.contains(link.id());
      if (inService || link.measuredLoad().isPresent()) {
        all.add(
            new Direction(
                link.id(),
                link.source(),
                link.target(),
                link.measuredLoad(),
                loads.load(e),
                marked));
      }
      if ((inService && twoWay) || link.measuredReverseLoad().isPresent()) {
        all.add(
            new Direction(
                link.id(),
                link.target(),
                link.source(),
                link.measuredReverseLoad(),
                loads.reverseLoad(e),
                marked));
      }
    }
    all.sort(
        Comparator.comparing((Direction way) -> way.measured().isEmpty())
            .thenComparingDouble(way -> -Math.abs(way.difference())));
    return all;
  }
}
