package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.CapacityModel;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Problem;
import org.metricut.verify.Verifier;

class CapacityCheckTest {
  private static final Design ALL_ROUND =
      Design.builder().buy("AB", 10, 3).buy("BC", 10, 2).buy("AC", 10, 1).build();

  private static Problem.Builder triangle() {
    return Problem.builder(Samples.triangle()).model(Samples.UNDIRECTED);
  }

  @Test
  void findsHeadroomAndBottleneck() {
    CheckResult result = CapacityCheck.check(triangle().build(), ALL_ROUND, 1e-4, 1);
    assertTrue(result.routable());
    assertEquals(30 / 15.0, result.headroom(), 2e-4);
    assertEquals(30 / 15.0, result.headroomUpperBound(), 2e-4);
    assertEquals(List.of("BC", "AC"), result.bottleneck());
  }

  @Test
  void namesTheFailureThatBinds() {
    CheckResult result = CapacityCheck.check(triangle().surviveLinkFailures().build(), ALL_ROUND);
    assertFalse(result.routable());
    assertEquals(
        List.of(true, false, false, true),
        result.scenarios().stream().map(CheckResult.ScenarioHeadroom::routable).toList());
    assertEquals(List.of("AC"), result.bottleneck());
    assertEquals(15, result.infeasibility().orElseThrow().traffic());
    assertEquals(10, result.infeasibility().orElseThrow().capacity());
  }

  @Test
  void demandsWithoutCapacityAreCutOff() {
    CheckResult result = CapacityCheck.check(triangle().build(), Design.EMPTY);
    assertEquals(0, result.headroomUpperBound());
    assertEquals(List.of("d"), result.infeasibility().orElseThrow().demandsCutOff());
  }

  @Test
  void withoutTrafficHeadroomIsInfinite() {
    CheckResult result =
        CapacityCheck.check(
            Problem.builder(Samples.triangle().toBuilder().demands(List.of()).build()).build(),
            ALL_ROUND);
    assertTrue(result.routable());
    assertEquals(Double.POSITIVE_INFINITY, result.headroom());
  }

  /** An optimal linear design has no slack, or it would not be optimal. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.01, 1e-9})
  @Tag("slow")
  void theVerdictIsExactAtAnyAccuracy(double epsilon) {
    for (long seed = 0; seed < 6; seed++) {
      Model linear =
          Samples.UNDIRECTED
              .withLinks(LinkModel.values()[1 + (int) seed % 2])
              .withCapacities(CapacityModel.LINEAR);
      Problem.Builder problem =
          Problem.builder(Samples.mesh(6, seed, false))
              .model(linear)
              .surviveLinkFailures()
              .failureUtilization(0.9);
      Design tight = ReferenceMip.solve(problem.build()).orElseThrow().design();
      CheckResult result = CapacityCheck.check(problem.build(), tight, epsilon, 2);
      assertTrue(result.routable(), "seed " + seed);
      assertTrue(Verifier.verify(problem.build(), result.solution()).feasible(), "seed " + seed);
      assertTrue(
          result.headroom() <= 1 + 1e-7 && 1 - 1e-7 <= result.headroomUpperBound(), "seed " + seed);
      assertTrue(
          result.headroom() >= (1 - Math.max(epsilon, 2e-6)) * result.headroomUpperBound(),
          "seed " + seed);
      assertFalse(
          CapacityCheck.check(problem.growth(1.0005).build(), tight, epsilon, 2).routable(),
          "seed " + seed);
      assertFalse(
          CapacityCheck.check(problem.growth(1 + 1.5e-6).build(), tight, epsilon, 2).routable(),
          "seed " + seed);
    }
  }

  @Test
  @Tag("slow")
  void agreesWithTheReferenceOnRandomPlans() {
    for (long seed = 0; seed < 120; seed++) {
      Problem problem = RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
      if (optimum.isPresent()) {
        CheckResult result = CapacityCheck.check(problem, optimum.get().design());
        assertTrue(result.routable(), "seed " + seed);
        assertEquals(
            List.of(), Verifier.verify(problem, result.solution()).faults(), "seed " + seed);
      } else if (problem.constraints().isEmpty()) {
        assertTrue(
            CapacityCheck.check(problem, Design.EMPTY).infeasibility().isPresent(), "seed " + seed);
      }
    }
  }

  @Test
  void aCancelledCheckKeepsItsBoundsAndSaysWhatIsOpen() {
    Problem problem = triangle().surviveLinkFailures().build();
    Design ample = Design.builder().buy("AB", 10, 2).buy("BC", 10, 2).buy("AC", 10, 2).build();
    Cancellation token = new Cancellation();
    List<CheckProgress> heard = new ArrayList<>();
    CheckSettings settings =
        CheckSettings.builder()
            .cancellation(token)
            .listener(heard::add)
            .listener(progress -> token.cancel())
            .build();

    CheckResult result = CapacityCheck.check(problem, ample, settings);

    assertFalse(result.decided() || result.routable());
    assertEquals(Optional.of(StopReason.CANCELLED), result.stoppedBy());
    assertEquals(Optional.empty(), result.infeasibility());
    assertTrue(result.headroom() <= 20 / 15.0 && 20 / 15.0 <= result.headroomUpperBound());
    assertEquals(4, heard.get(0).scenarios());
    assertEquals(Optional.empty(), CapacityCheck.check(problem, ample).stoppedBy());
  }

  @Test
  void theExactStepAloneGivesTheSameHeadroom() {
    for (long seed = 0; seed < 10; seed++) {
      Problem problem = Samples.meshProblem(7, seed).surviveLinkFailures().build();
      Design.Builder design = Design.builder();
      problem
          .network()
          .links()
          .forEach(link -> design.buy(link.id(), 15, 1 + Math.floorMod(link.id().hashCode(), 3)));
      CheckResult exact =
          CapacityCheck.check(
              problem,
              design.build(),
              CheckSettings.builder().epsilon(1e-9).disable(Component.FPTAS).build());
      CheckResult result = CapacityCheck.check(problem, design.build());
      for (int s = 0; s < exact.scenarios().size(); s++) {
        double headroom = exact.scenarios().get(s).headroom();
        CheckResult.ScenarioHeadroom found = result.scenarios().get(s);
        assertEquals(exact.scenarios().get(s).routable(), found.routable(), "seed " + seed);
        assertTrue(
            found.headroom() <= headroom * (1 + 3e-6)
                && headroom <= found.headroomUpperBound() * (1 + 1e-9),
            "seed " + seed);
        assertTrue(found.headroom() >= 0.99 * found.headroomUpperBound(), "seed " + seed);
      }
    }
  }

  @Test
  void refusesAnAccuracyOutOfRange() {
    assertTrue(
        assertThrows(
                InputException.class,
                () -> CapacityCheck.check(triangle().build(), ALL_ROUND, 1.5, 1))
            .getMessage()
            .contains("1.5"));
  }
}
