package org.metricut.solver.internal.routing.ecmp.loads;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One sink's routing in all scenarios: its DAG while nothing fails, and a detour for each failure.
 */
final class SinkRouting {
  final Dag dag;

  /** By failure, as are the other lists. */
  final int[] scenarios;

  final Detour[] detours;

  /** The detours' {@link Detour#longestRise}, side by side for a quick scan. */
  final long[] rises;

  /** The failures whose detours are out of date. */
  final BitSet outdated = new BitSet();

  private final Int2ObjectMap<BitSet> dropped;

  /** At least 0, and at least each of the rises. */
  long longestRise;

  /** The demands that are stranded while nothing fails. */
  int stranded;

  SinkRouting(EcmpInstance instance, int sink, long[][] weights) {
    dag = new Dag(instance.arcs, instance.sinks[sink], weights[instance.sinks[sink].period]);
    scenarios = instance.failures[dag.sink.matrix];
    dropped = instance.dropped.get(sink);
    detours = new Detour[scenarios.length];
    rises = new long[scenarios.length];
    Arrays.fill(detours, Detour.NONE);
    Arrays.fill(rises, Detour.NONE.longestRise());
  }

  /** The demands that a failure drops. */
  BitSet dropped(int failure) {
    return dropped.isEmpty()
        ? EcmpInstance.NONE_DROPPED
        : dropped.getOrDefault(failure, EcmpInstance.NONE_DROPPED);
  }

  /** Replaces a detour, here and in the table. */
  void replace(int failure, Detour detour, LoadTable table) {
    int cell = table.cell(scenarios[failure]);
    detours[failure].addTo(table, cell, -1);
    detour.addTo(table, cell, 1);
    detours[failure] = detour;
    rises[failure] = detour.longestRise();
  }

  void findLongestRise() {
    long longest = 0;
    for (long rise : rises) {
      longest = Math.max(longest, rise);
    }
    longestRise = longest;
  }
}
