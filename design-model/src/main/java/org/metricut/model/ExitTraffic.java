package org.metricut.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.Exits;

/**
 * One matrix as it stands in each scenario, with exits in place of its groups. Scenarios that
 * divide it alike share one matrix, since what the solver and the verifier keep goes by matrix.
 */
final class ExitTraffic {
  /** While nothing fails. It keeps the name of the given matrix. */
  final TrafficMatrix normal;

  private final Network network;
  private final Exits exits;
  private final TrafficMatrix given;
  private final List<Demand> grouped;
  private final List<List<Exits.Part>> usual;
  private final Map<List<List<Exits.Part>>, TrafficMatrix> byParts = new HashMap<>();
  private final Map<Set<String>, Division> byExitsDown = new HashMap<>();

  /** The matrix of a scenario, and the positions in {@link #grouped} that have no exit left. */
  private record Division(TrafficMatrix matrix, List<Integer> stranded) {}

  ExitTraffic(Network network, Exits exits, TrafficMatrix given) {
    this.network = network;
    this.exits = exits;
    this.given = given;
    grouped =
        network.exitGroups().isEmpty()
            ? List.of()
            : given.demands().stream().filter(demand -> Exits.namesGroup(network, demand)).toList();
    usual = grouped.stream().map(exits::parts).toList();
    normal = grouped.isEmpty() ? given : matrix(given.name(), usual);
    byParts.put(usual, normal);
  }

  /**
   * The scenario with this traffic. What has no exit left keeps its usual ones, and is skipped.
   *
   * @param without the same state, in which the links that are not yet there have failed too
   */
  Scenario.Builder in(Scenario state, Scenario without, String name, int period) {
    if (grouped.isEmpty() || state.isNormal()) {
      return state.toBuilder(name, normal, period);
    }
    Exits.State left = exits.in(without);
    Division division =
        left.downIfWhole()
            .map(down -> byExitsDown.computeIfAbsent(down, any -> divide(left)))
            .orElseGet(() -> divide(left));
    Scenario.Builder scenario = state.toBuilder(name, division.matrix(), period);
    for (int d : division.stranded()) {
      Demand demand = grouped.get(d);
      // What ends at a failed node is dropped in any case, and is not listed.
      if (state.carries(demand)) {
        List<String> ids = demands(demand, usual.get(d)).stream().map(Demand::id).toList();
        scenario.skip(ids.isEmpty() ? List.of(demand.id()) : ids);
      }
    }
    return scenario;
  }

  private Division divide(Exits.State left) {
    List<List<Exits.Part>> parts = new ArrayList<>(grouped.stream().map(left::parts).toList());
    List<Integer> stranded =
        IntStream.range(0, parts.size()).filter(d -> parts.get(d).isEmpty()).boxed().toList();
    stranded.forEach(d -> parts.set(d, usual.get(d)));
    String name = given.name() + AllTraffic.OTHER_EXITS + byParts.size();
    return new Division(byParts.computeIfAbsent(parts, any -> matrix(name, parts)), stranded);
  }

  private TrafficMatrix matrix(String name, List<List<Exits.Part>> parts) {
    List<Demand> all = new ArrayList<>();
    int next = 0;
    for (Demand demand : given.demands()) {
      all.addAll(
          Exits.namesGroup(network, demand) ? demands(demand, parts.get(next++)) : List.of(demand));
    }
    return new TrafficMatrix(name, all);
  }

  private static List<Demand> demands(Demand whole, List<Exits.Part> parts) {
    return parts.stream()
        .filter(part -> !part.source().equals(part.target()))
        .map(
            part ->
                whole.toBuilder()
                    .atExits(part.source(), part.target())
                    .value(whole.value() * part.fraction())
                    .build())
        .toList();
  }
}
