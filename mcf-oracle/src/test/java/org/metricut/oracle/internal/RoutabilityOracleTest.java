package org.metricut.oracle.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.flow.FlowMethod;
import org.metricut.graph.internal.Graph;

class RoutabilityOracleTest {
  private static final Effort EXACT_ALONE = Effort.EXACT;
  private static final Effort LADDER =
      new Effort(Effort.Goal.FIT, 1, Optional.of(FlowMethod.TUNED), 0.03);

  @ParameterizedTest
  @EnumSource(Graph.Kind.class)
  @Tag("slow")
  void verdictsAreExactWhereEveryLinkIsTight(Graph.Kind kind) {
    for (long seed = 0; seed < 60; seed++) {
      TightCase tight = new TightCase(seed, kind, 4 + (int) seed % 14);
      Effort effort = seed % 2 == 0 ? EXACT_ALONE : LADDER;
      assertRoutes(tight, 1, effort, "seed " + seed);
      assertRefutes(tight, 1 - 1e-6, effort, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Graph.Kind.class)
  void eachApproximateStepSettlesClearCasesAlone(Graph.Kind kind) {
    for (long seed = 0; seed < 10; seed++) {
      TightCase tight = new TightCase(seed, kind, 9);
      for (Effort effort :
          List.of(
              approximation(FlowMethod.TUNED),
              approximation(FlowMethod.PAPER),
              Effort.relief(500))) {
        assertRoutes(tight, 1.5, effort, "seed " + seed + ", " + effort);
        assertRefutes(tight, 0.7, effort, "seed " + seed + ", " + effort);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Graph.Kind.class)
  void leastCostRoutingMeetsItsDualBound(Graph.Kind kind) {
    for (long seed = 0; seed < 30; seed++) {
      TightCase tight = new TightCase(seed, kind, 10);
      double[] capacity = tight.scaled(1.1);
      double[] cost = new SplittableRandom(seed).doubles(capacity.length, 0.1, 1).toArray();
      double[] overloadCost = Arrays.stream(cost).map(c -> 1e4).toArray();
      RoutabilityOracle.Priced priced =
          tight.oracle().routeCheaply(tight.traffic, capacity, cost, overloadCost, null);
      double[] load = tight.loads(priced.routing());
      double[] dual = priced.metric().length;
      double paid = IntStream.range(0, load.length).mapToDouble(r -> cost[r] * load[r]).sum();
      double rent =
          IntStream.range(0, load.length)
              .mapToDouble(r -> Math.max(0, dual[r] - cost[r]) * capacity[r])
              .sum();
      assertWithin(load, capacity, "seed " + seed);
      assertEquals(paid, tight.weightedTraffic(dual) - rent, 1e-5 * paid, "seed " + seed);
    }
  }

  /**
   * Just outside the accuracy on either side, and with neither relief nor the exact step to help.
   */
  @ParameterizedTest
  @CsvSource({"TUNED, 0.3", "TUNED, 0.1", "TUNED, 0.01", "PAPER, 0.3", "PAPER, 0.1"})
  void theConcurrentFlowAloneKeepsTheGuarantee(FlowMethod method, double epsilon) {
    Effort effort = new Effort(Effort.Goal.WITHIN_EPSILON, 0, Optional.of(method), epsilon);
    for (long seed = 0; seed < 12; seed++) {
      TightCase tight = new TightCase(seed, Graph.Kind.values()[(int) seed % 3], 7);
      RoutabilityOracle oracle = tight.oracle();
      double[] lengths = new double[tight.capacity.length];
      OracleAnswer refuted =
          oracle.decide(tight.traffic, tight.scaled(0.9999 / (1 + epsilon)), null, lengths, effort);
      assertNotNull(refuted.metric(), "seed " + seed);
      OracleAnswer routed =
          oracle.decide(tight.traffic, tight.capacity, refuted.routing(), lengths, effort);
      assertWithin(tight.loads(routed.routing()), tight.scaled(1 + epsilon), "seed " + seed);
      assertEquals(0, oracle.calls(Step.EXACT), "seed " + seed);
    }
  }

  /** A direct link of capacity 1, a path of two links of 1, and a path of three links of 10. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 12"})
  void hopLimitsDecideHowMuchFits(int hops, double most) {
    Graph graph =
        new Graph(
            Graph.Kind.UNDIRECTED, 5, new int[] {0, 0, 2, 0, 3, 4}, new int[] {1, 2, 1, 3, 4, 1});
    double[] capacity = {1, 1, 1, 10, 10, 10};
    Commodities pair =
        new Commodities(graph, new int[] {0}, new int[] {1}, new int[] {hops}, new int[0][][]);
    // These preferences make the longest path the shortest.
    RoutabilityOracle oracle =
        new RoutabilityOracle(pair, new double[] {9, 3, 3, 1, 1, 1}, false, new Meter(() -> false));
    Function<Double, OracleAnswer> decide =
        volume ->
            oracle.decide(
                new Traffic(new double[] {volume}, new int[0]),
                capacity,
                null,
                new double[6],
                LADDER);
    for (FlowMethod method : FlowMethod.values()) {
      Effort rough = new Effort(Effort.Goal.WITHIN_EPSILON, 0, Optional.of(method), 0.1);
      for (double factor : new double[] {1, 1.11}) {
        Traffic traffic = new Traffic(new double[] {factor * most}, new int[0]);
        assertEquals(
            factor > 1,
            oracle.decide(traffic, capacity, null, new double[6], rough).metric() != null);
      }
    }
    assertEquals(0, oracle.calls(Step.EXACT));
    assertTrue(decide.apply(most).fits());
    assertTrue(decide.apply(most * 1.00001).metric().violatedBy(capacity));
  }

  @Test
  void stopsInsideACall() {
    TightCase tight = new TightCase(2, Graph.Kind.UNDIRECTED, 25);
    AtomicInteger polls = new AtomicInteger();
    RoutabilityOracle oracle =
        new RoutabilityOracle(
            tight.commodities,
            tight.length.clone(),
            false,
            new Meter(() -> polls.incrementAndGet() == 3));
    assertThrows(
        Meter.Stopped.class,
        () ->
            oracle.decide(
                tight.traffic, tight.scaled(0.999), null, new double[tight.length.length], LADDER));
    assertTrue(
        oracle
            .decide(
                tight.traffic, tight.capacity, null, new double[tight.length.length], EXACT_ALONE)
            .fits(),
        "it can be used again");
  }

  private static Effort approximation(FlowMethod method) {
    return new Effort(Effort.Goal.FIT, 0, Optional.of(method), 0.1);
  }

  private static void assertRoutes(TightCase tight, double factor, Effort effort, String where) {
    double[] capacity = tight.scaled(factor);
    OracleAnswer answer =
        tight.oracle().decide(tight.traffic, capacity, null, new double[capacity.length], effort);
    assertTrue(answer.fits(), where);
    assertTrue(factor == 1 || answer.step() != Step.EXACT, where);
    assertWithin(tight.loads(answer.routing()), capacity, where);
  }

  private static void assertRefutes(TightCase tight, double factor, Effort effort, String where) {
    double[] capacity = tight.scaled(factor);
    Metric metric =
        tight
            .oracle()
            .decide(tight.traffic, capacity, null, new double[capacity.length], effort)
            .metric();
    assertNotNull(metric, where);
    double traffic = tight.weightedTraffic(metric.length);
    assertEquals(traffic, metric.traffic, 1e-12 * traffic, where);
    assertTrue(
        IntStream.range(0, capacity.length).mapToDouble(r -> capacity[r] * metric.length[r]).sum()
            < traffic,
        where);
  }

  private static void assertWithin(double[] load, double[] capacity, String where) {
    for (int r = 0; r < load.length; r++) {
      assertTrue(load[r] <= capacity[r] * (1 + 1e-6), where);
    }
  }
}
