package org.metricut.solver.internal.tree;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.master.Variables;

/**
 * Turns the LP's duals into a bound, and finds the paths that the LP lacks.
 *
 * <p>The bound is that of {@link Multipliers}, worked out from the rows themselves and from
 * shortest paths among all there are. It holds for any duals, so no error of the simplex and no
 * missing path can make it too high.
 */
final class Pricing {
  /** Added to each length, so that among equal paths one of few hops is found. */
  private static final double HOP = 1e-10;

  /** A new path must be shorter than the LP's own by this much. */
  private static final double LEAST_GAIN = 1.5e-7;

  /** The error of adding up, as a fraction of the sizes of the terms. */
  private static final double ROUNDING = 1e-13;

  /**
   * Of an unused link's reduced cost, the fraction that is charged to all commodities by their
   * volume. The rest is spare, for the {@link Ascent} to charge to those that would take the link.
   */
  private static final double FOR_LOADS = 0.3;

  /** The paths that the last call found. */
  final List<PathColumn> found = new ArrayList<>();

  private final NodeLp lp;
  private final Decisions decisions;
  private final FlowModel model;
  private final RoutabilityOracle oracle;
  private final Meter meter;
  private final Ascent ascent;
  private final double[] perLoad;

  /** By resource: what each path pays beside its lengths, which is infinite on a closed link. */
  private final double[] toll;

  private final double[] length;
  private int turn;

  Pricing(NodeLp lp, RoutabilityOracle oracle) {
    this.lp = lp;
    this.oracle = oracle;
    meter = oracle.meter();
    decisions = lp.decisions;
    model = lp.model;
    ascent = new Ascent(model.instance, meter);
    perLoad = new double[model.graph.resources];
    toll = new double[perLoad.length];
    length = new double[perLoad.length];
  }

  /** Improves multipliers where that costs nothing, and gives them their bound. */
  void price(Multipliers multipliers) {
    found.clear();
    double sum = model.commodities > 0 ? routeAll(multipliers) : 0;
    if (sum == Double.POSITIVE_INFINITY) {
      multipliers.bound = sum;
      return;
    }
    double sizes = multipliers.sizes + Math.abs(sum);
    for (int j = 0; j < decisions.count; j++) {
      double reduced = multipliers.reduced[j];
      double term = reduced * (reduced > 0 ? decisions.lower[j] : decisions.upper[j]);
      sum += term;
      sizes += Math.abs(term);
    }
    sum += multipliers.constant - ROUNDING * sizes;
    multipliers.bound = Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  private double routeAll(Multipliers multipliers) {
    for (int link = 0; link < model.graph.links; link++) {
      boolean closed = model.failed[link] || decisions.closes(link);
      ascent.spare[link] = 0;
      double price =
          closed || model.instance.installed[link] > 0 ? 0 : findSpare(link, multipliers);
      for (int way = 0; way < 2; way++) {
        int r = model.graph.resource(link, way == 0);
        perLoad[r] = price / model.graph.resourcesPerLink();
        toll[r] = closed ? Double.POSITIVE_INFINITY : HOP;
      }
    }
    multipliers.chargeLoads(perLoad, model.traffic.volume);
    meter.spend((20L + 2L * model.commodities) * length.length);
    // The first to come has the most to spare.
    turn = HashCommon.mix(turn + 1);
    double sum = 0;
    for (int i = 0; i < model.commodities && sum < Double.POSITIVE_INFINITY; i++) {
      int k = (i + (turn >>> 2)) % model.commodities;
      sum += model.traffic.volume[k] > 0 ? route(k, multipliers) : 0;
    }
    return sum;
  }

  /** Sets what an unused link has to spare, and returns what it charges for a unit of load. */
  private double findSpare(int link, Multipliers multipliers) {
    int open = model.variables.open[link];
    boolean byModules = open == Variables.NONE && model.variables.discrete;
    double price = Double.POSITIVE_INFINITY;
    for (int j : model.modules[link]) {
      if (carries(j)) {
        price =
            Math.min(price, (byModules ? FOR_LOADS : 1) * spareOf(j, multipliers) / model.holds(j));
      }
    }
    if (price == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double spare = Double.POSITIVE_INFINITY;
    for (int j : model.modules[link]) {
      multipliers.charge(j, price * model.holds(j));
      spare = carries(j) ? Math.min(spare, spareOf(j, multipliers)) : spare;
    }
    ascent.spare[link] =
        byModules ? spare : open == Variables.NONE ? 0 : spareOf(open, multipliers);
    int load = model.load[link];
    if (load != Variables.NONE) {
      price += spareOf(load, multipliers) / model.variables.size[load];
      multipliers.charge(load, spareOf(load, multipliers));
    }
    return price;
  }

  private boolean carries(int module) {
    return decisions.upper[module] > 0 && model.holds(module) > 0;
  }

  private double spareOf(int variable, Multipliers multipliers) {
    return decisions.lower[variable] == 0 ? Math.max(0, multipliers.reduced[variable]) : 0;
  }

  /** Returns what a commodity pays at least. */
  private double route(int k, Multipliers multipliers) {
    double[] own = multipliers.length[k];
    for (int r = 0; r < length.length; r++) {
      length[r] = own[r] + toll[r];
    }
    double known = Double.POSITIVE_INFINITY;
    for (int i = lp.paths.first[k]; i != Lists.END; i = lp.paths.next[i]) {
      known = Math.min(known, lengthOf(lp.path(lp.paths.number[i]).resources()));
    }
    Commodities commodities = model.instance.commodities;
    if (!commodities.unrestricted()) {
      return routeWithinLimits(k, known);
    }
    double distance =
        ascent.search(
            commodities.source[k], commodities.target[k], length, Math.max(0, known - LEAST_GAIN));
    for (int i = 0; i < ascent.charged.size(); i++) {
      int link = ascent.charged.getInt(i);
      chargeLinking(k, link, ascent.charge[link], multipliers);
    }
    if (ascent.path != null) {
      found.add(new PathColumn(k, ascent.path));
    }
    return distance - HOP * model.graph.nodes;
  }

  /** The ascent knows no limits on paths, so the oracle searches, and nothing spare is used. */
  private double routeWithinLimits(int k, double known) {
    int[] shortest = oracle.shortestPathIfAny(model.traffic, k, length);
    if (shortest == null) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = lengthOf(shortest);
    if (distance < known - LEAST_GAIN) {
      found.add(new PathColumn(k, shortest));
    }
    return distance - HOP * model.graph.nodes;
  }

  /** Gives a linking row a multiplier, whether the LP has the row or not. */
  private void chargeLinking(int k, int link, double amount, Multipliers multipliers) {
    for (int way = 0; way < model.graph.resourcesPerLink(); way++) {
      multipliers.length[k][model.graph.resource(link, way == 0)] += amount;
    }
    int open = model.variables.open[link];
    if (open != Variables.NONE) {
      multipliers.charge(open, amount);
      return;
    }
    for (int j : model.modules[link]) {
      multipliers.charge(j, amount * Math.min(1, model.holds(j) / model.traffic.volume[k]));
    }
  }

  private double lengthOf(int[] resources) {
    double total = 0;
    for (int r : resources) {
      total += length[r];
    }
    return total;
  }
}
