package org.metricut.solver.internal.estimate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.metricut.model.Demand;
import org.metricut.model.Problem;
import org.metricut.model.internal.Variant;
import org.metricut.solver.LoadComparison;

/** Simulated loads beside the measured ones. Immutable. */
public final class Comparison implements LoadComparison {
  private final double[] simulated;
  private final OptionalDouble loadError;
  private final OptionalDouble trustedError;
  private final int measurements;
  private final int missing;
  private final OptionalDouble noise;
  private final List<Contradiction> contradictions;

  /** Takes what each row would measure. */
  Comparison(Measurements measured, Audit audit, double[] simulated) {
    this.simulated = Arrays.copyOf(simulated, measured.paths.arcs);
    loadError = error(measured.values(), simulated, measured.paths.arcs);
    trustedError = error(audit.trusted(), simulated, measured.paths.arcs);
    measurements = measured.count();
    missing = measured.missing();
    noise = audit.noise();
    contradictions = audit.contradictions();
  }

  /**
   * That of a problem's first matrix, if any load is measured and there are metrics to route by.
   */
  public static Optional<LoadComparison> of(Problem problem) {
    if (!ShortestPaths.withoutMetric(problem).isEmpty()
        || problem.network().links().stream()
            .allMatch(
                link -> link.measuredLoad().isEmpty() && link.measuredReverseLoad().isEmpty())) {
      return Optional.empty();
    }
    Measurements measured = new Measurements(problem.network(), new ShortestPaths(problem));
    List<Demand> demands =
        Variant.givenTraffic(problem).stream().limit(1).flatMap(m -> m.demands().stream()).toList();
    double[] simulated =
        new RoutingMatrix(problem, measured, demands, new BitSet())
            .simulate(demands.stream().mapToDouble(Demand::volume).toArray());
    return Optional.of(new Comparison(measured, new Audit(measured), simulated));
  }

  /** Over the first rows, the sum of the differences over the sum of the values that are known. */
  static OptionalDouble error(double[] values, double[] simulated, int rows) {
    double differences = 0;
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      if (!Double.isNaN(values[row])) {
        differences += Math.abs(simulated[row] - values[row]);
        sum += values[row];
      }
    }
    return sum > 0 ? OptionalDouble.of(differences / sum) : OptionalDouble.empty();
  }

  @Override
  public double load(int link) {
    return simulated[2 * link];
  }

  @Override
  public double reverseLoad(int link) {
    return simulated[2 * link + 1];
  }

  @Override
  public OptionalDouble loadError() {
    return loadError;
  }

  @Override
  public OptionalDouble loadErrorWithoutContradictions() {
    return trustedError;
  }

  @Override
  public int measurements() {
    return measurements;
  }

  @Override
  public int missingMeasurements() {
    return missing;
  }

  @Override
  public OptionalDouble noise() {
    return noise;
  }

  @Override
  public List<Contradiction> contradictions() {
    return contradictions;
  }
}
