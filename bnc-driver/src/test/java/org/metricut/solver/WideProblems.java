package org.metricut.solver;

import java.util.SplittableRandom;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;

/**
 * Small problems whose modules and demands span up to twelve orders of magnitude. Unless links are
 * undirected, all traffic starts at one node.
 */
final class WideProblems {
  private static final CapacityModel[] CAPACITIES = {
    CapacityModel.MODULAR,
    CapacityModel.MODULAR,
    CapacityModel.MODULAR,
    CapacityModel.SINGLE,
    CapacityModel.EXPLICIT,
    CapacityModel.LINEAR
  };

  private WideProblems() {}

  static Problem.Builder of(long seed, int nodes, boolean routingCosts) {
    SplittableRandom random = new SplittableRandom(seed);
    LinkModel links = LinkModel.values()[random.nextInt(3)];
    CapacityModel capacities = CAPACITIES[random.nextInt(CAPACITIES.length)];
    double unit = Math.pow(10, -3 * random.nextInt(3));
    int lowest = random.nextInt(4) == 0 ? random.nextInt(12) : random.nextInt(2);
    double small = unit * random.nextInt(1, 10) * Math.pow(10, lowest);
    double ratio = Math.pow(10, random.nextInt(1, 13 - lowest));
    boolean survives = links != LinkModel.DIRECTED && random.nextInt(3) == 0;

    Network.Builder network = Network.builder();
    for (int v = 0; v < nodes; v++) {
      network.node("n" + v);
    }
    for (int e = 0; e < nodes + nodes / 2; e++) {
      int from = e < nodes ? e : random.nextInt(nodes);
      int to = (from + (e < nodes ? 1 : random.nextInt(1, nodes))) % nodes;
      int price = random.nextInt(20, 100);
      double[] dearer = {7.5, Math.sqrt(ratio) * 2, 0.8 * ratio};
      Link.Builder link =
          Link.builder("l" + e, "n" + from, "n" + to)
              .module(small * ratio, Math.rint(price * dearer[random.nextInt(3)]))
              .installedCapacity(random.nextInt(6) == 0 ? amount(random, unit) : 0)
              .setupCost(random.nextInt(4) == 0 ? random.nextInt(200) : 0)
              .routingCost(routingCosts ? random.nextInt(3) * 100 / amount(random, unit) : 0);
      network.link((random.nextInt(6) == 0 ? link : link.module(small, price)).build());
    }
    for (int k = 0; k < nodes - 1; k++) {
      int from = links == LinkModel.UNDIRECTED ? random.nextInt(nodes) : 0;
      int to = (from + random.nextInt(1, nodes)) % nodes;
      network.demand(Demand.of("d" + k, "n" + from, "n" + to, amount(random, unit)));
    }
    Problem.Builder problem = Problem.builder(network.build()).links(links).capacities(capacities);
    return survives ? problem.surviveLinkFailures() : problem;
  }

  private static double amount(SplittableRandom random, double unit) {
    return unit * random.nextInt(10, 100) * Math.pow(10, random.nextInt(-1, 11));
  }
}
