package org.metricut.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Outages;
import org.metricut.model.internal.PriceChecks;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Require;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.SpendTerms;
import org.metricut.model.internal.Suspicions;
import org.metricut.model.internal.Twins;
import org.metricut.model.internal.Variant;

/** What to design: a network, the rules of its model, and the scenarios that it must carry. */
public final class Problem {
  private final Network network;
  private final Model model;
  private final List<TrafficMatrix> matrices;
  private final List<Scenario> scenarios;
  private final List<SideConstraint> constraints;
  private final RoutingKind routing;
  private final Protection protection;
  private final MetricSource metricSource;
  private final OptionalDouble referenceBandwidth;
  private final Map<String, LinkMetric> metrics;
  private final boolean linksStated;
  private final List<PlanningPeriod> periods;
  private final double discount;
  private final boolean uniformBundles;
  private final List<OptionalDouble> budgets;
  private final List<Order> orders;
  private final Availability availability;

  /** The options as they were given. Never changed. */
  private final PosedOptions posed;

  /** A sentence for each option or input that has no effect. */
  private final List<Message> idleOptions;

  /** Found when first asked for. Threads that race find the same list. */
  private volatile @Nullable List<String> warnings;

  static {
    Variant.grant(
        new Variant.Access() {
          @Override
          public Builder copy(Problem problem, Network network, UnaryOperator<Demand> change) {
            return new Builder(new PosedOptions(problem.posed, network, change));
          }

          @Override
          public Problem eased(Problem problem, double[] headroom, List<OptionalDouble> budgets) {
            List<Scenario> eased = ScenarioList.eased(problem.scenarios, headroom);
            return new Problem(problem, problem.routing, problem.metricSource, eased, budgets);
          }

          @Override
          public Outages outages(Problem problem) {
            PosedOptions posed = problem.posed;
            Survival survival = posed.survival(problem.model);
            ScenarioList list =
                new ScenarioList(
                    problem.network,
                    problem.model,
                    survival,
                    problem.availability,
                    posed.skipDisconnected);
            posed.addScenarios(problem.model, problem.availability, list);
            return new OutageList(list, survival);
          }

          @Override
          public Problem withOnly(Problem problem, List<Scenario> own) {
            return new Problem(
                problem, problem.routing, problem.metricSource, own, problem.budgets);
          }

          @Override
          public double growth(Problem problem) {
            return problem.posed.growth;
          }

          @Override
          public OptionalDouble periodGrowth(Problem problem) {
            PosedOptions posed = problem.posed;
            return posed.periodCount > 0
                ? OptionalDouble.of(posed.periodGrowth)
                : OptionalDouble.empty();
          }

          @Override
          public List<TrafficMatrix> givenTraffic(Problem problem) {
            return problem.posed.givenPeriods().stream()
                .limit(Math.max(1, problem.posed.periods.size()))
                .flatMap(period -> period.matrices().stream())
                .toList();
          }
        });
  }

  private Problem(PosedOptions given) {
    posed = new PosedOptions(given, given.network, Variant.SAME);
    network = given.network;
    RoutingChoice choice = RoutingChoice.of(given.chosenModel(), given.routing, given.protection);
    model = choice.model();
    routing = choice.routing();
    protection = choice.protection();
    linksStated = given.model != null || given.links != null;
    discount = given.discount;
    uniformBundles = given.uniformBundles;
    Twins.requireDuplex(Provenance.of(network).twins() == Twins.Treatment.FOLDED, model.links());
    if (!linksStated) {
      Twins.requireMeaning(network);
    }
    constraints = List.copyOf(given.constraints);
    TunnelRules.requireSupported(protection, given.skipDisconnected, given.scenarios);
    metricSource = given.metricSource;
    referenceBandwidth = given.referenceBandwidth;
    if (referenceBandwidth.isPresent() && metricSource != MetricSource.CAPACITY) {
      throw Setting.REFERENCE_BANDWIDTH.needs(Setting.METRICS.with(MetricSource.CAPACITY));
    }
    metrics = metricsOfSource();
    Survival survival = given.survival(model);
    TunnelRules.requireRerouting(protection, survival);
    availability = new Availability(network, given.periodNames());
    ScenarioList list =
        new ScenarioList(network, model, survival, availability, given.skipDisconnected);
    periods = given.addScenarios(model, availability, list);
    budgets = Budgets.of(network, periodNames(), given.budgets, given.budgetByPeriod);
    orders = List.copyOf(given.orders);
    TunnelRules.requireFixedEnds(protection, list.namedGroups);
    scenarios = protection == Protection.DEDICATED ? list.underLowestCeiling() : list.scenarios();
    matrices = list.matrices();
    idleOptions =
        given.idleOptions(
            scenarios, survival.idle(network, list.namedGroups, given.maintenanceTraffic));
    PlanningRules.requireReadRules(network, given.periodCount > 0, scenarios);
    TunnelRules.require(this);
    PlanningRules.requireSupported(network, model, uniformBundles);
    for (SideConstraint constraint : constraints) {
      ProblemRules.requireKnownModules(network, constraint);
      SpendTerms.weights(this, constraint);
    }
    OrderRules.require(this);
  }

