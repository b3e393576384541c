package org.metricut.solver.internal.flows;

import it.unimi.dsi.fastutil.HashCommon;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * Σ weight·capacity + Σ bonus·[the link has capacity] + routing·(routing cost) ≥ least.
 *
 * <p>Every feasible design meets it. It is stated on links, so it knows nothing of modules or of
 * the master's variables, and is not yet rounded.
 */
public final class Inequality {
  /** In ascending order. */
  public final int[] link;

  public final double[] weight;
  public final double[] bonus;
  public final double routing;
  public final double least;

  /** The ceiling under which it also holds for loads in place of usable capacities, or -1. */
  public final int ceilingIndex;

  /**
   * Takes weights and bonuses for the links from a position on, none of them negative, and scales
   * the largest weight to 1.
   */
  public Inequality(
      int firstLink,
      double[] weights,
      double[] bonuses,
      double routing,
      double least,
      int ceilingIndex) {
    int count = 0;
    double scale = 0;
    for (int e = 0; e < weights.length; e++) {
      count += weights[e] > 0 || (bonuses.length > 0 && bonuses[e] > 0) ? 1 : 0;
      scale = weights[e] > scale ? weights[e] : scale;
    }
    scale = scale > 0 ? scale : 1;
    link = new int[count];
    weight = new double[count];
    bonus = new double[count];
    for (int e = 0, i = 0; e < weights.length; e++) {
      if (weights[e] > 0 || (bonuses.length > 0 && bonuses[e] > 0)) {
        link[i] = firstLink + e;
        bonus[i] = bonuses.length > 0 ? bonuses[e] / scale : 0;
        weight[i++] = weights[e] / scale;
      }
    }
    this.routing = routing / scale;
    this.least = least / scale;
    this.ceilingIndex = ceilingIndex;
  }

  private Inequality(Inequality other) {
    link = other.link;
    weight = other.weight;
    bonus = other.bonus;
    routing = other.routing;
    least = other.least;
    ceilingIndex = -1;
  }

  /**
   * Σ weight·capacity ≥ traffic / ceiling, for a scenario in which that much traffic crosses. The
   * weights are by the graph's links.
   */
  public static Inequality of(double[] weights, double traffic, CompiledScenario scenario) {
    double least = traffic / scenario.ceiling();
    return new Inequality(
        scenario.firstLink(), weights, new double[0], 0, least, scenario.ceilingIndex());
  }

  /** A metric inequality. A bidirected link weighs as much as its two lengths together. */
  public static Inequality of(Graph graph, Metric metric, CompiledScenario scenario) {
    double[] weights = new double[graph.links];
    for (int r = 0; r < graph.resources; r++) {
      weights[graph.link(r)] += metric.length[r];
    }
    return of(weights, metric.traffic, scenario);
  }

  /**
   * The bound that lengths put on the routing cost of the only scenario: what they charge beyond a
   * link's routing cost is charged on its capacity.
   */
  public static Inequality onRoutingCost(
      Instance instance, Metric metric, CompiledScenario scenario) {
    double[] weights = new double[instance.graph.links];
    for (int e = 0; e < weights.length; e++) {
      double excess = metric.length[e] - instance.routingCost[e];
      weights[e] = excess > 1e-12 * metric.length[e] ? scenario.ceiling() * excess : 0;
    }
    return new Inequality(0, weights, new double[0], 1, metric.traffic, -1);
  }

  /** What the link at one position contributes with this capacity. */
  public double term(int position, double capacity) {
    return capacity > 0 ? weight[position] * capacity + bonus[position] : 0;
  }

  /** What these link capacities lack to meet it; negative if they have some to spare. */
  public double shortfall(double[] capacity) {
    double missing = least;
    for (int i = 0; i < link.length; i++) {
      missing -= term(i, capacity[link[i]]);
    }
    return missing;
  }

  /** The same on capacities alone, for an instance that numbers its ceilings otherwise. */
  public Inequality withoutCeiling() {
    return new Inequality(this);
  }

  /** Whether it shows that these link capacities cannot carry the traffic. */
  public boolean excludes(double[] capacity) {
    double missing = least * (1 - Tolerances.OVERLOAD);
    for (int i = 0; i < link.length && missing > 0; i++) {
      missing -= term(i, capacity[link[i]]);
    }
    return missing > 0 && routing == 0;
  }

  /** The same for inequalities that agree to about nine digits. */
  public long fingerprint() {
    long hash = (Double.doubleToLongBits(least) >> 20) + (routing > 0 ? 1 : 0) + 2L * ceilingIndex;
    for (int i = 0; i < link.length; i++) {
      hash =
          HashCommon.mix(hash + link[i])
              + Math.round(weight[i] * 1e9)
              + (Double.doubleToLongBits(bonus[i]) >> 20);
    }
    return hash;
  }
}
