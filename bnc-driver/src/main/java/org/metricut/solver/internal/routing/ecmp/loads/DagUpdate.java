package org.metricut.solver.internal.routing.ecmp.loads;

import static org.metricut.solver.internal.routing.ecmp.loads.Arcs.UNREACHED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.metricut.graph.internal.IndexedHeap;

/**
 * Brings a {@link Dag} up to date after some arcs have changed their weights, in time that follows
 * the part that changes.
 *
 * <p>Distances are mended after Ramalingam and Reps (1996): the nodes that have lost all their
 * shortest paths are cut loose, and Dijkstra's algorithm runs from the edge of what is left.
 * Traffic is then split again from the farthest node whose next hops changed, as in Fortz and
 * Thorup (2004). A node's traffic is always added up afresh, so no rounding error builds up.
 */
final class DagUpdate {
  final Journal journal = new Journal();

  /** The arcs looked at so far. */
  long steps;

  private final Arcs arcs;
  private final int[] tail;
  private final int[] head;
  private final IndexSet loose;

  /** The nodes whose next hops may have changed. */
  private final IndexSet dirty;

  private final IndexSet queued;
  private final IntArrayList suspects = new IntArrayList();
  private final IndexedHeap heap;

  DagUpdate(Arcs arcs) {
    this.arcs = arcs;
    tail = arcs.tail;
    head = arcs.head;
    loose = new IndexSet(arcs.nodes);
    dirty = new IndexSet(arcs.nodes);
    queued = new IndexSet(arcs.nodes);
    heap = new IndexedHeap(arcs.nodes);
  }

  /** Routes the traffic of a new DAG. */
  void grow(Dag dag) {
    dirty.clear();
    queued.clear();
    lower(dag, dag.sink.target, 0);
    settle(dag);
    split(dag, dag.sink.supply);
  }

  /**
   * Follows a change of weights. Each flow is written to the journal at most once.
   *
   * @param horizon only where no weight falls: nodes farther than this are left as they are. The
   *     result is right if no source whose path is touched ends up beyond it.
   * @param before the weights that the changed arcs had
   * @param supply by node. Where it is not the sink's, the node must be among those resupplied.
   */
  void follow(
      Dag dag,
      IntArrayList changed,
      LongArrayList before,
      double[] supply,
      IntList resupplied,
      long horizon) {
    long[] distance = dag.distance;
    dirty.clear();
    queued.clear();
    for (int i = 0; i < changed.size(); i++) {
      int arc = changed.getInt(i);
      if (distance[tail[arc]] == before.getLong(i) + distance[head[arc]]) {
        suspects.push(tail[arc]);
      }
    }
    cutLoose(dag, horizon);
    for (int i = 0; i < changed.size(); i++) {
      int arc = changed.getInt(i);
      offer(dag, tail[arc], dag.weight[arc] + distance[head[arc]]);
    }
    settle(dag);
    for (int i = 0; i < resupplied.size(); i++) {
      dirty.add(resupplied.getInt(i));
    }
    split(dag, supply);
  }

  /** Gives each node that has no shortest path left its best distance over the others. */
  private void cutLoose(Dag dag, long horizon) {
    long[] distance = dag.distance;
    loose.clear();
    while (!suspects.isEmpty()) {
      int node = suspects.popInt();
      dirty.add(node);
      if (!loose.contains(node) && !isSupported(dag, node)) {
        loose.add(node);
        steps += arcs.entering[node].length;
        for (int arc : arcs.entering[node]) {
          long from = distance[tail[arc]];
          if (dag.weight[arc] + distance[node] <= from && from <= horizon) {
            suspects.push(tail[arc]);
          }
        }
      }
    }
    for (int i = 0; i < loose.size; i++) {
      journal.setDistance(dag, loose.items[i], UNREACHED);
    }
    for (int i = 0; i < loose.size; i++) {
      int node = loose.items[i];
      long least = UNREACHED;
      steps += arcs.leaving[node].length;
      for (int arc : arcs.leaving[node]) {
        least = Math.min(least, dag.weight[arc] + distance[head[arc]]);
      }
      if (least < UNREACHED) {
        lower(dag, node, least);
      }
    }
  }

  private boolean isSupported(Dag dag, int node) {
    long[] distance = dag.distance;
    steps += arcs.leaving[node].length;
    for (int arc : arcs.leaving[node]) {
      int next = head[arc];
      if (dag.weight[arc] + distance[next] <= distance[node] && !loose.contains(next)) {
        return true;
      }
    }
    return false;
  }

  private void offer(Dag dag, int node, long distance) {
    if (distance < dag.distance[node]) {
      lower(dag, node, distance);
    } else if (distance == dag.distance[node]) {
      dirty.add(node);
    }
  }

  private void lower(Dag dag, int node, long distance) {
    dirty.add(node);
    if (queued.add(node)) {
      journal.setDistance(dag, node, distance);
      heap.insert(node, (double) distance);
    } else {
      dag.distance[node] = distance;
      heap.decrease(node, (double) distance);
    }
  }