  private Problem(
      Problem other,
      RoutingKind routing,
      MetricSource metricSource,
      List<Scenario> scenarios,
      List<OptionalDouble> budgets) {
    network = other.network;
    protection = other.protection;
    model = RoutingChoice.of(other.model, routing, protection).model();
    matrices = other.matrices;
    this.scenarios = scenarios;
    constraints = other.constraints;
    linksStated = other.linksStated;
    periods = other.periods;
    this.budgets = budgets;
    orders = other.orders;
    availability = other.availability;
    discount = other.discount;
    uniformBundles = other.uniformBundles;
    idleOptions = other.idleOptions;
    this.routing = routing;
    this.metricSource = metricSource;
    referenceBandwidth =
        metricSource == MetricSource.CAPACITY ? other.referenceBandwidth : OptionalDouble.empty();
    posed = new PosedOptions(other.posed, network, Variant.SAME);
    posed.routing = routing;
    posed.metricSource = metricSource;
    posed.referenceBandwidth = referenceBandwidth;
    metrics = metricsOfSource();
    TunnelRules.require(this);
  }

  private Map<String, LinkMetric> metricsOfSource() {
    boolean required = routing == RoutingKind.ECMP || metricSource != MetricSource.INPUT;
    return ProblemMetrics.of(network, metricSource, referenceBandwidth, required);
  }

  /**
   * Starts a problem with the network's own demands and no failures. Its model is the one that the
   * network's file format implies, which for most is {@link Model#DEFAULT}.
   */
  public static Builder builder(Network network) {
    return new Builder(new PosedOptions(network));
  }

  /**
   * Starts from the options that made this problem, to make a changed copy. Traffic is as it was
   * given, so a new growth factor takes the place of the old one.
   */
  public Builder toBuilder() {
    Builder copy = new Builder(new PosedOptions(posed, network, Variant.SAME));
    copy.options.constraints.addAll(constraints);
    return copy;
  }

  /** The network. Its demands are those of the file; {@link #matrices} has the ones that count. */
  public Network network() {
    return network;
  }

  /** The rules for links, capacities, costs and paths. Failures are in {@link #scenarios}. */
  public Model model() {
    return model;
  }

  /** How the paths of the traffic are chosen. */
  public RoutingKind routing() {
    return routing;
  }

  /** How the traffic meets the failures. */
  public Protection protection() {
    return protection;
  }

  /** Where {@link #metrics} come from. */
  public MetricSource metricSource() {
    return metricSource;
  }

  /** What {@link MetricSource#CAPACITY} divides by each capacity, if it was given. */
  public OptionalDouble referenceBandwidth() {
    return referenceBandwidth;
  }

  /**
   * Today's IGP metrics, by link. Under {@link RoutingKind#ECMP} every link has one, unless it can
   * never have capacity.
   */
  public Map<String, LinkMetric> metrics() {
    return metrics;
  }

  /** The same problem with other routing, to compare the two; or throws {@link InputException}. */
  public Problem withRouting(RoutingKind kind, MetricSource source) {
    return new Problem(this, kind, source, scenarios, budgets);
  }

  /**
   * The periods to plan, in order, with their traffic after growth. Empty if there is one design
   * for the traffic as given.
   */
  public List<PlanningPeriod> periods() {
    return periods;
  }

  /** The rate by which spending counts less in each later period. */
  public double discount() {
    return discount;
  }

  /** What spending counts in a period, counted from 0: 1/(1 + discount)^period. */
  public double discountFactor(int period) {
    return 1 / StrictMath.pow(1 + discount, period);
  }

  private List<String> periodNames() {
    return periods.isEmpty() ? List.of("1") : periods.stream().map(PlanningPeriod::name).toList();
  }

  /**
   * The most that a period, counted from 0, may spend. It is not discounted, and nothing carries
   * over. A problem without periods counts as one.
   */
  public OptionalDouble budget(int period) {
    return budgets.get(period);
  }

