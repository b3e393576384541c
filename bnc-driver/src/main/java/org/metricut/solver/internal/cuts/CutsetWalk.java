package org.metricut.solver.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;

/**
 * A tabu search (Glover, 1989) for node sets whose rounded cutset inequality a point violates: one
 * node changes sides at a time, under a quick estimate of the violation for one module size. One
 * instance serves one thread.
 */
final class CutsetWalk {
  /** An exact look at a set takes long, so its estimated violation must exceed this, in modules. */
  private static final double PROMISING = 0.02;

  /** Sets along one walk are much alike, so only the best few are looked at. */
  private static final int SETS_PER_WALK = 3;

  /**
   * On a large network most violated sets are small, and a step takes long. So a walk takes the
   * shortest number of steps and a random number more: up to one for each node, or up to the seeded
   * number if it starts from a set. The power of the random fraction makes long walks rare.
   */
  private static final int SHORTEST_WALK = 10;

  private static final int SEEDED_WALK = 40;
  private static final int LENGTH_POWER = 3;

  /** A node that changes sides stays there for at least so many steps, or the walk would circle. */
  private static final int SHORTEST_TENURE = 3;

  /** A smaller part of a module is taken for a rounding error. */
  private static final double DUST = 1e-7;

  /** What a link offers, in modules of the divisor's size: the sums that the estimate needs. */
  private static final int LARGE_UNITS = 0;

  private static final int LARGE_COUNT = 1;
  private static final int SMALL_UNITS = 2;
  private static final int SMALL_COUNT = 3;
  private static final int INSTALLED = 4;
  private static final int SUMS = 5;

  private final Instance instance;
  private final Graph graph;
  private final Meter meter;
  private final double[] divisors;
  private final boolean staysShort;

  private final int[][] linksAt;
  private final int[][] commoditiesAt;
  private final long[] nodeKey;
  private final boolean[] inside;
  private final int[] tabuUntil;
  private final int[] cutDegree;
  private final double[][] offered;
  private final double[] sums = new double[SUMS];

  /** By node: how the sums, and the traffic out and in, change if it joins the set. */
  private final double[][] sumsOnJoining;

  private final double[] outOnJoining;
  private final double[] inOnJoining;

  /** For each array of volumes met: the traffic out of each node, and that into it. */
  private final IdentityHashMap<double[], double[][]> nodeTotals = new IdentityHashMap<>();

  /** The links that any cut with traffic needs: two for pairs of paths. */
  private final int fewestLinks;

  private double out;
  private double in;

