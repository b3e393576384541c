package org.metricut.solver.internal.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.MetricSource;
import org.metricut.model.Problem;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;
import org.metricut.solver.EstimateResult;
import org.metricut.solver.LoadComparison;

/**
 * One estimate. The {@link Audit} sets gross errors aside and finds the noise. A first {@link
 * EntropyFit} follows the measurements closely, and so shows which pairs the {@link Prior} lacks. A
 * second weighs the prior against the measurements, by how far off each is. Both are repeated if
 * some totals turn out to leave out the {@link OwnSiteTraffic}.
 */
public final class Estimation {
  /** Measurements that agree perfectly, or cannot be held against each other, get this noise. */
  private static final double LEAST_NOISE = 1e-4;

  /** The first fit needs no more accuracy than this. */
  private static final double ROUGH = 1e-3;

  /** In the first fit, noise must not price a seed up to where it is kept. */
  private static final double FIRST_PRICE = 2;

  /** In the second, the limit only keeps the dual well conditioned. */
  private static final double LAST_PRICE = 10;

  /**
   * Real traffic has a few demands that are many times their prior, which a normal error of the
   * same variance would smooth away. So the prior counts as this many times less certain. On
   * measured matrices, half or twice as much does about as well.
   */
  private static final double HEAVY_TAILS = 10;

  /** More than any measurement has. */
  private static final MathContext DIGITS = new MathContext(6);

  /** A demand below this share of their mean is on its way to 0. */
  private static final double VANISHING = 1e-9;

  private record Result(
      TrafficMatrix traffic, LoadComparison comparison, double priorScale, List<String> warnings)
      implements EstimateResult {}

  private Estimation() {}

  /** See {@link org.metricut.solver.TrafficEstimator#estimate}. */
  public static EstimateResult of(Problem problem) {
    Optional<Message> unreadable = Provenance.of(problem.network()).measurementFaults().error();
    if (unreadable.isPresent()) {
      throw unreadable.get().refusal();
    }
    Measurements measured = new Measurements(problem.network(), new ShortestPaths(problem));
    requireMeasurements(measured);
    requireRouting(problem);
    List<Demand> given = priorOf(problem);
    Audit audit = new Audit(measured);
    audit.mixedUnits().ifPresent(Estimation::refuse);
    double[] values = audit.trusted();
    requireTraffic(audit, values);
    Prior prior = new Prior(problem, given, measured, values, new BitSet());
    double[] amounts = rounded(fit(prior, audit, values));
    BitSet uncounted = new OwnSiteTraffic(given, prior, amounts).uncountedSites(measured, values);
    if (!uncounted.isEmpty()) {
      prior = new Prior(problem, given, measured, values, uncounted);
      amounts = rounded(fit(prior, audit, values));
    }
    double[] simulated = prior.matrix.simulate(amounts);
    MixedUnits.ofCapacities(measured, simulated).ifPresent(Estimation::refuse);
    TrafficMatrix traffic = new TrafficMatrix("estimate", demands(measured, given, prior, amounts));
    return new Result(
        traffic,
        new Comparison(measured, audit, simulated),
        prior.scale,
        new Doubts(measured, audit, simulated).about(given, prior, amounts));
  }

  private static double[] fit(Prior prior, Audit audit, double[] values) {
    double noise = Math.max(LEAST_NOISE, audit.noise().orElse(0));
    double[] rough =
        new EntropyFit(prior, prior.amounts, values, values)
            .solve(Math.max(noise, ROUGH), FIRST_PRICE, Double.POSITIVE_INFINITY);
    double[] start = prior.weeded(rough);
    // Sized by itself alone, a measurement that is too low would get more weight.
    double[] sizes = prior.matrix.simulate(rough);
    Arrays.setAll(sizes, row -> Math.sqrt(sizes[row] * values[row]));
    double spread = HEAVY_TAILS * spread(values, prior.matrix.simulate(start));
    return spread > 0
        ? new EntropyFit(prior, start, values, sizes).solve(noise, LAST_PRICE, spread)
        : start;
  }

