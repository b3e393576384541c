package org.metricut.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;
import org.metricut.model.TrafficMatrix;

/**
 * Seeded problems of three to six nodes, small enough for {@link ReferenceMip}.
 *
 * <p>Amounts are small multiples of a half, times a unit from 1e-6 to 1e9. So traffic either fits a
 * capacity exactly or misses it by far more than any tolerance, and the optimum is not in doubt.
 */
public final class RandomProblems {
  private static final double[] UNITS = {1e-6, 1e-3, 1, 1, 1, 2.5, 1e3, 1e9};
  private static final double[] PRICE_UNITS = {1e-3, 1, 1, 1, 1e5};

  private final Random random;
  private final boolean planning;
  private final double unit;
  private final double priceUnit;
  private final Model model;
  private final int nodes;
  private final boolean ecmp;
  private final List<Link> links = new ArrayList<>();

  private RandomProblems(long seed, boolean planning, boolean ecmp) {
    this.ecmp = ecmp;
    // Random's first draws are nearly the same for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
    this.planning = planning;
    unit = pick(UNITS);
    priceUnit = pick(PRICE_UNITS);
    nodes = 3 + random.nextInt(4);
    model =
        Model.parse(
            String.join(
                "-",
                pick(List.of("U-U", "U-U", "D-U", "D-B", "D-B", "D-B", "D-D", "D-D")),
                pick(List.of("L", "S", "M", "M", "E")),
                chance(0.5) ? "Y" : "N",
                "C",
                planning && !ecmp && chance(0.2) ? "E" : "A",
                planning && chance(0.4) ? "Y" : "N",
                chance(planning ? 0.15 : 0.35) ? "U" : "N"));
  }

  /** One matrix, free routing, any link, capacity and cost model, and perhaps link failures. */
  public static Problem basic(long seed) {
    RandomProblems maker = new RandomProblems(seed, false, false);
    return Problem.builder(maker.network()).model(maker.model).build();
  }

  /** As {@link #basic}, with a random mix of every other option that a problem has. */
  public static Problem planning(long seed) {
    return new RandomProblems(seed, true, false).withOptions();
  }

  /** As {@link #planning}, routed by small metrics that often tie or differ by direction. */
  public static Problem ecmp(long seed) {
    return new RandomProblems(seed, true, true).withOptions();
  }

  /** All of a problem as text, for the message of a failed test. */
  public static String describe(Problem problem) {
    StringBuilder text = new StringBuilder(problem.model().code());
    problem.network().links().forEach(link -> text.append("\n  ").append(link));
    problem.matrices().forEach(matrix -> text.append("\n  ").append(matrix));
    problem.constraints().forEach(constraint -> text.append("\n  ").append(constraint));
    for (Scenario scenario : problem.scenarios()) {
      text.append(
          "\n  %s: share %s, down %s, skipped %s"
              .formatted(
                  scenario, scenario.share(), scenario.failedLinks(), scenario.skippedDemands()));
    }
    return text.toString();
  }

  private Network network() {
    Network.Builder network = Network.builder();
    for (int v = 0; v < nodes; v++) {
      network.node("n" + v);
    }
    int joined = joined();
    boolean oneWay = model.links() == LinkModel.DIRECTED;
    for (int v = 0; v < joined; v++) {
      // A ring survives failures; a gap in it leaves bridges.
      if (!chance(0.03)) {
        addLink(v, (v + 1) % joined, oneWay);
      }
      if (oneWay && chance(0.85)) {
        addLink((v + 1) % joined, v, true);
      }
    }
    for (int extra = random.nextInt(oneWay ? 3 : 5); extra > 0; extra--) {
      int from = random.nextInt(joined);
      addLink(from, (from + 1 + random.nextInt(joined - 1)) % joined, false);
    }
    return network.links(links).demands(demands(chance(0.03) ? 0 : 1 + random.nextInt(6))).build();
  }

  /** The nodes that get links. In some networks the last is isolated. */
  private int joined() {
    return nodes > 3 && chance(0.12) ? nodes - 1 : nodes;
  }

  private void addLink(int from, int to, boolean keepDirection) {
    boolean turn = !keepDirection && chance(0.5);
    Link.Builder link =
        Link.builder("e" + links.size(), "n" + (turn ? to : from), "n" + (turn ? from : to));
    List<Integer> sizes = new ArrayList<>(List.of(3, 5, 8, 10, 16, 25, 40, 100));
    Collections.shuffle(sizes, random);
    List<CapacityModule> modules = new ArrayList<>();
    int count =
        chance(0.04)
            ? 0
            : 1 + random.nextInt(3) + (model.capacities() == CapacityModel.EXPLICIT ? 2 : 0);
    for (int size : sizes.subList(0, count)) {
      double price = chance(0.02) ? 0 : Math.rint(Math.pow(size, 0.7) * (3 + random.nextInt(10)));
      modules.add(new CapacityModule(size * unit, price * priceUnit));
    }
    link.modules(modules);
    boolean frozen = planning && chance(0.08);
    if (chance(frozen ? 0.85 : 0.2)) {
      link.installedCapacity(pick(sizes) * unit);
    }
    if (chance(0.15)) {
      link.installedCost((1 + random.nextInt(20)) * priceUnit);
    }
    if (chance(0.5)) {
      link.setupCost((1 + random.nextInt(60)) * priceUnit);
    }
    // Networks of odd size have no routing cost at all, which solvers treat as a case apart.
    if (nodes % 2 == 0 && chance(0.5)) {
      link.routingCost((1 + random.nextInt(8)) * 0.5 * priceUnit / unit);
    }
    if (ecmp) {
      int metric = 1 + random.nextInt(3);
      link.metric(new LinkMetric(metric, chance(0.3) ? 1 + random.nextInt(4) : metric));
      if (chance(0.35)) {
        link.installedCapacity(pick(sizes) * unit);
      }
    }
    links.add(link.frozen(frozen).build());
  }

