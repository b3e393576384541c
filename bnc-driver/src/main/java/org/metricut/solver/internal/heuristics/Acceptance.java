package org.metricut.solver.internal.heuristics;

import java.util.List;
import java.util.Optional;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Purchase;

/**
 * The last step of every heuristic: it makes the most of purchases that fit, and offers the result.
 */
public record Acceptance(TreeContext context) {
  /** A local search takes no more pooled inequalities in hand at once, as each slows its steps. */
  private static final int RECALLED = 5;

  /** Accepts purchases if the traffic fits them. */
  public Optional<RoutedDesign> acceptIfFitting(Purchase[] purchases, String origin) {
    return acceptIfFitting(purchases, false, origin);
  }

  /** The same, but perhaps giving up on purchases that would take long to judge. */
  Optional<RoutedDesign> acceptIfFitting(Purchase[] purchases, boolean quickly, String origin) {
    Optional<Witness> fitting = context.routing.fit(context.supply.capacity(purchases), quickly);
    return fitting.map(witness -> accept(purchases, witness, origin));
  }

  /**
   * Judges the purchases of a local search by the pool, and else by the oracle. Accepts them if
   * they fit, and otherwise returns the inequalities that they were seen to violate.
   */
  Optional<List<Inequality>> consult(Purchase[] purchases, double[] capacity) {
    List<Inequality> missed = context.routing.pool.violatedBy(capacity, RECALLED);
    if (!missed.isEmpty()) {
      return Optional.of(missed);
    }
    SplittableOracle.Answer answer = context.routing.oracle.decideQuickly(capacity, 1);
    String origin = Component.LOCAL_SEARCH.label();
    answer.flows().ifPresent(flows -> accept(purchases, context.routing.witness(flows), origin));
    return answer.flows().isPresent() ? Optional.empty() : Optional.of(answer.cuts());
  }

  /**
   * Takes purchases with a routing that fits. Drops what the routing does not need, reroutes if
   * routing has a cost, and returns the cheapest design that comes of it.
   */
  public RoutedDesign accept(Purchase[] purchases, Witness witness, String origin) {
    RoutedDesign design = offer(purchases, witness, origin);
    if (!context.instance.hasRoutingCost
        || context.objective.withoutRouting(design.purchases) >= context.incumbent.cost()) {
      return design;
    }
    return context
        .routing
        .reduceRoutingCost(witness, context.supply.capacity(purchases))
        .map(cheaper -> offer(purchases, cheaper, origin))
        .filter(rerouted -> rerouted.cost < design.cost)
        .orElse(design);
  }

  private RoutedDesign offer(Purchase[] purchases, Witness witness, String origin) {
    RoutedDesign tight = RoutedDesign.covering(context.objective, witness);
    RoutedDesign given = new RoutedDesign(context.objective, purchases, witness);
    // Side constraints may demand what the routing does not need.
    RoutedDesign design = tight.cost <= given.cost && tight.isAllowed() ? tight : given;
    context.incumbent.offer(design, origin);
    return design;
  }
}
