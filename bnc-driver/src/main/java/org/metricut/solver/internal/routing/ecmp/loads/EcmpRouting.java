package org.metricut.solver.internal.routing.ecmp.loads;

import static org.metricut.solver.internal.routing.ecmp.loads.Arcs.DOWN;
import static org.metricut.solver.internal.routing.ecmp.loads.Arcs.UNREACHED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.metricut.model.Demand;
import org.metricut.model.LinkMetric;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.Instance;

/**
 * The exact ECMP loads of all scenarios, kept up to date as links change their metrics. Changes can
 * be taken back until they are committed. For one thread.
 *
 * <p>A change redoes only the pairs of a sink and a failure that it can touch. Let w be the lesser
 * of the old and new weight of the arc (u, v). No path from s over that arc is shorter than d(s, u)
 * + w + d(v, t), in any scenario. Where that exceeds the distance of s under a failure, the arc is
 * on none of its shortest paths, before or after. Loads add up over sources, so a detour stands if
 * that holds for all the sources that it moves, and the failure hits no new path of another.
 */
public final class EcmpRouting {
  /** The metric of a link that is not in service. */
  public static final int CLOSED = 0;

  /** Roughly the nanoseconds of a step. */
  private static final int WORK_PER_STEP = 5;

  /** By period and arc. */
  private final long[][] weights;

  final SinkRouting[] sinks;
  final DagUpdate update;
  final FailureRouting failures;
  private final EcmpInstance instance;
  private final Arcs arcs;
  private final Meter meter;
  private final long workToBuild;
  private final LoadTable table;
  private final Journal journal;

  private final IntArrayList changed = new IntArrayList();
  private final LongArrayList before = new LongArrayList();

  /** By direction of the link being changed: its lesser weight, and the distances to its tail. */
  private final long[] least = new long[2];

  private final long[][] toTail;
  private final IndexSet moved;
  private final List<Runnable> undo = new ArrayList<>();

  /**
   * Routes all traffic under these metrics, by period and arc. It may throw {@link Meter.Stopped}.
   */
  public EcmpRouting(EcmpInstance instance, int[] metrics, Meter meter) {
    this(instance, metrics, meter, false);
  }

  /** The same, but sooner where thousands of scenarios each fail several of the same links. */
  public static EcmpRouting ofCombinations(EcmpInstance instance, int[] metrics, Meter meter) {
    return new EcmpRouting(instance, metrics, meter, true);
  }

  private EcmpRouting(EcmpInstance instance, int[] metrics, Meter meter, boolean shares) {
    this.instance = instance;
    this.meter = meter;
    arcs = instance.arcs;
    weights = new long[Instance.periodsOf(instance.problem)][arcs.count];
    for (int i = 0; i < metrics.length; i++) {
      weights[i / arcs.count][i % arcs.count] = weightOf(i, metrics[i]);
    }
    table = new LoadTable(instance);
    update = new DagUpdate(arcs);
    journal = update.journal;
    failures = new FailureRouting(instance, update, table);
    toTail = new long[2][arcs.nodes];
    moved = new IndexSet(arcs.nodes);
    sinks = new SinkRouting[instance.sinks.length];
    long before = meter.work();
    Arrays.setAll(sinks, index -> route(index, shares));
    workToBuild = meter.work() - before;
  }

  /** IS-IS leaves out a direction with its largest metric (RFC 5305, section 3). */
  private long weightOf(int arc, int metric) {
    return metric == CLOSED || metric == LinkMetric.MAX || (arcs.oneWay && arc % 2 == 1)
        ? DOWN
        : metric;
  }

  private SinkRouting route(int index, boolean shares) {
    SinkRouting sink = new SinkRouting(instance, index, weights);
    update.grow(sink.dag);
    book(sink.dag, 0, journal.flows, 1);
    journal.clear();
    setStranded(sink, update.stranded(sink.dag, EcmpInstance.NONE_DROPPED).cardinality());
    IntFunction<Detour> detours =
        shares
            ? new SharedDetours(instance, failures, sink)::of
            : failure -> failures.detour(sink, failure);
    for (int failure = 0; failure < sink.scenarios.length; failure++) {
      sink.replace(failure, detours.apply(failure), table);
    }
    sink.findLongestRise();
    update.steps += sink.scenarios.length + (long) arcs.count;
    payForSteps();
    return sink;
  }

