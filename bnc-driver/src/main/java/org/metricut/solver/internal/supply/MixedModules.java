package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;

/**
 * The purchases of a link that may have any mix of modules.
 *
 * <p>The cheapest way to reach a capacity is a small knapsack problem. Its solution is any number
 * of the <em>bulk</em> module, which has the least cost a unit, and a few of the others: a long run
 * of another module can always be replaced by better ones. So the <em>mixes</em> of the others are
 * listed once.
 */
final class MixedModules extends LinkCatalogue {
  /**
   * Each {@link #cover} tries all mixes, so only this many are kept. If any are left out, it may
   * not be the cheapest.
   */
  private static final int MOST_MIXES = 300;

  /** Longer runs of one module are neither tested for a replacement nor listed, to save time. */
  private static final int LONGEST_RUN = 64;

  /**
   * A module of which so many can be worth buying has runs that no mix lists. So it is also tried
   * for all the capacity that whole bulk modules leave.
   */
  private static final int FILLING_RUN = 1000;

  private final int[] fillers;
  private final Purchase largest;
  private final List<Purchase> mixes;
  private final Map<Double, Purchase> known = new HashMap<>();

  /** Whether some mixes were left out. */
  private boolean cutShort;

  MixedModules(Offer offer) {
    super(offer);
    double need = offer.need();
    double[] useful =
        IntStream.range(0, modules.size()).mapToDouble(j -> usefulCount(j, need)).toArray();
    double limit = model == CapacityModel.EXPLICIT ? 1 : Double.POSITIVE_INFINITY;
    Arrays.setAll(
        most,
        j ->
            switch (offer.counts()) {
              case CHEAPEST -> useful[j];
              case ENOUGH ->
                  Math.min(
                      limit,
                      offer.asked()[j]
                          + (model == CapacityModel.LINEAR
                              ? useful[j]
                              : Math.ceil(need / size(j))));
              case ANY -> limit;
            });
    mixes = mixes(useful);
    fillers =
        IntStream.range(0, useful.length)
            .filter(j -> j != bulk && useful[j] > FILLING_RUN && size(bulk) > FILLING_RUN * size(j))
            .toArray();
    largest = cover(need);
  }

  @Override
  public Purchase largest() {
    return largest;
  }

  @Override
  List<double[][]> schedules(double[] capacity, double[] present) {
    return new MixedSchedules(this, capacity).around(present);
  }

  @Override
  public Purchase cover(double capacity) {
    if (capacity <= 0 || bulk < 0) {
      return nothing;
    }
    if (model == CapacityModel.LINEAR) {
      return withBulk(nothing, capacity / size(bulk));
    }
    Purchase best = mixes.get(mixes.size() - 1);
    double bestCount = 0;
    double bestCost = Double.POSITIVE_INFINITY;
    for (Purchase mix : mixes) {
      double count = Math.max(0, Math.ceil((capacity - mix.capacity) / size(bulk)));
      double cost = moduleCost(mix.counts) + count * cost(bulk);
      boolean larger = mix.capacity + count * size(bulk) > best.capacity + bestCount * size(bulk);
      if ((count == 0 || model != CapacityModel.EXPLICIT)
          && (cost < bestCost || (cost == bestCost && larger))) {
        best = mix;
        bestCount = count;
        bestCost = cost;
      }
    }
    Purchase cover = shared(best, bestCount);
    for (int j : fillers) {
      double most = Math.floor(capacity / size(bulk));
      Purchase filled =
          with(withBulk(nothing, most), j, Math.ceil((capacity - most * size(bulk)) / size(j)));
      cover = filled.price < cover.price ? filled : cover;
    }
    return cover;
  }

  @Override
  double mostOverpaid(Purchase cover, double capacity) {
    return cutShort && capacity > 0
        ? Math.max(0, weight * moduleCost(cover.counts) - unitCost * capacity)
        : 0;
  }

  @Override
  boolean coversExactly() {
    return !cutShort;
  }

