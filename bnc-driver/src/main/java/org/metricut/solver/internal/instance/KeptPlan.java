package org.metricut.solver.internal.instance;

import org.metricut.model.Design;

/**
 * An earlier plan to stay near. Each order line that differs from it adds a price to the objective.
 * That price outweighs any difference in cost, so the cheapest design changes the fewest lines.
 *
 * @param mostCost what a design may cost, without those prices
 */
public record KeptPlan(Design plan, double mostCost, double priceOfChange) {}
