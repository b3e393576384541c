package org.metricut.solver.internal.tunnels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Demand;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.instance.CompiledScenario;

/** Finds the demands that fit on no allowed tunnel, even with the network to themselves. */
public final class Obstacles {
  private static final int NAMES_SHOWN = 10;

  private final Scheme scheme;
  private final double[] capacity;
  private final boolean given;

  /**
   * Takes link capacities.
   *
   * @param given whether they are those of a design being checked, and not the largest on sale
   */
  public Obstacles(Scheme scheme, double[] capacity, boolean given) {
    this.scheme = scheme;
    this.capacity = capacity;
    this.given = given;
  }

  /** The first scenario's demands that have no tunnel, or else those whose units fit on none. */
  public Optional<Infeasibility> find() {
    return scheme.states.stream().map(this::find).flatMap(Optional::stream).findFirst();
  }

  private Optional<Infeasibility> find(State state) {
    CompiledScenario scenario = state.rows.get(0).scenario();
    double[] room = scheme.instance.byResource(capacity, scenario.firstLink(), 1);
    state.outage.set(room, 0);
    double least = Arrays.stream(room).filter(own -> own > 0).min().orElse(0);
    List<Integer> lost = new ArrayList<>();
    List<Integer> tooLarge = new ArrayList<>();
    for (int k = 0; k < state.size(); k++) {
      // The oracle finds the demands that have no single path.
      boolean paired =
          scheme.instance.commodities.diversity.isPaired(state.connection(k).commodity());
      double need = state.need(k);
      if (need > 0 && (paired || need > least) && scheme.isBlocked(state, k, over(room, need))) {
        (scheme.isBlocked(state, k, over(room, 0)) ? lost : tooLarge).add(k);
      }
    }
    lost.removeIf(
        k -> scheme.paths.shortest(state.connection(k).commodity(), over(room, 0)) == null);
    if (!lost.isEmpty()) {
      return Optional.of(withoutTunnel(state, lost));
    }
    return tooLarge.isEmpty() ? Optional.empty() : Optional.of(tooLarge(state, tooLarge, room));
  }

  /** Lengths that bar the resources with less room than is needed. */
  static double[] over(double[] room, double need) {
    return Arrays.stream(room)
        .map(
            own ->
                own > 0 && own * (1 + Tolerances.PRECISION) >= need ? 1 : Double.POSITIVE_INFINITY)
        .toArray();
  }

  private Infeasibility withoutTunnel(State state, List<Integer> lost) {
    List<Demand> demands = demandsOf(state, lost);
    String message =
        "%s no %s%s: %s. To mend that, %s, or give %s a class with protected 0."
            .formatted(
                demands.size() == 1 ? "1 demand has" : demands.size() + " demands have",
                scheme.tunnelName(state, lost.get(0)),
                given ? "" : ", whatever is built",
                named(demands),
                given
                    ? "add capacity on a second route"
                    : "add a link that gives a second route, or loosen any limits on paths",
                demands.size() == 1 ? "it" : "them");
    return explanation(fullest(state, lost.get(0)), demands, message);
  }

  private Infeasibility tooLarge(State state, List<Integer> large, double[] room) {
    int k = Collections.max(large, Comparator.comparingDouble(state::need));
    State.Row row = fullest(state, k);
    double widest =
        Arrays.stream(room)
            .distinct()
            .boxed()
            .sorted(Comparator.reverseOrder())
            .filter(own -> own < state.need(k) && !scheme.isBlocked(state, k, over(room, own)))
            .findFirst()
            .orElse(0.0);
    List<Demand> demands = demandsOf(state, large);
    boolean single = scheme.instance.problem.routing() == RoutingKind.SINGLE_PATH;
    String message =
        "%s, %s too large for any %s%s: %s. %s %s is %s, and the widest has a usable capacity of %s. To mend that, %s, or %s."
            .formatted(
                Explanation.where(row.scenario().original()),
                demands.size() == 1 ? "1 demand is" : demands.size() + " demands are",
                scheme.tunnelName(state, k),
                given ? "" : ", whatever is built",
                named(demands),
                single ? "Demand" : "A routing unit of",
                state.connection(k).demand().id(),
                Numbers.rounded(row.volume()[k]),
                Numbers.rounded(widest * row.scenario().ceiling()),
                given ? "add capacity along one path" : "offer larger modules or several on a link",
                single ? "divide the demand" : "use a smaller routing unit");
    return explanation(row, demands, message);
  }

  private static State.Row fullest(State state, int k) {
    return Collections.max(state.rows, Comparator.comparingDouble(row -> row.need(k)));
  }

  private static List<Demand> demandsOf(State state, List<Integer> connections) {
    return connections.stream().map(k -> state.connection(k).demand()).distinct().toList();
  }

  private static String named(List<Demand> demands) {
    return Names.some(
        demands.stream().map(d -> d.id() + " (" + d.source() + " to " + d.target() + ")").toList(),
        NAMES_SHOWN);
  }

  private static Infeasibility explanation(State.Row row, List<Demand> demands, String message) {
    return new Explanation(
        Optional.of(row.scenario().original().name()),
        demands.stream().map(Demand::id).toList(),
        Map.of(),
        demands.stream().mapToDouble(Demand::volume).sum(),
        0,
        message);
  }
}
