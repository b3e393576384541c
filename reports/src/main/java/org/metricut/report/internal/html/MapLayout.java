package org.metricut.report.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.metricut.model.Coordinates;
import org.metricut.model.Link;
import org.metricut.model.Network;

/**
 * Places nodes on the report's map. Nodes with coordinates stay where they are. The others are
 * placed so that distances on the map follow hop counts, by stochastic gradient descent on the
 * stress (Zheng, Pawar and Goodman, 2018). Large networks measure distances from a sample of nodes.
 */
final class MapLayout {
  private static final int MOST_PAIRS = 250_000;
  private static final int ROUNDS = 40;
  private static final double LAST_STEP = 0.05;

  private final int size;
  private final List<List<Integer>> neighbours = new ArrayList<>();
  private final double[][] at;
  private final boolean[] fixed;
  private final Random random = new Random(1);

  private record HopDistance(int first, int second, int hops) {}

  private MapLayout(Network network) {
    size = network.nodes().size();
    at = new double[size][2];
    fixed = new boolean[size];
    double latitude =
        network.nodes().stream()
            .flatMap(node -> node.coordinates().stream())
            .mapToDouble(Coordinates::y)
            .average()
            .orElse(0);
    for (int v = 0; v < size; v++) {
      neighbours.add(new ArrayList<>());
      Optional<Coordinates> given = network.nodes().get(v).coordinates();
      fixed[v] = given.isPresent();
      if (given.isPresent()) {
        Coordinates place = given.get();
        // Degrees of longitude shrink towards the poles, and a screen's y runs downwards.
        at[v] =
            network.geographical()
                ? new double[] {
                  place.x() * Math.max(0.2, Math.cos(Math.toRadians(latitude))), -place.y()
                }
                : new double[] {place.x(), place.y()};
      }
    }
    for (Link link : network.links()) {
      int source = network.nodeIndex(link.source());
      int target = network.nodeIndex(link.target());
      neighbours.get(source).add(target);
      neighbours.get(target).add(source);
    }
  }

  /** For each node its x and y, both from 0 to 1, with y running downwards. */
  static double[][] of(Network network) {
    MapLayout layout = new MapLayout(network);
    if (layout.normalize() == 0) {
      // Files write "0 0" everywhere for "unknown".
      Arrays.fill(layout.fixed, false);
    }
    layout.placeFreeNodes();
    layout.normalize();
    layout.separateTwins();
    layout.normalize();
    return layout.at;
  }

  /** Fits the placed nodes into the unit square, and returns how far they reached before. */
  private double normalize() {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double extent = 0;
    int[] placed = IntStream.range(0, size).filter(v -> fixed[v]).toArray();
    for (int axis = 0; axis < 2; axis++) {
      for (int v : placed) {
        low[axis] = Math.min(low[axis], at[v][axis]);
      }
      for (int v : placed) {
        extent = Math.max(extent, at[v][axis] - low[axis]);
      }
    }
    for (int v : placed) {
      for (int axis = 0; axis < 2; axis++) {
        at[v][axis] = extent > 0 ? (at[v][axis] - low[axis]) / extent : 0;
      }
    }
    return extent;
  }

  private void placeFreeNodes() {
    if (IntStream.range(0, size).allMatch(v -> fixed[v])) {
      return;
    }
    List<HopDistance> pairs = pairs();
    double hop = hopLength();
    for (int v = 0; v < size; v++) {
      if (!fixed[v]) {
        at[v] = new double[] {random.nextDouble(), random.nextDouble()};
      }
    }
    double firstStep = Math.pow(pairs.stream().mapToInt(HopDistance::hops).max().orElse(1), 2);
    for (int round = 0; round < ROUNDS; round++) {
      double step = firstStep * Math.pow(LAST_STEP / firstStep, round / (ROUNDS - 1.0));
      Collections.shuffle(pairs, random);
      for (HopDistance pair : pairs) {
        relax(pair, hop * pair.hops(), Math.min(1, step / ((double) pair.hops() * pair.hops())));
      }
    }
    Arrays.fill(fixed, true);
  }

  private void relax(HopDistance pair, double wanted, double strength) {
    double[] first = at[pair.first()];
    double[] second = at[pair.second()];
    double dx = first[0] - second[0];
    double dy = first[1] - second[1];
    double distance = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
    double move = strength * (distance - wanted) / distance / 2;
    if (!fixed[pair.first()]) {
      first[0] -= move * dx;
      first[1] -= move * dy;
    }
    if (!fixed[pair.second()]) {
      second[0] += move * dx;
      second[1] += move * dy;
    }
  }

  private List<HopDistance> pairs() {
    List<HopDistance> pairs = new ArrayList<>();
    int stride = (int) Math.max(1, (long) size * size / MOST_PAIRS);
    for (int v = 0; v < size; v++) {
      if (v % stride == 0) {
        int[] hops = hopsFrom(v);
        int apart = Arrays.stream(hops).max().orElse(0) + 2;
        for (int w = 0; w < size; w++) {
          if (w != v && !(fixed[v] && fixed[w])) {
            pairs.add(new HopDistance(v, w, hops[w] < 0 ? apart : hops[w]));
          }
        }
      } else {
        for (int w : neighbours.get(v)) {
          pairs.add(new HopDistance(v, w, 1));
        }
      }
    }
    return pairs;
  }

  private int[] hopsFrom(int source) {
    int[] hops = new int[size];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int v = queue.remove();
      for (int w : neighbours.get(v)) {
        if (hops[w] < 0) {
          hops[w] = hops[v] + 1;
          queue.add(w);
        }
      }
    }
    return hops;
  }

  /** The median length of the links whose ends are both known. */
  private double hopLength() {
    List<Double> lengths = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      for (int w : neighbours.get(v)) {
        if (fixed[v] && fixed[w] && !Arrays.equals(at[v], at[w])) {
          lengths.add(Math.hypot(at[v][0] - at[w][0], at[v][1] - at[w][1]));
        }
      }
    }
    Collections.sort(lengths);
    return lengths.isEmpty() ? 1 / Math.sqrt(size) : lengths.get(lengths.size() / 2);
  }

  /** Two routers of one city would hide each other and the link between them. */
  private void separateTwins() {
    Map<List<Long>, List<Integer>> sites = new LinkedHashMap<>();
    for (int v = 0; v < size; v++) {
      List<Long> site = List.of(Math.round(at[v][0] * 1e4), Math.round(at[v][1] * 1e4));
      sites.computeIfAbsent(site, key -> new ArrayList<>()).add(v);
    }
    double radius = Math.min(0.025, 0.12 / Math.sqrt(size));
    for (List<Integer> twins : sites.values()) {
      for (int i = 0; twins.size() > 1 && i < twins.size(); i++) {
        double angle = 2 * Math.PI * i / twins.size();
        at[twins.get(i)][0] += radius * Math.cos(angle);
        at[twins.get(i)][1] += radius * Math.sin(angle);
      }
    }
  }
}
