package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.Variant;
import org.metricut.verify.Verifier;

class LazyConstraintTest {
  private static Problem.Builder triangle() {
    return Problem.builder(Samples.triangle()).model(Samples.UNDIRECTED);
  }

  /**
   * The reference gets the constraints with the problem; the solver only when a design breaks one.
   */
  @Test
  @Tag("slow")
  void givesTheOptimumOfTheSameSideConstraints() {
    int binding = 0;
    for (long seed = 0; seed < 40; seed++) {
      Problem free = RandomProblems.basic(seed);
      Optional<ReferenceMip.Optimum> unconstrained = ReferenceMip.solve(free);
      if (unconstrained.isEmpty() || unconstrained.get().design().links().isEmpty()) {
        continue;
      }
      Design design = unconstrained.get().design();
      String link = design.links().iterator().next();
      double size = design.modules(link).keySet().iterator().next();
      SideConstraint fewer =
          SideConstraint.atMost(
              "fewer",
              List.of(new SideConstraint.Term(link, size, 1)),
              Math.floor(design.count(link, size) / 2));
      Optional<ReferenceMip.Optimum> optimum =
          ReferenceMip.solve(
              Problem.builder(free.network()).model(free.model()).constraint(fewer).build());
      for (Engine engine : List.of(Engine.AUTO, Engine.SCIP, Engine.PORTABLE)) {
        SolveResult result =
            Solver.solve(
                free,
                Samples.exact()
                    .gap(1e-6)
                    .engine(engine)
                    .lazyConstraint(any -> List.of(fewer))
                    .build());
        String where = "seed " + seed + ", " + engine;
        assertEquals(
            optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
        optimum.ifPresent(
            best ->
                assertEquals(best.cost(), result.cost().orElseThrow(), 1e-5 * best.cost(), where));
      }
      binding +=
          optimum.isPresent() && optimum.get().cost() > unconstrained.get().cost() * 1.001 ? 1 : 0;
    }
    assertTrue(binding >= 5, binding + " constraints changed the optimum");
  }

  /** As above under shortest paths and tunnels, with two conditions that come one at a time. */
  @Test
  @Tag("slow")
  void givesThatOptimumUnderEveryRouting() {
    int first = Integer.getInteger("metricut.firstSeed", 0);
    Set<List<Object>> binding = new HashSet<>();
    for (int seed = first; seed < first + Integer.getInteger("metricut.seeds", 42); seed++) {
      for (Problem free : List.of(RandomTunnels.of(seed), RandomProblems.ecmp(seed))) {
        boolean ecmp = free.routing() == RoutingKind.ECMP;
        if (ecmp && new ReferencePlans(free).candidates().size() > 4) {
          continue;
        }
        int lastPeriod = Math.max(0, free.periods().size() - 1);
        SolveResult unconstrained = Solver.solve(free, Samples.exact().build());
        List<SideConstraint> hidden =
            unconstrained
                .solution()
                .map(best -> against(free.inPeriod(best.design(), lastPeriod), free))
                .orElse(List.of());
        if (hidden.isEmpty()) {
          continue;
        }
        Problem.Builder stated = Variant.of(free);
        hidden.forEach(stated::constraint);
        double optimum =
            ecmp
                ? new ReferencePlans(stated.build()).optimum(free.metrics())
                : ReferenceTunnelMip.solve(stated.build())
                    .map(best -> best.cost())
                    .orElse(ReferencePlans.NONE);
        LazyConstraint firstBroken =
            design ->
                hidden.stream()
                    .filter(rule -> breaks(free.inPeriod(design, lastPeriod), rule))
                    .limit(1)
                    .toList();
        SolveResult result =
            Solver.solve(free, Samples.exact().lazyConstraint(firstBroken).build());
        String where = "seed " + seed + ", " + free.routing();
        assertEquals(
            optimum == ReferencePlans.NONE ? Status.INFEASIBLE : Status.OPTIMAL,
            result.status(),
            where);
        if (result.status() == Status.OPTIMAL) {
          assertEquals(optimum, result.cost().orElseThrow(), 1e-5 * optimum, where);
          assertTrue(
              Verifier.verify(stated.build(), result.solution().orElseThrow()).feasible(), where);
          if (optimum > unconstrained.cost().orElseThrow() * 1.001) {
            binding.add(List.of(free.routing(), free.protection()));
          }
        }
      }
    }
    assertEquals(7, binding.size(), "constraints changed the optimum under " + binding);
  }

  @Test
  void aProofThatNoTunnelsFitNamesTheConditions() {
    List<SideConstraint> rules =
        Stream.of("AB", "BC", "AC")
            .map(
                id ->
                    SideConstraint.atMost(
                        "one on " + id, List.of(new SideConstraint.Term(id, 10, 1)), 1))
            .toList();
    SolveResult result =
        Solver.solve(
            triangle().routing(RoutingKind.SINGLE_PATH).build(),
            Samples.exact().lazyConstraint(design -> rules).build());

    String message = result.infeasibility().orElseThrow().message();
    assertTrue(message.contains("side constraints (one on "), message);
  }

  /** Half as many of a design's first module, and one more of the last that is on sale. */
  private static List<SideConstraint> against(Design design, Problem problem) {
    List<SideConstraint> rules = new ArrayList<>();
    for (String link : design.links().stream().limit(1).toList()) {
      double size = design.modules(link).firstKey();
      rules.add(
          SideConstraint.atMost(
              "fewer",
              List.of(new SideConstraint.Term(link, size, 1)),
              Math.floor(design.count(link, size) / 2)));
    }
    Link last = problem.network().links().get(problem.network().links().size() - 1);
    for (CapacityModule module : problem.modulesOnSale(last).stream().limit(1).toList()) {
      double more = Math.floor(design.count(last.id(), module.capacity())) + 1;
      rules.add(
          SideConstraint.atLeast(
              "more", List.of(new SideConstraint.Term(last.id(), module.capacity(), 1)), more));
    }
    return rules;
  }

  private static boolean breaks(Design design, SideConstraint rule) {
    SideConstraint.Term term = rule.terms().get(0);
    double count = design.count(term.link(), term.moduleCapacity());
    return count > rule.upper() + 1e-7 || count < rule.lower() - 1e-7;
  }

  @Test
  void mayAskForMoreThanTheTrafficNeeds() {
    SideConstraint five =
        SideConstraint.atLeast("five", List.of(new SideConstraint.Term("AC", 10, 1)), 5);
    SolveResult result =
        Solver.solve(
            triangle().build(), Samples.exact().lazyConstraint(design -> List.of(five)).build());
    assertEquals(5 * 9, result.cost().orElseThrow());
  }

  @Test
  void rejectsTheStartToo() {
    Design viaB = Design.builder().buy("AB", 10, 2).buy("BC", 10, 2).build();
    SideConstraint none =
        SideConstraint.atMost("not AB", List.of(new SideConstraint.Term("AB", 10, 1)), 0);
    SolveResult result =
        Solver.solve(
            triangle().build(),
            Samples.exact().start(viaB).lazyConstraint(design -> List.of(none)).build());
    assertEquals(2 * 9, result.cost().orElseThrow());
    assertTrue(result.history().stream().allMatch(progress -> progress.cost().orElse(18) >= 18));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void oneThatRejectsEverythingIsNamed(Engine engine) {
    SideConstraint never = SideConstraint.atLeast("never", List.of(), 1);
    SolveResult result =
        Solver.solve(
            triangle().build(),
            Samples.exact().engine(engine).lazyConstraint(design -> List.of(never)).build());
    assertTrue(result.infeasibility().orElseThrow().message().contains("(never)"));
  }

  @Test
  void badUseIsRefused() {
    SideConstraint typo =
        SideConstraint.atMost("typo", List.of(new SideConstraint.Term("XY", 10, 1)), 0);
    SolverSettings settings = Samples.exact().lazyConstraint(design -> List.of(typo)).build();
    assertEquals(
        "constraint typo names the unknown link XY",
        assertThrows(InputException.class, () -> Solver.solve(triangle().build(), settings))
            .getMessage());
    Problem ecmp = RandomProblems.ecmp(0);
    assertTrue(
        assertThrows(InputException.class, () -> Solver.solve(ecmp, settings))
            .getMessage()
            .contains("unknown link XY"));
  }
}
