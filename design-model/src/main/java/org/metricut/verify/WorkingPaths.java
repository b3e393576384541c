package org.metricut.verify;

import static org.metricut.model.internal.Numbers.rounded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.metricut.model.Demand;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Connections;

/**
 * Finds the working paths of each demand of each scenario, under shared or dedicated protection.
 */
final class WorkingPaths {
  private final Problem problem;
  private final Solution solution;
  private final Connections connections;
  private final Map<Connection, List<Working>> byConnection = new HashMap<>();
  private final Map<String, List<Working>> byScenario = new HashMap<>();

  /** The demands of one period's matrices that share their paths. */
  record Connection(int period, Connections.Key key) {}

  /** A demand in a normal scenario. Two are never equal. */
  static final class Working {
    final Connection connection;
    final Scenario scenario;
    final Demand demand;
    final PathVolumes volumes;
    private final int position;
    private final List<PathFlow> written;

    private Working(Problem problem, int position, Connection key, Demand demand, Routing routing) {
      this.position = position;
      this.demand = demand;
      connection = key;
      scenario = problem.scenarios().get(position);
      written = routing.paths(demand.id());
      volumes = new PathVolumes(problem, demand, written);
    }
  }

  /** A demand that a scenario carries and routes, with its working paths. */
  record Routed(Scenario scenario, Demand demand, PathVolumes whole, Working working)
      implements SplitRule.Use {
    @Override
    public double placed(List<String> path) {
      return whole.on(path) - (scenario.isNormal() ? 0 : working.volumes.on(path));
    }

    /** Whether it is written just as in normal operation, as most are in a failure. */
    @SuppressWarnings("ReferenceEquality") // Only a shortcut.
    boolean isUnchanged() {
      return whole == working.volumes;
    }

    String name() {
      return "demand " + demand.id() + " in scenario " + scenario.name();
    }

    /** Tests that each working path that is up keeps its flow, and returns whether all do. */
    boolean keepsWorkingFlow(double tolerance, Faults faults) {
      for (List<String> path : working.volumes.paths()) {
        if (placed(path) < -tolerance * demand.volume() && !PathVolumes.isDown(path, scenario)) {
          faults.add(
              () ->
                  "%s keeps only %s of the %s on its working path %s, which the failure does not touch"
                      .formatted(
                          name(),
                          rounded(whole.on(path) / demand.routingUnit()),
                          rounded(working.volumes.on(path) / demand.routingUnit()),
                          path));
          return false;
        }
      }
      return true;
    }
  }

  WorkingPaths(Problem problem, Solution solution) {
    this.problem = problem;
    this.solution = solution;
    connections = new Connections(problem.matrices());
    List<Scenario> scenarios = problem.scenarios();
    for (int s = 0; s < scenarios.size(); s++) {
      if (scenarios.get(s).isNormal()) {
        addNormal(s);
      }
    }
    Map<String, List<Working>> byMatrix = new HashMap<>();
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario scenario = scenarios.get(s);
      int position = s;
      if (scenario.isNormal()) {
        byMatrix.clear();
      } else {
        byScenario.put(
            scenario.name(),
            byMatrix.computeIfAbsent(scenario.matrix().name(), name -> match(position)));
      }
    }
  }

  private void addNormal(int position) {
    Scenario scenario = problem.scenarios().get(position);
    Routing routing = solution.routings().getOrDefault(scenario.name(), Routing.builder().build());
    List<Working> all = new ArrayList<>();
    for (Demand demand : scenario.matrix().demands()) {
      Connection connection = new Connection(scenario.period(), connections.of(demand));
      Working working = new Working(problem, position, connection, demand, routing);
      all.add(working);
      byConnection.computeIfAbsent(connection, none -> new ArrayList<>()).add(working);
    }
    byScenario.put(scenario.name(), all);
  }

  /** Of the normal scenarios with a demand's traffic, a failure's own is the last before it. */
  private List<Working> match(int position) {
    Scenario failure = problem.scenarios().get(position);
    List<Working> all = new ArrayList<>();
    for (Demand demand : failure.matrix().demands()) {
      Working own = null;
      Connection connection = new Connection(failure.period(), connections.of(demand));
      for (Working working : byConnection.getOrDefault(connection, List.of())) {
        if (working.demand.volume() == demand.volume()
            && (own == null || working.position < position)) {
          own = working;
        }
      }
      all.add(Objects.requireNonNull(own, "Problem refuses traffic that only a failure has"));
    }
    return all;
  }

  /** One for each demand of the scenario's matrix, in order. */
  List<Working> of(Scenario scenario) {
    return Objects.requireNonNull(byScenario.get(scenario.name()));
  }

  /** Leaves out the demands that are unrouted here or in normal operation, a fault of its own. */
  void forEachRouted(Scenario scenario, Consumer<Routed> action) {
    Routing routing = solution.routings().get(scenario.name());
    if (routing == null) {
      return;
    }
    List<Working> all = of(scenario);
    for (int k = 0; k < all.size(); k++) {
      Demand demand = scenario.matrix().demands().get(k);
      Working working = all.get(k);
      if (scenario.carries(demand) && !working.volumes.paths().isEmpty()) {
        List<PathFlow> written = routing.paths(demand.id());
        PathVolumes volumes =
            written.equals(working.written) && demand.routingUnit() == working.demand.routingUnit()
                ? working.volumes
                : new PathVolumes(problem, demand, written);
        if (!volumes.paths().isEmpty()) {
          action.accept(new Routed(scenario, demand, volumes, working));
        }
      }
    }
  }
}
