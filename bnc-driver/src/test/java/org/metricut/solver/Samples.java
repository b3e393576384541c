package org.metricut.solver;

import java.util.SplittableRandom;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;

/** Networks for the solver's tests. */
public final class Samples {
  public static final Model UNDIRECTED = Model.parse("U-U-M-Y-C-A-Y-N");

  private Samples() {}

  /** A triangle with modules of 10 at 3 (AB), 4 (BC) and 9 (AC), and 15 from A to C: 14 via B. */
  public static Network triangle() {
    return Network.builder()
        .node("A")
        .node("B")
        .node("C")
        .link(Link.builder("AB", "A", "B").module(10, 3).build())
        .link(Link.builder("BC", "B", "C").module(10, 4).build())
        .link(Link.builder("AC", "A", "C").module(10, 9).build())
        .demand(Demand.of("d", "A", "C", 15))
        .build();
  }

  /** A ring with as many chords, two module sizes, and traffic between all pairs. */
  public static Network mesh(int nodes, long seed, boolean otherCosts) {
    SplittableRandom random = new SplittableRandom(seed);
    Network.Builder network = Network.builder();
    for (int a = 0; a < nodes; a++) {
      network.node("n" + a);
      for (int step : new int[] {1, random.nextInt(2, nodes - 1)}) {
        int price = random.nextInt(20, 60);
        network.link(
            Link.builder("l" + a + "+" + step, "n" + a, "n" + (a + step) % nodes)
                .module(15, price)
                .module(62, 3 * price)
                .installedCapacity(otherCosts && random.nextInt(5) == 0 ? 20 : 0)
                .setupCost(otherCosts ? random.nextInt(2) * price : 0)
                .routingCost(otherCosts && seed % 2 == 0 ? random.nextInt(3) / 4.0 : 0)
                .build());
      }
      for (int b = 0; b < a; b++) {
        network.demand(Demand.of("d" + a + "-" + b, "n" + a, "n" + b, random.nextInt(1, 12)));
      }
    }
    return network.build();
  }

  /** That mesh as an undirected problem. */
  public static Problem.Builder meshProblem(int nodes, long seed) {
    return Problem.builder(mesh(nodes, seed, false)).model(UNDIRECTED);
  }

  /** Settings that prove the optimum on one thread. */
  public static SolverSettings.Builder exact() {
    return SolverSettings.builder().gap(0).threads(1);
  }

  /** Our own tree, unless side constraints rule it out. */
  public static Engine ownTree(Problem problem) {
    return problem.constraints().isEmpty() ? Engine.OWN : Engine.AUTO;
  }
}
