package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import org.metricut.graph.internal.Graph;

/**
 * Shortest paths that keep to a limit in km, and perhaps one in hops too, by setting labels
 * (Desrochers and Soumis, 1988). A <em>label</em> is a path from the source. Labels are settled in
 * the order of their lengths, and one is dropped if a label settled at its node before has no more
 * km and hops. So the first label at a target that keeps to a commodity's limits is its shortest.
 *
 * <p>The result is exact. The problem is NP-hard, and a node can have very many labels, but in real
 * networks it has a few.
 */
final class LimitedPaths {
  private static final int NONE = -1;
  private static final int WORK_PER_LABEL = 40;

  private final Commodities commodities;
  private final Graph graph;
  private final Meter meter;

  // By label.
  private final IntArrayList parent = new IntArrayList();
  private final IntArrayList lastArc = new IntArrayList();
  private final IntArrayList hops = new IntArrayList();
  private final IntArrayList settledBefore = new IntArrayList();
  private final DoubleArrayList length = new DoubleArrayList();
  private final DoubleArrayList km = new DoubleArrayList();

  // By node.
  private final int[] lastSettled;
  private final int[] firstWanted;

  // By commodity.
  private final int[] nextWanted;
  private final int[] found;

  private final IntHeapPriorityQueue queue = new IntHeapPriorityQueue(this::compare);

  LimitedPaths(Commodities commodities, Meter meter) {
    this.commodities = commodities;
    this.meter = meter;
    graph = commodities.graph;
    lastSettled = new int[graph.nodes];
    firstWanted = new int[graph.nodes];
    nextWanted = new int[commodities.kmLimit.length];
    found = new int[commodities.kmLimit.length];
  }

  /** Most lengths are 0, and taking the fewest km first among equals keeps the labels few. */
  private int compare(int a, int b) {
    int order = Double.compare(length.getDouble(a), length.getDouble(b));
    return order != 0 ? order : Double.compare(km.getDouble(a), km.getDouble(b));
  }

  /** Finds the paths of some commodities of one source. An infinite length bars a resource. */
  void search(IntArrayList wanted, double[] lengths) {
    int source = commodities.source[wanted.getInt(0)];
    Arrays.fill(lastSettled, NONE);
    Arrays.fill(firstWanted, NONE);
    double mostKm = 0;
    int hopStep = 0;
    for (int i = 0; i < wanted.size(); i++) {
      int k = wanted.getInt(i);
      found[k] = NONE;
      nextWanted[k] = firstWanted[commodities.target[k]];
      firstWanted[commodities.target[k]] = k;
      mostKm = Math.max(mostKm, commodities.kmLimit[k]);
      // Where no hop limit binds, hops are not counted, so that more labels are dropped.
      hopStep = commodities.hopLimit[k] < graph.nodes - 1 ? 1 : hopStep;
    }
    clear();
    offer(NONE, NONE, 0, 0, 0);
    for (int missing = wanted.size(); missing > 0 && !queue.isEmpty(); ) {
      int label = queue.dequeueInt();
      int node = label == 0 ? source : graph.arcHead[lastArc.getInt(label)];
      if (!isBeaten(node, km.getDouble(label), hops.getInt(label))) {
        settledBefore.set(label, lastSettled[node]);
        lastSettled[node] = label;
        missing -= serve(node, label);
        if (label == 0 || !graph.barred[node]) {
          extend(label, node, lengths, mostKm, hopStep);
        }
      }
    }
  }

  private void clear() {
    queue.clear();
    parent.clear();
    lastArc.clear();
    hops.clear();
    settledBefore.clear();
    length.clear();
    km.clear();
  }

  private void extend(int label, int node, double[] lengths, double mostKm, int hopStep) {
    for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      int resource = graph.arcResource[arc];
      double longer = length.getDouble(label) + lengths[resource];
      double farther = km.getDouble(label) + commodities.km[graph.link(resource)];
      int more = hops.getInt(label) + hopStep;
      if (longer < Double.POSITIVE_INFINITY
          && farther <= mostKm
          && !isBeaten(graph.arcHead[arc], farther, more)) {
        offer(label, arc, longer, farther, more);
      }
    }
  }

  private void offer(int from, int arc, double newLength, double newKm, int newHops) {
    parent.add(from);
    lastArc.add(arc);
    length.add(newLength);
    km.add(newKm);
    hops.add(newHops);
    settledBefore.add(NONE);
    queue.enqueue(parent.size() - 1);
    meter.spend(WORK_PER_LABEL);
  }

  private boolean isBeaten(int node, double itsKm, int itsHops) {
    for (int label = lastSettled[node]; label != NONE; label = settledBefore.getInt(label)) {
      if (km.getDouble(label) <= itsKm && hops.getInt(label) <= itsHops) {
        return true;
      }
    }
    return false;
  }

  /** Gives a label to the commodities that may take it and have none, and returns their number. */
  private int serve(int node, int label) {
    int served = 0;
    for (int k = firstWanted[node]; k != NONE; k = nextWanted[k]) {
      if (found[k] == NONE
          && km.getDouble(label) <= commodities.kmLimit[k]
          && hops.getInt(label) <= commodities.hopLimit[k]) {
        found[k] = label;
        served++;
      }
    }
    return served;
  }

  /** The length of a wanted commodity's path; infinite if it has none. */
  double distance(int k) {
    return found[k] == NONE ? Double.POSITIVE_INFINITY : length.getDouble(found[k]);
  }

  /** Writes the resources of that path, which must exist, and returns their number. */
  int trace(int k, int[] resources) {
    int count = 0;
    for (int label = found[k]; label != 0; label = parent.getInt(label)) {
      resources[count++] = graph.arcResource[lastArc.getInt(label)];
    }
    IntArrays.reverse(resources, 0, count);
    return count;
  }
}