  @Override
  public Purchase smaller(Purchase purchase) {
    if (model == CapacityModel.LINEAR) {
      return purchase;
    }
    if (purchase.smaller == null) {
      Purchase best = purchase.price > 0 ? nothing : purchase;
      double budget = moduleCost(purchase.counts) * (1 - ROUNDING);
      for (Purchase mix : mixes) {
        if (moduleCost(mix.counts) < budget) {
          boolean single = model == CapacityModel.EXPLICIT || cost(bulk) == 0;
          double count = single ? 0 : Math.floor((budget - moduleCost(mix.counts)) / cost(bulk));
          best = mix.capacity + count * size(bulk) > best.capacity ? shared(mix, count) : best;
        }
      }
      purchase.smaller = best;
    }
    return purchase.smaller;
  }

  private Purchase shared(Purchase mix, double count) {
    Purchase purchase = count == 0 ? mix : withBulk(mix, count);
    return known.merge(
        purchase.capacity, purchase, (old, now) -> old.price <= now.price ? old : now);
  }

  private Purchase withBulk(Purchase mix, double count) {
    return with(mix, bulk, count);
  }

  private Purchase with(Purchase purchase, int module, double count) {
    double[] counts = purchase.counts.clone();
    counts[module] += count;
    return of(counts);
  }

  private double usefulCount(int j, double need) {
    if (need <= 0) {
      return 0;
    }
    if (model == CapacityModel.LINEAR) {
      return j == bulk ? need / size(j) : 0;
    }
    if (model == CapacityModel.EXPLICIT) {
      // Another module replaces it if that is as large, or large enough, and no dearer.
      IntPredicate replaces =
          i -> (i > j || size(i) >= need) && (cost(i) < cost(j) || (cost(i) == cost(j) && i > j));
      return IntStream.range(0, modules.size()).anyMatch(replaces) ? 0 : 1;
    }
    double enough = Math.ceil(need / size(j));
    for (int run = 1; run <= Math.min(enough, LONGEST_RUN); run++) {
      if (replaceable(j, run)) {
        return run - 1;
      }
    }
    return enough;
  }

  /**
   * Whether copies of one better module, and at most one of another, can replace a run of these.
   */
  private boolean replaceable(int j, int run) {
    for (int many = 0; many < modules.size(); many++) {
      for (int one = -1; one < modules.size() && better(many, j); one++) {
        if (one < 0 || better(one, j)) {
          double copies =
              Math.max(0, Math.ceil((run * size(j) - (one < 0 ? 0 : size(one))) / size(many)));
          if (copies * cost(many) + (one < 0 ? 0 : cost(one)) <= run * cost(j)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The purchases without bulk modules that no other beats, by rising capacity. */
  private List<Purchase> mixes(double[] useful) {
    List<Purchase> list = new ArrayList<>(List.of(nothing));
    for (int j = 0; j < modules.size() && model != CapacityModel.LINEAR; j++) {
      if (model == CapacityModel.EXPLICIT && useful[j] > 0) {
        list.add(with(nothing, j, 1));
      } else if (j != bulk && useful[j] > 0) {
        for (Purchase mix : List.copyOf(list)) {
          for (int count = 1; count <= Math.min(useful[j], LONGEST_RUN); count++) {
            list.add(with(mix, j, count));
          }
        }
        list = unbeaten(list);
        cutShort |= useful[j] > LONGEST_RUN || list.size() == MOST_MIXES;
      }
    }
    return list;
  }

  private List<Purchase> unbeaten(List<Purchase> purchases) {
    purchases.sort(
        Comparator.<Purchase>comparingDouble(purchase -> purchase.price)
            .thenComparingDouble(
                purchase -> purchase.capacity > 0 ? -purchase.capacity : Double.NEGATIVE_INFINITY));
    List<Purchase> kept = new ArrayList<>();
    for (Purchase purchase : purchases) {
      if (kept.isEmpty()
          || (kept.size() < MOST_MIXES && purchase.capacity > kept.get(kept.size() - 1).capacity)) {
        kept.add(purchase);
      }
    }
    return kept;
  }
}
