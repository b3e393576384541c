package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.verify.Bill;

/**
 * Budgets, orders and kept plans on seeded problems, against a MIP that shares nothing with the
 * solver.
 */
@Tag("slow")
class DecisionsAgainstReferenceTest {
  /** With -Dfirst and -Dcount, other seeds can be tried. */
  private static final long FIRST = Long.getLong("first", 0);

  private static final long COUNT = Long.getLong("count", 12);
  private final Set<String> seen = new TreeSet<>();

  /**
   * A case with orders and late links, and budgets near what its cheapest plan spends without them.
   */
  private record Posed(PlanCase plan, List<Order> orders, double[] budgets, Design cheapest) {
    Problem.Builder builder() {
      Problem.Builder problem = plan.builder().budgets(Arrays.stream(budgets).boxed().toList());
      orders.forEach(problem::order);
      return problem;
    }

    ReferencePlanMip.Question question() {
      return ReferencePlanMip.Question.of(budgets, orders);
    }

    Posed with(double... other) {
      return new Posed(plan, orders, other, cheapest);
    }
  }

  private static Optional<Posed> pose(long seed, RoutingKind routing, double least, double most) {
    SplittableRandom random = new SplittableRandom(seed);
    PlanCase plan = PlanCase.random(seed, routing);
    int periods = Math.max(1, plan.periods());
    List<Link> links = new ArrayList<>(plan.network().links());
    if (periods > 1 && random.nextInt(3) == 0) {
      links.set(
          3, links.get(3).toBuilder().availableFrom("" + random.nextInt(2, periods + 1)).build());
      plan = plan.on(plan.network().toBuilder().links(links).build(), periods);
    }
    List<Order> orders = new ArrayList<>();
    for (Link link : links) {
      int period = random.nextInt(1, periods + 1);
      double speed =
          plan.model().capacities() == CapacityModel.SINGLE || random.nextBoolean() ? 10 : 100;
      // A replacement that is no larger can be ordered for the first period alone.
      boolean small =
          plan.uniform()
              && speed != link.memberSpeed().orElse(0)
              && speed <= link.installedCapacity();
      switch (link.availableFrom().isPresent() ? -1 : random.nextInt(16)) {
        case 0 -> orders.add(Order.none(link.id()));
        case 1 -> orders.add(Order.none(link.id()).inPeriod("" + period));
        case 2, 3 ->
            orders.add(Order.placed(link.id(), speed, 1).inPeriod(small ? "1" : "" + period));
        default -> {}
      }
    }
    Posed free = new Posed(plan, orders, new double[0], Design.EMPTY);
    Problem problem = free.builder().build();
    SolveResult result = Solver.solve(problem, Samples.exact().build());
    if (result.solution().isEmpty()) {
      assertEquals(Optional.empty(), ReferencePlanMip.solve(plan, free.question()), "seed " + seed);
      return Optional.empty();
    }
    double[] spend = spend(problem, result);
    double mean = Arrays.stream(spend).average().orElseThrow();
    // Halfway to the mean, so that one period often has room for what another lacks.
    double[] budgets =
        Arrays.stream(spend)
            .map(own -> Math.floor((own + mean) / 2 * random.nextDouble(least, most)) + 0.5)
            .toArray();
    return Optional.of(new Posed(plan, orders, budgets, result.solution().get().design()));
  }

  private static double[] spend(Problem problem, SolveResult result) {
    Bill bill = result.verification().orElseThrow().bill();
    double[] spend =
        (bill.periods().isEmpty() ? List.of(bill) : bill.periods())
            .stream().mapToDouble(Bill::total).toArray();
    spend[0] -=
        problem.network().links().stream()
            .filter(link -> link.installedCapacity() > 0)
            .mapToDouble(Link::setupCost)
            .sum();
    return spend;
  }

