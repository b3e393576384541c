package org.metricut.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.TrafficClass;
import org.metricut.model.TrafficMatrix;

/**
 * Solutions written by hand, on a network with four ways from s to t: by a, by b, by a and b, and
 * direct. Each link sells modules of 10 at 3, and costs 1 for each unit of its peak load.
 */
public final class TunnelCase {
  private static final List<String> LINKS = List.of("sa", "at", "sb", "bt", "ab", "st");

  private final Problem problem;
  private final Map<String, Map<String, List<PathFlow>>> routes = new HashMap<>();
  private int modules = 2;

  /** Starts with nothing routed. */
  public TunnelCase(Problem.Builder problem) {
    this.problem = problem.build();
  }

  /** The network with these demands, or else 6 from s to t as {@code d}. */
  public static Problem.Builder problem(String code, Demand... demands) {
    Network.Builder network = Network.builder().node("s").node("a").node("b").node("t");
    for (String id : LINKS) {
      network.link(
          Link.builder(id, id.substring(0, 1), id.substring(1))
              .module(10, 3)
              .routingCost(1)
              .build());
    }
    network.classes(
        List.of(
            TrafficClass.named("bulk").withProtectedShare(0),
            TrafficClass.named("half").withProtectedShare(0.5)));
    network.demands(demands.length == 0 ? List.of(Demand.of("d", "s", "t", 6)) : List.of(demands));
    return Problem.builder(network.build()).model(Model.parse(code));
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** Matrices {@code x} and {@code y}, each with a demand {@code d} from s to t. */
  public static List<TrafficMatrix> matrices(double x, double y) {
    return List.of(
        new TrafficMatrix("x", List.of(Demand.of("d", "s", "t", x))),
        new TrafficMatrix("y", List.of(Demand.of("d", "s", "t", y))));
  }

  /**
   * Routes a demand in some scenarios, over paths such as {@code "4 sa at"}. In a failure for which
   * nothing is said, it stays where it is in the normal scenario.
   */
  public TunnelCase route(String demand, String scenarios, String... paths) {
    List<PathFlow> flows = new ArrayList<>();
    for (String path : paths) {
      List<String> words = Arrays.asList(path.split(" "));
      flows.add(new PathFlow(Double.parseDouble(words.get(0)), words.subList(1, words.size())));
    }
    for (String scenario : scenarios.split(" ", -1)) {
      if (problem.scenarios().stream().map(Scenario::name).noneMatch(scenario::equals)) {
        throw new IllegalArgumentException("no scenario " + scenario);
      }
      routes.computeIfAbsent(scenario, none -> new LinkedHashMap<>()).put(demand, flows);
    }
    return this;
  }

  TunnelCase modules(int onEachLink) {
    modules = onEachLink;
    return this;
  }

  /** What has been routed, with modules on every link. */
  public Solution solution() {
    Design.Builder design = Design.builder();
    LINKS.forEach(link -> design.buy(link, 10, modules));
    Map<String, Routing> routings = new LinkedHashMap<>();
    Routing normal = null;
    for (Scenario scenario : problem.scenarios()) {
      Routing.Builder routing = scenario.isNormal() ? Routing.builder() : Routing.basedOn(normal);
      routes.getOrDefault(scenario.name(), Map.of()).forEach(routing::route);
      routings.put(scenario.name(), routing.build());
      normal = scenario.isNormal() ? routings.get(scenario.name()) : normal;
    }
    return new Solution(design.build(), routings);
  }

  Verification verify() {
    return Verifier.verify(problem, solution());
  }

  /** In the order sa, at, sb, bt, ab, st. */
  List<Integer> loads(String scenario) {
    int s = problem.scenarios().stream().map(Scenario::name).toList().indexOf(scenario);
    Verification verification = verify();
    return LINKS.stream().map(id -> (int) verification.load(s, LINKS.indexOf(id))).toList();
  }
}