  /** Whether any period has a {@link #budget}. */
  public boolean hasBudgets() {
    return budgets.stream().anyMatch(OptionalDouble::isPresent);
  }

  /** The orders that are placed or forbidden, as they were given. */
  public List<Order> orders() {
    return orders;
  }

  /** The position of the period that an order names; 0 if it names none. */
  public int periodOf(Order order) {
    return order
        .period()
        .map(name -> OrderRules.position(OrderRules.named(network, order), name, periodNames()))
        .orElse(0);
  }

  /** Whether a link is there in a period, counted from 0. */
  public boolean isAvailable(Link link, int period) {
    return availability.has(link, period);
  }

  /** The share of the traffic that is carried during works. */
  public double maintenanceTraffic() {
    return posed.maintenanceTraffic;
  }

  /** Whether each link must have members of one speed. */
  public boolean uniformBundles() {
    return uniformBundles;
  }

  /**
   * The network that a design gives in one of the periods. Without periods, its final network.
   * Links that are not yet {@linkplain #isAvailable available} count as retired in it.
   */
  public Design inPeriod(Design design, int period) {
    Design bought = periods.isEmpty() ? design : design.until(period);
    List<String> absent = availability.absent(period);
    if (absent.isEmpty()) {
      return bought;
    }
    Design.Builder without = bought.toBuilder();
    absent.forEach(without::retire);
    return without.build();
  }

  /** The share of a demand that must survive failures: its own, else its class's, else 1. */
  public double protectedShare(Demand demand) {
    return Forecast.protectedShare(network, demand);
  }

  /**
   * The traffic, after growth, of all periods. Each demand that names an {@link ExitGroup} is
   * {@linkplain Demand#sourceGroup divided} among its exits as it is while nothing fails.
   */
  public List<TrafficMatrix> matrices() {
    return matrices;
  }

  /**
   * Every state to carry: for each period and matrix the normal one, then its failures. Never
   * empty.
   */
  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** Further conditions on the modules bought, in all periods together, and on spend. */
  public List<SideConstraint> constraints() {
    return constraints;
  }

  /**
   * The doubts that could change the answer, one sentence each: {@linkplain Network#warnings those
   * about the files}, and what is legal in the problem but looks like a mistake. Show them beside
   * any result. Their wording may change. {@link Inspection} checks a network by itself.
   *
   * <p>They name the calls that settle them, mostly of {@link Builder} or {@link
   * org.metricut.io.ProblemFiles}.
   */
  public List<String> warnings() {
    List<String> found = warnings;
    if (found == null) {
      found = findWarnings();
      warnings = found;
    }
    return found;
  }

  /**
   * The doubts about building a design, beyond {@link #warnings()}: that routers would derive other
   * metrics from its capacities. Their wording may change.
   */
  public List<String> warnings(Design design) {
    return Message.strings(ProblemMetrics.unpinned(this, design).stream().toList());
  }

  private List<String> findWarnings() {
    List<Message> found = new ArrayList<>(Provenance.of(network).warnings());
    if (!linksStated) {
      Twins.doubt(network).ifPresent(found::add);
      Twins.oneWayFailures(network, scenarios()).ifPresent(found::add);
    }
    Provenance.of(network).directionDoubt(model.links()).ifPresent(found::add);
    found.addAll(Suspicions.of(network, matrices.stream().map(TrafficMatrix::demands).toList()));
    found.addAll(PriceChecks.of(network));
    found.addAll(PathLimitRules.doubts(this));
    found.addAll(PlanningRules.doubts(this));
    ProblemMetrics.saturated(this).ifPresent(found::add);
    Budgets.doubt(periodNames(), budgets).ifPresent(found::add);
    availability.doubt().ifPresent(found::add);
    found.addAll(idleOptions);
    return Message.strings(found);
  }

  /** The modules that may be bought for a link under this model, smallest first. */
  public List<CapacityModule> modulesOnSale(Link link) {
    if (link.frozen()) {
      return List.of();
    }
    return link.modules().stream()
        .sorted(Comparator.comparingDouble(CapacityModule::capacity))
        .limit(model.capacities() == CapacityModel.SINGLE ? 1 : Long.MAX_VALUE)
        .toList();
  }

  /** Collects a problem's options in any order; {@link #build} checks them. */
  public static final class Builder {
    private final PosedOptions options;

    private Builder(PosedOptions options) {
      this.options = options;
    }

