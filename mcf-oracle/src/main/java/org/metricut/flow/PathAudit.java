package org.metricut.flow;

import java.util.Arrays;
import java.util.List;

/** The primal half of {@link FlowChecker}: adds up paths, and holds them to every limit. */
final class PathAudit {
  private static final double TOLERANCE = 1e-9;

  private final FlowProblem problem;
  private final FlowNetwork network;
  private final List<String> faults;
  private final double[] forward;
  private final double[] backward;
  private final double[] delivered;
  private final double[] spending;
  private double cost;

  PathAudit(FlowProblem problem, List<FlowPath> paths, List<String> faults) {
    this.problem = problem;
    this.faults = faults;
    network = problem.network();
    forward = new double[network.links().size()];
    backward = new double[network.links().size()];
    delivered = new double[network.commodities().size()];
    spending = new double[problem.budgets().size()];
    for (FlowPath path : paths) {
      add(path);
    }
    checkLimits();
  }

  private void add(FlowPath path) {
    int commodity = path.commodity();
    if (!(path.amount() >= 0 && Double.isFinite(path.amount()))) {
      faults.add("a path of commodity " + commodity + " carries " + path.amount());
      return;
    }
    int node = network.commodities().get(commodity).source();
    for (int number : path.links()) {
      FlowNetwork.Link link = network.links().get(number);
      if (link.source() == node) {
        forward[number] += path.amount();
        node = link.target();
      } else if (link.target() == node && network.kind() != LinkKind.DIRECTED) {
        backward[number] += path.amount();
        node = link.source();
      } else {
        faults.add("commodity " + commodity + " cannot enter link " + number + " at node " + node);
        return;
      }
      for (int budget = 0; budget < spending.length; budget++) {
        spending[budget] +=
            path.amount() * problem.budgets().get(budget).costs().cost(commodity, number);
      }
      cost += path.amount() * problem.minimumCost().map(c -> c.cost(commodity, number)).orElse(0.0);
    }
    if (node == network.commodities().get(commodity).target()) {
      delivered[commodity] += path.amount();
    } else {
      faults.add("a path of commodity " + commodity + " ends at node " + node + ", not its target");
    }
  }

  private void checkLimits() {
    for (int link = 0; link < forward.length; link++) {
      double load =
          network.kind() == LinkKind.BIDIRECTED
              ? Math.max(forward[link], backward[link])
              : forward[link] + backward[link];
      double capacity = network.links().get(link).capacity();
      if (load > capacity * (1 + TOLERANCE)) {
        faults.add("link " + link + " carries " + load + ", above its capacity " + capacity);
      }
    }
    for (int budget = 0; budget < spending.length; budget++) {
      double limit = problem.budgets().get(budget).limit();
      if (spending[budget] > limit * (1 + TOLERANCE)) {
        faults.add("budget " + budget + " is charged " + spending[budget] + ", above " + limit);
      }
    }
  }

  double value() {
    double value = problem.isConcurrent() ? Double.POSITIVE_INFINITY : 0;
    for (int commodity = 0; commodity < delivered.length; commodity++) {
      double demand = network.commodities().get(commodity).demand();
      if (!problem.isConcurrent()) {
        value += problem.weight(commodity) * delivered[commodity];
      } else if (demand > 0) {
        value = Math.min(value, delivered[commodity] / demand);
      }
    }
    return value;
  }

  /** Holds the result's own figures to those of the paths. */
  void compareWith(FlowResult result) {
    compare("the value", result.value(), value(), 0, faults);
    // Splitting a flow into paths rounds on the scale of the whole flow, not of each link's.
    double whole = Arrays.stream(delivered).sum();
    for (int link = 0; link < forward.length; link++) {
      compare("the flow on link " + link, result.flow(link, true), forward[link], whole, faults);
      compare(
          "the flow back on link " + link, result.flow(link, false), backward[link], whole, faults);
    }
    for (int number = 0; number < delivered.length; number++) {
      compare(
          "commodity " + number + "'s flow",
          result.delivered(number),
          delivered[number],
          0,
          faults);
    }
    for (int budget = 0; budget < spending.length; budget++) {
      double limit = problem.budgets().get(budget).limit();
      compare(
          "the use of budget " + budget, result.spending(budget), spending[budget], limit, faults);
    }
    compare("the cost", result.cost().orElse(0), cost, 0, faults);
  }

  static void compare(
      String what, double claimed, double derived, double scale, List<String> faults) {
    if (!(Math.abs(claimed - derived) <= TOLERANCE * Math.max(scale, Math.abs(claimed)))) {
      faults.add(what + " is given as " + claimed + ", but the certificate has " + derived);
    }
  }
}
