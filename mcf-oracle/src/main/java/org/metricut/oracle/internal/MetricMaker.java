package org.metricut.oracle.internal;

import java.util.Arrays;
import org.metricut.graph.internal.Graph;

/** Turns any lengths into a valid metric inequality. */
final class MetricMaker {
  private final Commodities commodities;
  private final Graph graph;
  private final PathFinder finder;
  private final ClusterDistances clusters;
  private final Meter meter;
  private final double[] length;
  private final double[] needed;
  private double farthest;

  MetricMaker(Commodities commodities, PathFinder finder, ClusterDistances clusters, Meter meter) {
    this.clusters = clusters;
    this.commodities = commodities;
    this.finder = finder;
    this.meter = meter;
    graph = commodities.graph;
    length = new double[graph.resources];
    needed = new double[graph.resources];
  }

  /** Σ volume·distance under the lengths, with the failed links left out. */
  double traffic(Traffic traffic, double[] lengths) {
    return sum(traffic, lengths, false);
  }

  /** The inequality of finite lengths, as they are. */
  Metric of(Traffic traffic, double[] lengths) {
    double sum = sum(traffic, lengths, false);
    traffic.setFailed(graph, length, 0);
    return new Metric(length.clone(), sum);
  }

  /**
   * The inequality of lengths that are first cut down as far as the commodities' distances allow.
   * That also gives a length to the resources that were barred for having no capacity. If some
   * commodity needs those, the inequality is about them alone.
   */
  Metric tightened(Traffic traffic, double[] lengths) {
    boolean byPotentials = commodities.unrestricted();
    if (sum(traffic, lengths, byPotentials) == Double.POSITIVE_INFINITY) {
      double[] barred =
          Arrays.stream(lengths).map(l -> l == Double.POSITIVE_INFINITY ? 1 : 0).toArray();
      return Arrays.equals(barred, lengths) || Arrays.stream(barred).sum() == 0
          ? of(traffic, barred)
          : tightened(traffic, barred);
    }
    for (int r = 0; r < needed.length; r++) {
      // Differences of distances leave rounding errors where a length should be zero.
      double least = byPotentials ? needed[r] : farthest;
      needed[r] = least < farthest * 1e-12 ? 0 : Math.min(lengths[r], least);
    }
    return of(traffic, needed);
  }

  private double sum(Traffic traffic, double[] lengths, boolean findNeeded) {
    System.arraycopy(lengths, 0, length, 0, length.length);
    traffic.setFailed(graph, length, Double.POSITIVE_INFINITY);
    if (findNeeded) {
      Arrays.fill(needed, 0);
    }
    farthest = 0;
    double sum = 0;
    if (clusters.suits()) {
      for (double part :
          clusters.bySource(
              traffic, length, (distance, radius) -> note(distance, radius, findNeeded))) {
        sum += part;
      }
      return sum;
    }
    for (int group = 0; group < commodities.groups; group++) {
      finder.search(group, length);
      double radius = 0;
      for (int k = commodities.groupStart[group]; k < commodities.groupStart[group + 1]; k++) {
        if (traffic.volume[k] > 0) {
          double distance = finder.distance(k);
          sum += traffic.volume[k] * distance;
          radius = distance > radius ? distance : radius;
        }
      }
      if (sum == Double.POSITIVE_INFINITY) {
        break;
      }
      note(finder.tree.distance, radius, findNeeded);
    }
    return sum;
  }

  private void note(double[] distance, double radius, boolean findNeeded) {
    farthest = Math.max(farthest, radius);
    if (findNeeded && radius > 0) {
      keepPotentials(distance, radius);
    }
  }

  /** Any lengths that keep this tree's distances, up to the radius, keep what the group pays. */
  private void keepPotentials(double[] distance, double radius) {
    for (int arc = 0; arc < graph.arcHead.length; arc++) {
      double head = distance[graph.arcHead[arc]];
      double tail = distance[graph.arcTail[arc]];
      double rise = (head < radius ? head : radius) - tail;
      // Only the source's own paths leave a barred node.
      if (rise > needed[graph.arcResource[arc]]
          && (tail == 0 || !graph.barred[graph.arcTail[arc]])) {
        needed[graph.arcResource[arc]] = rise;
      }
    }
    meter.spend(2L * graph.arcHead.length);
  }
}