  private List<Demand> demands(int count) {
    List<String> ends = new ArrayList<>();
    for (int v = 0; v < nodes; v++) {
      String node = "n" + v;
      if (v < 2
          || chance(0.1)
          || links.stream().anyMatch(e -> e.source().equals(node) || e.target().equals(node))) {
        ends.add(node);
      }
    }
    List<Demand> demands = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Collections.shuffle(ends, random);
      int routingUnit = chance(0.1) ? 4 : 1;
      double value = (1 + random.nextInt(24)) * 0.5 * unit / routingUnit;
      Demand.Builder demand =
          Demand.builder("d" + k, ends.get(0), ends.get(1), value).routingUnit(routingUnit);
      // Limits and lists are also set in models that must ignore them.
      if (chance(0.5)) {
        demand.maxHops(chance(0.1) ? 1 : Math.max(2, nodes - 1 - random.nextInt(3)));
      }
      List<AdmissiblePath> paths = somePaths(ends.get(0), ends.get(1));
      if (!paths.isEmpty() || !model.pathLists()) {
        demands.add(demand.admissiblePaths(paths).build());
      }
    }
    return demands;
  }

  private List<AdmissiblePath> somePaths(String source, String target) {
    List<List<String>> all = SimplePaths.between(links, model.links(), source, target);
    Collections.shuffle(all, random);
    List<AdmissiblePath> paths = new ArrayList<>();
    for (List<String> path : all.subList(0, Math.min(all.size(), 2 + random.nextInt(4)))) {
      if (!model.directedDemands() && chance(0.3)) {
        Collections.reverse(path);
      }
      paths.add(new AdmissiblePath("p" + paths.size(), path));
    }
    return paths;
  }

  private Problem withOptions() {
    Network network = network();
    Problem.Builder problem = Problem.builder(network).model(model);
    problem.routing(ecmp ? RoutingKind.ECMP : RoutingKind.SPLITTABLE);
    TrafficMatrix first = new TrafficMatrix("base", network.demands());
    if (chance(0.35)) {
      problem.traffic(matrices(first));
    }
    if (chance(0.3)) {
      problem.growth(pick(new double[] {0.5, 1.25, 1.5, 3}));
    }
    if (chance(0.2)) {
      problem.surviveLinkFailures();
    }
    if (chance(0.25)) {
      problem.surviveNodeFailures();
    }
    if (chance(0.25) && !links.isEmpty()) {
      problem.riskGroups(List.of(riskGroup("g0"), riskGroup("g1")).subList(random.nextInt(2), 2));
    }
    if (chance(0.7)) {
      problem.skipDisconnected();
    }
    if (chance(0.35)) {
      problem.maxUtilization(pick(new double[] {0.5, 0.75, 0.8}));
    }
    if (chance(0.35)) {
      problem.failureUtilization(pick(new double[] {0.5, 0.9, 1}));
    }
    if (chance(0.1) && !links.isEmpty()) {
      problem.scenario(
          Scenario.builder("own", chance(0.5) ? first : new TrafficMatrix("other", demands(3)))
              .failLink(pick(links).id())
              .failNode("n" + random.nextInt(nodes))
              .share(0.8)
              .build());
    }
    for (int i = chance(0.3) ? 1 + random.nextInt(2) : 0; i > 0; i--) {
      problem.constraint(constraint("c" + i));
    }
    return problem.build();
  }

  /** A second matrix of its own, or one that the first dominates or is dominated by. */
  private List<TrafficMatrix> matrices(TrafficMatrix first) {
    List<Demand> second =
        chance(0.3)
            ? first.scaled(chance(0.5) ? 0.5 : 1.5).demands()
            : demands(1 + random.nextInt(5));
    return List.of(first, new TrafficMatrix("second", second));
  }

  private RiskGroup riskGroup(String name) {
    return new RiskGroup(
        name, List.of(pick(links).id(), pick(links).id()).stream().distinct().toList());
  }

  private SideConstraint constraint(String name) {
    int kind = random.nextInt(5);
    List<SideConstraint.Term> terms = new ArrayList<>();
    for (Link link : links) {
      if (kind == 0 || chance(0.4)) {
        double sign = kind == 3 && chance(0.5) ? -1 : 1;
        for (CapacityModule module : link.modules()) {
          double coefficient = kind == 0 ? module.cost() : sign;
          terms.add(new SideConstraint.Term(link.id(), module.capacity(), coefficient));
        }
      }
    }
    int count = 1 + random.nextInt(4);
    return switch (kind) {
      case 0 -> SideConstraint.atMost(name, terms, (100 + random.nextInt(600)) * priceUnit);
      case 1 -> SideConstraint.atMost(name, terms, count);
      case 2 -> SideConstraint.atLeast(name, terms, count);
      case 3 -> SideConstraint.atMost(name, terms, 0);
      default -> new SideConstraint(name, terms, count, count + random.nextInt(2));
    };
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double pick(double[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
