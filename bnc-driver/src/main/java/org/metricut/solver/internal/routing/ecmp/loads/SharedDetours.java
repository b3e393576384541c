package org.metricut.solver.internal.routing.ecmp.loads;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One sink's detours, shared among failures. A link that carries none of the sink's traffic can
 * fail without moving any. So a failure's links are taken down only as the traffic comes to cross
 * them, and most failures of several links end at a set that was met before.
 */
final class SharedDetours {
  private final EcmpInstance instance;
  private final FailureRouting failures;
  private final SinkRouting sink;
  private final Step intact;

  /** The detour with some links down, and by link the steps with one more. */
  private static final class Step {
    final int[] down;
    final Detour detour;
    final Int2ObjectMap<Step> next = new Int2ObjectOpenHashMap<>(0);

    /** The links that the traffic may cross here, other than those that are down. */
    final BitSet crossed;

    Step(int[] down, Detour detour, BitSet crossed) {
      this.down = down;
      this.detour = detour;
      this.crossed = crossed;
    }
  }

  /** It serves until the sink's routing changes. */
  SharedDetours(EcmpInstance instance, FailureRouting failures, SinkRouting sink) {
    this.instance = instance;
    this.failures = failures;
    this.sink = sink;
    intact = new Step(new int[0], Detour.NONE, new BitSet());
    for (int arc = 0; arc < instance.arcs.count; arc++) {
      if (sink.dag.flow[arc] > 0) {
        intact.crossed.set(arc / 2);
      }
    }
  }

  /** What {@link FailureRouting#detour} gives. */
  Detour of(int failure) {
    if (!sink.dropped(failure).isEmpty()) {
      return failures.detour(sink, failure);
    }
    int[] links = instance.failedLinks[sink.scenarios[failure]];
    Step step = intact;
    for (int link = firstCrossed(step, links); link >= 0; link = firstCrossed(step, links)) {
      Step next = step.next.get(link);
      step = next != null ? next : extend(step, link, failure);
    }
    return step.detour;
  }

  private static int firstCrossed(Step step, int[] links) {
    for (int link : links) {
      if (step.crossed.get(link)) {
        return link;
      }
    }
    return -1;
  }

  private Step extend(Step step, int link, int failure) {
    int[] down = Arrays.copyOf(step.down, step.down.length + 1);
    down[step.down.length] = link;
    Step next =
        new Step(down, failures.detour(sink, failure, down), (BitSet) intact.crossed.clone());
    for (int row : next.detour.rows()) {
      if (row < instance.arcs.resources) {
        next.crossed.set(instance.arcs.networkLink(row));
      }
    }
    for (int failed : down) {
      next.crossed.clear(failed);
    }
    step.next.put(link, next);
    return next;
  }
}
