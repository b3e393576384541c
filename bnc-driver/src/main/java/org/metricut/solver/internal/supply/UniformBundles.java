package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.Link;
import org.metricut.model.internal.Numbers;

/**
 * The purchases of a link whose members must have one speed: more of those that it has, or a bundle
 * of another speed in their place.
 *
 * <p>Only replacements with more capacity than is installed are on sale. That loses nothing. Until
 * a smaller one has outgrown the installed bundle, keeping that bundle gives more, and buying later
 * costs no more.
 */
final class UniformBundles extends LinkCatalogue {
  /** For each module, the fewest new members of a bundle. */
  final double[] fewest;

  /** For each module, the installed capacity that a bundle of it retires. */
  private final double[] retired;

  private final boolean replaced;
  private final Purchase largest;

  /** Takes whether an order has retired the bundle already. */
  UniformBundles(Offer offer, Link link, boolean replaced) {
    super(offer);
    this.replaced = replaced;
    retired = new double[modules.size()];
    Arrays.setAll(
        retired,
        j ->
            replaced || Numbers.same(size(j), link.memberSpeed().orElse(0))
                ? 0
                : link.installedCapacity());
    fewest = new double[modules.size()];
    Arrays.setAll(fewest, j -> Math.floor(retired[j] / size(j) * (1 + ROUNDING)) + 1);
    for (int j = 0; j < most.length; j++) {
      most[j] =
          offer.counts() == Counts.ANY
              ? Double.POSITIVE_INFINITY
              : members(j, offer.need()) + offer.asked()[j];
      if (model == CapacityModel.EXPLICIT) {
        most[j] = fewest[j] > 1 ? 0 : Math.min(1, most[j]);
      }
    }
    largest = cover(offer.need());
  }

  /** The members of a module's bundle that adds at least this capacity. */
  double members(int module, double capacity) {
    return capacity > 0
        ? Math.max(fewest[module], Math.ceil((capacity + retired[module]) / size(module)))
        : 0;
  }

  /** Whether these counts add at least a capacity. */
  boolean holds(double[] counts, double capacity) {
    return gain(counts) >= capacity * (1 - ROUNDING);
  }

  /** The purchase of a number of members, which is 0 or at least the fewest. */
  Purchase bundle(int module, double members) {
    double[] counts = new double[modules.size()];
    counts[module] = members;
    return of(counts);
  }

  @Override
  public Purchase largest() {
    return largest;
  }

  @Override
  public Purchase cover(double capacity) {
    Purchase best = nothing;
    for (int j = 0; j < most.length && capacity > 0; j++) {
      Purchase other = bundle(j, Math.min(limit(j), members(j, capacity)));
      boolean bothHold = Math.min(other.capacity, best.capacity) >= capacity * (1 - ROUNDING);
      if ((bothHold && other.price != best.price)
          ? other.price < best.price
          : other.capacity > best.capacity) {
        best = other;
      }
    }
    return best;
  }

  private double limit(int module) {
    return model == CapacityModel.EXPLICIT ? most[module] : Double.POSITIVE_INFINITY;
  }

  @Override
  public Purchase smaller(Purchase purchase) {
    Purchase best = purchase.price > 0 ? nothing : purchase;
    double budget = moduleCost(purchase.counts) * (1 - ROUNDING);
    for (int j = 0; j < most.length; j++) {
      double members = Math.min(most[j], Math.floor(budget / cost(j)));
      if (members >= fewest[j]
          && Double.isFinite(members)
          && bundle(j, members).capacity > best.capacity) {
        best = bundle(j, members);
      }
    }
    return best;
  }

  @Override
  boolean retires(double[] counts) {
    return IntStream.range(0, counts.length)
        .anyMatch(j -> counts[j] > 0 && (replaced || retired[j] > 0));
  }

  @Override
  boolean sells(double[] counts) {
    return super.sells(counts)
        && Arrays.stream(counts).filter(count -> count > 0).count() <= 1
        && IntStream.range(0, counts.length)
            .allMatch(j -> counts[j] == 0 || counts[j] >= fewest[j]);
  }

  @Override
  double gain(double[] counts) {
    double capacity = 0;
    for (int j = 0; j < counts.length; j++) {
      capacity += Math.max(0, counts[j] * size(j) - retired[j]);
    }
    return capacity;
  }

  /** One for each speed: more members, or earlier ones, only cost more and take more ports. */
  @Override
  List<double[][]> leanSchedules(double[] capacity) {
    double last = capacity[capacity.length - 1];
    List<double[][]> schedules = new ArrayList<>();
    for (int j = 0; j < most.length && last > 0; j++) {
      if (members(j, last) <= limit(j)) {
        double[][] counts = new double[capacity.length][most.length];
        for (int p = 0; p < counts.length; p++) {
          counts[p][j] = members(j, capacity[p]);
        }
        schedules.add(counts);
      }
    }
    return schedules;
  }

  @Override
  List<double[][]> schedules(double[] capacity, double[] present) {
    double last = capacity[capacity.length - 1];
    List<double[][]> schedules = leanSchedules(capacity);
    if (schedules.isEmpty()) {
      schedules.add(
          Arrays.stream(capacity)
              .mapToObj(c -> (c > 0 ? cover(last) : nothing).counts)
              .toArray(double[][]::new));
    }
    return schedules;
  }
}