  /** A set, whose key is the sum, bit by bit, of its nodes' keys. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Found(double violation, boolean[] inside, long key) {}

  CutsetWalk(
      Instance instance, Meter meter, double[] moduleSizes, long[] nodeKey, boolean staysShort) {
    this.staysShort = staysShort;
    this.instance = instance;
    this.meter = meter;
    this.nodeKey = nodeKey;
    graph = instance.graph;
    divisors = moduleSizes;
    fewestLinks = instance.commodities.diversity.pairsAll() ? 2 : 1;
    int nodes = graph.nodes;
    linksAt = instance.byNode(graph.linkSource, graph.linkTarget);
    commoditiesAt = instance.byNode(instance.commodities.source, instance.commodities.target);

    inside = new boolean[nodes];
    tabuUntil = new int[nodes];
    cutDegree = new int[nodes];
    offered = new double[graph.links][SUMS];
    sumsOnJoining = new double[nodes][SUMS];
    outOnJoining = new double[nodes];
    inOnJoining = new double[nodes];
  }

  /** The most violated sets on a walk from a set of nodes. */
  List<Found> walk(Point point, CompiledScenario scenario, int[] seed, SplittableRandom random) {
    boolean rounded = divisors.length > 0;
    double divisor =
        rounded ? divisors[random.nextInt(divisors.length)] : instance.mostTraffic / graph.links;
    start(point, scenario, divisor);
    double scale = 1 / (scenario.ceiling() * divisor);
    // On directed links, the cut into a small set is the cut out of its complement.
    boolean inwards = graph.kind == Graph.Kind.DIRECTED && random.nextBoolean();
    for (int node = 0; inwards && node < graph.nodes; node++) {
      flip(node, scenario);
    }
    List<Found> best = new ArrayList<>();
    int tenure = random.nextInt(Math.min(SHORTEST_TENURE, graph.nodes), graph.nodes + 1);
    int mostFurther = seed.length > 1 ? SEEDED_WALK : graph.nodes;
    double steps =
        staysShort
            ? SHORTEST_WALK + mostFurther * Math.pow(random.nextDouble(), LENGTH_POWER)
            : graph.nodes;
    int size = seed.length - 1;
    long key = inwards ? 1 : 0;
    for (int i = 1; i < seed.length; i++) {
      flip(seed[i], scenario);
      key ^= nodeKey[seed[i]];
    }
    int node = seed[0];
    for (int step = 1; node >= 0 && step <= steps; step++) {
      flip(node, scenario);
      tabuUntil[node] = step + tenure;
      size += inside[node] == inwards ? -1 : 1;
      key ^= nodeKey[node];
      keep(best, estimate(node, 0, scale, rounded), key);
      node = -1;
      double most = Double.NEGATIVE_INFINITY;
      for (int next = 0; next < graph.nodes; next++) {
        boolean trivial = size == (inside[next] == inwards ? graph.nodes - 1 : 1);
        if (cutDegree[next] > 0 && tabuUntil[next] <= step && !trivial) {
          double violation = estimate(next, inside[next] ? -1 : 1, scale, rounded);
          node = violation > most ? next : node;
          most = violation > most ? violation : most;
        }
      }
      meter.spend(8L * graph.nodes);
    }
    return best;
  }

  /** The capacity that the cut around a set needs in a scenario, added up afresh. */
  double need(boolean[] set, CompiledScenario scenario) {
    return need(set, scenario.crossing());
  }

  /** The same for volumes by commodity. */
  double need(boolean[] set, double[] volume) {
    int size = 0;
    for (boolean member : set) {
      size += member ? 1 : 0;
    }
    boolean smaller = 2 * size <= set.length;
    Commodities commodities = instance.commodities;
    double leaving = 0;
    double entering = 0;
    for (int node = 0; node < set.length; node++) {
      if (set[node] == smaller) {
        for (int k : commoditiesAt[node]) {
          boolean from = set[commodities.source[k]];
          boolean to = set[commodities.target[k]];
          leaving += from && !to ? volume[k] : 0;
          entering += to && !from ? volume[k] : 0;
        }
        meter.spend(3L * commoditiesAt[node].length);
      }
    }
    return CutsetInequalities.need(graph.kind, leaving, entering);
  }

  /** Keeps the most violated sets, and always the best, whose failure sum may be violated alone. */
  private void keep(List<Found> best, double violation, long key) {
    int position = 0;
    while (position < best.size() && best.get(position).violation() >= violation) {
      position++;
    }
    if (position == 0 || (violation > PROMISING && position < SETS_PER_WALK)) {
      best.add(position, new Found(violation, inside.clone(), key));
      Found last = best.get(best.size() - 1);
      if (best.size() > SETS_PER_WALK || (best.size() > 1 && last.violation() <= PROMISING)) {
        best.remove(best.size() - 1);
      }
    }
  }

