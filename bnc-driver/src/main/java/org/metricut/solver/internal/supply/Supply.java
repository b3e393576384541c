package org.metricut.solver.internal.supply;

import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.SideConstraint;
import org.metricut.solver.internal.instance.Instance;

/**
 * What can be bought, whatever the routing. A design is a {@link Purchase} for each of the
 * instance's links.
 */
public interface Supply {
  /** The supply that a problem calls for, with no lazy constraints. */
  static Supply of(Instance instance) {
    return of(instance, new LazyRules(List.of()));
  }

  /**
   * The supply that a problem calls for. No link is offered more than would carry all the traffic.
   *
   * @param lazy may ask for any module anywhere, so with any, no module is ruled out
   */
  static Supply of(Instance instance, LazyRules lazy) {
    LinkModules links = new LinkModules(instance, lazy);
    return PlanSupply.suits(instance) ? new PlanSupply(instance, links) : links;
  }

  /**
   * Whether only side constraints tie one purchase to another. Periods, ports and uniform bundles
   * do too.
   */
  boolean isSeparable();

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

  /** Ways to give one of the graph's links its capacities among these, some near a purchase. */
  default List<Purchase[]> schedules(int link, double[] capacity, Purchase present) {
    return List.<Purchase[]>of(coverAlone(link, capacity));
  }

  /**
   * Ways to give it those, of which some cheapest design takes one. Empty where they are not
   * listed, or a constraint may want more.
   */
  default List<Purchase[]> leanSchedules(int link, double[] capacity) {
    return List.of();
  }

  /** Designs that put off a part of what a link buys in a period to the next, the most first. */
  default List<Purchase[]> postponed(Purchase[] purchases, int link) {
    return List.of();
  }

  /** The nodes that cannot have the ports for a design. */
  default int[] shortOfPorts(Purchase[] purchases) {
    return new int[0];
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

  /** The user's lazy constraints. */
  LazyRules lazy();

  /** How far a design is from the rules that are known: a relative amount for each, added up. */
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
