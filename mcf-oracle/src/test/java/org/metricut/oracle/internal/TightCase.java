package org.metricut.oracle.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;

/** Random traffic with each capacity set to its load on shortest paths, so that λ is exactly 1. */
final class TightCase {
  final Graph graph;
  final Commodities commodities;
  final Traffic traffic;
  final double[] capacity;
  final double[] length;

  TightCase(long seed, Graph.Kind kind, int nodes) {
    SplittableRandom random = new SplittableRandom(seed);
    int links = 3 * nodes;
    int[] source = new int[links];
    int[] target = new int[links];
    for (int e = 0; e < links; e++) {
      source[e] = e % nodes;
      target[e] = (e + (e < nodes ? 1 : random.nextInt(1, nodes))) % nodes;
    }
    graph = new Graph(kind, nodes, source, target);
    int count = nodes * (nodes - 1);
    int[] from = IntStream.range(0, count).map(k -> k / (nodes - 1)).toArray();
    int[] to =
        IntStream.range(0, count).map(k -> (from[k] + 1 + k % (nodes - 1)) % nodes).toArray();
    int[] hops = IntStream.range(0, count).map(k -> Commodities.UNLIMITED).toArray();
    commodities = new Commodities(graph, from, to, hops, new int[0][][]);
    double unit = Math.pow(10, random.nextInt(-6, 10));
    double spread = random.nextBoolean() ? 1 : 6;
    traffic =
        new Traffic(
            random.doubles(count).map(x -> unit * Math.pow(10, spread * x)).toArray(), new int[0]);
    length = random.doubles(graph.resources, 1, 3).toArray();
    capacity = new double[graph.resources];
    double[][] distance = distances(length);
    for (int k = 0; k < count; k++) {
      for (int node = from[k]; node != to[k]; ) {
        int best = graph.firstArc[node];
        for (int arc = best; arc < graph.firstArc[node + 1]; arc++) {
          best = via(arc, to[k], distance) < via(best, to[k], distance) ? arc : best;
        }
        capacity[graph.arcResource[best]] += traffic.volume[k];
        node = graph.arcHead[best];
      }
    }
  }

  private double via(int arc, int target, double[][] distance) {
    return length[graph.arcResource[arc]] + distance[graph.arcHead[arc]][target];
  }

  RoutabilityOracle oracle() {
    double[] hops = new double[graph.resources];
    Arrays.fill(hops, 1);
    return new RoutabilityOracle(commodities, hops, false, new Meter(() -> false));
  }

  double[] scaled(double factor) {
    return Arrays.stream(capacity).map(u -> u * factor).toArray();
  }

  /** Σ volume·distance, by Floyd and Warshall. */
  double weightedTraffic(double[] lengths) {
    double[][] distance = distances(lengths);
    return IntStream.range(0, commodities.count)
        .mapToDouble(
            k -> traffic.volume[k] * distance[commodities.source[k]][commodities.target[k]])
        .sum();
  }

  /** The loads of a routing, after checking that it joins each pair with its whole volume. */
  double[] loads(FixedRouting routing) {
    double[] load = new double[graph.resources];
    SourceFlows forms = new SourceFlows(commodities);
    for (int k = 0; k < commodities.count; k++) {
      SourcePaths paths = forms.paths(routing, commodities.source[k]);
      double routed = 0;
      for (int p = paths.first(k); p < paths.first(k + 1); p++) {
        int node = commodities.source[k];
        for (int r : paths.path[p]) {
          int arc =
              IntStream.range(graph.firstArc[node], graph.firstArc[node + 1])
                  .filter(a -> graph.arcResource[a] == r)
                  .findFirst()
                  .orElseThrow();
          node = graph.arcHead[arc];
          load[r] += paths.share[p] * traffic.volume[k];
        }
        assertEquals(commodities.target[k], node);
        assertTrue(paths.share[p] * traffic.volume[k] > 0);
        routed += paths.share[p] * traffic.volume[k];
      }
      assertEquals(traffic.volume[k], routed, 1e-12 * routed);
    }
    return load;
  }

  private double[][] distances(double[] lengths) {
    double[][] distance = new double[graph.nodes][graph.nodes];
    for (int node = 0; node < graph.nodes; node++) {
      Arrays.fill(distance[node], Double.POSITIVE_INFINITY);
      distance[node][node] = 0;
    }
    for (int arc = 0; arc < graph.arcHead.length; arc++) {
      double[] row = distance[graph.arcTail[arc]];
      row[graph.arcHead[arc]] = Math.min(row[graph.arcHead[arc]], lengths[graph.arcResource[arc]]);
    }
    for (int via = 0; via < graph.nodes; via++) {
      for (double[] row : distance) {
        for (int to = 0; to < graph.nodes; to++) {
          row[to] = Math.min(row[to], row[via] + distance[via][to]);
        }
      }
    }
    return distance;
  }
}
