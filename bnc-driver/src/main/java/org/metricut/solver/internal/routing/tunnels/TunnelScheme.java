package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metricut.model.InputException;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.AllowedPaths;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * A routing method whose traffic runs in tunnels. It says which {@linkplain State states} are to be
 * routed, which tunnels they allow, and what that means in each scenario. The search, the MIP and
 * the check are the same for all. Unless a method is overridden, a tunnel is any allowed path, and
 * no state depends on another.
 *
 * <p>One instance serves one thread, but {@link #routeIn} and {@link #stateOf} are safe on any.
 */
public abstract class TunnelScheme {
  /** Paths in all states. The search keeps a few copies of them. */
  private static final long MOST_ROUTES = 20_000_000;

  /** An enumeration gets this many steps for each path that it may find, as dead ends cost too. */
  private static final int STEPS_PER_PATH = 50;

  public final Instance instance;

  /** Each comes after its base. */
  public final List<State> states;

  /** By scenario of the instance. */
  public final State.Row[] rows;

  protected final AllowedPaths paths;
  private final Map<Scenario, State> stateOf = new HashMap<>();

  /** Opens a scheme, which counts its work on a meter. */
  @FunctionalInterface
  public interface Kind {
    /** The scheme for a problem; or throws {@link InputException} if that is too large. */
    TunnelScheme open(Instance instance, Meter meter);
  }

  /** Takes states that have each of the instance's scenarios once. */
  protected TunnelScheme(Instance instance, List<State> states, Meter meter) {
    this.instance = instance;
    this.states = List.copyOf(states);
    long routes = states.stream().mapToLong(State::size).sum();
    if (routes > MOST_ROUTES) {
      throw new InputException(
          "the problem needs %s paths, one for each demand in each failure, but this routing takes at most %s; use fewer failures or demands, dedicated protection, or splittable routing"
              .formatted(routes, MOST_ROUTES));
    }
    paths = new AllowedPaths(instance.commodities, meter);
    rows = new State.Row[instance.scenarios.size()];
    for (State state : states) {
      for (State.Row row : state.rows) {
        rows[row.index()] = row;
        stateOf.put(row.scenario().original(), state);
      }
    }
  }

  /** The instance's scenarios, period by period. */
  protected static Collection<List<CompiledScenario>> byPeriod(Instance instance) {
    return instance.scenarios.stream()
        .collect(
            Collectors.groupingBy(c -> c.original().period(), TreeMap::new, Collectors.toList()))
        .values();
  }

  /** Link capacities by resource of a state's period, with 0 for what is down. */
  final double[] room(State state, double[] capacity) {
    double[] room = instance.byResource(capacity, state.scenario().firstLink(), 1);
    state.outage.set(room, 0);
    return room;
  }

  /** The rules in a planner's words, to follow "no design carries the traffic". */
  public abstract String rules();

  /** The state that routes one of the problem's scenarios. */
  public State stateOf(Scenario scenario) {
    return Objects.requireNonNull(stateOf.get(scenario));
  }

  /** All the paths that a connection takes in a scenario which carries it. */
  public Route routeIn(Scenario scenario, Route[][] routes, int k) {
    return routes[stateOf(scenario).index][k];
  }

  /**
   * The reverse of {@link #routeIn}: a state's route, from the paths that a connection takes in
   * scenarios. They need not be allowed, or enough.
   */
  public Route routeFrom(State state, int k, Function<Scenario, Route> taken) {
    return state.rows.stream()
        .filter(row -> row.volume()[k] > 0)
        .findFirst()
        .map(row -> taken.apply(row.scenario().original()))
        .orElse(Route.NONE);
  }

  /** Whether the oracle's flows are a good place to start from. */
  public boolean resemblesFlows() {
    return true;
  }

  /** The tunnel that one of the oracle's paths stands for. */
  public Tunnel fromOracle(int commodity, int[] resources) {
    return Tunnel.of(resources);
  }

  /** Whether a connection may take a tunnel. */
  public boolean allows(State state, int k, Tunnel tunnel) {
    return !state.outage.hits(tunnel)
        && paths.allows(state.connection(k).commodity(), tunnel.resources);
  }

  /**
   * A short allowed tunnel, or null if none is found.
   *
   * @param lengths by resource, infinite where it may not go
   * @param present a tunnel to start from, if the connection has one
   */
  public @Nullable Tunnel shortest(State state, int k, double[] lengths, @Nullable Tunnel present) {
    int[] path = paths.shortest(state.connection(k).commodity(), lengths);
    return path == null ? null : Tunnel.of(path);
  }

  /** Whether a connection is proved to have no allowed tunnel of finite length. */
  public boolean isBlocked(State state, int k, double[] lengths) {
    return shortest(state, k, lengths, null) == null;
  }

  /** What a connection lacks if it {@link #isBlocked}, in a planner's words. */
  public String tunnelName(State state, int k) {
    return "allowed path";
  }

  /** All the allowed tunnels of finite length, unless there may be more than so many. */
  public Optional<List<Tunnel>> all(State state, int k, double[] lengths, int most) {
    List<Tunnel> found = new ArrayList<>();
    boolean complete =
        paths.enumerate(
            state.connection(k).commodity(),
            lengths,
            (long) STEPS_PER_PATH * most,
            path -> found.add(Tunnel.of(path)) && found.size() <= most);
    return complete ? Optional.of(found) : Optional.empty();
  }

  /** The form of a tunnel that people should see, given lengths. It loads the same resources. */
  public Tunnel forPeople(Tunnel tunnel, double[] lengths) {
    return tunnel;
  }

  /** Puts units on a tunnel, and says whether all that follows from it could be routed. */
  public boolean add(Layout layout, Part part, long units) {
    layout.shift(part, units);
    return true;
  }

  /** Takes units off a tunnel, with all that depends on them. */
  public void remove(Layout layout, Part part, long units) {
    layout.shift(part, -units);
  }

  /** Lists the parts that load a resource in a row, of which the first lists are best to move. */
  public List<List<Part>> carriers(Layout layout, State.Row row, int resource) {
    return List.of(layout.crossing(stateOf(row.scenario().original()), row, resource));
  }
}
