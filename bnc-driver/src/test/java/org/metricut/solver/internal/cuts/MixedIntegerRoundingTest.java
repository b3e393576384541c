package org.metricut.solver.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.solver.Samples;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.search.Bench;

class MixedIntegerRoundingTest {
  private static Bench parallelLinks(Link... links) {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .links(List.of(links))
            .demand(Demand.of("d", "A", "B", 60))
            .build();
    return new Bench(Problem.builder(network).model(Samples.UNDIRECTED).build(), 1);
  }

  private static MasterRow round(Bench bench, double[] weights, double least, double[] values) {
    Variables variables = bench.variables();
    Inequality inequality = new Inequality(0, weights, new double[0], 0, least, -1);
    return new MixedIntegerRounding(variables, bench.context.work)
        .best(inequality, new Point(variables, values), 1e-6, "test");
  }

  @Test
  void asksForWholeModulesBeyondWhatIsInstalled() {
    try (Bench bench =
        parallelLinks(
            Link.builder("a", "A", "B").installedCapacity(3).module(10, 1).build(),
            Link.builder("b", "A", "B").module(10, 1).build())) {
      // 3 + 10x + 10y ≥ 25 becomes x + y ≥ 3.
      MasterRow row = round(bench, new double[] {1, 1}, 25, new double[] {1.2, 1});
      assertArrayEquals(new double[] {1, 1}, row.coefficient);
      assertEquals(3, row.least);
      // A right-hand side that is whole but for rounding errors asks for no further module.
      assertNull(round(bench, new double[] {1, 1}, 23 + 1e-9, new double[] {1.5, 0.5}));
      assertNull(round(bench, new double[] {1, 1}, 3, new double[] {0, 0}));
    }
  }

  @Test
  void aBonusForAnOpenLinkIsNotPaidInProportionToRealCapacity() {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .link(Link.builder("a", "A", "B").module(10, 1).build())
            .demand(Demand.of("d", "A", "B", 60))
            .build();
    try (Bench bench =
        new Bench(Problem.builder(network).model(Model.parse("U-U-L-N-C-A-N-N")).build(), 1)) {
      Variables variables = bench.variables();
      // u + 5·[u > 0] ≥ 7 holds from u = 2 on.
      Inequality inequality = new Inequality(0, new double[] {1}, new double[] {5}, 0, 7, -1);
      MasterRow row =
          new MixedIntegerRounding(variables, bench.context.work)
              .onModules(inequality, new Point(variables, new double[1]), "test");
      assertEquals(0, row.violation(new double[] {2 / variables.size[0]}), 1e-12);
    }
  }

  @Test
  void removesThePointButNoWholeSolution() {
    int cuts = 0;
    for (long seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int small = random.nextInt(4, 12);
      int large = random.nextInt(13, 40);
      Link.Builder first =
          Link.builder("a", "A", "B").module(small, 2).module(large, 2.0 * large / small - 0.5);
      try (Bench bench =
          parallelLinks(first.build(), Link.builder("b", "A", "B").module(large, 5).build())) {
        double[] weights = {random.nextInt(1, 4), random.nextInt(1, 4)};
        double[] term = {weights[0] * small, weights[0] * large, weights[1] * large};
        double[] point = random.doubles(3, 0, 1.2).toArray();
        double least = term[0] * point[0] + term[1] * point[1] + term[2] * point[2];
        MasterRow row = round(bench, weights, least, point);
        if (row == null) {
          continue;
        }
        cuts++;
        assertTrue(row.violation(point) > 0, "seed " + seed);
        for (int code = 0; code < 4096; code++) {
          double[] whole = {code & 63, (code >> 6) & 7, code >> 9};
          boolean meets = term[0] * whole[0] + term[1] * whole[1] + term[2] * whole[2] >= least;
          assertFalse(meets && row.violation(whole) > 1e-9, "seed " + seed);
        }
      }
    }
    assertTrue(cuts >= 100, cuts + " cuts");
  }
}