  private void settle(Dag dag) {
    while (!heap.isEmpty()) {
      int node = heap.pop();
      long distance = dag.distance[node];
      steps += arcs.entering[node].length + 4;
      for (int arc : arcs.entering[node]) {
        offer(dag, tail[arc], distance + dag.weight[arc]);
      }
    }
  }

  private void split(Dag dag, double[] supply) {
    long[] distance = dag.distance;
    double[] flow = dag.flow;
    queued.clear();
    queued.add(dag.sink.target);
    // A former next hop may now be farther away than the node, so it must hear first.
    for (int i = 0; i < dirty.size; i++) {
      int node = dirty.items[i];
      if (flow[arcs.count + node] > 0) {
        await(distance, node);
        for (int arc : arcs.leaving[node]) {
          if (flow[arc] > 0 && !isTight(dag, arc)) {
            journal.setFlow(dag, arc, 0);
            await(distance, head[arc]);
          }
        }
      }
    }
    while (!heap.isEmpty()) {
      int node = heap.pop();
      double traffic = supply[node];
      for (int arc : arcs.entering[node]) {
        traffic += flow[arc];
      }
      journal.setFlow(dag, arcs.count + node, traffic);
      pass(dag, node, traffic);
    }
  }

  private void pass(Dag dag, int node, double traffic) {
    int[] leaving = arcs.leaving[node];
    steps += 3L * leaving.length + 4;
    int ways = 0;
    int last = -1;
    for (int arc : leaving) {
      if (dag.weight[arc] + dag.distance[head[arc]] == dag.distance[node]) {
        ways++;
        last = arc;
      }
    }
    if (ways == 1) {
      send(dag, last, traffic);
    } else {
      for (int arc : leaving) {
        if (isTight(dag, arc)) {
          send(dag, arc, traffic / ways);
        }
      }
    }
  }

  private void send(Dag dag, int arc, double traffic) {
    if (dag.flow[arc] != traffic) {
      journal.setFlow(dag, arc, traffic);
      await(dag.distance, head[arc]);
    }
  }

  private void await(long[] distance, int node) {
    if (queued.add(node)) {
      heap.insert(node, (double) -distance[node]);
    }
  }

  /** Whether an arc is on a shortest path. */
  boolean isTight(Dag dag, int arc) {
    return dag.weight[arc] + dag.distance[head[arc]] == dag.distance[tail[arc]];
  }

  /** Whether the journal's entries from this one on show a node that lost or gained all paths. */
  boolean changedReach(Dag dag, int firstEntry) {
    loose.clear();
    for (int i = firstEntry; i < journal.distances; i++) {
      int node = journal.node[i];
      if (loose.add(node)
          && (journal.oldDistance[i] == UNREACHED) != (dag.distance[node] == UNREACHED)) {
        return true;
      }
    }
    return false;
  }

  /** The demands that have no path, or a path beyond one of their limits. */
  BitSet stranded(Dag dag, BitSet dropped) {
    Sink sink = dag.sink;
    int[] hops = new int[arcs.nodes];
    double[][] sums = new double[sink.measures.length][arcs.nodes];
    if (sink.hasLimits) {
      measure(dag, hops, sums);
    }
    BitSet stranded = new BitSet();
    steps += sink.source.length;
    for (int k = 0; k < sink.source.length; k++) {
      int source = sink.source[k];
      boolean beyond = dag.distance[source] == UNREACHED || hops[source] > sink.maxHops[k];
      for (int m = 0; m < sums.length; m++) {
        beyond |= sums[m][source] > sink.most[m][k];
      }
      if (beyond) {
        stranded.set(k);
      }
    }
    stranded.andNot(dropped);
    return stranded;
  }

  /** Finds, by node with traffic, the most links, km and ms on any of its shortest paths. */
  private void measure(Dag dag, int[] hops, double[][] sums) {
    for (int node = 0; node < arcs.nodes; node++) {
      if (dag.flow[arcs.count + node] > 0) {
        heap.insert(node, (double) dag.distance[node]);
      }
    }
    while (!heap.isEmpty()) {
      int node = heap.pop();
      steps += arcs.leaving[node].length + 4;
      for (int arc : arcs.leaving[node]) {
        if (dag.flow[arc] > 0) {
          hops[node] = Math.max(hops[node], hops[head[arc]] + 1);
          for (int m = 0; m < sums.length; m++) {
            double size = arcs.size[dag.sink.measures[m]][arc / 2];
            sums[m][node] = Math.max(sums[m][node], sums[m][head[arc]] + size);
          }
        }
      }
    }
  }

  /** Fills in the distances to a node. */
  void distancesTo(long[] weight, int target, long[] distance) {
    Arrays.fill(distance, UNREACHED);
    distance[target] = 0;
    heap.insert(target, 0);
    while (!heap.isEmpty()) {
      int node = heap.pop();
      steps += arcs.entering[node].length + 4;
      for (int arc : arcs.entering[node]) {
        int from = tail[arc];
        long farther = distance[node] + weight[arc];
        if (farther < distance[from]) {
          if (distance[from] == UNREACHED) {
            heap.insert(from, (double) farther);
          } else {
            heap.decrease(from, (double) farther);
          }
          distance[from] = farther;
        }
      }
    }
  }
}
