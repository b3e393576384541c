package org.metricut.solver.internal.routing.ecmp.loads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Finds changes of one metric that take some traffic off a resource: those that make a tie with its
 * next best path, or break one (Fortz and Thorup, 2004).
 */
public final class Forks {
  /**
   * The chance of looking at the target's last hop, whose metric often moves little other traffic.
   */
  private static final double LAST_HOP = 0.35;

  private final EcmpInstance instance;
  private final Arcs arcs;

  /** Where most pairs of nodes have traffic, a last hop is no gentler than any other arc. */
  private final boolean hasFewDemands;

  private final SplittableRandom random;
  private final IntArrayList path = new IntArrayList();
  private final IndexSet beyond;

  /**
   * A node's way to a target over a busy arc, beside its best way around one of its arcs.
   *
   * @param used an arc of the first way alone
   * @param unused an arc of the second way alone
   * @param slack by how much the second is longer
   */
  public record Fork(int used, int unused, long slack) {}

  /** For one thread. */
  public Forks(EcmpInstance instance, SplittableRandom random) {
    this.random = random;
    this.instance = instance;
    arcs = instance.arcs;
    long pairs = Arrays.stream(instance.sinks).mapToLong(sink -> sink.sources.length).sum();
    long nodes = instance.problem.network().nodes().size();
    hasFewDemands = 2 * pairs < instance.matrices * nodes * (nodes - 1);
    beyond = new IndexSet(arcs.nodes);
  }

  /**
   * A random fork of the traffic on a resource in its worst scenario. Large flows are likelier.
   *
   * @param together whether the second way must also avoid the used arc's equal parallels
   */
  public Optional<Fork> at(EcmpRouting routing, int resource, boolean together) {
    int scenario = routing.loads().worstScenario(resource);
    int failure = instance.failure(scenario);
    boolean eachWay = arcs.resourcesEach == arcs.count;
    int forward = (eachWay ? 1 : 2) * (resource % arcs.resourcesEach);
    int backward = eachWay ? forward : forward + 1;
    LoadTable table = routing.loads();
    double left = random.nextDouble() * table.units(table.load(resource, scenario));
    for (SinkRouting sink : routing.sinks) {
      if (sink.dag.sink.matrix == instance.matrixOf[scenario]) {
        double[] flow = sink.dag.flow;
        left -= table.units(flow[forward] + (backward == forward ? 0 : flow[backward]));
        left -= failure < 0 ? 0 : sink.detours[failure].unitsIn(resource);
        routing.update.steps += 4;
        if (left < 0) {
          double[] supply = routing.failures.enter(sink.dag, scenario, sink.dropped(failure));
          int busy = flow[forward] > 0 ? forward : backward;
          Optional<Fork> fork =
              flow[busy] > 0 ? fork(routing, sink.dag, busy, supply, together) : Optional.empty();
          routing.failures.leave(sink.dag);
          return fork;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Fork> fork(
      EcmpRouting routing, Dag dag, int busy, double[] supply, boolean together) {
    path.clear();
    for (int arc = busy; arc >= 0; arc = upstream(dag, arcs.tail[arc])) {
      path.add(arc);
    }
    int steps = random.nextInt(path.size());
    int node = arcs.tail[path.getInt(steps)];
    int used = path.getInt(random.nextInt(steps + 1));
    path.clear();
    for (int arc = busy; arc >= 0; arc = downstream(routing, dag, arcs.head[arc])) {
      path.add(arc);
    }
    beyond.clear();
    if (hasFewDemands && random.nextDouble() < LAST_HOP) {
      used = path.topInt();
      beyond.add(dag.sink.target);
    } else {
      path.forEach(arc -> beyond.add(arcs.head[arc]));
    }
    long distance = dag.distance[node];
    long weight = dag.weight[used];
    IntArrayList avoided = new IntArrayList();
    LongArrayList before = new LongArrayList();
    for (int arc : arcs.parallel(used)) {
      if (arc == used || (together && dag.weight[arc] == weight)) {
        avoided.add(arc);
        before.add(weight);
        dag.weight[arc] = Arcs.DOWN;
      }
    }
    routing.update.follow(dag, avoided, before, supply, IntArrayList.of(), Arcs.UNREACHED);
    path.clear();
    for (int arc = downstream(routing, dag, node); arc >= 0; ) {
      path.add(arc);
      arc = beyond.contains(arcs.head[arc]) ? -1 : downstream(routing, dag, arcs.head[arc]);
    }
    for (int i = 0; i < avoided.size(); i++) {
      dag.weight[avoided.getInt(i)] = weight;
    }
    if (path.isEmpty()) {
      return Optional.empty();
    }
    int unused = path.getInt(random.nextInt(path.size()));
    return Optional.of(new Fork(used, unused, dag.distance[node] - distance));
  }

  /** Follows a random piece of a node's traffic one arc back; -1 if it starts there. */
  private int upstream(Dag dag, int node) {
    double left = random.nextDouble() * dag.flow[arcs.count + node];
    for (int arc : arcs.entering[node]) {
      left -= dag.flow[arc];
      if (left < 0) {
        return arc;
      }
    }
    return -1;
  }

  /** One of a node's next hops at random; -1 if it has none. */
  private int downstream(EcmpRouting routing, Dag dag, int node) {
    int chosen = -1;
    int ways = 0;
    for (int arc : arcs.leaving[node]) {
      if (routing.update.isTight(dag, arc) && random.nextInt(++ways) == 0) {
        chosen = arc;
      }
    }
    return chosen;
  }
}
