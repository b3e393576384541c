package org.metricut.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RiskGroup;
import org.metricut.model.RoutingKind;
import org.metricut.model.TrafficClass;
import org.metricut.model.TrafficMatrix;

/**
 * Seeded problems of four to six nodes under integer and single-path routing and under protection,
 * small enough for {@link ReferenceTunnelMip}. Consecutive seeds take the models in turn.
 *
 * <p>Demands are about as large as modules, so that it matters that they cannot be split. Amounts
 * are whole multiples of a unit, so traffic fits or misses by far more than any tolerance.
 */
public final class RandomTunnels {
  private static final List<Kind> KINDS =
      List.of(
          new Kind(RoutingKind.INTEGER, Protection.REROUTE),
          new Kind(RoutingKind.SINGLE_PATH, Protection.REROUTE),
          new Kind(RoutingKind.SINGLE_PATH, Protection.DEDICATED),
          new Kind(RoutingKind.SPLITTABLE, Protection.SHARED),
          new Kind(RoutingKind.INTEGER, Protection.SHARED),
          new Kind(RoutingKind.SINGLE_PATH, Protection.SHARED),
          new Kind(RoutingKind.SINGLE_PATH, Protection.DEDICATED));

  private final Random random;
  private final Kind kind;
  private final Model model;
  private final int nodes;
  private final double unit;

  /** The chance that a link has some capacity installed, which tempts traffic to split. */
  private final double spare;

  private final boolean classes;
  private final boolean lengthLimits;
  private final List<Link> links = new ArrayList<>();

  /** By their ends. Demands that may be one connection must have the same limits. */
  private final Map<List<Integer>, Demand> patterns = new HashMap<>();

  private record Kind(RoutingKind routing, Protection protection) {}

  private RandomTunnels(long seed) {
    // Random's first draws are nearly the same for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
    kind = KINDS.get(Math.floorMod(seed, KINDS.size()));
    nodes = pick(List.of(4, 4, 5, 5, 6));
    unit =
        kind.routing() == RoutingKind.INTEGER
            ? pick(List.of(1.0, 1.0, 1e3))
            : pick(List.of(1e-3, 1.0, 1.0, 2.5, 1e9));
    spare = pick(List.of(0.0, 0.4, 0.7, 0.7));
    classes = chance(0.25);
    lengthLimits = chance(0.2);
    model =
        Model.parse(
            String.join(
                "-",
                pick(List.of("U-U", "U-U", "D-U", "D-B", "D-B", "D-D")),
                pick(List.of("L", "S", "S", "M", "M", "M", "E", "E")),
                chance(0.4) ? "Y" : "N",
                "C",
                chance(0.2) ? "E" : "A",
                chance(0.3) ? "Y" : "N",
                "N"));
  }

  /** The problem of a seed. */
  public static Problem of(long seed) {
    return new RandomTunnels(seed).problem();
  }

  private Problem problem() {
    addLinks();
    Network.Builder network = Network.builder().links(links);
    for (int v = 0; v < nodes; v++) {
      network.node("n" + v);
    }
    if (chance(0.12)) {
      network.transit("n" + random.nextInt(nodes), false);
    }
    if (classes) {
      network.classes(
          List.of(TrafficClass.named("bulk").withProtectedShare(0), TrafficClass.named("gold")));
    }
    if (model.capacities() != CapacityModel.LINEAR && chance(0.12)) {
      network.equipment(equipment());
    }
    boolean periods = chance(0.1);
    List<Demand> first = demands(periods ? 2 : 2 + random.nextInt(3));
    Problem.Builder problem =
        Problem.builder(network.demands(first).build())
            .model(model)
            .routing(kind.routing())
            .protection(kind.protection());
    TrafficMatrix early = new TrafficMatrix("first", first);
    if (periods) {
      problem.discount(0.25);
      problem.trafficByPeriod(
          List.of(
              new PlanningPeriod("1", List.of(early)),
              new PlanningPeriod("2", List.of(varied(first)))));
    } else if (chance(0.3)) {
      problem.traffic(List.of(early, varied(first)));
    }
    addFailures(problem);
    if (chance(0.25)) {
      problem.maxUtilization(pick(List.of(0.5, 0.75, 0.8)));
    }
    if (chance(0.25)) {
      problem.failureUtilization(pick(List.of(0.6, 0.9, 1.0)));
    }
    return problem.build();
  }

  private void addFailures(Problem.Builder problem) {
    if (kind.protection() == Protection.REROUTE && chance(0.5)) {
      return;
    }
    boolean nodesFail = chance(0.3);
    boolean groupsFail = chance(0.3);
    if (nodesFail) {
      problem.surviveNodeFailures();
    }
    if (groupsFail) {
      List<RiskGroup> groups = new ArrayList<>();
      for (int g = random.nextInt(2); g < 2; g++) {
        List<String> down = List.of(pick(links).id(), pick(links).id());
        groups.add(new RiskGroup("g" + g, down.stream().distinct().toList()));
      }
      problem.riskGroups(groups);
    }
    if (!(nodesFail || groupsFail) || chance(0.4)) {
      problem.surviveLinkFailures();
    }
    if (kind.protection() != Protection.DEDICATED && chance(0.5)) {
      problem.skipDisconnected();
    }
  }

