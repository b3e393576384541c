package org.metricut.model;

import java.util.ArrayList;
import java.util.Comparator;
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
  private final Builder posed;

  /** A sentence for each option or input that has no effect. */
  private final List<Message> idleOptions;

  /** Found when first asked for. Threads that race find the same list. */
  private volatile @Nullable List<String> warnings;

  static {
    Variant.grant(
        new Variant.Access() {
          @Override
          public Builder copy(Problem problem, Network network, UnaryOperator<Demand> change) {
            return new Builder(problem.posed, network, change);
          }

          @Override
          public Problem eased(Problem problem, double[] headroom, List<OptionalDouble> budgets) {
            List<Scenario> eased = ScenarioList.eased(problem.scenarios, headroom);
            return new Problem(problem, problem.routing, problem.metricSource, eased, budgets);
          }

          @Override
          public Outages outages(Problem problem) {
            Builder posed = problem.posed;
            Survival survival = posed.survival(problem.model);
            ScenarioList list =
                new ScenarioList(
                    problem.network,
                    problem.model,
                    survival,
                    problem.availability,
                    posed.skipDisconnected);
            problem.addScenarios(posed, problem.model, list);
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
            Builder posed = problem.posed;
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

  private Problem(Builder builder) {
    posed = new Builder(builder, builder.network, Variant.SAME);
    network = builder.network;
    RoutingChoice choice =
        RoutingChoice.of(builder.chosenModel(), builder.routing, builder.protection);
    model = choice.model();
    routing = choice.routing();
    protection = choice.protection();
    linksStated = builder.model != null || builder.links != null;
    discount = builder.discount;
    uniformBundles = builder.uniformBundles;
    Twins.requireDuplex(Provenance.of(network).twins() == Twins.Treatment.FOLDED, model.links());
    if (!linksStated) {
      Twins.requireMeaning(network);
    }
    constraints = List.copyOf(builder.constraints);
    TunnelRules.requireSupported(protection, builder.skipDisconnected, builder.scenarios);
    metricSource = builder.metricSource;
    referenceBandwidth = builder.referenceBandwidth;
    if (referenceBandwidth.isPresent() && metricSource != MetricSource.CAPACITY) {
      throw Setting.REFERENCE_BANDWIDTH.needs(Setting.METRICS.with(MetricSource.CAPACITY));
    }
    metrics = metricsOfSource();
    Survival survival = builder.survival(model);
    TunnelRules.requireRerouting(protection, survival);
    availability = new Availability(network, builder.periodNames());
    ScenarioList list =
        new ScenarioList(network, model, survival, availability, builder.skipDisconnected);
    periods = addScenarios(builder, model, list);
    budgets = Budgets.of(network, periodNames(), builder.budgets, builder.budgetByPeriod);
    orders = List.copyOf(builder.orders);
    TunnelRules.requireFixedEnds(protection, list.namedGroups);
    scenarios = protection == Protection.DEDICATED ? list.underLowestCeiling() : list.scenarios();
    matrices = list.matrices();
    idleOptions =
        builder.idleOptions(
            scenarios, survival.idle(network, list.namedGroups, builder.maintenanceTraffic));
    PlanningRules.requireReadRules(network, builder.periodCount > 0, scenarios);
    TunnelRules.require(this);
    PlanningRules.requireSupported(network, model, uniformBundles);
    for (SideConstraint constraint : constraints) {
      ProblemRules.requireKnownModules(network, constraint);
      SpendTerms.weights(this, constraint);
    }
    OrderRules.require(this);
  }

  /** Returns the periods, if any were asked for. */
  private List<PlanningPeriod> addScenarios(Builder builder, Model model, ScenarioList list) {
    boolean named = !builder.periodNames().isEmpty();
    List<PlanningPeriod> periods = new ArrayList<>();
    Exits exits = new Exits(builder.network, model.links(), link -> availability.has(link, 0));
    List<PlanningPeriod> given = builder.givenPeriods();
    list.requireRoom(given, builder.scenarios);
    for (PlanningPeriod period : given) {
      Forecast forecast =
          new Forecast(
              builder.network,
              exits,
              named ? "@period:" + period.name() : "",
              new Forecast.Growth(
                  builder.growth,
                  builder.periodGrowth,
                  builder.periodCount > 0 ? periods.size() + 1 : 0),
              builder.maintenanceTraffic);
      list.begin(forecast);
      list.addStates(
          period.matrices(),
          builder.maxUtilization,
          builder.failureUtilization.orElse(builder.maxUtilization));
      list.addOwn(builder.scenarios);
      periods.add(new PlanningPeriod(period.name(), forecast.matrices()));
    }
    return named ? List.copyOf(periods) : List.of();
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
    posed = new Builder(other.posed, network, Variant.SAME).routing(routing).metrics(metricSource);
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
    return new Builder(network);
  }

  /**
   * Starts from the options that made this problem, to make a changed copy. Traffic is as it was
   * given, so a new growth factor takes the place of the old one.
   */
  public Builder toBuilder() {
    Builder copy = new Builder(posed, network, Variant.SAME);
    copy.constraints.addAll(constraints);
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
    private Network network;
    private @Nullable Model model;
    private @Nullable LinkModel links;
    private @Nullable CapacityModel capacities;
    private @Nullable RoutingKind routing;
    private @Nullable Protection protection;
    private MetricSource metricSource = MetricSource.INPUT;
    private OptionalDouble referenceBandwidth = OptionalDouble.empty();
    private List<TrafficMatrix> traffic = List.of();
    private double growth = 1;
    private int periodCount;
    private List<PlanningPeriod> periods = List.of();
    private double periodGrowth;
    private double discount;
    private boolean uniformBundles;
    private OptionalInt firstPeriod = OptionalInt.empty();
    private List<Double> budgets = List.of();
    private final Map<String, Double> budgetByPeriod = new LinkedHashMap<>();
    private final List<Order> orders = new ArrayList<>();
    private final Set<Survival.Kind> survived = EnumSet.noneOf(Survival.Kind.class);
    private double maintenanceTraffic = 1;
    private List<RiskGroup> riskGroups = List.of();
    private boolean skipDisconnected;
    private double maxUtilization = 1;
    private OptionalDouble failureUtilization = OptionalDouble.empty();
    private final List<Scenario> scenarios = new ArrayList<>();
    private final List<SideConstraint> constraints = new ArrayList<>();

    private Builder(Network network) {
      this.network = network;
    }

    /** Copies all but the side constraints, for another network and with each demand changed. */
    private Builder(Builder other, Network network, UnaryOperator<Demand> change) {
      boolean same = change.equals(Variant.SAME);
      UnaryOperator<List<TrafficMatrix>> changed =
          matrices ->
              same
                  ? matrices
                  : matrices.stream()
                      .map(
                          m ->
                              new TrafficMatrix(
                                  m.name(), m.demands().stream().map(change).toList()))
                      .toList();
      this.network =
          same
              ? network
              : network.toBuilder()
                  .demands(network.demands().stream().map(change).toList())
                  .build();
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

    /** Replaces the network. Its demands count unless other traffic is set. */
    public Builder network(Network other) {
      network = other;
      return this;
    }

    /** Sets the model. Any survivability but N adds every single link failure. */
    public Builder model(Model model) {
      this.model = model;
      return this;
    }

    /**
     * Sets the kind of link, whatever the model says. Like {@link #model}, it settles that links
     * listed in both directions are two links.
     */
    public Builder links(LinkModel kind) {
      links = kind;
      return this;
    }

    /** Sets what may be bought for a link, whatever the model says. */
    public Builder capacities(CapacityModel kind) {
      capacities = kind;
      return this;
    }

    /** Sets how paths are chosen, whatever the model says. */
    public Builder routing(RoutingKind kind) {
      routing = kind;
      return this;
    }

    /**
     * Sets how failures are met, whatever the model says. {@link Protection#DEDICATED} implies
     * single paths, the failure of each link, and the lowest of the ceilings in every scenario.
     */
    public Builder protection(Protection kind) {
      protection = kind;
      return this;
    }

    /** Sets where IGP metrics come from. The default is {@link MetricSource#INPUT}. */
    public Builder metrics(MetricSource source) {
      metricSource = source;
      return this;
    }

    /**
     * Makes each metric of {@link MetricSource#CAPACITY} this rate over the link's capacity, cut to
     * a whole number, as routers do. The rate is in the network's unit.
     */
    public Builder referenceBandwidth(double rate) {
      referenceBandwidth = OptionalDouble.of(Require.positive("the reference bandwidth", rate));
      return this;
    }

    /** The periods with the traffic as given; a single one if there are none. */
    private List<PlanningPeriod> givenPeriods() {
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
    private List<String> periodNames() {
      return periodCount > 0 || !periods.isEmpty()
          ? givenPeriods().stream().map(PlanningPeriod::name).toList()
          : List.of();
    }

    private Survival survival(Model chosen) {
      Set<Survival.Kind> kinds = new HashSet<>(survived);
      if (chosen.survivability() != Model.Survivability.NO_SURVIVABILITY) {
        kinds.add(Survival.Kind.LINKS);
      }
      return Survival.of(network, kinds, riskGroups);
    }

    private List<Message> idleOptions(List<Scenario> all, List<Message> others) {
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

    private Model chosenModel() {
      Model chosen = model == null ? Provenance.of(network).model() : model;
      chosen = links == null ? chosen : chosen.withLinks(links);
      return capacities == null ? chosen : chosen.withCapacities(capacities);
    }

    /**
     * Replaces the network's demands. Each matrix must fit by itself, with its own routing unless
     * {@link #protection} fixes the paths.
     */
    public Builder traffic(List<TrafficMatrix> matrices) {
      if (matrices.isEmpty()) {
        throw new InputException("the list of traffic matrices is empty");
      }
      traffic = List.copyOf(matrices);
      return this;
    }

    /** Multiplies all traffic by a positive factor. */
    public Builder growth(double factor) {
      growth = Require.positive("the growth factor", factor);
      return this;
    }

    /**
     * Plans a number of periods, named from 1. In period p a demand is its amount, times {@link
     * #growth}, times (1 + its own or its class's growth)^p.
     */
    public Builder periods(int count) {
      Require.positive("the number of periods", count);
      Limits.PERIODS.check(count);
      periodCount = count;
      return this;
    }

    /**
     * Names the {@linkplain #periods(int) periods} from a year on. Their traffic stays the same.
     */
    public Builder firstPeriod(int year) {
      Require.nonNegative("the first period", year);
      firstPeriod = OptionalInt.of(year);
      return this;
    }

    /**
     * Sets {@linkplain Problem#budget the budgets} in place of any before: one for all periods
     * alike, one for each, or none.
     */
    public Builder budgets(List<Double> amounts) {
      budgets = amounts.stream().map(amount -> Require.nonNegative("a budget", amount)).toList();
      budgetByPeriod.clear();
      return this;
    }

    /** Sets the budget of one period, by its name. Periods that get none have no limit. */
    public Builder budget(String period, double amount) {
      budgetByPeriod.put(period, Require.nonNegative("the budget of period " + period, amount));
      return this;
    }

    /** Adds an order that is placed or forbidden. */
    public Builder order(Order order) {
      orders.add(order);
      return this;
    }

    /** Plans periods with traffic of their own, in place of any other. Nothing grows in them. */
    public Builder trafficByPeriod(List<PlanningPeriod> all) {
      Require.positive("the number of periods", all.size());
      Limits.PERIODS.check(all.size());
      Require.index("period", all, PlanningPeriod::name);
      periods = List.copyOf(all);
      return this;
    }

    /**
     * Sets the growth in each period of demands that state none, nor their class. The default is 0.
     */
    public Builder periodGrowth(double rate) {
      periodGrowth = Require.growthRate("the growth in each period", rate);
      return this;
    }

    /** Sets {@link Problem#discount}, such as 0.08. The default is 0. */
    public Builder discount(double rate) {
      discount = Require.nonNegative("the discount rate", rate);
      return this;
    }

    /**
     * Gives each link members of one speed. It adds to those it has, or retires them for another
     * speed. What the plan buys is never retired.
     */
    public Builder uniformBundles() {
      uniformBundles = true;
      return this;
    }

    /** Adds the failure of each link. */
    public Builder surviveLinkFailures() {
      survived.add(Survival.Kind.LINKS);
      return this;
    }

    /** Adds the failure of each node. Demands that start or end there are dropped. */
    public Builder surviveNodeFailures() {
      survived.add(Survival.Kind.NODES);
      return this;
    }

    /** Adds the failure of each {@linkplain ExitGroup exit}, with its node up. */
    public Builder surviveExitFailures() {
      survived.add(Survival.Kind.EXITS);
      return this;
    }

    /**
     * Takes each link out for works, alone and together with each other failure of the problem.
     * Works count as a failure. Demands that they leave without any path, whatever is built, are
     * dropped, and listed in {@link Scenario#skippedDemands}.
     */
    public Builder surviveMaintenance() {
      survived.add(Survival.Kind.MAINTENANCE);
      return this;
    }

    /** Sets {@link Problem#maintenanceTraffic}, in (0, 1]. The default is 1. */
    public Builder maintenanceTraffic(double share) {
      maintenanceTraffic = Require.ceiling("the share of the traffic during works", share);
      return this;
    }

    /** Adds the failure of each group. The {@linkplain Link#fibres links' fibres} always fail. */
    public Builder riskGroups(List<RiskGroup> groups) {
      riskGroups = List.copyOf(groups);
      return this;
    }

    /** Drops demands that a failure cuts off whatever is built, which else make it infeasible. */
    public Builder skipDisconnected() {
      skipDisconnected = true;
      return this;
    }

    /** Sets the usable share of capacity, in (0, 1]. The default is 1. */
    public Builder maxUtilization(double share) {
      maxUtilization = Require.ceiling("the maximum utilization", share);
      return this;
    }

    /** Sets the usable share under failure. The default is that of normal operation. */
    public Builder failureUtilization(double share) {
      failureUtilization = OptionalDouble.of(Require.ceiling("the failure utilization", share));
      return this;
    }

    /**
     * Adds a scenario of one's own, such as a double failure. It grows, and holds in each period.
     */
    public Builder scenario(Scenario scenario) {
      scenarios.add(scenario);
      return this;
    }

    /** Adds a condition that every design must meet. */
    public Builder constraint(SideConstraint constraint) {
      constraints.add(constraint);
      return this;
    }

    /** Takes off all matrices, also those by period, so that the network's demands count. */
    public Builder withoutMatrices() {
      traffic = List.of();
      periods = List.of();
      return this;
    }

    /**
     * Takes off the periods, with their names, their own traffic, their growth and the discount.
     * Budgets and orders stay.
     */
    public Builder withoutPeriods() {
      periodCount = 0;
      periods = List.of();
      firstPeriod = OptionalInt.empty();
      periodGrowth = 0;
      discount = 0;
      return this;
    }

    /** Takes off all budgets. */
    public Builder withoutBudgets() {
      budgets(List.of());
      return this;
    }

    /** Takes off all orders, placed or forbidden. */
    public Builder withoutOrders() {
      orders.clear();
      return this;
    }

    /** Takes off all side constraints. */
    public Builder withoutConstraints() {
      constraints.clear();
      return this;
    }

    /**
     * Takes off the failures, works, risk groups and scenarios that were added, and the rules for
     * them. What the model, the protection or the network's fibres imply stays.
     */
    public Builder withoutFailures() {
      survived.clear();
      riskGroups = List.of();
      scenarios.clear();
      maintenanceTraffic = 1;
      failureUtilization = OptionalDouble.empty();
      skipDisconnected = false;
      return this;
    }

    /** Takes off the reference bandwidth. */
    public Builder withoutReferenceBandwidth() {
      referenceBandwidth = OptionalDouble.empty();
      return this;
    }

    /** Switches {@link #uniformBundles()} on or off. */
    public Builder uniformBundles(boolean on) {
      uniformBundles = on;
      return this;
    }

    /** Switches {@link #skipDisconnected()} on or off. */
    public Builder skipDisconnected(boolean on) {
      skipDisconnected = on;
      return this;
    }

    /**
     * Returns the problem, or throws {@link InputException}. A table or graph that lists every link
     * in both directions is refused until {@link #links}, {@link #model} or {@link
     * org.metricut.io.ProblemFiles#pairLinks} says what is meant.
     */
    public Problem build() {
      return new Problem(this);
    }
  }
}
