package org.metricut.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.metricut.model.internal.Require;

/** What to design: a network, the rules of its model, and the scenarios that it must carry. */
public final class Problem {
  private final Network network;
  private final Model model;
  private final List<TrafficMatrix> matrices;
  private final List<Scenario> scenarios;
  private final List<SideConstraint> constraints;

  private Problem(Builder builder) {
    network = builder.network;
    model = builder.model;
    constraints = List.copyOf(builder.constraints);
    ProblemRules.requireSupported(model);
    ScenarioList list = new ScenarioList(network, model, builder.growth, builder.skipDisconnected);
    List<TrafficMatrix> traffic =
        builder.traffic.isEmpty()
            ? List.of(new TrafficMatrix("base", network.demands()))
            : builder.traffic;
    list.addStates(
        traffic,
        builder.surviveLinks || model.survivability() != Model.Survivability.NO_SURVIVABILITY,
        builder.surviveNodes,
        builder.riskGroups,
        builder.maxUtilization,
        builder.failureUtilization.orElse(builder.maxUtilization));
    builder.scenarios.forEach(list::add);
    scenarios = list.scenarios();
    matrices = list.matrices();
    constraints.forEach(constraint -> ProblemRules.requireKnownModules(network, constraint));
  }

  /** Starts a problem with the network's own demands, the default model and no failures. */
  public static Builder builder(Network network) {
    return new Builder(network);
  }

  /** The network. Its demands are those of the file; {@link #matrices} has the ones that count. */
  public Network network() {
    return network;
  }

  /** The rules for links, capacities, costs and paths. Failures are in {@link #scenarios}. */
  public Model model() {
    return model;
  }

  /** The traffic, after growth. */
  public List<TrafficMatrix> matrices() {
    return matrices;
  }

  /** Every state to carry: for each matrix the normal one, then its failures. Never empty. */
  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** Further conditions on the modules bought. */
  public List<SideConstraint> constraints() {
    return constraints;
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
    private final Network network;
    private Model model = Model.DEFAULT;
    private List<TrafficMatrix> traffic = List.of();
    private double growth = 1;
    private boolean surviveLinks;
    private boolean surviveNodes;
    private List<RiskGroup> riskGroups = List.of();
    private boolean skipDisconnected;
    private double maxUtilization = 1;
    private OptionalDouble failureUtilization = OptionalDouble.empty();
    private final List<Scenario> scenarios = new ArrayList<>();
    private final List<SideConstraint> constraints = new ArrayList<>();

    private Builder(Network network) {
      this.network = network;
    }

    /** Sets the model. One with survivability U adds every single link failure. */
    public Builder model(Model model) {
      this.model = model;
      return this;
    }

    /** Replaces the network's demands. Each matrix must fit by itself, with its own routing. */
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

    /** Adds the failure of each link, with free rerouting. */
    public Builder surviveLinkFailures() {
      surviveLinks = true;
      return this;
    }

    /** Adds the failure of each node. Demands that start or end there are dropped. */
    public Builder surviveNodeFailures() {
      surviveNodes = true;
      return this;
    }

    /** Adds the failure of each group. */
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
      maxUtilization = Require.share("the maximum utilization", share);
      return this;
    }

    /** Sets the usable share under failure. The default is that of normal operation. */
    public Builder failureUtilization(double share) {
      failureUtilization = OptionalDouble.of(Require.share("the failure utilization", share));
      return this;
    }

    /** Adds a scenario of one's own, such as a double failure. Growth applies to it too. */
    public Builder scenario(Scenario scenario) {
      scenarios.add(scenario);
      return this;
    }

    /** Adds a condition that every design must meet. */
    public Builder constraint(SideConstraint constraint) {
      constraints.add(constraint);
      return this;
    }

    /** Returns the problem, or throws {@link InputException}. */
    public Problem build() {
      return new Problem(this);
    }
  }
}
