package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.metricut.model.Demand;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Connections;
import org.metricut.solver.internal.instance.Instance;

/**
 * The connections of some scenarios that share their paths.
 *
 * <p>Under integer routing, matrices cannot split a demand in the same proportions. There a demand
 * is several connections: one for the units that all matrices have, one for those that the next
 * larger adds, and so on.
 */
public final class TrafficSet {
  /** A splittable demand has at least 2 to this power units: far finer than any tolerance. */
  private static final int FINENESS = 36;

  /**
   * A demand that is no whole number of routing units moves in this many round amounts, which keeps
   * its parts from becoming dust.
   */
  private static final int GRAINS = 1024;

  public final List<Connection> connections = new ArrayList<>();

  /** By matrix and demand: its connections, which are neighbours. */
  private final Map<String, Span[]> spans = new HashMap<>();

  private final Map<String, double[]> wholeVolumes = new HashMap<>();

  /** The connections from first up to end, of whose units each is this much of the demand. */
  record Span(int first, int end, double flowPerUnit) {}

  /** The demands of one key: the first of them, and the distinct values. */
  private record Members(Demand first, int commodity, TreeSet<Long> values) {}

  /** Takes the scenarios of one period, or those of one matrix. */
  public TrafficSet(Instance instance, List<Scenario> scenarios) {
    RoutingKind routing = instance.problem.routing();
    Map<String, TrafficMatrix> matrices = new LinkedHashMap<>();
    scenarios.forEach(s -> matrices.putIfAbsent(s.matrix().name(), s.matrix()));
    Connections keys =
        new Connections(
            matrices.size() > 1 ? instance.problem.matrices() : List.copyOf(matrices.values()));
    Map<Connections.Key, Members> members = new LinkedHashMap<>();
    for (TrafficMatrix matrix : matrices.values()) {
      int[] commodityOf = instance.commodityOf(matrix);
      for (int d = 0; d < commodityOf.length; d++) {
        Demand demand = matrix.demands().get(d);
        int commodity = commodityOf[d];
        members
            .computeIfAbsent(
                keys.of(demand), key -> new Members(demand, commodity, new TreeSet<>()))
            .values()
            .add(Math.round(demand.value()));
      }
    }
    Map<Connections.Key, Integer> firsts = new HashMap<>();
    members.forEach(
        (key, own) -> {
          firsts.put(key, connections.size());
          add(own, routing);
        });
    for (TrafficMatrix matrix : matrices.values()) {
      spans.put(
          matrix.name(),
          matrix.demands().stream()
              .map(d -> span(d, Objects.requireNonNull(firsts.get(keys.of(d))), routing))
              .toArray(Span[]::new));
    }
  }

  private void add(Members own, RoutingKind routing) {
    Demand demand = own.first();
    if (routing == RoutingKind.INTEGER) {
      long below = 0;
      for (long value : own.values()) {
        connections.add(new Connection(demand, own.commodity(), value - below, 1));
        below = value;
      }
    } else if (routing == RoutingKind.SINGLE_PATH) {
      connections.add(new Connection(demand, own.commodity(), 1, 1));
    } else {
      boolean whole =
          demand.value() == Math.rint(demand.value()) && demand.value() < 1L << FINENESS;
      long grains = whole ? (long) demand.value() : GRAINS;
      long grain = (1L << FINENESS) / Long.highestOneBit(grains);
      connections.add(new Connection(demand, own.commodity(), grains * grain, grain));
    }
  }

  private Span span(Demand demand, int first, RoutingKind routing) {
    int end = first + 1;
    long units = connections.get(first).units();
    while (routing == RoutingKind.INTEGER && units < Math.round(demand.value())) {
      units += connections.get(end++).units();
    }
    return new Span(first, end, routing == RoutingKind.INTEGER ? 1 : demand.value() / units);
  }

  /** The connections of each demand of a matrix. */
  Span[] spansOf(TrafficMatrix matrix) {
    return Objects.requireNonNull(spans.get(matrix.name()));
  }

  /** By connection, what one unit loads in a scenario; 0 if it is not carried. Never write it. */
  public double[] volumes(Scenario scenario) {
    return scenario.failedNodes().isEmpty() && scenario.skippedDemands().isEmpty()
        ? wholeVolumes.computeIfAbsent(scenario.matrix().name(), name -> carried(scenario))
        : carried(scenario);
  }

  private double[] carried(Scenario scenario) {
    double[] volume = new double[connections.size()];
    Span[] all = spansOf(scenario.matrix());
    for (int d = 0; d < all.length; d++) {
      Demand demand = scenario.matrix().demands().get(d);
      if (scenario.carries(demand)) {
        Arrays.fill(
            volume, all[d].first(), all[d].end(), all[d].flowPerUnit() * demand.routingUnit());
      }
    }
    return volume;
  }
}