  /** A ring with a few chords, which may run beside its links. */
  private void addLinks() {
    boolean oneWay = model.links() == LinkModel.DIRECTED;
    for (int v = 0; v < nodes; v++) {
      addLink(v, (v + 1) % nodes, oneWay);
      if (oneWay) {
        addLink((v + 1) % nodes, v, true);
      }
    }
    // On a bare ring, a failure leaves no choice of path.
    for (int chords = (oneWay ? 2 : 3) + random.nextInt(2); chords > 0; chords--) {
      int from = random.nextInt(nodes);
      int step = chance(0.15) ? 1 : 2 + random.nextInt(nodes - 3);
      addLink(from, (from + step) % nodes, false);
    }
  }

  private void addLink(int from, int to, boolean keepDirection) {
    boolean turn = !keepDirection && chance(0.5);
    Link.Builder link =
        Link.builder("e" + links.size(), "n" + (turn ? to : from), "n" + (turn ? from : to));
    List<Integer> sizes = new ArrayList<>(List.of(6, 8, 10, 16, 25));
    Collections.shuffle(sizes, random);
    boolean explicit = model.capacities() == CapacityModel.EXPLICIT;
    if (explicit && chance(0.85)) {
      sizes.add(0, 40);
    }
    for (int size : sizes.subList(0, 1 + random.nextInt(2) + (explicit ? 1 : 0))) {
      double price = chance(0.02) ? 0 : Math.rint(Math.pow(size, 0.7) * (3 + random.nextInt(10)));
      link.module(size * unit, price);
    }
    boolean frozen = chance(0.03);
    if (frozen || chance(model.capacities() == CapacityModel.LINEAR ? 0.7 : spare)) {
      link.installedCapacity((3 + random.nextInt(8)) * unit);
    }
    if (chance(0.1)) {
      link.installedCost(1 + random.nextInt(20));
    }
    if (chance(0.5)) {
      link.setupCost(1 + random.nextInt(60));
    }
    // Networks of odd size have no routing cost at all, which solvers treat as a case apart.
    if (nodes % 2 == 0 && chance(0.3)) {
      link.routingCost((1 + random.nextInt(8)) * 0.5 / unit);
    }
    links.add(link.frozen(frozen).lengthKm(100 * (1 + random.nextInt(3))).build());
  }

  private Equipment equipment() {
    Equipment.Builder equipment = Equipment.builder();
    double speed = pick(links).modules().get(0).capacity();
    equipment.card(new LineCard("card", speed, 2, 5 + random.nextInt(30)));
    equipment.freePorts("n" + random.nextInt(nodes), speed, 1);
    return equipment.slots("n" + random.nextInt(nodes), 1 + random.nextInt(2)).build();
  }

  private List<Demand> demands(int count) {
    List<Demand> demands = new ArrayList<>();
    while (demands.size() < count) {
      int source = random.nextInt(nodes);
      int target = (source + 1 + random.nextInt(nodes - 1)) % nodes;
      Demand.Builder demand =
          resized(
              patterns.computeIfAbsent(List.of(source, target), none -> pattern(source, target)));
      if (classes) {
        demand.trafficClass(chance(0.4) ? "bulk" : "gold");
      }
      demands.add(demand.id("d" + demands.size()).build());
    }
    return demands;
  }

  /** Mostly the same connections, in other amounts and perhaps under other ids. */
  private TrafficMatrix varied(List<Demand> first) {
    List<Demand> demands = new ArrayList<>();
    String prefix = chance(0.5) ? "d" : "other";
    for (int k = 0; k < first.size(); k++) {
      Demand demand = chance(0.2) ? demands(1).get(0) : first.get(k);
      demands.add((chance(0.2) ? demand.toBuilder() : resized(demand)).id(prefix + k).build());
    }
    return new TrafficMatrix("second", demands);
  }

  private Demand.Builder resized(Demand demand) {
    double volume = (3 + random.nextInt(11)) * unit;
    double value = volume / demand.routingUnit();
    return demand.toBuilder()
        .value(kind.routing() == RoutingKind.INTEGER ? Math.ceil(value) : value);
  }

  /** Limits and lists are also set in models that must ignore them. */
  private Demand pattern(int source, int target) {
    Demand.Builder demand = Demand.builder("pattern", "n" + source, "n" + target, 1);
    if (kind.routing() == RoutingKind.INTEGER) {
      demand.routingUnit(pick(List.of(1, 3, 4, 5, 6, 7)) * (int) unit);
    } else if (chance(0.15)) {
      demand.routingUnit(4);
    }
    if (chance(0.6)) {
      demand.maxHops(Math.max(2, nodes - 1 - random.nextInt(2)));
    }
    if (lengthLimits) {
      demand.maxKm(100 * (nodes + 1 + random.nextInt(nodes)));
    }
    List<List<String>> all = SimplePaths.between(links, model.links(), "n" + source, "n" + target);
    Collections.shuffle(all, random);
    List<AdmissiblePath> paths = new ArrayList<>();
    for (List<String> path : all.subList(0, Math.min(all.size(), 3 + random.nextInt(3)))) {
      if (!model.directedDemands() && chance(0.3)) {
        Collections.reverse(path);
      }
      paths.add(new AdmissiblePath("p" + paths.size(), path));
    }
    return demand.admissiblePaths(paths).build();
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
