package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.solver.Need;
import org.metricut.verify.Verification;

/**
 * What is bought in one period, and how the network then carries that period's traffic. A problem
 * without periods has one of these, with an empty name.
 *
 * @param links all of them, in the network's order
 */
public record PeriodResult(int index, String name, List<LinkResult> links, List<CardOrder> cards) {
  static PeriodResult of(
      Problem problem, Design design, Verification verification, List<Need> needs, int period) {
    Design order = order(problem, design, period);
    Design before = problem.inPeriod(period == 0 ? Design.EMPTY : design, Math.max(0, period - 1));
    Design after = problem.inPeriod(design, period);
    int[] own =
        IntStream.range(0, problem.scenarios().size())
            .filter(s -> problem.scenarios().get(s).period() == period)
            .toArray();
    List<Scenario> scenarios = IntStream.of(own).mapToObj(problem.scenarios()::get).toList();
    Map<String, Cause> known = causes(scenarios, needs, period);
    List<LinkResult> links = new ArrayList<>();
    for (Link link : problem.network().links()) {
      int index = links.size();
      double[] loads = IntStream.of(own).mapToDouble(s -> verification.load(s, index)).toArray();
      List<LinkResult.Purchase> bought = purchases(link, order);
      Optional<Cause> cause =
          Optional.ofNullable(known.get(link.id()))
              .or(() -> bought.isEmpty() ? Optional.empty() : fullest(scenarios, loads));
      boolean arrives =
          period > 0 && problem.isAvailable(link, period) && !problem.isAvailable(link, period - 1);
      boolean retires = order.retired().contains(link.id());
      links.add(
          new LinkResult(
              link,
              bought,
              arrives ? link.installedCapacity() : before.capacity(link),
              retires ? link.installedCapacity() : 0,
              after.capacity(link),
              LinkLoads.of(scenarios, loads, after.capacity(link)),
              cause.stream().toList(),
              metric(problem, design, link)));
    }
    String name = problem.periods().isEmpty() ? "" : problem.periods().get(period).name();
    return new PeriodResult(period, name, links, CardOrder.of(problem.network(), order));
  }

  /** The links for which something is bought. */
  public List<LinkResult> orders() {
    return links.stream().filter(link -> !link.bought().isEmpty()).toList();
  }

  /** A design without periods buys everything in the first. */
  private static Design order(Problem problem, Design design, int period) {
    List<Design> orders =
        problem.periods().isEmpty() || design.periods().isEmpty()
            ? List.of(design)
            : design.periods();
    return period < orders.size() ? orders.get(period) : Design.EMPTY;
  }

  /** Largest first. */
  static List<LinkResult.Purchase> purchases(Link link, Design design) {
    return link.modules().stream()
        .sorted(Comparator.comparingDouble(CapacityModule::capacity).reversed())
        .map(module -> new LinkResult.Purchase(module, design.count(link.id(), module.capacity())))
        .filter(purchase -> purchase.count() > 0)
        .toList();
  }

  private static Map<String, Cause> causes(List<Scenario> scenarios, List<Need> needs, int period) {
    Map<String, Scenario> named = new HashMap<>();
    scenarios.forEach(scenario -> named.put(scenario.name(), scenario));
    Map<String, Cause> byLink = new HashMap<>();
    for (Need need : needs) {
      Scenario scenario = named.get(need.scenario());
      if (need.period() == period && scenario != null) {
        byLink.put(need.link(), new Cause(scenario, need.proved()));
      }
    }
    return byLink;
  }

  /** Where the solver names no need: the scenario that presses hardest on the link's ceiling. */
  private static Optional<Cause> fullest(List<Scenario> scenarios, double[] loads) {
    double[] pressure =
        IntStream.range(0, loads.length)
            .mapToDouble(s -> loads[s] / scenarios.get(s).share())
            .toArray();
    return LinkLoads.of(scenarios, pressure, 0)
        .worstScenario()
        .map(scenario -> new Cause(scenario, false));
  }

  private static Optional<LinkMetric> metric(Problem problem, Design design, Link link) {
    return Optional.ofNullable(
            design.metrics().getOrDefault(link.id(), problem.metrics().get(link.id())))
        .filter(known -> problem.routing() == RoutingKind.ECMP);
  }
}
