package org.metricut.solver.internal.routing.ecmp.loads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;

/** Routes one sink under one failure, for a moment, starting from its routing without it. */
final class FailureRouting {
  /**
   * Rerouting first looks only as far as the farthest source would be after the last detour's rise,
   * plus one of so many parts of each. If that is too near, it is done again in full.
   */
  private static final int PARTS_OF_RISE = 2;

  private static final int PARTS_OF_DISTANCE = 4;

  private final EcmpInstance instance;
  private final Arcs arcs;
  private final DagUpdate update;
  private final Journal journal;
  private final LoadTable table;
  private final IntArrayList down = new IntArrayList();
  private final LongArrayList before = new LongArrayList();
  private final IntArrayList resupplied = new IntArrayList();
  private final IndexSet upstream;
  private final IntArrayList rows = new IntArrayList();
  private final LongArrayList units = new LongArrayList();
  private final IntArrayList sources = new IntArrayList();
  private int firstDistance;
  private int firstFlow;

  FailureRouting(EcmpInstance instance, DagUpdate update, LoadTable table) {
    this.instance = instance;
    this.update = update;
    this.table = table;
    arcs = instance.arcs;
    journal = update.journal;
    upstream = new IndexSet(arcs.nodes);
  }

  /** Reroutes the sink as in a scenario, until {@link #leave}. Returns the supply that is left. */
  double[] enter(Dag dag, int scenario, BitSet dropped) {
    return enter(dag, instance.failedLinks[scenario], dropped, Arcs.UNREACHED);
  }

  private double[] enter(Dag dag, int[] links, BitSet dropped, long horizon) {
    firstDistance = journal.distances;
    firstFlow = journal.flows;
    for (int link : links) {
      for (int arc = 2 * link; arc <= 2 * link + 1; arc++) {
        down.add(arc);
        before.add(dag.weight[arc]);
        dag.weight[arc] = Arcs.DOWN;
      }
    }
    resupplied.clear();
    for (int k = dropped.nextSetBit(0); k >= 0; k = dropped.nextSetBit(k + 1)) {
      resupplied.add(dag.sink.source[k]);
    }
    double[] supply = dropped.isEmpty() ? dag.sink.supply : dag.sink.supplyWithout(dropped);
    update.follow(dag, down, before, supply, resupplied, horizon);
    return supply;
  }

  /** Puts the weights and the routing back. */
  void leave(Dag dag) {
    for (int i = 0; i < down.size(); i++) {
      dag.weight[down.getInt(i)] = before.getLong(i);
    }
    down.clear();
    before.clear();
    journal.undo(dag, firstDistance, firstFlow);
  }

  /** Works out what a failure changes for a sink. */
  Detour detour(SinkRouting sink, int failure) {
    return detour(sink, failure, instance.failedLinks[sink.scenarios[failure]]);
  }

  /** The same if only these of its links were down. */
  Detour detour(SinkRouting sink, int failure, int[] links) {
    Dag dag = sink.dag;
    BitSet dropped = sink.dropped(failure);
    findSources(dag, links, dropped);
    if (sources.isEmpty()) {
      return Detour.NONE;
    }
    long[] reach = new long[sources.size()];
    for (int i = 0; i < reach.length; i++) {
      reach[i] = dag.distance[sources.getInt(i)];
    }
    // Where few nodes send, most are too far away to matter. The last detour hints how far.
    long farthest = farthestSource(dag, dag.sink.supply);
    long rise = sink.rises[failure];
    long margin = (rise >= 0 ? rise + rise / PARTS_OF_RISE : 0) + farthest / PARTS_OF_DISTANCE;
    long horizon = Math.min(Arcs.UNREACHED, farthest + margin);
    double[] supply = enter(dag, links, dropped, horizon);
    if (farthestSource(dag, supply) > horizon) {
      leave(dag);
      enter(dag, links, dropped, Arcs.UNREACHED);
    }
    long longestRise = 0;
    for (int i = 0; i < reach.length; i++) {
      int source = sources.getInt(i);
      long distance = supply[source] > 0 ? dag.distance[source] : reach[i];
      longestRise = Math.max(longestRise, distance - reach[i]);
      reach[i] = Math.min(distance, Arcs.UNREACHED - 1);
    }
    rows.clear();
    units.clear();
    for (int i = firstFlow; i < journal.flows; i++) {
      int arc = journal.slot[i];
      if (arc < arcs.count) {
        note(
            arcs.resource(arc, dag.sink.period),
            table.units(dag.flow[arc]) - table.units(journal.oldFlow[i]));
      }
    }
    if (dag.sink.hasLimits || !dropped.isEmpty() || longestRise > Arcs.UNREACHED / 2) {
      note(
          table.strandedRow(dag.sink.period),
          (long) update.stranded(dag, dropped).cardinality() - sink.stranded);
    }
    leave(dag);
    update.steps += 40 + 4L * (rows.size() + reach.length);
    return new Detour(
        rows.toIntArray(), units.toLongArray(), sources.toIntArray(), reach, longestRise);
  }

  private long farthestSource(Dag dag, double[] supply) {
    long farthest = 0;
    for (int i = 0; i < sources.size(); i++) {
      int source = sources.getInt(i);
      farthest = Math.max(farthest, supply[source] > 0 ? dag.distance[source] : 0);
    }
    return farthest;
  }

  private void note(int row, long change) {
    if (change != 0) {
      rows.add(row);
      units.add(change);
    }
  }

  /** Lists the sources whose traffic crosses a failed link, or is dropped. */
  private void findSources(Dag dag, int[] links, BitSet dropped) {
    upstream.clear();
    for (int link : links) {
      for (int arc = 2 * link; arc <= 2 * link + 1; arc++) {
        if (dag.flow[arc] > 0) {
          upstream.add(arcs.tail[arc]);
        }
      }
    }
    for (int i = 0; i < upstream.size; i++) {
      int[] entering = arcs.entering[upstream.items[i]];
      update.steps += entering.length;
      for (int arc : entering) {
        if (dag.flow[arc] > 0) {
          upstream.add(arcs.tail[arc]);
        }
      }
    }
    for (int k = dropped.nextSetBit(0); k >= 0; k = dropped.nextSetBit(k + 1)) {
      upstream.add(dag.sink.source[k]);
    }
    sources.clear();
    for (int i = 0; i < upstream.size; i++) {
      if (dag.sink.supply[upstream.items[i]] > 0) {
        sources.add(upstream.items[i]);
      }
    }
  }
}
