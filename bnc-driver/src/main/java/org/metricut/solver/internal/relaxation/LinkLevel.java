package org.metricut.solver.internal.relaxation;

import java.util.Arrays;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/** The capacity at which one link's cost, plus a charge on squared overloads, is least. */
final class LinkLevel {
  /** Purchases tried on either side of the relaxed level, near which the best one mostly lies. */
  private static final int REACH = 4;

  /** By link: the routing cost of a unit of capacity, used as fully as any scenario may. */
  private final double[] routingCost;

  final double highestCeiling;

  private final Instance instance;
  private final Supply supply;
  private final double[] wanted;
  private final double[] ceiling;
  private int count;
  private int link;
  private double charge;

  LinkLevel(Instance instance, Supply supply) {
    this.supply = supply;
    this.instance = instance;
    highestCeiling =
        instance.searched.stream().mapToDouble(CompiledScenario::ceiling).max().orElse(1);
    routingCost = Arrays.stream(instance.routingCost).map(cost -> highestCeiling * cost).toArray();
    wanted = new double[instance.searched.size() * instance.graph.resourcesPerLink()];
    ceiling = new double[wanted.length];
  }

  /** Starts on a link whose overloads cost half this charge times their squares. */
  void turnTo(int link, double charge) {
    this.link = link;
    this.charge = charge;
    count = 0;
  }

  /** Adds a load that may use this fraction of the capacity. */
  void want(double load, double usable) {
    wanted[count] = load;
    ceiling[count++] = usable;
  }

  /** The best level if capacity is sold in any amount at its least unit cost. */
  double relaxed() {
    LinkCatalogue catalogue = supply.catalogue(link);
    double installed = instance.installed[link];
    double level = balance(catalogue.unitCost + routingCost[link]);
    return level < installed
        ? Math.min(installed, worthRouting())
        : Math.min(level, installed + catalogue.largest().capacity);
  }

  /** The best level that a purchase gives. */
  double purchasable() {
    LinkCatalogue catalogue = supply.catalogue(link);
    double most = worthRouting();
    Purchase best = catalogue.nothing;
    double least = total(best, most);
    Purchase up = supply.cover(link, relaxed());
    Purchase down = up;
    for (int i = 0; i < REACH; i++) {
      down = catalogue.smaller(down);
      double above = total(up, most);
      double below = total(down, most);
      if (Math.min(above, below) < least) {
        least = Math.min(above, below);
        best = above < below ? up : down;
      }
      up = catalogue.larger(up);
    }
    return Math.min(most, instance.installed[link] + best.capacity);
  }

  /** The best level within a given purchase. */
  double with(Purchase purchase) {
    return Math.min(worthRouting(), instance.installed[link] + purchase.capacity);
  }

  /** The level beyond which even free capacity would not repay the routing cost. */
  private double worthRouting() {
    double cost = routingCost[link];
    return cost > 0 ? balance(cost) : Double.POSITIVE_INFINITY;
  }

  private double total(Purchase purchase, double most) {
    double level = Math.min(most, instance.installed[link] + purchase.capacity);
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double beyond = wanted[i] - ceiling[i] * level;
      squares += beyond > 0 ? beyond * beyond : 0;
    }
    return purchase.cost + routingCost[link] * level + charge * squares / 2;
  }

  /** The level at which a further unit saves just its price, by Newton's steps from below. */
  private double balance(double price) {
    double level = 0;
    for (int overloaded = count + 1, before = count + 2; overloaded < before; ) {
      before = overloaded;
      overloaded = 0;
      double saving = 0;
      double curvature = 0;
      for (int i = 0; i < count; i++) {
        double beyond = wanted[i] - ceiling[i] * level;
        if (beyond > 0) {
          overloaded++;
          saving += ceiling[i] * beyond;
          curvature += ceiling[i] * ceiling[i];
        }
      }
      level += saving > price / charge ? (saving - price / charge) / curvature : 0;
    }
    return level;
  }
}
