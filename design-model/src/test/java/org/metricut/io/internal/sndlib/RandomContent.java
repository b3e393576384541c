package org.metricut.io.internal.sndlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;

/** Seeded networks and solutions that use every field, with numbers of every size. */
final class RandomContent {
  private static final List<String> PLAIN =
      List.of("a", "7", "A.b", "x-1", "a_2", "Koln", "NOS_2", "META", "ROUTINGS", "UNLIMITED");
  private static final List<String> AWKWARD =
      List.of(
          "a b",
          "a(b)",
          "a_b",
          "a#b",
          "Köln",
          "Kòln",
          "北京",
          "_a",
          "-",
          "?",
          "NOS",
          "nos",
          "Default_Backup",
          "\"<&>\\",
          "line\nbreak",
          " a",
          "😀");

  private final Random random;
  private final boolean awkwardNames;

  RandomContent(long seed, boolean awkwardNames) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.awkwardNames = awkwardNames;
  }

  Network network() {
    Network.Builder network = Network.builder().meta("origin", "a (seeded) <test> = Größe & 😀");
    List<String> nodes = names(2);
    for (String node : nodes) {
      network.node(random.nextInt(4) == 0 ? Node.of(node) : Node.at(node, -positive(), amount()));
    }
    List<String> links = names(1);
    for (String id : links) {
      Collections.shuffle(nodes, random);
      Link.Builder link = Link.builder(id, nodes.get(0), nodes.get(1));
      double size = positive();
      for (int i = random.nextInt(4); i > 0; i--) {
        link.module(size * i, amount());
      }
      link.installedCapacity(random.nextBoolean() ? size : amount()).installedCost(amount());
      network.link(link.routingCost(amount()).setupCost(amount()).build());
    }
    for (String id : names(0)) {
      Collections.shuffle(nodes, random);
      Demand.Builder demand = Demand.builder(id, nodes.get(0), nodes.get(1), positive());
      if (random.nextBoolean()) {
        demand.maxHops(1 + random.nextInt(9)).routingUnit(1 + random.nextInt(63));
      }
      if (random.nextBoolean()) {
        demand.admissiblePaths(
            names(0).stream().map(name -> new AdmissiblePath(name, path(links))).toList());
      }
      network.demand(demand.build());
    }
    return network.build();
  }

  /** Files hold solutions whether they are valid or not, so these paths lead anywhere. */
  Solution solution(Problem problem) {
    Design.Builder design = Design.builder();
    for (Link link : problem.network().links()) {
      link.modules().forEach(module -> design.buy(link.id(), module.capacity(), amount()));
    }
    List<String> links = problem.network().links().stream().map(Link::id).toList();
    Map<String, Routing> routings = new LinkedHashMap<>();
    Routing last = Routing.builder().build();
    for (Scenario scenario : problem.scenarios()) {
      if (random.nextInt(5) > 0) {
        Routing.Builder routing = random.nextInt(4) > 0 ? Routing.basedOn(last) : Routing.builder();
        for (Demand demand : scenario.matrix().demands()) {
          if (random.nextBoolean()) {
            routing.route(
                demand.id(),
                Stream.generate(() -> new PathFlow(positive(), path(links)))
                    .limit(random.nextInt(3))
                    .toList());
          }
        }
        last = routing.build();
      }
      routings.put(scenario.name(), last);
    }
    return new Solution(design.build(), routings);
  }

  private List<String> path(List<String> links) {
    return random.ints(1 + random.nextInt(4), 0, links.size()).mapToObj(links::get).toList();
  }

  private List<String> names(int fewest) {
    List<String> names = new ArrayList<>(PLAIN);
    names.addAll(awkwardNames ? AWKWARD : List.of());
    Collections.shuffle(names, random);
    return new ArrayList<>(names.subList(0, fewest + random.nextInt(names.size() - fewest)));
  }

  private double positive() {
    return random.nextBoolean()
        ? 1 + random.nextInt(100)
        : (0.1 + random.nextDouble()) * Math.pow(10, random.nextInt(50) - 25);
  }

  private double amount() {
    return random.nextInt(3) == 0 ? 0 : positive();
  }
}