  /** The work that routing everything afresh took. */
  public long workToBuild() {
    return workToBuild;
  }

  /** The loads as they stand. Those of the failures lag behind a change until {@link #finish}. */
  public LoadTable loads() {
    return table;
  }

  /** The demands of a scenario that have no path, or else those with one beyond their limit. */
  public List<Demand> stranded(int scenario, boolean withoutPath) {
    List<Demand> demands = new ArrayList<>();
    int failure = instance.failure(scenario);
    for (SinkRouting sink : sinks) {
      Dag dag = sink.dag;
      if (dag.sink.matrix == instance.matrixOf[scenario]) {
        failures.enter(dag, scenario, sink.dropped(failure));
        update.stranded(dag, sink.dropped(failure)).stream()
            .filter(k -> (dag.distance[dag.sink.source[k]] == UNREACHED) == withoutPath)
            .forEach(k -> demands.add(dag.sink.demands[k]));
        failures.leave(dag);
      }
    }
    return demands;
  }

  /** The distance from a link's source to its target over the other links, if there is a path. */
  public OptionalLong distanceAround(int linkInPeriod) {
    int link = linkInPeriod % arcs.linksEach;
    distancesWithout(weights[linkInPeriod / arcs.linksEach], link, arcs.head[2 * link], toTail[1]);
    long distance = toTail[1][arcs.tail[2 * link]];
    return distance == UNREACHED ? OptionalLong.empty() : OptionalLong.of(distance);
  }

  private void distancesWithout(long[] weight, int link, int target, long[] distance) {
    long forward = weight[2 * link];
    long reverse = weight[2 * link + 1];
    weight[2 * link] = DOWN;
    weight[2 * link + 1] = DOWN;
    update.distancesTo(weight, target, distance);
    weight[2 * link] = forward;
    weight[2 * link + 1] = reverse;
  }

  /**
   * Sets a link's metrics, and reroutes the traffic while nothing fails. If it throws {@link
   * Meter.Stopped}, the change has been made.
   */
  public void set(int linkInPeriod, int forward, int reverse) {
    int period = linkInPeriod / arcs.linksEach;
    int link = linkInPeriod % arcs.linksEach;
    long[] weight = weights[period];
    changed.clear();
    before.clear();
    for (int direction = 0; direction < 2; direction++) {
      int arc = 2 * link + direction;
      long old = weight[arc];
      weight[arc] = weightOf(arc, direction == 0 ? forward : reverse);
      least[direction] = weight[arc] == old ? DOWN : Math.min(weight[arc], old);
      if (weight[arc] != old) {
        changed.add(arc);
        before.add(old);
        undo.add(() -> weight[arc] = old);
        if (instance.hasFailures) {
          distancesWithout(weight, link, arcs.tail[arc], toTail[direction]);
        }
      }
    }
    for (SinkRouting sink : sinks) {
      if (!changed.isEmpty() && sink.dag.sink.period == period) {
        follow(sink, 2 * link);
      }
    }
    update.steps += 20 + 2L * sinks.length;
    payForSteps();
  }

  private void follow(SinkRouting sink, int arc) {
    long[] distance = sink.dag.distance;
    // From each end of the link to the sink, if the path starts with the link.
    long ahead = least[0] + distance[arcs.head[arc]];
    long back = least[1] + distance[arcs.head[arc + 1]];
    long slack =
        Math.min(
            ahead < UNREACHED ? ahead - distance[arcs.tail[arc]] : DOWN,
            back < UNREACHED ? back - distance[arcs.tail[arc + 1]] : DOWN);
    if (slack > sink.longestRise) {
      return;
    }
    moved.clear();
    if (sink.scenarios.length > 0) {
      findTouched(sink, ahead, back, slack);
    }
    if (slack <= 0) {
      reroute(sink);
      findNewlyHit(sink);
    }
  }

  private void findTouched(SinkRouting sink, long ahead, long back, long slack) {
    long[] toSource = toTail[0];
    long[] toTarget = toTail[1];
    update.steps += sink.rises.length / 4;
    for (int failure = 0; failure < sink.rises.length; failure++) {
      if (slack <= sink.rises[failure]) {
        Detour detour = sink.detours[failure];
        int[] sources = detour.sources();
        update.steps += 4 + sources.length / 2;
        for (int i = 0; i < sources.length; i++) {
          int node = sources[i];
          if (Math.min(toSource[node] + ahead, toTarget[node] + back) <= detour.reach()[i]) {
            sink.outdated.set(failure);
            break;
          }
        }
      }
    }
    if (slack <= 0) {
      for (int node : sink.dag.sink.sources) {
        if (Math.min(toSource[node] + ahead, toTarget[node] + back) <= sink.dag.distance[node]) {
          moved.add(node);
        }
      }
    }
  }

