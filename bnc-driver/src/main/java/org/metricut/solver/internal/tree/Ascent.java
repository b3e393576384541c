package org.metricut.solver.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.IndexedHeap;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.Instance;

/**
 * Finds a commodity's next path, by a step of dual ascent (Balakrishnan, Magnanti and Wong, 1989).
 *
 * <p>A link that the LP does not use has no linking rows, and so seems free to every path. But what
 * is left of its reduced cost is <em>spare</em>: it can be charged to commodities at no loss to the
 * bound. So a commodity gets a new path only if one is short even with all that is spare. It is
 * then charged just enough to make no path shorter.
 */
final class Ascent {
  /** By link. A search takes from it. */
  final double[] spare;

  /** The links that the last search has charged, and by link how much. */
  final IntArrayList charged = new IntArrayList();

  final double[] charge;

  /** The resources of the path that the last search found, if it found one. */
  int @Nullable [] path;

  private final Graph graph;
  private final Meter meter;
  private final int[][] arcsInto;
  private final IndexedHeap heap;
  private final double[] toTarget;
  private final double[] fromSource;
  private final int[] arrival;
  private final IntArrayList settled = new IntArrayList();

  Ascent(Instance instance, Meter meter) {
    graph = instance.graph;
    this.meter = meter;
    spare = new double[graph.links];
    charge = new double[graph.links];
    arcsInto = instance.byNode(graph.arcHead);
    heap = new IndexedHeap(graph.nodes);
    toTarget = new double[graph.nodes];
    fromSource = new double[graph.nodes];
    arrival = new int[graph.nodes];
  }

  /**
   * Returns a length that every path has, with the charges made.
   *
   * @param length by resource
   * @param enough paths of this length are of no interest; infinite to take any, and charge nothing
   */
  double search(int source, int target, double[] length, double enough) {
    while (!charged.isEmpty()) {
      charge[charged.popInt()] = 0;
    }
    path = null;
    searchBack(target, length, enough);
    if (toTarget[source] >= enough) {
      return enough;
    }
    boolean charging = enough < Double.POSITIVE_INFINITY;
    searchForward(source, target, length, charging ? 1 : 0, enough);
    double reached = Math.min(enough, fromSource[target]);
    if (reached < enough) {
      IntArrayList resources = new IntArrayList();
      for (int node = target; node != source; node = graph.arcTail[arrival[node]]) {
        resources.add(graph.arcResource[arrival[node]]);
      }
      path = resources.toIntArray();
    }
    if (charging) {
      chargeUpTo(reached, target, length);
    }
    return reached;
  }

  /** Distances to the target without what is spare, and no further than is enough. */
  private void searchBack(int target, double[] length, double enough) {
    Arrays.fill(toTarget, enough);
    toTarget[target] = 0;
    heap.insert(target, 0);
    long work = graph.nodes;
    while (!heap.isEmpty()) {
      int head = heap.pop();
      if (head != target && graph.barred[head]) {
        continue;
      }
      for (int arc : arcsInto[head]) {
        int tail = graph.arcTail[arc];
        double distance = toTarget[head] + length[graph.arcResource[arc]];
        if (distance < toTarget[tail]) {
          if (toTarget[tail] == enough) {
            heap.insert(tail, distance);
          } else {
            heap.decrease(tail, distance);
          }
          toTarget[tail] = distance;
        }
      }
      work += 40 + 3L * arcsInto[head].length;
    }
    meter.spend(work);
  }

  /** Distances from the source with what is spare, for the nodes that a short path could visit. */
  private void searchForward(
      int source, int target, double[] length, double ofSpare, double enough) {
    Arrays.fill(fromSource, Double.POSITIVE_INFINITY);
    fromSource[source] = 0;
    settled.clear();
    heap.insert(source, 0);
    long work = graph.nodes;
    for (int tail = source; !heap.isEmpty() && (tail = heap.pop()) != target; ) {
      settled.add(tail);
      for (int arc = graph.firstArc[tail]; arc < graph.firstArc[tail + 1]; arc++) {
        int head = graph.arcHead[arc];
        int r = graph.arcResource[arc];
        double distance = fromSource[tail] + length[r] + ofSpare * spare[graph.link(r)];
        if (distance < fromSource[head]
            && distance + toTarget[head] < enough
            && mayEnter(head, target)) {
          if (fromSource[head] == Double.POSITIVE_INFINITY) {
            heap.insert(head, distance);
          } else {
            heap.decrease(head, distance);
          }
          fromSource[head] = distance;
          arrival[head] = arc;
        }
      }
      work += 60 + 8L * (graph.firstArc[tail + 1] - graph.firstArc[tail]);
    }
    heap.clear();
    meter.spend(work);
  }

  private boolean mayEnter(int node, int target) {
    return node == target || !graph.barred[node];
  }

  /** The potentials rise as late as they can, so only links on paths that were too short pay. */
  private void chargeUpTo(double distance, int target, double[] length) {
    for (int i = 0; i < settled.size(); i++) {
      int tail = settled.getInt(i);
      double here = Math.min(fromSource[tail], distance - toTarget[tail]);
      for (int arc = graph.firstArc[tail]; arc < graph.firstArc[tail + 1]; arc++) {
        int head = graph.arcHead[arc];
        int r = graph.arcResource[arc];
        int link = graph.link(r);
        double needed =
            Math.min(
                spare[link],
                Math.min(fromSource[head], distance - toTarget[head]) - here - length[r]);
        if (needed > charge[link] && mayEnter(head, target)) {
          if (charge[link] == 0) {
            charged.add(link);
          }
          charge[link] = needed;
        }
      }
    }
    for (int i = 0; i < charged.size(); i++) {
      spare[charged.getInt(i)] -= charge[charged.getInt(i)];
    }
  }
}
