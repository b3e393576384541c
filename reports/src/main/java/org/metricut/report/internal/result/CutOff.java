package org.metricut.report.internal.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Reachability;

/**
 * The traffic that a scenario leaves without any allowed path over a design's links, whether it is
 * skipped for that or should be carried.
 *
 * @param sites the ends of that traffic that have no way to the largest part of the network
 */
public record CutOff(List<String> sites, int demands, double amount) {
  /** Empty if all traffic has a path. */
  public static Optional<CutOff> of(Problem problem, Design design, Scenario scenario) {
    Design inPlace = problem.inPeriod(design, scenario.period());
    List<Link> built =
        problem.network().links().stream()
            .map(
                link ->
                    link.toBuilder().installedCapacity(inPlace.capacity(link)).frozen(true).build())
            .toList();
    Network network = problem.network().toBuilder().links(built).build();
    List<Demand> lost =
        new ArrayList<>(new Reachability(network, problem.model()).cutOff(scenario));
    scenario.matrix().demands().stream()
        .filter(demand -> scenario.skippedDemands().contains(demand.id()))
        .forEach(lost::add);
    if (lost.isEmpty()) {
      return Optional.empty();
    }
    Set<String> joined = largestPart(network, scenario);
    List<String> sites =
        lost.stream()
            .flatMap(demand -> Stream.of(demand.source(), demand.target()))
            .filter(site -> !joined.contains(site) && !scenario.failedNodes().contains(site))
            .distinct()
            .sorted()
            .toList();
    return Optional.of(
        new CutOff(sites, lost.size(), lost.stream().mapToDouble(Demand::volume).sum()));
  }

  /** A site without transit belongs to each part that it touches, and joins none to another. */
  private static Set<String> largestPart(Network network, Scenario scenario) {
    Map<String, List<String>> neighbours = new HashMap<>();
    for (Link link : network.links()) {
      if (link.installedCapacity() > 0 && !scenario.failedLinks().contains(link.id())) {
        neighbours.computeIfAbsent(link.source(), site -> new ArrayList<>()).add(link.target());
        neighbours.computeIfAbsent(link.target(), site -> new ArrayList<>()).add(link.source());
      }
    }
    Set<String> largest = Set.of();
    Set<String> seen = new HashSet<>(network.withoutTransit());
    for (Node start : network.nodes()) {
      Set<String> part = new HashSet<>();
      Deque<String> open = new ArrayDeque<>(List.of(start.id()));
      while (!open.isEmpty()) {
        String site = open.pop();
        if (seen.add(site)) {
          List<String> next = neighbours.getOrDefault(site, List.of());
          part.addAll(next);
          open.addAll(next);
        }
      }
      largest = part.size() > largest.size() ? part : largest;
    }
    return largest;
  }
}
