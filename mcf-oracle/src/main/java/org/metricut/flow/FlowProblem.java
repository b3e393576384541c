package org.metricut.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to maximise on a network, under which budgets, and whether at least cost. */
public final class FlowProblem {
  /**
   * A limit on what the flow may cost.
   *
   * @param costs what flow is charged
   * @param limit the most that all flow together may be charged
   */
  public record Budget(LinkCosts costs, double limit) {
    /** Refuses a limit that is negative or not finite. */
    public Budget {
      Objects.requireNonNull(costs, "costs");
      limit = Arguments.amount(limit, "the budget");
    }
  }

  private final FlowNetwork network;
  private final boolean concurrent;
  private final double[] weights;
  private final List<Budget> budgets;
  private final @Nullable LinkCosts minimumCost;

  private FlowProblem(
      FlowNetwork network,
      boolean concurrent,
      double[] weights,
      List<Budget> budgets,
      @Nullable LinkCosts minimumCost) {
    this.network = network;
    this.concurrent = concurrent;
    this.weights = weights;
    this.budgets = List.copyOf(budgets);
    this.minimumCost = minimumCost;
  }

  /** The largest λ for which λ times every demand fits at once. Some demand must be positive. */
  public static FlowProblem concurrent(FlowNetwork network) {
    if (network.commodities().stream().noneMatch(commodity -> commodity.demand() > 0)) {
      throw new IllegalArgumentException(
          "no demand is above 0, so the concurrent flow is unbounded");
    }
    return new FlowProblem(network, true, ones(network), List.of(), null);
  }

  /** The largest sum of the commodities' flows. Demands do not cap them. */
  public static FlowProblem total(FlowNetwork network) {
    return weightedTotal(network, ones(network));
  }

  /** The largest sum of each commodity's flow times its weight. */
  public static FlowProblem weightedTotal(FlowNetwork network, double... weights) {
    Arguments.count(weights.length, network.commodities().size(), "weights", "commodities");
    return new FlowProblem(
        network, false, Arguments.amounts(weights, "the weight of commodity"), List.of(), null);
  }

  private static double[] ones(FlowNetwork network) {
    double[] ones = new double[network.commodities().size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** This problem with one more budget. A limit of 0 leaves only the links that cost nothing. */
  public FlowProblem withBudget(LinkCosts costs, double limit) {
    costs.requireFits(network);
    List<Budget> more = new ArrayList<>(budgets);
    more.add(new Budget(costs, limit));
    return new FlowProblem(network, concurrent, weights, more, minimumCost);
  }

  /** This problem, with a flow that costs no more than the cheapest exact maximum. */
  public FlowProblem withMinimumCost(LinkCosts costs) {
    costs.requireFits(network);
    return new FlowProblem(network, concurrent, weights, budgets, costs);
  }

  /** The network. */
  public FlowNetwork network() {
    return network;
  }

  /** Whether this is a concurrent flow rather than a total flow. */
  public boolean isConcurrent() {
    return concurrent;
  }

  /** A commodity's weight: 1 unless this is a weighted total flow. */
  public double weight(int commodity) {
    return weights[commodity];
  }

  /** The budgets, in the order they were added. */
  public List<Budget> budgets() {
    return budgets;
  }

  /** The costs to minimise, if any. */
  public Optional<LinkCosts> minimumCost() {
    return Optional.ofNullable(minimumCost);
  }
}
