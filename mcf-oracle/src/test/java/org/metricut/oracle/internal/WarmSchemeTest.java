package org.metricut.oracle.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.flow.FlowMethod;
import org.metricut.graph.internal.Graph;

/** Holds Fleischer's scheme to its guarantee, from whatever the last call has left. */
class WarmSchemeTest {
  private static Effort scheme(double epsilon) {
    return new Effort(Effort.Goal.WITHIN_EPSILON, 0, Optional.of(FlowMethod.PAPER), epsilon);
  }

  /**
   * Capacities wander as in a tree: all at once, or a few that close, shrink to slivers or grow.
   * Each answer's certificate is worked out again, and the exact step never helps.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 30", "0.2, 30", "0.1, 12", "0.05, 6"})
  void eachAnswerIsARoutingWithinEpsilonOrAViolatedInequality(double epsilon, int seeds) {
    int cuts = 0;
    int routings = 0;
    for (long seed = 0; seed < seeds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      TightCase tight =
          new TightCase(seed, Graph.Kind.values()[(int) seed % 3], 5 + (int) seed % 4);
      RoutabilityOracle oracle = tight.oracle();
      double[] lengths = new double[tight.capacity.length];
      FixedRouting last = null;
      for (int call = 0; call < 12; call++) {
        String where = "seed " + seed + ", call " + call;
        // λ is the factor, until single links change.
        double factor = call % 3 == 0 ? 1 : random.nextDouble(0.5, 1.3);
        double[] capacity = tight.scaled(factor);
        for (int i = 0; call % 3 == 2 && i < 3; i++) {
          capacity[random.nextInt(capacity.length)] *= new double[] {0, 1e-9, 50}[i];
        }
        OracleAnswer answer =
            oracle.decide(tight.traffic, capacity, last, lengths, scheme(epsilon));
        last = answer.routing();
        if (answer.metric() == null) {
          double[] load = tight.loads(last);
          for (int r = 0; r < load.length; r++) {
            assertTrue(load[r] <= capacity[r] * (1 + epsilon) * (1 + 1e-9), where);
          }
          routings += answer.step() == Step.FPTAS ? 1 : 0;
        } else {
          double[] length = answer.metric().length;
          double volume = 0;
          for (int r = 0; r < length.length; r++) {
            volume += length[r] * capacity[r];
          }
          assertTrue(volume < tight.weightedTraffic(length), where);
          cuts += answer.step() == Step.FPTAS ? 1 : 0;
        }
      }
      assertEquals(0, oracle.calls(Step.EXACT), "seed " + seed);
    }
    assertTrue(cuts >= seeds && routings >= seeds, cuts + " cuts, " + routings + " routings");
  }

  /** On seeds 0 to 17, the capacities shrink by a tenth until every link is tight. */
  @Test
  void theLastFlowAndTheLastLengthsEachSaveWork() {
    long both = 0;
    long flowAlone = 0;
    long neither = 0;
    for (long seed = 0; seed < 18; seed++) {
      TightCase tight = new TightCase(seed, Graph.Kind.values()[(int) seed % 3], 8);
      double[] lengths = new double[tight.capacity.length];
      FixedRouting last =
          tight
              .oracle()
              .decide(tight.traffic, tight.scaled(1.1), null, lengths, scheme(0.1))
              .routing();
      both += work(tight, last, lengths);
      flowAlone += work(tight, last, new double[lengths.length]);
      neither += work(tight, null, new double[lengths.length]);
    }
    assertTrue(both < flowAlone && flowAlone < neither, both + ", " + flowAlone + ", " + neither);
  }

  private static long work(TightCase tight, FixedRouting start, double[] lengths) {
    RoutabilityOracle oracle = tight.oracle();
    OracleAnswer answer =
        oracle.decide(tight.traffic, tight.capacity, start, lengths, scheme(0.05));
    assertNull(answer.metric());
    assertEquals(Step.FPTAS, answer.step());
    return oracle.meter().work();
  }

  /** A whole phase would take a billion steps. */
  @Test
  void aHopelessPointIsRefutedWithinAPhase() {
    TightCase tight = new TightCase(4, Graph.Kind.UNDIRECTED, 8);
    Meter meter = new Meter(() -> false);
    RoutabilityOracle oracle =
        new RoutabilityOracle(tight.commodities, tight.length.clone(), false, meter);
    double[] lengths = new double[tight.capacity.length];
    assertNotNull(
        oracle.decide(tight.traffic, tight.scaled(1e-9), null, lengths, scheme(0.2)).metric());
    assertTrue(meter.work() < 10_000_000, meter.work() + " units of work");
  }
}
