package org.metricut.solver.internal.routing.ecmp.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.IpNetworks;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceEcmp;

/** Holds the loads that are kept up to date against loads worked out afresh by other code. */
class EcmpRoutingTest {
  @Test
  void followsRandomChangesOnEveryMixOfOptions() {
    for (int seed = 0; seed < 400; seed++) {
      walk("RandomProblems.ecmp(" + seed + ")", RandomProblems.ecmp(seed), seed, 25);
    }
  }

  @Test
  @Tag("slow")
  void followsRandomChangesWhereMostNodesSendLittle() {
    for (int seed = 0; seed < 12; seed++) {
      Problem.Builder problem =
          IpNetworks.problem(6, 7, 3, seed).links(LinkModel.values()[seed % 3]);
      if (seed % 2 == 0) {
        problem
            .surviveNodeFailures()
            .riskGroups(List.of(new RiskGroup("duct", List.of("e0", "e5", "e13"))));
      }
      walk("IpNetworks, seed " + seed, problem.build(), seed, 60);
    }
  }

  @Test
  void memoryGrowsWithThePeriodsAndNotWithTheirSquare() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[2];
    for (int i = 0; i < 2; i++) {
      int periods = i == 0 ? 10 : 80;
      Problem problem = IpNetworks.problem(6, 7, 3, 1).periods(periods).build();
      int[] metrics = new int[2 * periods * problem.network().links().size()];
      Arrays.fill(metrics, 1);
      long before = threads.getCurrentThreadAllocatedBytes();
      new EcmpRouting(new EcmpInstance(problem), metrics, new Meter(() -> false));
      bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertTrue(bytes[1] < 10 * bytes[0], Arrays.toString(bytes));
  }

  private static void walk(String name, Problem problem, int seed, int steps) {
    SplittableRandom random = new SplittableRandom(seed);
    int links = problem.network().links().size();
    int[] kept = new int[2 * links];
    for (int e = 0; e < links; e++) {
      LinkMetric metric = problem.metrics().get(problem.network().links().get(e).id());
      kept[2 * e] = metric.forward();
      kept[2 * e + 1] = metric.reverse();
    }
    EcmpInstance instance = new EcmpInstance(problem);
    EcmpRouting routing = new EcmpRouting(instance, kept, new Meter(() -> false));
    Forks forks = new Forks(instance, random);
    for (int step = 0; step < steps && links > 0; step++) {
      forks.at(routing, random.nextInt(instance.arcs.resources), random.nextBoolean());
      compare(name + ", before step " + step, instance, routing, kept);
      int[] trial = kept.clone();
      for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
        change(routing, trial, random);
        if (random.nextInt(4) == 0) {
          routing.finish();
        }
      }
      if (random.nextInt(4) > 0) {
        routing.finish();
        compare(name + ", step " + step, instance, routing, trial);
      }
      if (random.nextBoolean()) {
        routing.commit();
        kept = trial;
      } else {
        routing.rollBack();
      }
    }
  }

  private static void change(EcmpRouting routing, int[] metrics, SplittableRandom random) {
    int link = random.nextInt(metrics.length / 2);
    int scale = new int[] {1, 1, 1, 10, LinkMetric.MAX / 3}[random.nextInt(5)];
    int forward = Math.min(LinkMetric.MAX, scale * random.nextInt(1, 5));
    int reverse =
        random.nextBoolean()
            ? forward
            : random.nextBoolean() ? random.nextInt(1, 5) : Math.max(1, metrics[2 * link + 1]);
    boolean closes = random.nextInt(6) == 0;
    metrics[2 * link] = closes ? EcmpRouting.CLOSED : forward;
    metrics[2 * link + 1] = closes ? EcmpRouting.CLOSED : reverse;
    routing.set(link, metrics[2 * link], metrics[2 * link + 1]);
  }

  private static void compare(
      String where, EcmpInstance instance, EcmpRouting routing, int[] metrics) {
    Problem problem = instance.problem;
    Map<String, LinkMetric> inService = new HashMap<>();
    for (int e = 0; e < metrics.length / 2; e++) {
      if (metrics[2 * e] != EcmpRouting.CLOSED) {
        inService.put(
            problem.network().links().get(e).id(),
            new LinkMetric(metrics[2 * e], metrics[2 * e + 1]));
      }
    }
    double[] need = new double[instance.arcs.resources];
    for (int s = 0; s < problem.scenarios().size(); s++) {
      Scenario scenario = problem.scenarios().get(s);
      ReferenceEcmp expected = new ReferenceEcmp(problem, inService, scenario);
      double[] load = new double[need.length];
      for (int arc = 0; arc < metrics.length; arc++) {
        load[instance.arcs.resource(arc, 0)] += expected.load[arc / 2][arc % 2];
      }
      for (int r = 0; r < load.length; r++) {
        assertEquals(
            load[r], routing.loads().load(r, s), 1e-12 * load[r], () -> where + ", " + scenario);
        need[r] = Math.max(need[r], load[r] / scenario.share());
      }
      assertEquals(
          expected.stranded.size(), routing.loads().stranded(s), () -> where + ", " + scenario);
    }
    for (int r = 0; r < need.length; r++) {
      assertEquals(need[r], routing.loads().need()[r], 1e-12 * need[r], where);
    }
  }
}
