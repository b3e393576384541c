package org.metricut.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

/**
 * Seeded IP networks: a meshed core with parallel links and candidates, and sites that hang on it.
 */
public final class IpNetworks {
  private IpNetworks() {}

  /** A network whose sites talk only to a few core nodes, and whose core nodes talk to all. */
  public static Network of(int core, int sites, int candidates, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Link> links = new ArrayList<>();
    Network.Builder network = Network.builder();
    for (int v = 0; v < core + sites; v++) {
      network.node("n" + v);
      int first = v < core ? (v + 1) % core : random.nextInt(core);
      int second = ((v < core ? v : first) + 1 + random.nextInt(core - 1)) % core;
      for (int other : new int[] {first, second}) {
        links.add(
            link(links.size(), v, other, v < core ? 1 : 10, random)
                .installedCapacity(v < core ? 40 : 10)
                .build());
      }
      for (int u = 0; u < (v < core ? v : 2); u++) {
        network.demand(Demand.of("d" + u + "-" + v, "n" + u, "n" + v, random.nextInt(1, 9)));
        network.demand(Demand.of("d" + v + "-" + u, "n" + v, "n" + u, random.nextInt(1, 5)));
      }
    }
    for (int c = 0; c < candidates; c++) {
      int from = random.nextInt(core);
      int to = (from + 1 + random.nextInt(core - 1)) % core;
      links.add(link(links.size(), from, to, 1, random).setupCost(random.nextInt(30)).build());
    }
    return network.links(links).build();
  }

  private static Link.Builder link(
      int number, int from, int to, int scale, SplittableRandom random) {
    int metric = scale * random.nextInt(1, 4);
    int price = random.nextInt(10, 30);
    return Link.builder("e" + number, "n" + from, "n" + to)
        .module(10, price)
        .module(40, 3 * price)
        .metric(
            new LinkMetric(metric, random.nextInt(4) == 0 ? scale * random.nextInt(1, 4) : metric));
  }

  /** That network under ECMP, with link failures. */
  public static Problem.Builder problem(int core, int sites, int candidates, long seed) {
    return Problem.builder(of(core, sites, candidates, seed))
        .routing(RoutingKind.ECMP)
        .surviveLinkFailures()
        .maxUtilization(0.7)
        .failureUtilization(0.9);
  }
}
