package org.metricut.solver.internal.supply;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.SideConstraint;
import org.metricut.solver.LazyConstraint;
import org.metricut.solver.internal.instance.Instance;

/**
 * What can be bought, whatever the routing. A design is a {@link Purchase} for each of the
 * instance's links.
 */
public interface Supply {
  /**
   * The supply that a problem calls for.
   *
   * @param mostCapacity that any link can need
   * @param lazy may ask for any module anywhere, so with any, no module is ruled out
   */
  static Supply of(Instance instance, double mostCapacity, List<LazyConstraint> lazy) {
    LinkModules links = new LinkModules(instance, mostCapacity, lazy);
    return PlanSupply.suits(instance) ? new PlanSupply(instance, links) : links;
  }

  /** Itself, if periods, ports or bundles restrict how the catalogues' purchases go together. */
  default Optional<PlanSupply> plan() {
    return Optional.empty();
  }

  /** The purchases for one link, among which heuristics move. */
  LinkCatalogue catalogue(int link);

  /** The master's limits on the counts of modules. */
  CountLimits limits();

  /** Whether capacity comes in whole modules, and not in any amount. */
  boolean isDiscrete();

  /** A design so large that buying more would never help. */
  Purchase[] largest();

  /** The cheapest purchase that gives a link this capacity in all, or else the largest there is. */
  Purchase cover(int link, double capacity);

  /** A cheap design that gives the links these capacities: the cheapest, unless it is a plan. */
  default Purchase[] cover(double[] capacity) {
    return IntStream.range(0, capacity.length)
        .mapToObj(e -> cover(e, capacity[e]))
        .toArray(Purchase[]::new);
  }

  /**
   * The purchases, by period, that give one of the graph's links its capacities among these. Of the
   * other links it knows nothing.
   */
  default Purchase[] coverAlone(int link, double[] capacity) {
    return new Purchase[] {cover(link, capacity[link])};
  }

  /**
   * By how much the {@linkplain #cover(double[]) cover} of capacities may exceed the least cost.
   */
  double mostOverpaid(Purchase[] cover, double[] capacity);

  /** Each link's capacity under a design: installed and bought. */
  double[] capacity(Purchase[] purchases);

  /** What every design pays for what is installed. */
  double sunkCost();

  /** What a design's purchases cost. {@link Objective} adds the other costs. */
  double cost(Purchase[] purchases);

  /** The part of that cost which belongs to no one link. */
  default double sharedCost(Purchase[] purchases) {
    return 0;
  }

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

  /** A design to make changes to. */
  Draft draft(Purchase[] start);

  /** The master's variables for these purchases. */
  SupplyColumns columns();
}
