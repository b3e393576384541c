package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.solver.RandomTunnels;
import org.metricut.solver.ReferenceMip.Optimum;
import org.metricut.solver.ReferenceTunnelMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Status;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/**
 * Holds the solver, its cuts and the capacity check against {@link ReferenceTunnelMip}. The system
 * properties {@code metricut.firstSeed} and {@code metricut.seeds} choose other problems.
 */
@Tag("slow")
class TunnelsAgainstReferenceTest {
  private static final long FIRST_SEED = Long.getLong("metricut.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("metricut.seeds", 140);

  /** Routings may overload links by one part in a million, which moves costs about as much. */
  private static final double TOLERANCE = 1e-5;

  private final AtomicInteger cutsTested = new AtomicInteger();

  private record Modules(int period, String link, double size, double count) {}

  @Test
  void agreesOnEveryRoutingAndProtection() {
    // The problems are too small for a solve to use a second core.
    assertAll(
        LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
            .parallel()
            .mapToObj(this::outcome)
            .toList());
    assertTrue(SEEDS < 50 || cutsTested.get() > SEEDS, cutsTested + " cuts were tested");
  }

  /** Runs a seed now, and returns what reports its failure, if any. */
  private Executable outcome(long seed) {
    Problem problem = RandomTunnels.of(seed);
    try {
      compare(problem, seed);
      return () -> {};
    } catch (AssertionError | RuntimeException failure) {
      String where =
          "RandomTunnels.of(%s), %s, %s: %s"
              .formatted(seed, problem.model(), problem.protection(), failure);
      return () -> {
        throw new AssertionError(where, failure);
      };
    }
  }

  private void compare(Problem problem, long seed) {
    Optional<Optimum> optimum = ReferenceTunnelMip.solve(problem);
    Map<Variables, Queue<MasterRow>> cuts = new ConcurrentHashMap<>();
    TreeObserver observer =
        new TreeObserver() {
          @Override
          public void onCut(Variables variables, MasterRow cut) {
            cuts.computeIfAbsent(variables, none -> new ConcurrentLinkedQueue<>()).add(cut);
          }
        };
    // The time limit only turns an endless search into a failure with its seed.
    SolveResult result =
        Solve.run(
            problem,
            Samples.exact().seed(seed).timeLimit(Duration.ofSeconds(30)).build(),
            RoutingMethods.of(problem),
            Strategist.USUAL,
            observer);
    if (optimum.isEmpty()) {
      assertEquals(Status.INFEASIBLE, result.status());
      assertTrue(result.infeasibility().isPresent(), "no reason is given");
      return;
    }
    cuts.forEach((master, rows) -> assertKept(problem, optimum.get().solution(), master, rows));
    assertOptimal(problem, optimum.get().cost(), result);
    Design design = optimum.get().design();
    assertVerdict(true, problem, design, "the optimum");
    withoutOneModule(design, seed)
        .ifPresent(
            less ->
                assertVerdict(
                    ReferenceTunnelMip.fits(problem, less), problem, less, "one module less"));
  }

  private static void assertOptimal(Problem problem, double cost, SolveResult result) {
    assertEquals(Status.OPTIMAL, result.status(), "stopped by " + result.stopReason());
    assertEquals(cost, result.cost().orElseThrow(), TOLERANCE * cost, "cost");
    assertEquals(cost, result.lowerBound().orElseThrow(), TOLERANCE * cost, "bound");
    assertTrue(result.rootBound().orElse(0) <= cost * (1 + TOLERANCE), "root bound");
    Verification verification = Verifier.verify(problem, result.solution().orElseThrow());
    assertEquals(List.of(), verification.faults());
    assertEquals(cost, verification.bill().total(), TOLERANCE * cost, "verified cost");
  }

  private void assertKept(
      Problem problem, Solution optimum, Variables master, Queue<MasterRow> cuts) {
    Verification verification = Verifier.verify(problem, optimum);
    assertEquals(List.of(), verification.faults(), "the reference's solution");
    int links = problem.network().links().size();
    double[] peaks = new double[Math.max(1, problem.periods().size()) * links];
    for (int s = 0; s < problem.scenarios().size(); s++) {
      int first = problem.scenarios().get(s).period() * links;
      for (int e = 0; e < links; e++) {
        peaks[first + e] = Math.max(peaks[first + e], verification.load(s, e));
      }
    }
    Supply supply = Supply.of(master.instance);
    double[] values = master.values(supply.toPurchases(optimum.design()), peaks);
    for (MasterRow cut : cuts) {
      double size = Math.abs(cut.least) + Arrays.stream(values).sum();
      assertTrue(
          cut.violation(values) <= 3e-6 * size,
          () -> "a " + cut.origin + " cut misses the optimum by " + cut.violation(values));
      cutsTested.incrementAndGet();
    }
  }

  private static void assertVerdict(boolean fits, Problem problem, Design design, String what) {
    CheckResult check = CapacityCheck.check(problem, design, 0.01, 1);
    assertTrue(check.decided(), what + " is not decided: " + design);
    assertEquals(fits, check.routable(), what + " fits: " + design);
    if (fits) {
      assertEquals(List.of(), Verifier.verify(problem, check.solution()).faults(), what);
    }
  }

  /** Under linear capacities, what is bought of it if that is less than one. */
  private static Optional<Design> withoutOneModule(Design design, long seed) {
    List<Design> orders = design.periods().isEmpty() ? List.of(design) : design.periods();
    List<Modules> bought = new ArrayList<>();
    Design.Builder less = Design.builder();
    for (int p = 0; p < orders.size(); p++) {
      Design order = orders.get(p);
      for (String link : order.links()) {
        for (Map.Entry<Double, Double> module : order.modules(link).entrySet()) {
          bought.add(new Modules(p, link, module.getKey(), module.getValue()));
        }
      }
      if (!design.periods().isEmpty()) {
        less.period(p);
      }
      order.cards().forEach((node, cards) -> cards.forEach((name, n) -> less.card(node, name, n)));
    }
    if (bought.isEmpty()) {
      return Optional.empty();
    }
    Modules chosen = bought.get(new SplittableRandom(seed).nextInt(bought.size()));
    for (Modules modules : bought) {
      if (!design.periods().isEmpty()) {
        less.period(modules.period());
      }
      double count = Math.max(0, modules.count() - (modules.equals(chosen) ? 1 : 0));
      less.buy(modules.link(), modules.size(), count);
    }
    return Optional.of(less.build());
  }
}
