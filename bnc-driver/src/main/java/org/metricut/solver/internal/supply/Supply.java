package org.metricut.solver.internal.supply;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.SideConstraint;

/**
 * What can be bought, whatever the routing. A design is a {@link Purchase} for each link, in the
 * network's order.
 */
public interface Supply {
  /** The purchases for one link, among which heuristics move. */
  LinkCatalogue catalogue(int link);

  /** Whether capacity comes in whole modules, and not in any amount. */
  boolean isDiscrete();

  /** A design so large that buying more would never help. */
  Purchase[] largest();

  /** The cheapest purchase that gives a link this capacity in all, or else the largest there is. */
  Purchase cover(int link, double capacity);

  /** The cheapest design that gives the links these capacities. */
  default Purchase[] cover(double[] capacity) {
    return IntStream.range(0, capacity.length)
        .mapToObj(e -> cover(e, capacity[e]))
        .toArray(Purchase[]::new);
  }

  /** Each link's capacity under a design: installed and bought. */
  double[] capacity(Purchase[] purchases);

  /** What every design pays for what is installed. */
  double sunkCost();

  /** What a design's purchases cost. {@link Objective} adds the other costs. */
  double cost(Purchase[] purchases);

  /** Whether a design keeps the rules that tie links together, such as side constraints. */
  default boolean allows(Purchase[] purchases) {
    return breach(purchases) == 0 && objections(purchases).isEmpty();
  }

  /** The conditions of the user's lazy constraints that a design breaks. */
  List<SideConstraint> objections(Purchase[] purchases);

  /** The names of all the conditions that they have objected with. */
  Set<String> objectionNames();

  /** How far a design is from the rules that are listed: a relative amount for each, added up. */
  double breach(Purchase[] purchases);

  /** A design as users see it. */
  Design toDesign(Purchase[] purchases);

  /** A user's design. Where its purchases are not on sale, the cheapest that are as large. */
  Purchase[] toPurchases(Design design);

  /** The master's variables for these purchases. */
  SupplyColumns columns();
}
