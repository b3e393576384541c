package org.metricut.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/** The exact answer to a small problem: an LP with a variable for every simple path, and λ last. */
final class PathLp {
  /** Arcs are 2·link forward and 2·link + 1 backward. */
  private record Route(int commodity, List<Integer> arcs) {}

  private final FlowProblem problem;
  private final FlowNetwork network;
  private final List<Route> routes = new ArrayList<>();
  private final List<LinearConstraint> rows = new ArrayList<>();
  private final double[] value;

  PathLp(FlowProblem problem) {
    this.problem = problem;
    network = problem.network();
    for (int commodity = 0; commodity < network.commodities().size(); commodity++) {
      extend(commodity, network.commodities().get(commodity).source(), new ArrayList<>(), 0);
    }
    for (int link = 0; link < network.links().size(); link++) {
      double capacity = network.links().get(link).capacity();
      if (network.kind() == LinkKind.BIDIRECTED) {
        atMost(uses(List.of(2 * link)), capacity);
        atMost(uses(List.of(2 * link + 1)), capacity);
      } else {
        atMost(uses(List.of(2 * link, 2 * link + 1)), capacity);
      }
    }
    problem.budgets().forEach(budget -> atMost(cost(budget.costs()), budget.limit()));
    value = row(route -> problem.isConcurrent() ? 0 : problem.weight(route.commodity()));
    if (problem.isConcurrent()) {
      value[routes.size()] = 1;
      for (int commodity = 0; commodity < network.commodities().size(); commodity++) {
        int own = commodity;
        double[] shortfall = row(route -> route.commodity() == own ? -1 : 0);
        shortfall[routes.size()] = network.commodities().get(commodity).demand();
        atMost(shortfall, 0);
      }
    }
  }

  double maximum() {
    return solve(value, rows, GoalType.MAXIMIZE);
  }

  double costOfCheapestMaximum() {
    List<LinearConstraint> all = new ArrayList<>(rows);
    all.add(new LinearConstraint(value, Relationship.GEQ, maximum() * (1 - 1e-11)));
    return solve(cost(problem.minimumCost().orElseThrow()), all, GoalType.MINIMIZE);
  }

  private static double solve(double[] objective, List<LinearConstraint> rows, GoalType goal) {
    return new SimplexSolver(1e-9)
        .optimize(
            new MaxIter(100_000),
            new LinearObjectiveFunction(objective, 0),
            new LinearConstraintSet(rows),
            goal,
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }

  private void extend(int commodity, int node, List<Integer> arcs, int visited) {
    if (node == network.commodities().get(commodity).target()) {
      routes.add(new Route(commodity, List.copyOf(arcs)));
      return;
    }
    int seen = visited | 1 << node;
    int stride = network.kind() == LinkKind.DIRECTED ? 2 : 1;
    for (int arc = 0; arc < 2 * network.links().size(); arc += stride) {
      FlowNetwork.Link link = network.links().get(arc / 2);
      int tail = arc % 2 == 0 ? link.source() : link.target();
      int head = arc % 2 == 0 ? link.target() : link.source();
      if (tail == node && (seen & 1 << head) == 0) {
        arcs.add(arc);
        extend(commodity, head, arcs, seen);
        arcs.remove(arcs.size() - 1);
      }
    }
  }

  private double[] uses(List<Integer> arcs) {
    return row(route -> route.arcs().stream().filter(arcs::contains).count());
  }

  private double[] cost(LinkCosts costs) {
    return row(
        route ->
            route.arcs().stream().mapToDouble(a -> costs.cost(route.commodity(), a / 2)).sum());
  }

  private double[] row(ToDoubleFunction<Route> coefficient) {
    return Arrays.copyOf(routes.stream().mapToDouble(coefficient).toArray(), routes.size() + 1);
  }

  private void atMost(double[] row, double limit) {
    rows.add(new LinearConstraint(row, Relationship.LEQ, limit));
  }
}