    /** Replaces the network. Its demands count unless other traffic is set. */
    public Builder network(Network other) {
      options.network = other;
      return this;
    }

    /** Sets the model. Any survivability but N adds every single link failure. */
    public Builder model(Model model) {
      options.model = model;
      return this;
    }

    /**
     * Sets the kind of link, whatever the model says. Like {@link #model}, it settles that links
     * listed in both directions are two links.
     */
    public Builder links(LinkModel kind) {
      options.links = kind;
      return this;
    }

    /** Sets what may be bought for a link, whatever the model says. */
    public Builder capacities(CapacityModel kind) {
      options.capacities = kind;
      return this;
    }

    /** Sets how paths are chosen, whatever the model says. */
    public Builder routing(RoutingKind kind) {
      options.routing = kind;
      return this;
    }

    /**
     * Sets how failures are met, whatever the model says. {@link Protection#DEDICATED} implies
     * single paths, the failure of each link, and the lowest of the ceilings in every scenario.
     */
    public Builder protection(Protection kind) {
      options.protection = kind;
      return this;
    }

    /** Sets where IGP metrics come from. The default is {@link MetricSource#INPUT}. */
    public Builder metrics(MetricSource source) {
      options.metricSource = source;
      return this;
    }

    /**
     * Makes each metric of {@link MetricSource#CAPACITY} this rate over the link's capacity, cut to
     * a whole number, as routers do. The rate is in the network's unit.
     */
    public Builder referenceBandwidth(double rate) {
      options.referenceBandwidth =
          OptionalDouble.of(Require.positive("the reference bandwidth", rate));
      return this;
    }

    /**
     * Replaces the network's demands. Each matrix must fit by itself, with its own routing unless
     * {@link #protection} fixes the paths.
     */
    public Builder traffic(List<TrafficMatrix> matrices) {
      if (matrices.isEmpty()) {
        throw new InputException("the list of traffic matrices is empty");
      }
      options.traffic = List.copyOf(matrices);
      return this;
    }

    /** Multiplies all traffic by a positive factor. */
    public Builder growth(double factor) {
      options.growth = Require.positive("the growth factor", factor);
      return this;
    }

    /**
     * Plans a number of periods, named from 1. In period p a demand is its amount, times {@link
     * #growth}, times (1 + its own or its class's growth)^p.
     */
    public Builder periods(int count) {
      Require.positive("the number of periods", count);
      Limits.PERIODS.check(count);
      options.periodCount = count;
      return this;
    }

    /**
     * Names the {@linkplain #periods(int) periods} from a year on. Their traffic stays the same.
     */
    public Builder firstPeriod(int year) {
      Require.nonNegative("the first period", year);
      options.firstPeriod = OptionalInt.of(year);
      return this;
    }

    /**
     * Sets {@linkplain Problem#budget the budgets} in place of any before: one for all periods
     * alike, one for each, or none.
     */
    public Builder budgets(List<Double> amounts) {
      options.budgets =
          amounts.stream().map(amount -> Require.nonNegative("a budget", amount)).toList();
      options.budgetByPeriod.clear();
      return this;
    }

    /** Sets the budget of one period, by its name. Periods that get none have no limit. */
    public Builder budget(String period, double amount) {
      options.budgetByPeriod.put(
          period, Require.nonNegative("the budget of period " + period, amount));
      return this;
    }

    /** Adds an order that is placed or forbidden. */
    public Builder order(Order order) {
      options.orders.add(order);
      return this;
    }

    /** Plans periods with traffic of their own, in place of any other. Nothing grows in them. */
    public Builder trafficByPeriod(List<PlanningPeriod> all) {
      Require.positive("the number of periods", all.size());
      Limits.PERIODS.check(all.size());
      Require.index("period", all, PlanningPeriod::name);
      options.periods = List.copyOf(all);
      return this;
    }

    /**
     * Sets the growth in each period of demands that state none, nor their class. The default is 0.
     */
    public Builder periodGrowth(double rate) {
      options.periodGrowth = Require.growthRate("the growth in each period", rate);
      return this;
    }

    /** Sets {@link Problem#discount}, such as 0.08. The default is 0. */
    public Builder discount(double rate) {
      options.discount = Require.nonNegative("the discount rate", rate);
      return this;
    }

    /**
     * Gives each link members of one speed. It adds to those it has, or retires them for another
     * speed. What the plan buys is never retired.
     */
    public Builder uniformBundles() {
      options.uniformBundles = true;
      return this;
    }