  private static void forSeeds(double least, double most, BiConsumer<Posed, String> test) {
    for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
      for (RoutingKind routing : List.of(RoutingKind.SPLITTABLE, RoutingKind.ECMP)) {
        String where = routing + ", seed " + seed;
        long own = seed;
        assertDoesNotThrow(
            () -> pose(own, routing, least, most).ifPresent(posed -> test.accept(posed, where)),
            where);
      }
    }
  }

  private void assertLeastCost(Posed posed, String where) {
    Optional<ReferencePlanMip.Optimum> optimum =
        ReferencePlanMip.solve(posed.plan(), posed.question());
    SolveResult result = Solver.solve(posed.builder().build(), Samples.exact().build());
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
    seen.add(result.status().name());
    if (optimum.isPresent()) {
      assertEquals(
          optimum.get().cost(), result.cost().orElseThrow(), 3e-6 * optimum.get().cost(), where);
      return;
    }
    String message = result.infeasibility().orElseThrow().message();
    Matcher said = Pattern.compile("(?:cost|to do is) ([0-9.]*[0-9])").matcher(message);
    assertTrue(said.find(), where + ": " + message);
    Matcher named = Pattern.compile("of period (\\d)").matcher(message);
    int period = named.find() ? Integer.parseInt(named.group(1)) - 1 : 0;
    double[] budgets = Arrays.copyOf(posed.budgets(), period + 1);
    double amount = Double.parseDouble(said.group(1));
    double[] traffic = message.contains("orders alone") ? new double[3] : new double[] {1, 1, 1};
    for (double tried : new double[] {amount * (1 + 1e-6), amount * (1 - 1e-3)}) {
      budgets[period] = tried;
      boolean fits =
          ReferencePlanMip.solve(posed.plan(), posed.with(budgets).question().raising(-1, traffic))
              .isPresent();
      assertEquals(tried > amount, fits, where + ": " + message);
    }
  }

  @Test
  void theCheapestPlanWithinBudgetsAndOrdersOrElseTheLeastAmount() {
    forSeeds(0.95, 1.6, this::assertLeastCost);
    assertTrue(seen.containsAll(List.of("OPTIMAL", "INFEASIBLE")), seen.toString());
  }

  private void assertMostHeadroom(Posed posed, String where) {
    Problem problem = posed.builder().build();
    SolveResult result =
        Solver.solve(problem, SolverSettings.builder().threads(1).bestWithinBudget().build());
    // The reference would pay for routing only the part of the traffic that fits.
    if (problem.network().links().stream().anyMatch(link -> link.routingCost() > 0)) {
      return;
    }
    double[] reached = new double[3];
    for (int p = 0; p < posed.budgets().length; p++) {
      Optional<ReferencePlanMip.Optimum> most =
          ReferencePlanMip.solve(posed.plan(), posed.question().raising(p, reached));
      assertEquals(most.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
      if (most.isEmpty()) {
        return;
      }
      double headroom = result.headroom(p).orElseThrow();
      assertEquals(-most.get().cost(), headroom, 1.1e-4 * headroom + 2e-6, where + ", period " + p);
      assertTrue(result.headroomUpperBound(p).orElseThrow() >= -most.get().cost() - 2e-6, where);
      assertTrue(spend(problem, result)[p] <= posed.budgets()[p] * (1 + 1e-6), where);
      reached[p] = headroom * (1 - 1e-6);
      seen.add(headroom == 1 ? "fits" : p == 0 ? "short" : "short later");
    }
    double least = Arrays.stream(reached, 0, posed.budgets().length).min().orElseThrow();
    CheckResult check =
        CapacityCheck.check(problem, result.solution().orElseThrow().design(), 1e-4, 1);
    assertEquals(least, Math.min(1, check.headroom()), 3e-4, where);
  }

  @Test
  void theMostHeadroomWithinBudgets() {
    forSeeds(0.5, 1.2, this::assertMostHeadroom);
    assertTrue(seen.containsAll(List.of("fits", "short", "short later")), seen.toString());
  }

  private void assertFewestChanges(Posed old, String where) {
    Network network = old.plan().network();
    List<Demand> grown =
        network.demands().stream()
            .map(demand -> demand.toBuilder().value(demand.value() * 1.3).build())
            .toList();
    PlanCase plan = old.plan().on(network.toBuilder().demands(grown).build(), old.plan().periods());
    boolean budgeted = network.links().size() % 2 == 0;
    Posed posed =
        new Posed(plan, old.orders(), budgeted ? old.budgets() : new double[0], old.cheapest());
    Optional<ReferencePlanMip.Optimum> least = ReferencePlanMip.solve(plan, posed.question());
    if (least.isEmpty()) {
      return;
    }
    double most = least.get().cost() * 1.2;
    SolveResult result =
        Solver.solve(
            posed.builder().build(), Samples.exact().keep(old.cheapest()).keepWithin(0.2).build());
    assertEquals(Status.OPTIMAL, result.status(), where);
    assertTrue(result.cost().orElseThrow() <= most * (1 + 3e-6), where);
    double fewest =
        ReferencePlanMip.solve(plan, posed.question().keeping(old.cheapest(), most * (1 + 1e-7)))
            .orElseThrow()
            .cost();
    assertEquals(Math.round(fewest), result.changedOrders().orElseThrow(), where);
    seen.add(result.gap().orElseThrow() > 1e-4 ? "dearer" : fewest > 0 ? "changed" : "");
  }

  @Test
  void theFewestChangesOfAKeptPlan() {
    forSeeds(1.5, 3, this::assertFewestChanges);
    assertTrue(seen.containsAll(List.of("dearer", "changed")), seen.toString());
  }
}
