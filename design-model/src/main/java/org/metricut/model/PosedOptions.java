package org.metricut.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Exits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;

/**
 * A problem's options as they were given, and what follows from them. Only its builder writes them.
 */
final class PosedOptions {
  Network network;
  @Nullable Model model;
  @Nullable LinkModel links;
  @Nullable CapacityModel capacities;
  @Nullable RoutingKind routing;
  @Nullable Protection protection;
  MetricSource metricSource = MetricSource.INPUT;
  OptionalDouble referenceBandwidth = OptionalDouble.empty();
  List<TrafficMatrix> traffic = List.of();
  double growth = 1;
  int periodCount;
  List<PlanningPeriod> periods = List.of();
  double periodGrowth;
  double discount;
  boolean uniformBundles;
  OptionalInt firstPeriod = OptionalInt.empty();
  List<Double> budgets = List.of();
  final Map<String, Double> budgetByPeriod = new LinkedHashMap<>();
  final List<Order> orders = new ArrayList<>();
  final Set<Survival.Kind> survived = EnumSet.noneOf(Survival.Kind.class);
  double maintenanceTraffic = 1;
  List<RiskGroup> riskGroups = List.of();
  boolean skipDisconnected;
  double maxUtilization = 1;
  OptionalDouble failureUtilization = OptionalDouble.empty();
  final List<Scenario> scenarios = new ArrayList<>();
  final List<SideConstraint> constraints = new ArrayList<>();

  PosedOptions(Network network) {
    this.network = network;
  }

  /** Copies all but the side constraints, for another network and with each demand changed. */
  PosedOptions(PosedOptions other, Network network, UnaryOperator<Demand> change) {
    boolean same = change.equals(Variant.SAME);
    UnaryOperator<List<TrafficMatrix>> changed =
        matrices ->
            same
                ? matrices
                : matrices.stream()
                    .map(
                        m -> new TrafficMatrix(m.name(), m.demands().stream().map(change).toList()))
                    .toList();
    this.network =
        same
            ? network
            : network.toBuilder().demands(network.demands().stream().map(change).toList()).build();
    traffic = changed.apply(other.traffic);
    periods =
        other.periods.stream()
            .map(period -> new PlanningPeriod(period.name(), changed.apply(period.matrices())))
            .toList();
    model = other.model;
    links = other.links;
    capacities = other.capacities;
    routing = other.routing;
    protection = other.protection;
    metricSource = other.metricSource;
    referenceBandwidth = other.referenceBandwidth;
    growth = other.growth;
    periodCount = other.periodCount;
    periodGrowth = other.periodGrowth;
    discount = other.discount;
    uniformBundles = other.uniformBundles;
    firstPeriod = other.firstPeriod;
    budgets = other.budgets;
    budgetByPeriod.putAll(other.budgetByPeriod);
    orders.addAll(other.orders);
    survived.addAll(other.survived);
    maintenanceTraffic = other.maintenanceTraffic;
    riskGroups = other.riskGroups;
    skipDisconnected = other.skipDisconnected;
    maxUtilization = other.maxUtilization;
    failureUtilization = other.failureUtilization;
    scenarios.addAll(other.scenarios);
  }

  /** The periods with the traffic as given; a single one if there are none. */
  List<PlanningPeriod> givenPeriods() {
    if (firstPeriod.isPresent() && periodCount == 0) {
      throw Setting.FIRST_PERIOD.needs(Setting.PERIODS.with());
    }
    if (!periods.isEmpty()) {
      PlanningRules.requireOneWay(network, periodCount > 0, !traffic.isEmpty());
      return periods;
    }
    List<TrafficMatrix> matrices =
        traffic.isEmpty() ? List.of(new TrafficMatrix("base", network.demands())) : traffic;
    return IntStream.range(0, Math.max(1, periodCount))
        .mapToObj(
            p -> new PlanningPeriod(String.valueOf((long) firstPeriod.orElse(1) + p), matrices))
        .toList();
  }

  /** Empty if no periods were asked for. */
  List<String> periodNames() {
    return periodCount > 0 || !periods.isEmpty()
        ? givenPeriods().stream().map(PlanningPeriod::name).toList()
        : List.of();
  }

  Survival survival(Model chosen) {
    Set<Survival.Kind> kinds = new HashSet<>(survived);
    if (chosen.survivability() != Model.Survivability.NO_SURVIVABILITY) {
      kinds.add(Survival.Kind.LINKS);
    }
    return Survival.of(network, kinds, riskGroups);
  }

  List<Message> idleOptions(List<Scenario> all, List<Message> others) {
    List<Message> idle = new ArrayList<>(others);
    if (failureUtilization.isPresent() && all.stream().allMatch(Scenario::isNormal)) {
      idle.add(
          Message.format(
              "%s has no effect, since nothing fails; add %s or %s",
              Setting.FAILURE_UTILIZATION, Setting.SURVIVE, Setting.RISK_GROUPS));
    }
    if (protection == Protection.SHARED && all.stream().allMatch(Scenario::isNormal)) {
      idle.add(
          Message.format(
              "%s protects against nothing, since nothing fails; add %s or %s",
              Setting.PROTECTION.with(Protection.SHARED), Setting.SURVIVE, Setting.RISK_GROUPS));
    }
    if (periods.isEmpty() && traffic.isEmpty()) {
      Provenance.of(network)
          .periodsAt()
          .map(
              place ->
                  place
                      + ": only the first period's traffic is used; ProblemData.toProblem has all")
          .map(Message::concat)
          .ifPresent(idle::add);
    }
    if (periodGrowth != 0 && periodCount == 0) {
      idle.add(
          Message.format("%s has no effect without %s", Setting.PERIOD_GROWTH, Setting.PERIODS));
    }
    if (discount != 0 && periodCount == 0 && periods.isEmpty()) {
      idle.add(
          Message.format(
              "%s has no effect without periods; add %s", Setting.DISCOUNT, Setting.PERIODS));
    }
    return List.copyOf(idle);
  }

  Model chosenModel() {
    Model chosen = model == null ? Provenance.of(network).model() : model;
    chosen = links == null ? chosen : chosen.withLinks(links);
    return capacities == null ? chosen : chosen.withCapacities(capacities);
  }

  /** Returns the periods, if any were asked for. */
  List<PlanningPeriod> addScenarios(Model chosen, Availability availability, ScenarioList list) {
    boolean named = !periodNames().isEmpty();
    List<PlanningPeriod> planned = new ArrayList<>();
    Exits exits = new Exits(network, chosen.links(), link -> availability.has(link, 0));
    List<PlanningPeriod> given = givenPeriods();
    list.requireRoom(given, scenarios);
    for (PlanningPeriod period : given) {
      Forecast forecast =
          new Forecast(
              network,
              exits,
              named ? "@period:" + period.name() : "",
              new Forecast.Growth(growth, periodGrowth, periodCount > 0 ? planned.size() + 1 : 0),
              maintenanceTraffic);
      list.begin(forecast);
      list.addStates(period.matrices(), maxUtilization, failureUtilization.orElse(maxUtilization));
      list.addOwn(scenarios);
      planned.add(new PlanningPeriod(period.name(), forecast.matrices()));
    }
    return named ? List.copyOf(planned) : List.of();
  }
}