    /** Adds the failure of each link. */
    public Builder surviveLinkFailures() {
      options.survived.add(Survival.Kind.LINKS);
      return this;
    }

    /** Adds the failure of each node. Demands that start or end there are dropped. */
    public Builder surviveNodeFailures() {
      options.survived.add(Survival.Kind.NODES);
      return this;
    }

    /** Adds the failure of each {@linkplain ExitGroup exit}, with its node up. */
    public Builder surviveExitFailures() {
      options.survived.add(Survival.Kind.EXITS);
      return this;
    }

    /**
     * Takes each link out for works, alone and together with each other failure of the problem.
     * Works count as a failure. Demands that they leave without any path, whatever is built, are
     * dropped, and listed in {@link Scenario#skippedDemands}.
     */
    public Builder surviveMaintenance() {
      options.survived.add(Survival.Kind.MAINTENANCE);
      return this;
    }

    /** Sets {@link Problem#maintenanceTraffic}, in (0, 1]. The default is 1. */
    public Builder maintenanceTraffic(double share) {
      options.maintenanceTraffic = Require.ceiling("the share of the traffic during works", share);
      return this;
    }

    /** Adds the failure of each group. The {@linkplain Link#fibres links' fibres} always fail. */
    public Builder riskGroups(List<RiskGroup> groups) {
      options.riskGroups = List.copyOf(groups);
      return this;
    }

    /** Drops demands that a failure cuts off whatever is built, which else make it infeasible. */
    public Builder skipDisconnected() {
      options.skipDisconnected = true;
      return this;
    }

    /** Sets the usable share of capacity, in (0, 1]. The default is 1. */
    public Builder maxUtilization(double share) {
      options.maxUtilization = Require.ceiling("the maximum utilization", share);
      return this;
    }

    /** Sets the usable share under failure. The default is that of normal operation. */
    public Builder failureUtilization(double share) {
      options.failureUtilization =
          OptionalDouble.of(Require.ceiling("the failure utilization", share));
      return this;
    }

    /**
     * Adds a scenario of one's own, such as a double failure. It grows, and holds in each period.
     */
    public Builder scenario(Scenario scenario) {
      options.scenarios.add(scenario);
      return this;
    }

    /** Adds a condition that every design must meet. */
    public Builder constraint(SideConstraint constraint) {
      options.constraints.add(constraint);
      return this;
    }

    /** Takes off all matrices, also those by period, so that the network's demands count. */
    public Builder withoutMatrices() {
      options.traffic = List.of();
      options.periods = List.of();
      return this;
    }

    /**
     * Takes off the periods, with their names, their own traffic, their growth and the discount.
     * Budgets and orders stay.
     */
    public Builder withoutPeriods() {
      options.periodCount = 0;
      options.periods = List.of();
      options.firstPeriod = OptionalInt.empty();
      options.periodGrowth = 0;
      options.discount = 0;
      return this;
    }

    /** Takes off all budgets. */
    public Builder withoutBudgets() {
      budgets(List.of());
      return this;
    }

    /** Takes off all orders, placed or forbidden. */
    public Builder withoutOrders() {
      options.orders.clear();
      return this;
    }

    /** Takes off all side constraints. */
    public Builder withoutConstraints() {
      options.constraints.clear();
      return this;
    }

    /**
     * Takes off the failures, works, risk groups and scenarios that were added, and the rules for
     * them. What the model, the protection or the network's fibres imply stays.
     */
    public Builder withoutFailures() {
      options.survived.clear();
      options.riskGroups = List.of();
      options.scenarios.clear();
      options.maintenanceTraffic = 1;
      options.failureUtilization = OptionalDouble.empty();
      options.skipDisconnected = false;
      return this;
    }

    /** Takes off the reference bandwidth. */
    public Builder withoutReferenceBandwidth() {
      options.referenceBandwidth = OptionalDouble.empty();
      return this;
    }

    /** Switches {@link #uniformBundles()} on or off. */
    public Builder uniformBundles(boolean on) {
      options.uniformBundles = on;
      return this;
    }

    /** Switches {@link #skipDisconnected()} on or off. */
    public Builder skipDisconnected(boolean on) {
      options.skipDisconnected = on;
      return this;
    }

    /**
     * Returns the problem, or throws {@link InputException}. A table or graph that lists every link
     * in both directions is refused until {@link #links}, {@link #model} or {@link
     * org.metricut.io.ProblemFiles#pairLinks} says what is meant.
     */
    public Problem build() {
      return new Problem(options);
    }
  }
}
