package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;
import org.metricut.oracle.internal.AllowedPaths;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.work.WorkMeter;

/** Finds the demands that fit on no allowed tunnel, even with the network to themselves. */
public final class Obstacles {
  /** One is proof enough, so the search for more ends after this much work. */
  private static final long MOST_WORK = 500 * WorkMeter.MILLISECOND;

  private final TunnelScheme scheme;
  private final Meter meter;
  private final double[] capacity;
  private final boolean given;
  private final List<Integer> lost = new ArrayList<>();
  private final List<Integer> tooLarge = new ArrayList<>();

  /** Of those that are too large: the largest, and the capacity of its widest tunnel. */
  private int largest;

  private double widest;
  private boolean complete = true;

  /**
   * Takes link capacities, and the meter on which the scheme counts its work.
   *
   * @param given whether they are those of a design being checked, and not the largest on sale
   */
  public Obstacles(TunnelScheme scheme, Meter meter, double[] capacity, boolean given) {
    this.scheme = scheme;
    this.meter = meter;
    this.capacity = capacity;
    this.given = given;
  }

  /** The first state's demands that have no tunnel, or else those whose units fit on none. */
  public Optional<Infeasibility> find() {
    for (State state : scheme.states) {
      double[] room = scheme.room(state, capacity);
      try {
        scan(state, room);
      } catch (Meter.Stopped stopped) {
        complete = false;
        if (!hasFound()) {
          throw stopped;
        }
      }
      if (hasFound()) {
        return Optional.of(lost.isEmpty() ? tooLarge(state) : withoutTunnel(state, room));
      }
    }
    return Optional.empty();
  }

  private boolean hasFound() {
    return !lost.isEmpty() || !tooLarge.isEmpty();
  }

  private void scan(State state, double[] room) {
    double least = Arrays.stream(room).filter(own -> own > 0).min().orElse(0);
    double[] open = over(room, 0);
    long limit = Long.MAX_VALUE;
    for (int k = 0; k < state.size() && complete; k++) {
      int commodity = state.connection(k).commodity();
      double need = state.need(k);
      boolean doubtful = need > least || scheme.instance.commodities.diversity.isPaired(commodity);
      if (need > 0
          && doubtful
          && scheme.isBlocked(state, k, need > least ? over(room, need) : open)) {
        if (need > least && !scheme.isBlocked(state, k, open)) {
          noteTooLarge(state, k, room);
        } else if (scheme.paths.shortest(commodity, open) != null) {
          // The oracle explains the demands that have not even one path.
          lost.add(k);
        }
      }
      limit = hasFound() ? Math.min(limit, meter.work() + MOST_WORK) : limit;
      complete = meter.work() < limit || k == state.size() - 1;
    }
  }

  private void noteTooLarge(State state, int k, double[] room) {
    if (tooLarge.isEmpty() || state.need(k) > state.need(largest)) {
      widest =
          Arrays.stream(room)
              .distinct()
              .boxed()
              .sorted(Comparator.reverseOrder())
              .filter(own -> own < state.need(k) && !scheme.isBlocked(state, k, over(room, own)))
              .findFirst()
              .orElse(0.0);
      largest = k;
    }
    tooLarge.add(k);
  }

  /** Lengths that bar the resources with less room than is needed. */
  static double[] over(double[] room, double need) {
    DoublePredicate enough = own -> own > 0 && own * (1 + Tolerances.PRECISION) >= need;
    return Arrays.stream(room)
        .map(own -> enough.test(own) ? 1 : Double.POSITIVE_INFINITY)
        .toArray();
  }

  private String counted(List<Demand> demands, String one, String many) {
    return (complete ? "" : "at least ")
        + demands.size()
        + (demands.size() == 1 ? " demand " + one : " demands " + many);
  }

  private Infeasibility withoutTunnel(State state, double[] room) {
    List<Demand> demands = demandsOf(state, lost);
    int first = lost.get(0);
    String count = counted(demands, "has", "have");
    String id = demands.get(0).id();
    String why =
        cuttingOff(state, first, room)
            .map(
                failure ->
                    "The failure %s hits every allowed path of %s.".formatted(failure.name(), id))
            .orElse("Any two allowed paths of %s share a link or a risk.".formatted(id));
    String message =
        "%s no %s%s: %s. %s"
            .formatted(
                Character.toUpperCase(count.charAt(0)) + count.substring(1),
                scheme.tunnelName(state, first),
                given ? "" : ", whatever is built",
                named(demands),
                why);
    return Explanation.ofDemands(fullest(state, first).scenario().original(), demands, message);
  }

  /** A failure that leaves a connection no path at all. It is sought after a stop too. */
  private Optional<Scenario> cuttingOff(State state, int k, double[] room) {
    Instance instance = scheme.instance;
    AllowedPaths paths = new AllowedPaths(instance.commodities, new Meter(() -> false));
    Network network = instance.problem.network();
    for (Scenario failure : instance.problem.scenarios()) {
      if (scheme.stateOf(failure).equals(state)) {
        int[] failed = failure.failedLinks().stream().mapToInt(network::linkIndex).toArray();
        double[] lengths = over(room, 0);
        new Outage(instance.graph, failed).set(lengths, Double.POSITIVE_INFINITY);
        if (paths.shortest(state.connection(k).commodity(), lengths) == null
            && state.traffic.volumes(failure)[k] > 0) {
          return Optional.of(failure);
        }
      }
    }
    return Optional.empty();
  }

  private Infeasibility tooLarge(State state) {
    int k = largest;
    State.Row row = fullest(state, k);
    List<Demand> demands = demandsOf(state, tooLarge);
    boolean single = scheme.instance.problem.routing() == RoutingKind.SINGLE_PATH;
    String message =
        "%s, %s too large for any %s%s: %s. %s %s is %s, and the widest has a usable capacity of %s."
            .formatted(
                Explanation.where(row.scenario().original()),
                counted(demands, "is", "are"),
                scheme.tunnelName(state, k),
                given ? "" : ", whatever is built",
                named(demands),
                single ? "Demand" : "A routing unit of",
                state.connection(k).demand().id(),
                Numbers.rounded(row.volume()[k]),
                Numbers.rounded(widest * row.scenario().ceiling()));
    return Explanation.ofDemands(row.scenario().original(), demands, message);
  }

  private static State.Row fullest(State state, int k) {
    return Collections.max(state.rows, Comparator.comparingDouble(row -> row.need(k)));
  }

  private static List<Demand> demandsOf(State state, List<Integer> connections) {
    return connections.stream().map(k -> state.connection(k).demand()).distinct().toList();
  }

  private static String named(List<Demand> demands) {
    return Names.some(
        demands.stream().map(Explanation::withEnds).toList(), Explanation.NAMES_SHOWN);
  }
}