  /**
   * If each amount q of the prior has a variance of φ q, then it misses a measurement b by √(φ b).
   */
  private static double spread(double[] values, double[] ofPrior) {
    double squares = 0;
    double sum = 0;
    for (int row = 0; row < values.length; row++) {
      if (values[row] > 0) {
        squares += Math.pow(ofPrior[row] - values[row], 2);
        sum += values[row];
      }
    }
    return squares / sum;
  }

  private static double[] rounded(double[] amounts) {
    double least = VANISHING * Arrays.stream(amounts).filter(x -> x > 0).average().orElse(0);
    return Arrays.stream(amounts)
        .map(x -> x > least ? BigDecimal.valueOf(x).round(DIGITS).doubleValue() : 0)
        .toArray();
  }

  private static List<Demand> demands(
      Measurements measured, List<Demand> given, Prior prior, double[] amounts) {
    List<Demand> demands = new ArrayList<>();
    Set<String> ids = new HashSet<>(given.stream().map(Demand::id).toList());
    for (int k = 0; k < amounts.length; k++) {
      if (amounts[k] > 0 && k < given.size()) {
        Demand old = given.get(k);
        demands.add(old.toBuilder().value(amounts[k] / old.routingUnit()).build());
      } else if (amounts[k] > 0 && !prior.isLocal(k)) {
        String source = measured.site(prior.source(k));
        String target = measured.site(prior.target(k));
        String id = source + "_" + target;
        for (int copy = 2; !ids.add(id); copy++) {
          id = source + "_" + target + "_" + copy;
        }
        demands.add(Demand.of(id, source, target, amounts[k]));
      }
    }
    return demands;
  }

  private static List<Demand> priorOf(Problem problem) {
    List<TrafficMatrix> matrices = Variant.givenTraffic(problem);
    if (matrices.size() > 1) {
      throw Message.format(
              "the traffic has %s matrices or periods, but the measurements are of one moment; name one matrix as the prior with %s",
              matrices.size(), Setting.TRAFFIC)
          .refusal();
    }
    return matrices.stream().flatMap(matrix -> matrix.demands().stream()).toList();
  }

  private static void refuse(String reason) {
    throw new InputException(reason);
  }

  private static void requireMeasurements(Measurements measured) {
    if (measured.count() == 0) {
      throw Message.format(
              "nothing is measured; give the links a load and a reverse_load, or the nodes an ingress and an egress, or name such columns with %s",
              Setting.COLUMN)
          .refusal();
    }
  }

  private static void requireRouting(Problem problem) {
    if (problem.network().links().stream().allMatch(link -> link.installedCapacity() == 0)) {
      throw new InputException(
          "no link is in service, so none can carry what was measured; give the links their capacity");
    }
    List<String> without = ShortestPaths.withoutMetric(problem);
    if (!without.isEmpty()) {
      Message unreadable = Provenance.of(problem.network()).metricFaults().get(without.get(0));
      throw (unreadable != null
              ? unreadable
              : Message.format(
                  "%s needs IGP metrics, but there is none on %s; give each link in service a metric, or derive them with %s",
                  Setting.ESTIMATE,
                  Names.some(without, Doubts.MOST_NAMES),
                  Setting.METRICS.with(
                      MetricSource.HOPS, MetricSource.LENGTH, MetricSource.CAPACITY)))
          .refusal();
    }
  }

  private static void requireTraffic(Audit audit, double[] values) {
    if (Arrays.stream(values).noneMatch(value -> value > 0)) {
      throw new InputException(
          audit.contradictions().isEmpty()
              ? "every measurement is 0, so there is no traffic to estimate"
              : "no traffic is measured but what contradicts the rest: "
                  + audit.contradictions().get(0).message());
    }
  }
}
