package org.metricut.solver;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.SideConstraint;
import org.metricut.model.TrafficClass;

/**
 * A small problem with rules and periods, as the options that make it. The reference works from
 * these, so that it checks how {@link Problem} applies growth and protection too.
 *
 * @param periods 0 for none
 */
public record PlanCase(
    Network network,
    Model model,
    RoutingKind routing,
    int periods,
    double periodGrowth,
    double discount,
    boolean uniform,
    boolean survives,
    double ceiling,
    double failureCeiling,
    List<SideConstraint> constraints) {
  private static final double[] SPEEDS = {10, 40, 100};

  public Problem problem() {
    return builder().build();
  }

  /** The same options on another network, for another number of periods. */
  PlanCase on(Network other, int count) {
    return new PlanCase(
        other,
        model,
        routing,
        count,
        periodGrowth,
        discount,
        uniform,
        survives,
        ceiling,
        failureCeiling,
        constraints);
  }

  /** The same with one more constraint. */
  PlanCase under(SideConstraint rule) {
    return new PlanCase(
        network,
        model,
        routing,
        periods,
        periodGrowth,
        discount,
        uniform,
        survives,
        ceiling,
        failureCeiling,
        Stream.concat(constraints.stream(), Stream.of(rule)).toList());
  }

  Problem.Builder builder() {
    Problem.Builder problem =
        Problem.builder(network)
            .model(model)
            .routing(routing)
            .maxUtilization(ceiling)
            .failureUtilization(failureCeiling);
    if (periods > 0) {
      problem.periods(periods).periodGrowth(periodGrowth).discount(discount);
    }
    if (uniform) {
      problem.uniformBundles();
    }
    if (survives) {
      problem.surviveLinkFailures();
    }
    constraints.forEach(problem::constraint);
    return problem;
  }

  /** A ring with chords, under a random mix of all rules. */
  public static PlanCase random(long seed, RoutingKind routing) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = random.nextInt(4, 6);
    CapacityModel capacities =
        random.nextInt(4) > 0 ? CapacityModel.MODULAR : CapacityModel.values()[random.nextInt(4)];
    boolean whole = capacities != CapacityModel.LINEAR;
    boolean uniform = whole && random.nextInt(3) > 0;
    LinkModel kind =
        random.nextInt(8) == 0
            ? LinkModel.DIRECTED
            : random.nextBoolean() ? LinkModel.BIDIRECTED : LinkModel.UNDIRECTED;
    Network.Builder network = Network.builder();
    IntStream.range(0, nodes).forEach(v -> network.node("n" + v));
    if (random.nextBoolean()) {
      network.transit("n" + random.nextInt(nodes), false);
    }
    boolean routingCosts = random.nextInt(5) == 0;
    int links = nodes + random.nextInt(2, 4);
    for (int e = 0; e < links; e++) {
      int from = e % nodes;
      int to = (from + (e < nodes ? 1 : random.nextInt(2, nodes))) % nodes;
      boolean candidate = routing == RoutingKind.ECMP ? e >= links - 2 : random.nextInt(3) == 0;
      network.link(link("l" + e, from, to, candidate, routingCosts, random));
    }
    addTraffic(network, nodes, random);
    if (whole && random.nextInt(4) > 0) {
      network.equipment(equipment(nodes, random));
    }
    SideConstraint few =
        SideConstraint.atMost(
            "few",
            List.of(new SideConstraint.Term("l0", 10, 1), new SideConstraint.Term("l1", 100, 2)),
            1);
    return new PlanCase(
        network.build(),
        Model.DEFAULT.withLinks(kind).withCapacities(capacities),
        routing,
        random.nextInt(4),
        random.nextInt(-1, 5) / 10.0,
        random.nextInt(3) / 8.0,
        uniform,
        kind != LinkModel.DIRECTED && random.nextBoolean(),
        random.nextBoolean() ? 1 : 0.7,
        random.nextBoolean() ? 1 : 0.8,
        random.nextInt(8) == 0 ? List.of(few) : List.of());
  }

  private static Link link(
      String id,
      int from,
      int to,
      boolean candidate,
      boolean routingCosts,
      SplittableRandom random) {
    Link.Builder link =
        Link.builder(id, "n" + from, "n" + to)
            .lengthKm(random.nextInt(1, 6) * 10)
            .metric(LinkMetric.of(random.nextInt(1, 3)))
            .routingCost(routingCosts ? random.nextInt(3) / 10.0 : 0)
            .setupCost(random.nextInt(3) * 7)
            .module(10, random.nextInt(3, 8))
            .module(100, random.nextInt(15, 35));
    if (random.nextInt(3) == 0) {
      link.module(40, random.nextInt(8, 20));
    }
    double speed = SPEEDS[random.nextInt(5) / 3];
    return candidate
        ? link.build()
        : link.installedCapacity(speed * random.nextInt(1, 4)).memberSpeed(speed).build();
  }

  private static void addTraffic(Network.Builder network, int nodes, SplittableRandom random) {
    boolean classes = random.nextInt(3) > 0;
    if (classes) {
      TrafficClass premium = TrafficClass.named("premium");
      network.classes(
          List.of(
              TrafficClass.named("bulk")
                  .withGrowth(random.nextInt(7) / 10.0)
                  .withProtectedShare(random.nextInt(3) / 2.0),
              random.nextBoolean() ? premium : premium.withMaxKm(random.nextInt(6, 13) * 10)));
    }
    for (int k = random.nextInt(2, 5); k > 0; k--) {
      int from = random.nextInt(nodes);
      Demand.Builder demand =
          Demand.builder(
              "d" + k,
              "n" + from,
              "n" + (from + random.nextInt(1, nodes)) % nodes,
              random.nextInt(5, 45));
      if (random.nextInt(4) > 0) {
        demand.trafficClass(random.nextBoolean() ? "bulk" : "premium");
      }
      if (random.nextInt(6) == 0) {
        demand.maxKm(random.nextInt(5, 11) * 10);
      }
      if (random.nextInt(8) == 0) {
        demand.maxHops(random.nextInt(2, 4));
      }
      network.demand(demand.build());
    }
  }

  private static Equipment equipment(int nodes, SplittableRandom random) {
    Equipment.Builder equipment = Equipment.builder();
    for (double speed : SPEEDS) {
      for (int card = random.nextInt(3); card > 0; card--) {
        int ports = random.nextInt(1, 7);
        equipment.card(
            new LineCard("c" + speed + card, speed, ports, random.nextInt(1, 4 + 3 * ports)));
      }
    }
    for (int v = 0; v < nodes; v++) {
      for (double speed : SPEEDS) {
        if (random.nextBoolean()) {
          equipment.freePorts("n" + v, speed, random.nextInt(4));
        }
      }
      if (random.nextInt(3) == 0) {
        equipment.slots("n" + v, random.nextInt(3));
      }
    }
    return equipment.build();
  }
}
