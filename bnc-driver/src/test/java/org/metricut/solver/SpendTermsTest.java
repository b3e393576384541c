package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.io.MipFiles;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.SideConstraint;
import org.metricut.model.SideConstraint.Term;
import org.metricut.verify.Bill;
import org.metricut.verify.Verifier;

/** Periods' spend in side constraints and lazy ones, by hand and against independent MIPs. */
class SpendTermsTest {
  /** With -Dfirst and -Dcount, other seeds can be tried. */
  private static final long FIRST = Long.getLong("first", 0);

  private static final long COUNT = Long.getLong("count", 6);

  private final Set<String> seen = new TreeSet<>();
  @TempDir Path folder;

  private static Problem.Builder line(double routingCost) {
    return Problem.builder(
        Network.builder()
            .node("A")
            .node("B")
            .link(
                Link.builder("AB", "A", "B")
                    .module(10, 4)
                    .module(40, 9)
                    .routingCost(routingCost)
                    .build())
            .demand(Demand.of("d", "A", "B", 5))
            .build());
  }

  private static SideConstraint cap(int period, double most) {
    return SideConstraint.atMost("cap", List.of(Term.spend(period, 1)), most);
  }

  private static SolverSettings lazily(SideConstraint rule) {
    return Samples.exact().lazyConstraint(design -> List.of(rule)).build();
  }

  @Test
  void aTermWithoutItsLinkIsNoSpend() {
    SideConstraint blank = SideConstraint.atMost("blank", List.of(new Term("", 0, 1)), 3);
    assertThrows(InputException.class, () -> line(0).constraint(blank).build());
  }

  @ParameterizedTest
  @EnumSource(RoutingKind.class)
  void aCapOnTheSecondPeriodMovesItsPurchaseToTheFirst(RoutingKind routing) {
    Problem free =
        line(0)
            .routing(routing)
            .metrics(MetricSource.HOPS)
            .periods(2)
            .periodGrowth(1)
            .discount(1)
            .build();
    Problem capped = free.toBuilder().constraint(cap(1, 3)).build();
    SolveResult late = Solver.solve(free);
    assertEquals(4 + 4 / 2.0, late.cost().orElseThrow(), 1e-9);
    assertEquals(8, Solver.solve(capped).cost().orElseThrow(), 1e-9);
    assertEquals(8, Solver.solve(free, lazily(cap(1, 3))).cost().orElseThrow(), 1e-9);
    assertEquals(
        List.of("constraint cap adds up to 4, but must be at most 3"),
        Verifier.verify(capped, late.solution().orElseThrow()).faults());
  }

  @Test
  void aCapHoldsBesideBudgetsAndAKeptPlan() {
    Problem free = line(0).periods(2).periodGrowth(1).discount(1).build();
    Design late = Solver.solve(free).solution().orElseThrow().design();
    Problem capped = free.toBuilder().constraint(cap(1, 3)).build();
    SolveResult kept = Solver.solve(capped, Samples.exact().keep(late).build());
    assertEquals(8, kept.cost().orElseThrow(), 1e-9);
    SolveResult best =
        Solver.solve(
            capped.toBuilder().budget("1", 5).build(), Samples.exact().bestWithinBudget().build());
    assertEquals(0.5, best.headroom(1).orElseThrow(), 1e-4);
    Problem single = line(0).growth(4).constraint(cap(0, 5)).budgets(List.of(7.0)).build();
    assertEquals(
        0.5,
        Solver.solve(single, Samples.exact().bestWithinBudget().build()).headroom(0).orElseThrow(),
        1e-4);
  }

  @Test
  void whatCannotBeDoneIsRefusedByName() {
    Term spend = Term.spend(0, 1);
    SideConstraint mixed = SideConstraint.atMost("cap", List.of(spend, new Term("AB", 10, 1)), 99);
    List<Executable> refused =
        List.of(
            () -> SideConstraint.atLeast("cap", List.of(spend), 1),
            () -> SideConstraint.atMost("cap", List.of(Term.spend(1, 1), Term.spend(0, -1)), 1),
            () -> line(0).constraint(cap(1, 9)).build(),
            () -> Solver.solve(line(0).build(), lazily(cap(1, 9))),
            () -> Solver.solve(line(1).build(), lazily(cap(0, 99))),
            () -> Solver.solve(line(1).constraint(mixed).build()));
    for (Executable call : refused) {
      String message = assertThrows(InputException.class, call).getMessage();
      assertTrue(message.startsWith("constraint cap "), message);
    }
  }

