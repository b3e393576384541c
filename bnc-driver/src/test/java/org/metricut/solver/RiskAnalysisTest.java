package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

class RiskAnalysisTest {
  /** Parallel links from A to B, each down a tenth of the time. */
  private static Problem.Builder parallel(double demand, double... capacities) {
    Network.Builder network =
        Network.builder().node("A").node("B").demand(Demand.of("d", "A", "B", demand));
    for (int e = 0; e < capacities.length; e++) {
      network.link(
          Link.builder("L" + e, "A", "B")
              .installedCapacity(capacities[e])
              .module(10, 1)
              .metric(new LinkMetric(e + 1, e + 1))
              .failuresPerYear(8760)
              .repairHours(1.0 / 9)
              .build());
    }
    return Problem.builder(network.build());
  }

  private static RiskResult analyse(Problem.Builder problem, Design design) {
    return RiskAnalysis.analyse(problem.build(), design, RiskSettings.DEFAULT);
  }

  private static void assertShare(double share, RiskResult.Period period) {
    assertEquals(8760 * share, period.hoursPerYear(), 1e-9);
    assertEquals(1 - share, period.availability(), 1e-12);
  }

  @Test
  void addsUpTheBadStatesByHand() {
    // 8 fits unless the large link is down together with one of the others.
    RiskResult.Period period = analyse(parallel(8, 10, 4, 5), Design.EMPTY).worst();
    assertShare(0.1 * (1 - 0.9 * 0.9), period);
    assertEquals(
        List.of("[link:L0, link:L1]", "[link:L0, link:L2]", "[link:L0, link:L1, link:L2]"),
        period.risks().stream().map(risk -> risk.failed().toString()).toList());
    assertEquals(8760 * 0.1 * 0.1 * 0.9, period.risks().get(0).hoursPerYear(), 1e-9);
    assertEquals(5.0 / 8, period.risks().get(0).headroom().orElseThrow(), 1e-6);
    assertEquals(0, period.risks().get(2).headroom().orElseThrow());
    assertEquals(8760 * 0.01, period.hoursByElement().getOrDefault("link:L1", 0.0), 1e-9);
    assertShare(
        0.1, analyse(parallel(8, 10, 4, 5).routing(RoutingKind.SINGLE_PATH), Design.EMPTY).worst());
  }

  @Test
  void underEcmpAFurtherFailureCanHelp() {
    // The shortest link is too small, so the traffic fits only while that alone is down.
    assertShare(
        1 - 0.1 * 0.9, analyse(parallel(8, 4, 10).routing(RoutingKind.ECMP), Design.EMPTY).worst());
  }

  @Test
  void theFailureCeilingHoldsWhileNothingFails() {
    assertShare(
        0.01,
        analyse(parallel(8, 10, 10).maxUtilization(0.3).failureUtilization(0.8), Design.EMPTY)
            .worst());
    RiskResult full = analyse(parallel(8, 10, 10).maxUtilization(0.3), Design.EMPTY);
    assertShare(1, full.worst());
    assertEquals(List.of(), full.worst().risks().get(0).failed());
  }

  @Test
  void aLinkCanFailOnlyOnceItIsBought() {
    Design late = Design.builder().period(1).buy("L1", 10, 1).build();
    RiskResult result = analyse(parallel(8, 10, 0, 0).periods(2), late);
    assertShare(0.1, result.periods().get(0));
    assertShare(0.01, result.periods().get(1));
    assertEquals(
        List.of(2L, 4L), result.periods().stream().map(RiskResult.Period::states).toList());
    assertEquals(Optional.of("1"), result.worst().name());
    assertEquals(2, result.elements().size());
    assertEquals(List.of("node:A", "node:B"), result.neverFailing());
  }

  @ParameterizedTest
  @EnumSource(RoutingKind.class)
  void aLinkNeitherCarriesNorFailsBeforeItIsAvailable(RoutingKind routing) {
    Network network = parallel(8, 10, 10).build().network();
    Link later = network.links().get(0).toBuilder().availableFrom("2").build();
    Network growing = network.toBuilder().links(List.of(later, network.links().get(1))).build();
    RiskResult result = analyse(Problem.builder(growing).periods(2).routing(routing), Design.EMPTY);
    assertShare(0.1, result.periods().get(0));
    assertShare(0.01, result.periods().get(1));
    assertEquals(Set.of("link:L1"), result.periods().get(0).hoursByElement().keySet());
  }

  @Test
  void trafficKeepsToItsListedPaths() {
    Network network = parallel(8, 10, 10).build().network();
    Demand listed =
        network.demands().get(0).toBuilder()
            .admissiblePaths(List.of(new AdmissiblePath("p", List.of("L1"))))
            .build();
    Problem.Builder problem =
        Problem.builder(network.toBuilder().demands(List.of(listed)).build())
            .model(Model.parse("D-B-M-Y-C-E-N-N"));
    assertShare(0.1, analyse(problem, Design.EMPTY).worst());
  }

  @Test
  void aStopLeavesBoundsThatHold() {
    double[] capacities = new double[14];
    Arrays.fill(capacities, 1);
    Problem problem = parallel(13, capacities).build();
    double exact = 8760 * (1 - Math.pow(0.9, 14) - 14 * 0.1 * Math.pow(0.9, 13));
    Cancellation token = new Cancellation();
    RiskResult stopped =
        RiskAnalysis.analyse(
            problem,
            Design.EMPTY,
            RiskSettings.builder().cancellation(token).listener(soFar -> token.cancel()).build());
    assertEquals(Optional.of(StopReason.CANCELLED), stopped.stoppedBy());
    assertTrue(0 < stopped.worst().hoursPerYear() && stopped.worst().hoursPerYear() < exact);
    // All the states that are left are in fact bad.
    assertEquals(exact, stopped.worst().hoursPerYearUpperBound(), 1e-9);

    RiskResult late =
        RiskAnalysis.analyse(
            problem, Design.EMPTY, RiskSettings.builder().timeLimit(Duration.ZERO).build());
    assertEquals(Optional.of(StopReason.TIME_LIMIT), late.stoppedBy());
    assertEquals(0, late.worst().availability());
  }
}
