package org.metricut.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;

/** A valid plan, held against budgets and orders that it just meets or just breaks. */
class CommitmentsTest {
  /**
   * The first period spends 2 x 4 and 5 for routing. The second adds a module, a card and a setup:
   * 15 + 7 + 3 + 5.
   */
  private static final Design PLAN =
      Design.builder()
          .period(0)
          .buy("old", 10, 2)
          .period(1)
          .buy("new", 100, 1)
          .card("c", "fast", 1)
          .build();

  private static Problem.Builder problem() {
    Network network =
        Network.builder()
            .node("a")
            .node("b")
            .node("c")
            .links(
                List.of(
                    Link.builder("old", "a", "b")
                        .installedCapacity(5)
                        .setupCost(50)
                        .routingCost(0.5)
                        .module(10, 4)
                        .module(20, 7)
                        .build(),
                    Link.builder("new", "a", "c").setupCost(3).module(100, 15).build()))
            .equipment(
                Equipment.builder()
                    .card(new LineCard("fast", 100, 1, 7))
                    .freePorts("a", 100, 1)
                    .build())
            .demand(Demand.builder("d", "a", "b", 10).build())
            .build();
    return Problem.builder(network)
        .routing(RoutingKind.ECMP)
        .metrics(MetricSource.HOPS)
        .periods(2)
        .firstPeriod(2027)
        .discount(0.25);
  }

  private static List<String> faults(Problem.Builder problem) {
    return Verifier.verify(problem.build(), new Solution(PLAN, Map.of())).faults();
  }

  @Test
  void eachPeriodsOwnSpendCountsUndiscounted() {
    assertEquals(List.of(), faults(problem().budgets(List.of(13.0, 30 * (1 - 5e-7)))));
    assertEquals(
        List.of("the design spends 13 in period 2027, but the budget is 12.99"),
        faults(problem().budgets(List.of(12.99, 100.0))));
    assertEquals(
        List.of("the design spends 30 in period 2028, but the budget is 29.99"),
        faults(problem().budgets(List.of(100.0, 29.99))));
  }

  @Test
  void aPlacedOrderIsBoughtInItsVeryPeriod() {
    Order one = Order.placed("old", 10, 1);
    assertEquals(List.of(), faults(problem().order(one).order(one.inPeriod("2027"))));
    assertEquals(
        List.of(
            "link old gets 2 of the module of capacity 10 in period 2027, but an order for 3 is placed"),
        faults(problem().order(one).order(one).order(one)));
    assertEquals(1, faults(problem().order(one.inPeriod("2028"))).size());
    assertEquals(1, faults(problem().order(Order.placed("old", 20, 1))).size());
  }

  @Test
  void nothingIsBoughtWhereAnOrderForbidsIt() {
    List<String> breach =
        List.of("link new gets modules in period 2028, but an order forbids that");
    assertEquals(List.of(), faults(problem().order(Order.none("new").inPeriod("2027"))));
    assertEquals(breach, faults(problem().order(Order.none("new").inPeriod("2028"))));
    assertEquals(breach, faults(problem().order(Order.none("new"))));
  }
}
