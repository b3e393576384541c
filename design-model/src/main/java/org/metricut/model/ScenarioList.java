package org.metricut.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metricut.model.internal.Exits;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Reachability;
import org.metricut.model.internal.Require;

/** Turns a problem's options into its scenarios. */
final class ScenarioList {
  private static final String WORKS = "works:";

  private final Network network;
  private final Model model;
  private final Survival survival;
  private final Availability availability;
  final boolean skipDisconnected;
  private final Reachability reachability;
  private final Set<String> exits = new HashSet<>();
  private final Map<String, TrafficMatrix> given = new HashMap<>();
  private final List<Forecast> forecasts = new ArrayList<>();
  private final List<Scenario> scenarios = new ArrayList<>();

  /** The groups of exits that some demand names. */
  final Set<String> namedGroups = new HashSet<>();

  final List<Period> periods = new ArrayList<>();

  /** What further failures in a period are made from: its matrices are as they were given. */
  record Period(Forecast forecast, List<TrafficMatrix> traffic, double failureCeiling) {}

  ScenarioList(
      Network network,
      Model model,
      Survival survival,
      Availability availability,
      boolean skipDisconnected) {
    this.availability = availability;
    this.network = network;
    this.model = model;
    this.survival = survival;
    this.skipDisconnected = skipDisconnected;
    reachability = new Reachability(network, model);
    for (ExitGroup group : network.exitGroups()) {
      group.exits().forEach(exit -> exits.add(Exits.name(group.name(), exit.node())));
    }
  }

  /** Refuses too many scenarios before any is made, which takes long. */
  void requireRoom(List<PlanningPeriod> periods, List<Scenario> own) {
    long matrices = periods.stream().mapToLong(period -> period.matrices().size()).sum();
    long ownStates =
        own.size()
            + survival.works(network).size() * own.stream().filter(s -> !s.isNormal()).count();
    long count = survival.states(network) * matrices + ownStates * periods.size();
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

  void addStates(List<TrafficMatrix> traffic, double normalCeiling, double failureCeiling) {
    Require.index("traffic matrix", traffic, TrafficMatrix::name);
    periods.add(new Period(forecasts.get(forecasts.size() - 1), traffic, failureCeiling));
    for (TrafficMatrix matrix : traffic) {
      String suffix = traffic.size() > 1 ? "@" + matrix.name() : "";
      Function<String, Scenario.Builder> failure =
          name -> Scenario.builder(name + suffix, matrix).share(failureCeiling);
      add(Scenario.builder(Scenario.NORMAL + suffix, matrix).share(normalCeiling).build(), false);
      List<Scenario> failures = survival.failures(network, failure);
      failures.forEach(single -> add(single, false));
      for (Link link : survival.works(network)) {
        add(failure.apply(WORKS + link.id()).failLink(link.id()).build(), true);
        String itself = "link:" + link.id() + suffix;
        addWorks(link, failures.stream().filter(other -> !other.name().equals(itself)));
      }
    }
  }

  /** Adds the user's own scenarios. Works come together with those in which something fails. */
  void addOwn(List<Scenario> own) {
    own.forEach(scenario -> add(scenario, false));
    for (Link link : survival.works(network)) {
      addWorks(link, own.stream().filter(scenario -> !scenario.isNormal()));
    }
  }

  private void addWorks(Link link, Stream<Scenario> failures) {
    failures.forEach(
        failure -> {
          String name = WORKS + link.id() + "+" + failure.name();
          add(failure.toBuilder(name, failure.matrix(), 0).failLink(link.id()).build(), true);
        });
  }

  private void add(Scenario posed, boolean works) {
    Scenario state = withLinksOfFailedNodes(posed);
    requireValid(posed.matrix());
    scenarios.add(inPeriod(state, works, forecasts.size() - 1));
  }

  /** A state with the traffic that it must carry in a period. It is not added to the list. */
  Scenario inPeriod(Scenario state, boolean works, int period) {
    Forecast forecast = forecasts.get(period);
    Scenario.Builder scenario =
        forecast
            .trafficOf(state, works)
            .in(state, without(state, period), state.name() + forecast.suffix, period);
    if (skipDisconnected && !state.isNormal()) {
      scenario.skip(ids(reachability.cutOff(without(scenario.build(), period))));
    } else if (works) {
      scenario.skip(ids(reachability.disconnected(without(scenario.build(), period))));
    }
    return scenario.build();
  }

  /** To find what is cut off, the links that are not yet there count as failed. */
  private Scenario without(Scenario state, int period) {
    List<String> absent = availability.absent(period);
    if (absent.isEmpty()) {
      return state;
    }
    Scenario.Builder left = state.toBuilder(state.name(), state.matrix(), period);
    absent.forEach(left::failLink);
    return left.build();
  }

  /** See {@link Variant#eased}. */
  static List<Scenario> eased(List<Scenario> scenarios, double[] headroom) {
    List<Scenario> eased = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      int period = scenario.period();
      if (headroom[period] > 0) {
        eased.add(new Scenario(scenario, scenario.share() / headroom[period]));
      } else if (eased.isEmpty() || eased.get(eased.size() - 1).period() < period) {
        // A period's first scenario is a normal one, so this keeps just the period from its name.
        String name = scenario.name().replaceFirst(Scenario.NORMAL, "no traffic");
        TrafficMatrix none = new TrafficMatrix(name, List.of());
        eased.add(Scenario.builder(name, none).build().toBuilder(name, none, period).build());
      }
    }
    return List.copyOf(eased);
  }

  private static List<String> ids(List<Demand> demands) {
    return demands.stream().map(Demand::id).toList();
  }

  Scenario withLinksOfFailedNodes(Scenario scenario) {
    scenario.failedLinks().forEach(id -> network.requireLink("scenario", scenario.name(), id));
    for (String exit : scenario.failedExits()) {
      if (!exits.contains(exit)) {
        throw new InputException(
            "scenario " + scenario.name() + " names " + Names.unknown("exit", exit, exits));
      }
    }
    Scenario.Builder whole = scenario.toBuilder(scenario.name(), scenario.matrix(), 0);
    for (String node : scenario.failedNodes()) {
      network.requireNode("scenario", scenario.name(), node);
      for (Link link : network.links()) {
        if (link.source().equals(node) || link.target().equals(node)) {
          whole.failLink(link.id());
        }
      }
    }
    return whole.build();
  }

  private void requireValid(TrafficMatrix matrix) {
    TrafficMatrix first = given.putIfAbsent(matrix.name(), matrix);
    if (first == null) {
      network.requireKnownNames(matrix.demands());
      for (Demand demand : exits.isEmpty() ? List.<Demand>of() : matrix.demands()) {
        Stream.of(demand.source(), demand.target())
            .filter(end -> network.nodeIndex(end) < 0)
            .forEach(namedGroups::add);
      }
      PathLimitRules.requireLengths(network, matrix, namedGroups);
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
        .map(
            given ->
                given.toBuilder(given.name(), given.matrix(), given.period()).share(lowest).build())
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
