package org.metricut.oracle.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.graph.internal.Graph;

/** Holds pairs and enumerations against a plain list of all paths. */
class AllowedPathsTest {
  private static final double BARRED = Double.POSITIVE_INFINITY;

  /** A path's resources, and the nodes that it passes through. */
  private record Walk(List<Integer> resources, List<Integer> through) {
    double length(double[] lengths) {
      return resources.stream().mapToDouble(r -> lengths[r]).sum();
    }
  }

  private static final class Case {
    final Graph graph;
    final double[] length;
    final boolean[] failing;
    final int target;
    final List<Walk> walks = new ArrayList<>();

    Case(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = random.nextInt(2, 8);
      int[] from = random.ints(random.nextInt(nodes, 2 * nodes + 2), 0, nodes).toArray();
      int[] to = Arrays.stream(from).map(v -> (v + random.nextInt(1, nodes)) % nodes).toArray();
      boolean[] barred = new boolean[nodes];
      failing = new boolean[nodes];
      for (int v = 0; v < nodes; v++) {
        barred[v] = random.nextInt(10) == 0;
        failing[v] = random.nextLong(3) < seed % 4;
      }
      graph = new Graph(Graph.Kind.values()[(int) (seed % 3)], barred, from, to);
      // Lengths of 0 make the ties and empty cycles that the oracle's duals have.
      length =
          random
              .ints(graph.resources, -4, 10)
              .mapToDouble(l -> l == 9 ? BARRED : Math.max(0, l))
              .toArray();
      target = nodes - 1;
      extend(0, List.of(), List.of());
    }

    private void extend(int node, List<Integer> resources, List<Integer> through) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        int head = graph.arcHead[arc];
        List<Integer> longer =
            Stream.concat(resources.stream(), Stream.of(graph.arcResource[arc])).toList();
        if (length[graph.arcResource[arc]] == BARRED) {
          continue;
        } else if (head == target) {
          walks.add(new Walk(longer, through));
        } else if (head != 0 && !through.contains(head) && !graph.barred[head]) {
          extend(head, longer, Stream.concat(through.stream(), Stream.of(head)).toList());
        }
      }
    }

    boolean areDisjoint(Walk one, Walk other) {
      return one.resources().stream()
              .noneMatch(
                  r -> other.resources().stream().anyMatch(q -> graph.link(q) == graph.link(r)))
          && one.through().stream().noneMatch(v -> failing[v] && other.through().contains(v));
    }

    Walk find(int[] path) {
      List<Integer> resources = Arrays.stream(path).boxed().toList();
      return walks.stream()
          .filter(walk -> walk.resources().equals(resources))
          .findAny()
          .orElseThrow();
    }

    AllowedPaths paths(int hopLimit, boolean listed) {
      int[][] all =
          walks.stream()
              .map(walk -> walk.resources().stream().mapToInt(r -> r).toArray())
              .toArray(int[][]::new);
      Commodities commodities =
          new Commodities(
              graph,
              new int[] {0},
              new int[] {target},
              new int[] {hopLimit},
              listed ? new int[][][] {all} : new int[0][][]);
      return new AllowedPaths(
          commodities.with(new Diversity(new boolean[] {true}, failing, List.of())),
          new Meter(() -> false));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsTheShortestDisjointPair(boolean listed) {
    int found = 0;
    for (long seed = 0; seed < 3000; seed++) {
      Case given = new Case(seed);
      double least = BARRED;
      for (Walk one : given.walks) {
        for (Walk other : given.walks) {
          least =
              given.areDisjoint(one, other)
                  ? Math.min(least, one.length(given.length) + other.length(given.length))
                  : least;
        }
      }
      AllowedPaths paths = given.paths(Commodities.UNLIMITED, listed);
      // The second search shows what the first has left behind.
      paths.shortestPair(0, new double[given.length.length]);
      int[][] pair = paths.shortestPair(0, given.length);
      assertEquals(least == BARRED, pair == null, "seed " + seed);
      if (pair != null) {
        Walk one = given.find(pair[0]);
        Walk other = given.find(pair[1]);
        assertTrue(given.areDisjoint(one, other), "seed " + seed);
        assertEquals(least, one.length(given.length) + other.length(given.length), "seed " + seed);
        found++;
      }
    }
    assertTrue(found > 1000, found + " pairs");
  }

  @Test
  void listsEveryPathWithinTheHopLimitOnce() {
    for (long seed = 0; seed < 1000; seed++) {
      Case given = new Case(seed);
      int limit = 1 + (int) (seed % 7);
      AllowedPaths paths = given.paths(limit, false);
      List<Walk> listed = new ArrayList<>();
      assertTrue(paths.enumerate(0, given.length, 10_000, path -> listed.add(given.find(path))));
      List<Walk> allowed =
          given.walks.stream().filter(walk -> walk.resources().size() <= limit).toList();
      assertEquals(Set.copyOf(allowed), Set.copyOf(listed), "seed " + seed);
      assertEquals(allowed.size(), listed.size(), "seed " + seed);
      for (Walk walk : given.walks) {
        int[] path = walk.resources().stream().mapToInt(r -> r).toArray();
        assertEquals(allowed.contains(walk), paths.allows(0, path), "seed " + seed);
      }
      assertFalse(paths.enumerate(0, given.length, 0, path -> true), "seed " + seed);
    }
  }
}
