package org.metricut.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.metricut.model.Costs;
import org.metricut.model.Solution;
import org.metricut.verify.Verification;

/** The outcome of {@link Solver#solve}. Not for users to implement: it may gain methods. */
public interface SolveResult {
  /** What was established. */
  Status status();

  /** Why the run ended. */
  StopReason stopReason();

  /** The best design with its routings. It has passed the verifier. */
  Optional<Solution> solution();

  /** What the verifier found of that solution, with each link's load in each scenario. */
  default Optional<Verification> verification() {
    return Optional.empty();
  }

  /** For each link and period in which that solution buys modules, what it needs them for. */
  default List<Need> needs() {
    return List.of();
  }

  /** That solution's cost by kind. */
  Optional<Costs> costs();

  /** That solution's total cost. */
  default OptionalDouble cost() {
    return costs().stream().mapToDouble(Costs::total).findAny();
  }

  /** What every design costs at least. Empty if the problem is infeasible. */
  OptionalDouble lowerBound();

  /**
   * Under {@code ECMP} routing, what every design costs at least with any metrics, or with
   * splittable routing. Where {@link #lowerBound} is higher, it holds only for the given metrics.
   * So does a proof of infeasibility, unless this is empty.
   */
  default OptionalDouble lowerBoundWithFreeRouting() {
    return OptionalDouble.empty();
  }

  /** The lower bound before any branching. Empty if no branch-and-cut ran. */
  OptionalDouble rootBound();

  /** The relative gap (cost − bound) / cost, or 0 at no cost. Empty without a design. */
  OptionalDouble gap();

  /** The reason, if the status is {@link Status#INFEASIBLE}. */
  Optional<Infeasibility> infeasibility();

  /**
   * Under {@code ECMP} routing, the links with installed capacity whose metrics the solution
   * changes, in the network's order. Its design has the metrics of new links too.
   */
  default List<MetricChange> metricChanges() {
    return List.of();
  }

  /** Under {@code ECMP} routing, the cost of the best design found that changes no metric. */
  default OptionalDouble costWithGivenMetrics() {
    return OptionalDouble.empty();
  }

  /**
   * Under {@code ECMP} routing, the cost of the best design found for splittable routing. Empty if
   * the run neither found one cheaper than its own design, nor proved that there is none.
   */
  default OptionalDouble costWithFreeRouting() {
    return OptionalDouble.empty();
  }

  /**
   * Under {@link SolverSettings.Builder#bestWithinBudget}, the share of a period's traffic that the
   * solution carries within the ceilings, counting none above 1. Periods count from 0. If any is
   * below 1, the {@link #status} and the {@link #gap} are of the first period's headroom, there is
   * no {@link #lowerBound}, and the solution's routing of all the traffic overloads some links.
   */
  default OptionalDouble headroom(int period) {
    return OptionalDouble.empty();
  }

  /**
   * The most {@link #headroom} that any plan within the budgets has in a period, if it has that of
   * the solution in the periods before.
   */
  default OptionalDouble headroomUpperBound(int period) {
    return OptionalDouble.empty();
  }

  /**
   * Under {@link SolverSettings.Builder#keep}, the number of order lines in which the solution
   * differs from the plan that was kept. A line is a link, a period and a module, with its count.
   */
  default OptionalInt changedOrders() {
    return OptionalInt.empty();
  }

  /** The wall-clock time of the run. */
  Duration elapsed();

  /**
   * The tree that ran: after a takeover the last, and {@link Engine#NONE} if there was none. Beside
   * tunnels and shortest paths it is the tree of the lower bound.
   */
  Engine engine();

  /** What the run could not do as asked, and why. Those of the problem are not among them. */
  default List<String> warnings() {
    return List.of();
  }

  /** Cost and bound over time, oldest first. */
  List<Progress> history();

  /** Counters and times. */
  Statistics statistics();
}
