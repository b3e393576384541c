package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.internal.Variant;
import org.metricut.verify.Bill;

/**
 * Budgets, orders and kept plans for tunnels and protection, against {@link ReferenceTunnelMip}.
 */
@Tag("slow")
class TunnelDecisionsTest {
  /** With -Dfirst and -Dcount, other seeds can be tried. */
  private static final long FIRST = Long.getLong("first", 0);

  private final Set<String> seen = new TreeSet<>();

  @Test
  void eachKindOfTunnelKeepsToOrdersAndBudgets() {
    for (long seed = FIRST; seed < FIRST + Long.getLong("count", 14); seed++) {
      long own = seed;
      assertDoesNotThrow(() -> compare(own), "RandomTunnels.of(" + seed + ")");
    }
    assertTrue(seen.containsAll(List.of("ordered", "short")), seen.toString());
  }

  private void compare(long seed) {
    Problem plain = RandomTunnels.of(seed);
    List<Link> links = plain.network().links();
    String last = "" + Math.max(1, plain.periods().size());
    Problem.Builder builder = Variant.of(plain).order(Order.none(links.get(0).id()).inPeriod(last));
    plain.modulesOnSale(links.get(1)).stream()
        .findFirst()
        .ifPresent(module -> builder.order(Order.placed(links.get(1).id(), module.capacity(), 1)));
    Problem ordered = builder.build();
    SolveResult cheapest = assertAsTheReference(ordered);
    if (cheapest.solution().isEmpty()) {
      return;
    }
    seen.add("ordered");
    Design design = cheapest.solution().get().design();
    SolveResult kept = Solver.solve(ordered, settings().keep(design).build());
    assertEquals(OptionalInt.of(0), kept.changedOrders());

    Bill bill = cheapest.verification().orElseThrow().bill();
    Problem tight = builder.budgets(List.of(0.8 * bill.total() / Integer.parseInt(last))).build();
    boolean fits = assertAsTheReference(tight).solution().isPresent();
    SolveResult best = Solver.solve(tight, settings().gap(0.01).bestWithinBudget().build());
    if (best.solution().isPresent() && best.headroom(0).orElseThrow() < 1) {
      seen.add("short");
      assertFalse(fits);
      assertEquals(Status.OPTIMAL, best.status());
      double[] headroom = new double[Integer.parseInt(last)];
      List<OptionalDouble> budgets = Collections.nCopies(headroom.length, tight.budget(0));
      headroom[0] = best.headroom(0).orElseThrow() * (1 - 1e-5);
      assertTrue(
          headroom[0] == 0
              || ReferenceTunnelMip.solve(Variant.eased(tight, headroom, budgets)).isPresent());
      headroom[0] = best.headroomUpperBound(0).orElseThrow() + 1e-3;
      assertEquals(
          Optional.empty(), ReferenceTunnelMip.solve(Variant.eased(tight, headroom, budgets)));
    }
  }

  /** The time limit only turns an endless search into a failure with its seed. */
  private static SolverSettings.Builder settings() {
    return Samples.exact().timeLimit(Duration.ofSeconds(60));
  }

  private static SolveResult assertAsTheReference(Problem problem) {
    SolveResult result = Solver.solve(problem, settings().build());
    var optimum = ReferenceTunnelMip.solve(problem);
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
    optimum.ifPresent(
        best -> assertEquals(best.cost(), result.cost().orElseThrow(), 1e-5 * best.cost()));
    return result;
  }
}
