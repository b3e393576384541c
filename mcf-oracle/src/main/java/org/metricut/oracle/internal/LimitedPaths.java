package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import org.metricut.graph.internal.Graph;

/**
 * Shortest paths that keep to {@link PathLimits}, and perhaps one in hops too, by setting labels
 * (Desrochers and Soumis, 1988). A <em>label</em> is a path from the source. Labels are settled in
 * the order of their lengths, and one is dropped if a label settled at its node before is no larger
 * in any measure, nor in hops. So the first label at a target that keeps to a commodity's limits is
 * its shortest.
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
  private final PathLimits limits;
  private final int measures;

  /** By measure, the loosest limit of those wanted, and whether any of them has one. */
  private final double[] loosest;

  private final boolean[] counted;

  // By label.
  private final IntArrayList parent = new IntArrayList();
  private final IntArrayList lastArc = new IntArrayList();
  private final IntArrayList hops = new IntArrayList();
  private final IntArrayList settledBefore = new IntArrayList();
  private final DoubleArrayList length = new DoubleArrayList();

  /** By label and measure. The entries after the last label's are those of the next to be tried. */
  private double[] sums;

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
    limits = commodities.limits;
    measures = limits.measures;
    loosest = new double[measures];
    counted = new boolean[measures];
    sums = new double[measures];
    nextWanted = new int[measures > 0 ? commodities.count : 0];
    found = new int[nextWanted.length];
  }

  /** Most lengths are 0, and taking the smallest first among equals keeps the labels few. */
  private int compare(int a, int b) {
    int order = Double.compare(length.getDouble(a), length.getDouble(b));
    return order != 0 ? order : compareSums(a * measures, b * measures);
  }

  private int compareSums(int a, int b) {
    return Arrays.compare(sums, a, a + measures, sums, b, b + measures);
  }

  /** Finds the paths of some commodities of one source. An infinite length bars a resource. */
  void search(IntArrayList wanted, double[] lengths) {
    int source = commodities.source[wanted.getInt(0)];
    Arrays.fill(lastSettled, NONE);
    Arrays.fill(firstWanted, NONE);
    Arrays.fill(loosest, 0);
    Arrays.fill(counted, false);
    int hopStep = 0;
    for (int i = 0; i < wanted.size(); i++) {
      int k = wanted.getInt(i);
      found[k] = NONE;
      nextWanted[k] = firstWanted[commodities.target[k]];
      firstWanted[commodities.target[k]] = k;
      for (int m = 0; m < measures; m++) {
        loosest[m] = Math.max(loosest[m], limits.most[m][k]);
        counted[m] |= limits.most[m][k] < Double.POSITIVE_INFINITY;
      }
      // Where no hop limit binds, hops are not counted, so that more labels are dropped.
      hopStep = commodities.hopLimit[k] < graph.nodes - 1 ? 1 : hopStep;
    }
    clear();
    offer(NONE, NONE, 0, 0);
    for (int missing = wanted.size(); missing > 0 && !queue.isEmpty(); ) {
      int label = queue.dequeueInt();
      int node = label == 0 ? source : graph.arcHead[lastArc.getInt(label)];
      if (!isBeaten(node, label, hops.getInt(label))) {
        settledBefore.set(label, lastSettled[node]);
        lastSettled[node] = label;
        missing -= serve(node, label);
        if (label == 0 || !graph.barred[node]) {
          extend(label, node, lengths, hopStep);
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
    Arrays.fill(sums, 0, measures, 0);
  }

  private void extend(int label, int node, double[] lengths, int hopStep) {
    for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      int resource = graph.arcResource[arc];
      double longer = length.getDouble(label) + lengths[resource];

      int more = hops.getInt(label) + hopStep;
      if (longer < Double.POSITIVE_INFINITY
          && addUp(label, graph.link(resource))
          && !isBeaten(graph.arcHead[arc], parent.size(), more)) {
        offer(label, arc, longer, more);
      }
    }
  }

  /** Writes the sums of the next label, and says whether any commodity wanted could take it. */
  private boolean addUp(int from, int link) {
    int next = parent.size() * measures;
    sums = DoubleArrays.grow(sums, next + measures);
    for (int m = 0; m < measures; m++) {
      sums[next + m] = counted[m] ? sums[from * measures + m] + limits.size[m][link] : 0;
      if (sums[next + m] > loosest[m]) {
        return false;
      }
    }
    return true;
  }

  private void offer(int from, int arc, double newLength, int newHops) {
    parent.add(from);
    lastArc.add(arc);
    length.add(newLength);

    hops.add(newHops);
    settledBefore.add(NONE);
    queue.enqueue(parent.size() - 1);
    meter.spend(WORK_PER_LABEL);
  }

  private boolean isBeaten(int node, int rival, int itsHops) {
    for (int label = lastSettled[node]; label != NONE; label = settledBefore.getInt(label)) {
      boolean beats = hops.getInt(label) <= itsHops;
      for (int m = 0; m < measures; m++) {
        beats &= sums[label * measures + m] <= sums[rival * measures + m];
      }
      if (beats) {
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
          && limits.allows(k, sums, label * measures)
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
