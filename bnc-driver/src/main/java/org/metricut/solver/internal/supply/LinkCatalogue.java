package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;

/**
 * The purchases worth making for one link in one period. Answers are cached, so only the thread
 * that runs the search may ask.
 */
public abstract sealed class LinkCatalogue permits MixedModules, UniformBundles {
  /** Costs or capacities that differ by less than this fraction differ only by rounding errors. */
  static final double ROUNDING = 1e-12;

  /** Asking for this fraction of the smallest module more gets the next larger purchase. */
  private static final double LEAST_STEP = 1e-6;

  /** The modules on sale, smallest first. */
  public final List<CapacityModule> modules;

  /** For each module, a count that some optimal design keeps to; 0 if it is never worth buying. */
  public final double[] most;

  /**
   * What owning something in this period adds to the discounted cost, for each unit of its price:
   * the period's discount factor less the next one's. Added up from the period of purchase to the
   * last, these give that period's factor.
   */
  public final double weight;

  /** Charged when anything is bought, times the weight. */
  public final double openingCost;

  /** The least cost of a unit of capacity, times the weight; 0 if nothing is on sale. */
  public final double unitCost;

  public final Purchase nothing;

  final CapacityModel model;
  final Counts allowed;

  /** The module with the least cost a unit, which does the bulk of any large purchase. */
  final int bulk;

  /** Charged when anything is bought. */
  final double openingPrice;

  LinkCatalogue(Offer offer) {
    modules = offer.modules();
    model = offer.model();
    allowed = offer.counts();
    weight = offer.weight();
    openingPrice = offer.openingPrice();
    openingCost = weight * openingPrice;
    most = new double[modules.size()];
    bulk = IntStream.range(0, modules.size()).reduce((i, j) -> better(j, i) ? j : i).orElse(-1);
    unitCost = bulk < 0 ? 0 : weight * cost(bulk) / size(bulk);
    nothing = new Purchase(new double[modules.size()], 0, 0, weight);
  }

  /**
   * What is on sale for a link.
   *
   * @param need the most capacity that any routing could want bought here
   * @param asked by module, the count that orders or a kept plan may want on top of that
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Offer(
      List<CapacityModule> modules,
      CapacityModel model,
      double openingPrice,
      double weight,
      double need,
      double[] asked,
      Counts counts) {}

  /** Which counts of a module an optimal design may have. */
  enum Counts {
    /** Those that no better modules can replace. */
    CHEAPEST,

    /** Up to what the traffic can need, as ports or periods may favour any module. */
    ENOUGH,

    /** Any, as side constraints may ask for them. */
    ANY
  }

  /** A purchase so large that more would never help. */
  public abstract Purchase largest();

  /** The cheapest purchase of at least this capacity, or the largest if none is so large. */
  public abstract Purchase cover(double capacity);

  /** By how much a result of {@link #cover} may be dearer than the cheapest. Nearly always 0. */
  double mostOverpaid(Purchase cover, double capacity) {
    return 0;
  }

  /** Whether {@link #cover} always finds the cheapest. */
  boolean coversExactly() {
    return true;
  }

  /** The largest purchase that costs less than this one, which comes back if there is none. */
  public abstract Purchase smaller(Purchase purchase);

  /** Whether buying these counts retires the installed capacity. */
  boolean retires(double[] counts) {
    return false;
  }

  /** Whether these counts are on sale together. */
  boolean sells(double[] counts) {
    return (model == CapacityModel.LINEAR
            || Arrays.stream(counts).allMatch(count -> count == Math.rint(count)))
        && (model != CapacityModel.EXPLICIT || Arrays.stream(counts).sum() <= 1);
  }

  /** What these counts add to the installed capacity. */
  double gain(double[] counts) {
    double capacity = 0;
    for (int j = 0; j < counts.length; j++) {
      capacity += counts[j] * size(j);
    }
    return capacity;
  }

  /**
   * Ways to add at least these capacities, which do not fall from period to period. Each has the
   * counts by period and module, and buys as late as it can. There is always one, which falls short
   * if all do.
   *
   * @param present final counts to make small changes to
   */
  abstract List<double[][]> schedules(double[] capacity, double[] present);

  /**
   * Such ways, of which some cheapest plan takes one whatever the other links do. Empty where they
   * are not listed.
   */
  List<double[][]> leanSchedules(double[] capacity) {
    return List.of();
  }

  /** The position in {@link #modules} of the one with this capacity, or -1. */
  final int position(double capacity) {
    return IntStream.range(0, modules.size())
        .filter(j -> size(j) == capacity)
        .findFirst()
        .orElse(-1);
  }

  /** The purchase of these counts, whether or not it is a sensible one. */
  public final Purchase of(double[] counts) {
    double capacity = gain(counts);
    return new Purchase(
        counts, capacity, capacity > 0 ? moduleCost(counts) + openingPrice : 0, weight);
  }

  /** The cheapest purchase with more capacity than this one, which comes back if there is none. */
  public final Purchase larger(Purchase purchase) {
    if (purchase.larger == null) {
      boolean enough = purchase.capacity >= largest().capacity || model == CapacityModel.LINEAR;
      purchase.larger = enough ? purchase : cover(purchase.capacity + LEAST_STEP * size(0));
    }
    return purchase.larger;
  }

  /**
   * Subtracting a large opening cost from a price would lose the digits that tell purchases apart.
   */
  final double moduleCost(double[] counts) {
    double cost = 0;
    for (int j = 0; j < counts.length; j++) {
      cost += counts[j] * cost(j);
    }
    return cost;
  }

  final double size(int module) {
    return modules.get(module).capacity();
  }

  final double cost(int module) {
    return modules.get(module).cost();
  }

  /** A strict order, so that replacing modules by better ones comes to an end. */
  final boolean better(int a, int b) {
    int byUnitCost = Double.compare(cost(a) / size(a), cost(b) / size(b));
    return byUnitCost < 0 || (byUnitCost == 0 && a > b);
  }
}