  private void reroute(SinkRouting sink) {
    Dag dag = sink.dag;
    int firstDistance = journal.distances;
    int firstFlow = journal.flows;
    int stranded = sink.stranded;
    update.follow(dag, changed, before, dag.sink.supply, IntList.of(), UNREACHED);
    update.steps += 20 + 2L * (journal.flows - firstFlow);
    book(dag, firstFlow, journal.flows, 1);
    if (dag.sink.hasLimits || update.changedReach(dag, firstDistance)) {
      setStranded(sink, update.stranded(dag, EcmpInstance.NONE_DROPPED).cardinality());
    }
    undo.add(
        () -> {
          book(dag, firstFlow, journal.flows, -1);
          journal.undo(dag, firstDistance, firstFlow);
          setStranded(sink, stranded);
        });
  }

  /** Marks the failures on the new paths of the sources that may have moved. */
  private void findNewlyHit(SinkRouting sink) {
    Dag dag = sink.dag;
    int[][] failuresOfLink = instance.failuresOfLink[dag.sink.matrix];
    for (int i = 0; i < moved.size; i++) {
      int[] leaving = arcs.leaving[moved.items[i]];
      update.steps += leaving.length;
      for (int arc : leaving) {
        if (dag.flow[arc] > 0) {
          moved.add(arcs.head[arc]);
          for (int failure : failuresOfLink[arc / 2]) {
            sink.outdated.set(failure);
          }
        }
      }
    }
  }

  /** Brings the loads of the failures up to date. It may throw {@link Meter.Stopped}. */
  public void finish() {
    for (SinkRouting sink : sinks) {
      if (!sink.outdated.isEmpty()) {
        redoDetours(sink);
        payForSteps();
      }
    }
  }

  private void redoDetours(SinkRouting sink) {
    int[] redone = sink.outdated.stream().toArray();
    sink.outdated.clear();
    Detour[] old = new Detour[redone.length];
    long longestRise = sink.longestRise;
    for (int i = 0; i < redone.length; i++) {
      old[i] = sink.detours[redone[i]];
      sink.replace(redone[i], failures.detour(sink, redone[i]), table);
    }
    sink.findLongestRise();
    undo.add(
        () -> {
          for (int i = 0; i < redone.length; i++) {
            sink.replace(redone[i], old[i], table);
          }
          sink.longestRise = longestRise;
        });
  }

  /** Enters the journal's changes of a DAG in the table, or with a sign of -1 takes them out. */
  private void book(Dag dag, int from, int to, int sign) {
    for (int i = from; i < to; i++) {
      int arc = journal.slot[i];
      if (arc < arcs.count) {
        long change = table.units(dag.flow[arc]) - table.units(journal.oldFlow[i]);
        int row = arcs.resource(arc, dag.sink.period);
        table.add(row, table.cellOfMatrix(dag.sink.matrix), sign * change);
      }
    }
  }

  private void setStranded(SinkRouting sink, int count) {
    if (count != sink.stranded) {
      Sink own = sink.dag.sink;
      long change = (long) count - sink.stranded;
      table.add(table.strandedRow(own.period), table.cellOfMatrix(own.matrix), change);
      sink.stranded = count;
    }
  }

  /** The detours that {@link #finish} has yet to work out. */
  public int outdated() {
    int count = 0;
    for (SinkRouting sink : sinks) {
      count += sink.outdated.cardinality();
    }
    return count;
  }

  /** Keeps the changes so far. */
  public void commit() {
    finish();
    undo.clear();
    journal.clear();
  }

  /** Takes back the changes since the last commit. */
  public void rollBack() {
    for (int i = undo.size() - 1; i >= 0; i--) {
      undo.get(i).run();
    }
    undo.clear();
    for (SinkRouting sink : sinks) {
      sink.outdated.clear();
    }
  }

  private void payForSteps() {
    long steps = update.steps + table.steps;
    update.steps = 0;
    table.steps = 0;
    meter.spend(WORK_PER_STEP * steps);
  }
}
