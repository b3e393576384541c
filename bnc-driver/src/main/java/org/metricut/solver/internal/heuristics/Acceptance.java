package org.metricut.solver.internal.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.Verdict;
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

  /**
   * Accepts purchases if the traffic fits them. The pool is asked first, as that is far cheaper.
   */
  public Optional<RoutedDesign> acceptIfFitting(Purchase[] purchases, String origin) {
    return acceptIf(context.routing::decide, purchases, origin);
  }

  /** The same, but gives up on purchases that would take long to judge. */
  Optional<RoutedDesign> acceptIfPlainlyFitting(Purchase[] purchases, String origin) {
    return acceptIf(context.routing::decideQuickly, purchases, origin);
  }

  private Optional<RoutedDesign> acceptIf(
      Function<double[], Verdict> judge, Purchase[] purchases, String origin) {
    double[] capacity = context.supply.capacity(purchases);
    return context.routing.pool.violatedBy(capacity, 1).isEmpty()
        ? judge.apply(capacity).witness().map(witness -> accept(purchases, witness, origin))
        : Optional.empty();
  }

  /**
   * Judges the purchases of a local search by the pool, and else by the oracle. Accepts them if
   * they fit.
   */
  Verdict consult(Function<double[], Verdict> judge, Purchase[] purchases, double[] capacity) {
    List<Inequality> missed = context.routing.pool.violatedBy(capacity, RECALLED);
    Verdict verdict =
        missed.isEmpty() ? judge.apply(capacity) : new Verdict(Optional.empty(), missed);
    verdict
        .witness()
        .ifPresent(witness -> accept(purchases, witness, Component.LOCAL_SEARCH.label()));
    return verdict;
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
    RoutedDesign design =
        tight.cost <= given.cost && context.supply.allows(tight.purchases) ? tight : given;
    context.incumbent.offer(design, origin);
    return design;
  }
}