  private void start(Point point, CompiledScenario scenario, double divisor) {
    Variables variables = point.variables;
    Arrays.fill(inside, false);
    Arrays.fill(tabuUntil, 0);
    Arrays.fill(cutDegree, 0);
    Arrays.fill(sums, 0);

    out = 0;
    in = 0;
    for (int e = scenario.firstLink(); e < scenario.firstLink() + graph.links; e++) {
      double[] link = offered[e - scenario.firstLink()];
      Arrays.fill(link, 0);
      link[INSTALLED] = instance.installed[e] / divisor;
      for (int i = point.firstSupport[e]; i < point.firstSupport[e + 1]; i++) {
        int j = point.support[i];
        boolean large = variables.size[j] >= divisor || !variables.integer[j];
        link[large ? LARGE_UNITS : SMALL_UNITS] += point.value[j] * variables.size[j] / divisor;
        link[large ? LARGE_COUNT : SMALL_COUNT] += point.value[j];
      }
      link[LARGE_COUNT] =
          variables.open[e] == Variables.NONE
              ? link[LARGE_COUNT]
              : Math.min(link[LARGE_COUNT], point.openness[e]);
    }
    for (int e : scenario.traffic().failedLinks) {
      Arrays.fill(offered[e], 0);
    }
    Arrays.stream(sumsOnJoining).forEach(change -> Arrays.fill(change, 0));
    for (int e = 0; e < graph.links; e++) {
      add(sumsOnJoining[graph.linkSource[e]], offered[e], 1);
      add(
          sumsOnJoining[graph.linkTarget[e]],
          offered[e],
          graph.kind == Graph.Kind.DIRECTED ? 0 : 1);
    }
    double[][] totals = nodeTotals.computeIfAbsent(scenario.crossing(), this::nodeTotals);
    System.arraycopy(totals[0], 0, outOnJoining, 0, graph.nodes);
    System.arraycopy(totals[1], 0, inOnJoining, 0, graph.nodes);
    meter.spend(30L * graph.links);
  }

  private double[][] nodeTotals(double[] volume) {
    double[][] totals = new double[2][graph.nodes];
    for (int k = 0; k < volume.length; k++) {
      totals[0][instance.commodities.source[k]] += volume[k];
      totals[1][instance.commodities.target[k]] += volume[k];
    }
    return totals;
  }

  private static void add(double[] sum, double[] terms, double factor) {
    for (int i = 0; i < SUMS; i++) {
      sum[i] += factor * terms[i];
    }
  }

  /** Whichever way a link or commodity runs, a neighbour in the set makes joining gain less. */
  private void flip(int node, CompiledScenario scenario) {
    int sign = inside[node] ? -1 : 1;
    inside[node] = !inside[node];
    add(sums, sumsOnJoining[node], sign);
    out += sign * outOnJoining[node];
    in += sign * inOnJoining[node];
    for (int e : linksAt[node]) {
      int other = graph.linkSource[e] + graph.linkTarget[e] - node;
      add(sumsOnJoining[other], offered[e], graph.kind == Graph.Kind.DIRECTED ? -sign : -2 * sign);
      int change = inside[other] == inside[node] ? -1 : 1;
      cutDegree[other] += change;
      cutDegree[node] += change;
    }
    double[] volume = scenario.crossing();
    for (int k : commoditiesAt[node]) {
      int other = instance.commodities.source[k] + instance.commodities.target[k] - node;
      outOnJoining[other] -= sign * volume[k];
      inOnJoining[other] -= sign * volume[k];
    }
    meter.spend(10L * linksAt[node].length + 2L * commoditiesAt[node].length);
  }

  /** The violation, in modules, if a node joined (1), left (-1) or stayed (0). */
  private double estimate(int node, int sign, double scale, boolean rounded) {
    double[] change = sumsOnJoining[node];
    double leaving = out + sign * outOnJoining[node];
    double entering = in + sign * inOnJoining[node];
    double installed = sums[INSTALLED] + sign * change[INSTALLED];
    double need = scale * CutsetInequalities.need(graph.kind, leaving, entering) - installed;
    double large = sums[LARGE_UNITS] + sign * change[LARGE_UNITS];
    double small = sums[SMALL_UNITS] + sign * change[SMALL_UNITS];
    if (!rounded || need < DUST) {
      return need - large - small;
    }
    double whole = Math.ceil(need - DUST);
    double largeCount = sums[LARGE_COUNT] + sign * change[LARGE_COUNT];
    double smallCount = sums[SMALL_COUNT] + sign * change[SMALL_COUNT];
    if (whole < fewestLinks && installed < DUST) {
      return fewestLinks - largeCount - smallCount;
    }
    double largeClipped = whole * largeCount;
    double smallRounded = small / (need - whole + 1);
    return whole
        - (large < largeClipped ? large : largeClipped)
        - (smallRounded < smallCount ? smallRounded : smallCount);
  }
}
