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
import org.metricut.model.CapacityModule;

/**
 * The purchases worth making for one link.
 *
 * <p>The cheapest way to reach a capacity is a small knapsack problem. Its solution is any number
 * of the <em>bulk</em> module, which has the least cost a unit, and a few of the others: a long run
 * of another module can always be replaced by better ones. So the <em>mixes</em> of the others are
 * listed once. Answers are cached, so only the thread that runs the search may ask.
 */
public final class LinkCatalogue {
  /**
   * Mixes of the lesser modules that are kept. Beyond it, {@link #cover} may not be the cheapest.
   */
  private static final int MOST_MIXES = 300;

  /** Longer runs of one module are not tested for a cheaper replacement. */
  private static final int LONGEST_RUN = 64;

  /** The modules on sale, smallest first. */
  public final List<CapacityModule> modules;

  /** For each module, a count that some optimal design keeps to; 0 if it is never worth buying. */
  public final double[] most;

  /** Charged when anything is bought. */
  public final double openingCost;

  /** The least cost of a unit of capacity, or 0 if nothing is on sale. */
  public final double unitCost;

  /** A purchase so large that more would never help. */
  public final Purchase largest;

  public final Purchase nothing;

  private final CapacityModel model;

  /** The module with the least cost a unit, which does the bulk of any large purchase. */
  private final int bulk;

  private final List<Purchase> mixes;
  private final Map<Double, Purchase> known = new HashMap<>();

  /** Whether some mixes were left out. */
  private boolean cutShort;

  /**
   * @param need the most capacity that any routing could want bought here
   * @param constrained whether side constraints count these modules, so that none may be ruled out
   */
  LinkCatalogue(
      List<CapacityModule> modules,
      CapacityModel model,
      double openingCost,
      double need,
      boolean constrained) {
    this.modules = modules;
    this.model = model;
    this.openingCost = openingCost;
    bulk = IntStream.range(0, modules.size()).reduce((i, j) -> better(j, i) ? j : i).orElse(-1);
    unitCost = bulk < 0 ? 0 : cost(bulk) / size(bulk);
    nothing = of(new double[modules.size()]);
    double[] useful =
        IntStream.range(0, modules.size()).mapToDouble(j -> usefulCount(j, need)).toArray();
    double unlimited = model == CapacityModel.EXPLICIT ? 1 : Double.POSITIVE_INFINITY;
    most = constrained ? Arrays.stream(useful).map(count -> unlimited).toArray() : useful;
    mixes = mixes(useful);
    largest = cover(need);
  }

  /** The position in {@link #modules} of the one with this capacity, or -1. */
  int position(double capacity) {
    return IntStream.range(0, modules.size())
        .filter(j -> size(j) == capacity)
        .findFirst()
        .orElse(-1);
  }

  /** The purchase of these counts, whether or not it is a sensible one. */
  public Purchase of(double[] counts) {
    double capacity = 0;
    double cost = 0;
    for (int j = 0; j < counts.length; j++) {
      capacity += counts[j] * size(j);
      cost += counts[j] * cost(j);
    }
    return new Purchase(counts, capacity, capacity > 0 ? cost + openingCost : 0);
  }

  /** The cheapest purchase of at least this capacity, or the largest if none is so large. */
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
      double cost = moduleCost(mix) + count * cost(bulk);
      boolean larger = mix.capacity + count * size(bulk) > best.capacity + bestCount * size(bulk);
      if ((count == 0 || model != CapacityModel.EXPLICIT)
          && (cost < bestCost || (cost == bestCost && larger))) {
        best = mix;
        bestCount = count;
        bestCost = cost;
      }
    }
    return shared(best, bestCount);
  }

  /** By how much a result of {@link #cover} may be dearer than the cheapest. Nearly always 0. */
  public double mostOverpaid(Purchase cover, double capacity) {
    return cutShort && capacity > 0 ? Math.max(0, moduleCost(cover) - unitCost * capacity) : 0;
  }

  /** The cheapest purchase with more capacity than this one, which comes back if there is none. */
  public Purchase larger(Purchase purchase) {
    if (purchase.larger == null) {
      boolean enough = purchase.capacity >= largest.capacity || model == CapacityModel.LINEAR;
      purchase.larger = enough ? purchase : cover(purchase.capacity + 1e-6 * size(0));
    }
    return purchase.larger;
  }

  /** The largest purchase that costs less than this one, which comes back if there is none. */
  public Purchase smaller(Purchase purchase) {
    if (model == CapacityModel.LINEAR) {
      return purchase;
    }
    if (purchase.smaller == null) {
      Purchase best = purchase.cost > 0 ? nothing : purchase;
      double budget = moduleCost(purchase) * (1 - 1e-12);
      for (Purchase mix : mixes) {
        if (moduleCost(mix) < budget) {
          boolean single = model == CapacityModel.EXPLICIT || cost(bulk) == 0;
          double count = single ? 0 : Math.floor((budget - moduleCost(mix)) / cost(bulk));
          best = mix.capacity + count * size(bulk) > best.capacity ? shared(mix, count) : best;
        }
      }
      purchase.smaller = best;
    }
    return purchase.smaller;
  }

  private double moduleCost(Purchase purchase) {
    // Subtracting a large opening cost from the purchase's would lose the digits that tell
    // purchases apart.
    double cost = 0;
    for (int j = 0; j < purchase.counts.length; j++) {
      cost += purchase.counts[j] * cost(j);
    }
    return cost;
  }

  private Purchase shared(Purchase mix, double count) {
    Purchase purchase = count == 0 ? mix : withBulk(mix, count);
    return known.merge(purchase.capacity, purchase, (old, now) -> old.cost <= now.cost ? old : now);
  }

  private Purchase withBulk(Purchase mix, double count) {
    return with(mix, bulk, count);
  }

  private Purchase with(Purchase purchase, int module, double count) {
    double[] counts = purchase.counts.clone();
    counts[module] += count;
    return of(counts);
  }

  private double size(int module) {
    return modules.get(module).capacity();
  }

  private double cost(int module) {
    return modules.get(module).cost();
  }

  /** A strict order, so that replacing modules by better ones comes to an end. */
  private boolean better(int a, int b) {
    int byUnitCost = Double.compare(cost(a) / size(a), cost(b) / size(b));
    return byUnitCost < 0 || (byUnitCost == 0 && a > b);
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
        Comparator.<Purchase>comparingDouble(purchase -> purchase.cost)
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