  @Test
  void anExportCountsSpendWithItsRouting() {
    Path file = folder.resolve("model.lp");
    for (double most : new double[] {8.5, 9.5}) {
      Problem problem = line(1).constraint(cap(0, most)).build();
      MipFiles.write(file, problem);
      assertEquals(most > 9 ? 9 : -1, PlainScip.solve(file).orElse(-1), 1e-6);
      assertEquals(most > 9 ? 9 : -1, Solver.solve(problem).cost().orElse(-1), 1e-6);
    }
    List<Term> subsidised = List.of(Term.spend(0, 2), new Term("AB", 40, -15));
    Problem problem = line(0).constraint(SideConstraint.atMost("own", subsidised, 5)).build();
    MipFiles.write(file, problem);
    assertEquals(9, PlainScip.solve(file).orElseThrow(), 1e-6);
    assertEquals(9, Solver.solve(problem).cost().orElseThrow(), 1e-6);
  }

  @Test
  @Tag("slow")
  void plansMatchTheReference() {
    for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
      for (RoutingKind routing : List.of(RoutingKind.SPLITTABLE, RoutingKind.ECMP)) {
        PlanCase plan = PlanCase.random(seed, routing);
        ReferencePlanMip.Question least = ReferencePlanMip.Question.of(new double[0], List.of());
        compare(
            plan.problem(),
            seed,
            rule ->
                ReferencePlanMip.solve(plan.under(rule), least)
                    .map(ReferencePlanMip.Optimum::cost));
      }
    }
    assertTrue(seen.containsAll(List.of("dearer", "none", "lazy", "mixed")), seen.toString());
  }

  @Test
  @Tag("slow")
  void tunnelsMatchTheReference() {
    for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
      Problem problem = RandomTunnels.of(seed);
      compare(
          problem,
          seed,
          rule ->
              ReferenceTunnelMip.solve(problem.toBuilder().constraint(rule).build())
                  .map(best -> best.cost()));
    }
    assertTrue(seen.contains("lazy"), seen.toString());
  }

  /** Under a rule that the cheapest plan breaks, with more weight on its later periods. */
  private void compare(
      Problem free, long seed, Function<SideConstraint, Optional<Double>> reference) {
    String where = free.routing() + ", seed " + seed;
    SolveResult cheapest = Solver.solve(free, Samples.exact().build());
    if (cheapest.solution().isEmpty()) {
      return;
    }
    SplittableRandom random = new SplittableRandom(seed);
    Bill bill = cheapest.verification().orElseThrow().bill();
    List<Bill> bills = bill.periods().isEmpty() ? List.of(bill) : bill.periods();
    List<Term> terms = new ArrayList<>();
    double sum = 0;
    for (int p = 0; p < bills.size(); p++) {
      terms.add(Term.spend(p, p * random.nextInt(3) + (p == bills.size() - 1 ? 1 : 0)));
      sum += terms.get(p).coefficient() * bills.get(p).total();
    }
    boolean routingIsFree = free.network().links().stream().allMatch(e -> e.routingCost() == 0);
    for (Link link : free.network().links()) {
      for (CapacityModule module : link.modules()) {
        if (routingIsFree && seed % 2 == 0 && random.nextInt(4) == 0) {
          terms.add(new Term(link.id(), module.capacity(), module.cost()));
          sum +=
              module.cost()
                  * cheapest.solution().get().design().count(link.id(), module.capacity());
          seen.add("mixed");
        }
      }
    }
    SideConstraint rule =
        SideConstraint.atMost("cap", terms, Math.floor(random.nextDouble(0.6, 1) * sum) + 0.37);
    Optional<Double> optimum = reference.apply(rule);
    seen.add(optimum.map(cost -> cost > 1.001 * bill.total() ? "dearer" : "").orElse("none"));
    assertOptimum(
        optimum, free.toBuilder().constraint(rule).build(), Samples.exact().build(), where);
    if (routingIsFree) {
      assertOptimum(optimum, free, lazily(rule), where + ", lazily");
      seen.add("lazy");
    }
  }

  /** The time limit only turns an endless search into a failure with its seed. */
  private static void assertOptimum(
      Optional<Double> optimum, Problem problem, SolverSettings settings, String where) {
    SolverSettings limited = settings.toBuilder().timeLimit(Duration.ofSeconds(60)).build();
    SolveResult result = assertDoesNotThrow(() -> Solver.solve(problem, limited), where);
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
    optimum.ifPresent(
        cost -> assertEquals(cost, result.cost().orElseThrow(), 1e-5 * cost + 1e-9, where));
  }
}
