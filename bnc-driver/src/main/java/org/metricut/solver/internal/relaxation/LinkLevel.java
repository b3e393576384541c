package org.metricut.solver.internal.relaxation;

import java.util.Arrays;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.LinkMenu;
import org.metricut.solver.internal.instance.Offer;

/** The capacity at which one link's cost, plus a charge on squared overloads, is least. */
final class LinkLevel {
  /** Purchases tried on either side of the relaxed level. */
  private static final int REACH = 4;

  /** By link: the routing cost of a unit of capacity, used as fully as any scenario may. */
  final double[] routingCost;

  private final Instance instance;
  private final double[] wanted;
  private final double[] share;
  private int count;
  private int link;
  private double charge;

  LinkLevel(Instance instance) {
    this.instance = instance;
    double fullest = instance.searched.stream().mapToDouble(Case::share).max().orElse(1);
    routingCost = Arrays.stream(instance.routingCost).map(cost -> fullest * cost).toArray();
    wanted = new double[instance.searched.size() * instance.graph.resourcesPerLink()];
    share = new double[wanted.length];
  }

  /** Starts on a link whose overloads cost half this charge times their squares. */
  void turnTo(int link, double charge) {
    this.link = link;
    this.charge = charge;
    count = 0;
  }

  /** Adds a load that may use this share of the capacity. */
  void want(double load, double usableShare) {
    wanted[count] = load;
    share[count++] = usableShare;
  }

  /** The best level if capacity is sold in any amount at its least unit cost. */
  double relaxed() {
    LinkMenu menu = instance.menus[link];
    double installed = instance.installed[link];
    double level = balance(menu.unitCost + routingCost[link]);
    return level < installed
        ? Math.min(installed, worthRouting())
        : Math.min(level, installed + menu.largest.capacity);
  }

  /** The best level that a purchase gives. */
  double purchasable() {
    LinkMenu menu = instance.menus[link];
    double most = worthRouting();
    Offer best = menu.nothing;
    double least = total(best, most);
    Offer up = instance.cover(link, relaxed());
    Offer down = up;
    for (int i = 0; i < (instance.linear ? 1 : REACH); i++) {
      down = instance.linear ? down : menu.smaller(down);
      double above = total(up, most);
      double below = total(down, most);
      if (Math.min(above, below) < least) {
        least = Math.min(above, below);
        best = above < below ? up : down;
      }
      up = menu.larger(up);
    }
    return Math.min(most, instance.installed[link] + best.capacity);
  }

  /** The best level within a given purchase. */
  double with(Offer offer) {
    return Math.min(worthRouting(), instance.installed[link] + offer.capacity);
  }

  /** The level beyond which even free capacity would not repay the routing cost. */
  private double worthRouting() {
    double cost = routingCost[link];
    return cost > 0 ? balance(cost) : Double.POSITIVE_INFINITY;
  }

  private double total(Offer offer, double most) {
    double level = Math.min(most, instance.installed[link] + offer.capacity);
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double beyond = wanted[i] - share[i] * level;
      squares += beyond > 0 ? beyond * beyond : 0;
    }
    return offer.cost + routingCost[link] * level + charge * squares / 2;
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
        double beyond = wanted[i] - share[i] * level;
        if (beyond > 0) {
          overloaded++;
          saving += share[i] * beyond;
          curvature += share[i] * share[i];
        }
      }
      level += saving > price / charge ? (saving - price / charge) / curvature : 0;
    }
    return level;
  }
}
