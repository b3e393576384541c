package org.metricut.flow;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.metricut.flow.internal.FlowOutcome;
import org.metricut.flow.internal.PathDecomposition;
import org.metricut.graph.internal.Graph;

/**
 * A feasible flow, and dual lengths that bound every feasible flow.
 *
 * <p>With lengths l, budget prices φ and distances under l + Σ φ·cost, the bound is Σ capacity·l +
 * Σ limit·φ divided by Σ demand·distance for a concurrent flow, or by the least distance/weight for
 * a total flow. The lengths are scaled so that the divisor is 1, unless the bound is 0. {@link
 * FlowChecker} derives both sides again.
 */
public final class FlowResult {
  private final FlowProblem problem;
  private final FlowOutcome outcome;
  private final FlowStatus status;
  private final FlowProgress last;
  private final long phases;
  private final Graph graph;
  private final double[] lengths;
  private final double[] arcFlows;
  private final double[] delivered;

  FlowResult(
      FlowProblem problem, FlowOutcome outcome, FlowStatus status, FlowProgress last, long phases) {
    this.problem = problem;
    this.outcome = outcome;
    this.status = status;
    this.last = last;
    this.phases = phases;
    graph = outcome.instance().graph;
    lengths = outcome.finiteLengths();
    arcFlows = outcome.flow().byDirection();
    delivered = outcome.flow().byCommodity(problem.network().commodities().size());
  }

  /** The problem that was solved. */
  public FlowProblem problem() {
    return problem;
  }

  /** Why the run ended. */
  public FlowStatus status() {
    return status;
  }

  /** The flow's value: λ for a concurrent flow, else the weighted sum of the commodities' flows. */
  public double value() {
    return last.value();
  }

  /** No feasible flow has a greater value. */
  public double upperBound() {
    return last.upperBound();
  }

  /** The flow's cost under the costs to minimise; empty if the problem has none. */
  public OptionalDouble cost() {
    return problem.minimumCost().isPresent()
        ? OptionalDouble.of(outcome.flow().spending(problem.budgets().size()))
        : OptionalDouble.empty();
  }

  /** How much of a budget the flow uses. */
  public double spending(int budget) {
    return outcome.flow().spending(Objects.checkIndex(budget, problem.budgets().size()));
  }

  /** The flow that a commodity gets. */
  public double delivered(int commodity) {
    return delivered[commodity];
  }

  /** All commodities' flow on a link, from its source (forward) or from its target. */
  public double flow(int link, boolean forward) {
    return arcFlows[2 * Objects.checkIndex(link, graph.links) + (forward ? 0 : 1)];
  }

  /** A link's dual length. Only on a bidirected link does it depend on the direction. */
  public double length(int link, boolean forward) {
    return lengths[graph.resource(Objects.checkIndex(link, graph.links), forward)];
  }

  /** A budget's dual price. */
  public double budgetPrice(int budget) {
    return lengths[graph.resources + Objects.checkIndex(budget, problem.budgets().size())];
  }

  /** Splits the flow into simple paths, in order of commodity. Each call does the work again. */
  public List<FlowPath> paths() {
    return PathDecomposition.of(outcome.flow());
  }

  /**
   * The commodities of positive demand (for a total flow, weight) that have no path, given zero
   * capacities and zero budgets. Any one of them makes a concurrent flow 0.
   */
  public List<Integer> disconnected() {
    return outcome.disconnected();
  }

  /** The shortest-path and widest-path trees grown: a measure of work that repeats exactly. */
  public long trees() {
    return last.trees();
  }

  /**
   * The passes over all sources. By the paper's method they are the phases of a concurrent flow, or
   * the rounds of a total flow that were not passed over. By the tuned method they are its sweeps.
   */
  public long phases() {
    return phases;
  }

  /** The time the run took. */
  public Duration elapsed() {
    return last.elapsed();
  }

  FlowOutcome outcome() {
    return outcome;
  }

  @Override
  public String toString() {
    return status + ": value " + value() + ", upper bound " + upperBound();
  }
}
