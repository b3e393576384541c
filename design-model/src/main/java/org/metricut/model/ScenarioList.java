package org.metricut.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Reachability;
import org.metricut.model.internal.Require;

/** Turns a problem's options into its scenarios. */
final class ScenarioList {
  private final Network network;
  private final Model model;
  private final boolean skipDisconnected;
  private final Reachability reachability;
  private final Map<String, TrafficMatrix> given = new HashMap<>();
  private final List<Forecast> forecasts = new ArrayList<>();
  private final List<Scenario> scenarios = new ArrayList<>();

  ScenarioList(Network network, Model model, boolean skipDisconnected) {
    this.network = network;
    this.model = model;
    this.skipDisconnected = skipDisconnected;
    reachability = new Reachability(network, model);
  }

  /** Refuses too many scenarios before any is made, which takes long. */
  void requireRoom(
      List<PlanningPeriod> periods,
      boolean links,
      boolean nodes,
      List<RiskGroup> groups,
      List<Scenario> own) {
    long states =
        1L
            + (links ? network.links().size() : 0)
            + (nodes ? network.nodes().size() : 0)
            + groups.size();
    long matrices = periods.stream().mapToLong(period -> period.matrices().size()).sum();
    long count = states * matrices + (long) own.size() * periods.size();
    if (count > Limits.SCENARIOS.most()) {
      throw new InputException(
          Limits.SCENARIOS.refusal(count) + "; use fewer periods, matrices or failures");
    }
  }

  /** Starts the next period, to which all that is added belongs. */
  void begin(Forecast forecast) {
    forecasts.add(forecast);
    given.clear();
  }

  void addStates(
      List<TrafficMatrix> traffic,
      boolean links,
      boolean nodes,
      List<RiskGroup> groups,
      double normalCeiling,
      double failureCeiling) {
    Require.index("traffic matrix", traffic, TrafficMatrix::name);
    Require.index("risk group", groups, RiskGroup::name);
    for (RiskGroup group : groups) {
      group.links().forEach(link -> network.requireLink("risk group", group.name(), link));
    }
    List<Link> failingLinks = links ? network.links() : List.of();
    List<Node> failingNodes = nodes ? network.nodes() : List.of();
    for (TrafficMatrix matrix : traffic) {
      String suffix = traffic.size() > 1 ? "@" + matrix.name() : "";
      Function<String, Scenario.Builder> failure =
          name -> Scenario.builder(name + suffix, matrix).share(failureCeiling);
      add(Scenario.builder(Scenario.NORMAL + suffix, matrix).share(normalCeiling).build());
      for (Link link : failingLinks) {
        add(failure.apply("link:" + link.id()).failLink(link.id()).build());
      }
      for (Node node : failingNodes) {
        add(failure.apply("node:" + node.id()).failNode(node.id()).build());
      }
      for (RiskGroup group : groups) {
        Scenario.Builder scenario = failure.apply("group:" + group.name());
        group.links().forEach(scenario::failLink);
        add(scenario.build());
      }
    }
  }

  void add(Scenario scenario) {
    scenario.failedLinks().forEach(id -> network.requireLink("scenario", scenario.name(), id));
    requireValid(scenario.matrix());
    int period = forecasts.size() - 1;
    Forecast forecast = forecasts.get(period);
    TrafficMatrix traffic =
        scenario.isNormal()
            ? forecast.whole(scenario.matrix())
            : forecast.protectedPart(scenario.matrix());
    Scenario.Builder whole = scenario.toBuilder(forecast.suffix, traffic, period);
    for (String node : scenario.failedNodes()) {
      network.requireNode("scenario", scenario.name(), node);
      for (Link link : network.links()) {
        if (link.source().equals(node) || link.target().equals(node)) {
          whole.failLink(link.id());
        }
      }
    }
    if (skipDisconnected && !scenario.isNormal()) {
      whole.skip(reachability.cutOff(whole.build()).stream().map(Demand::id).toList());
    }
    scenarios.add(whole.build());
  }

  private void requireValid(TrafficMatrix matrix) {
    TrafficMatrix first = given.putIfAbsent(matrix.name(), matrix);
    if (first == null) {
      network.requireKnownNames(matrix.demands());
      PlanningRules.requireLengths(network, matrix);
      if (model.pathLists()) {
        ProblemRules.requirePathLists(network, model, matrix);
      }
    } else if (!first.equals(matrix)) {
      throw new InputException("two different traffic matrices are named " + matrix.name());
    }
  }

  List<Scenario> scenarios() {
    Require.index("scenario", scenarios, Scenario::name);
    return List.copyOf(scenarios);
  }

  /** The same, each with the lowest ceiling of all: for loads that no failure changes. */
  List<Scenario> underLowestCeiling() {
    double lowest = scenarios.stream().mapToDouble(Scenario::share).min().orElse(1);
    return scenarios().stream()
        .map(given -> given.toBuilder("", given.matrix(), given.period()).share(lowest).build())
        .toList();
  }

  List<TrafficMatrix> matrices() {
    List<TrafficMatrix> all =
        forecasts.stream().flatMap(forecast -> forecast.matrices().stream()).toList();
    // The solver tells matrices apart by their names, and those that are made here could clash.
    Map<String, TrafficMatrix> named = new HashMap<>();
    for (Scenario scenario : scenarios) {
      TrafficMatrix first = named.putIfAbsent(scenario.matrix().name(), scenario.matrix());
      if (first != null && !first.equals(scenario.matrix())) {
        throw new InputException("two different traffic matrices are named " + first.name());
      }
    }
    return all;
  }
}
