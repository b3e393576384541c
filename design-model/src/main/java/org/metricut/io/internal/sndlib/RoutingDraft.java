package org.metricut.io.internal.sndlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.solution.SolutionNames;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;

/** Collects the states of a solution file, and fills in the routings that they only imply. */
final class RoutingDraft implements RoutingSink {
  private final Problem problem;
  private final DesignDraft links;
  private final SolutionNames demands;
  private final Map<String, List<PathFlow>> normal = new LinkedHashMap<>();
  private final Map<String, List<PathFlow>> backup = new LinkedHashMap<>();
  private final Map<String, Map<String, List<PathFlow>>> failures = new HashMap<>();
  private final Map<List<String>, List<String>> sharedPaths = new HashMap<>();

  RoutingDraft(Problem problem, DesignDraft links) {
    this.problem = problem;
    this.links = links;
    demands = SolutionNames.ofDemands(problem, ids -> Spelling.of(ids, id -> id)::name);
  }

  @Override
  public void route(Token state, Token demand, List<SpeltPath> paths) {
    Map<String, List<PathFlow>> entries;
    if (state.is(Spelling.NORMAL_STATE)) {
      entries = normal;
    } else if (state.is(Spelling.BACKUP_STATE)) {
      entries = backup;
    } else {
      entries = failure(links.link(state));
    }
    String id = demands.find(demand);
    List<PathFlow> flows = new ArrayList<>();
    for (SpeltPath path : paths) {
      List<String> route = List.copyOf(path.links().stream().map(links::link).toList());
      flows.add(
          new PathFlow(
              path.flow().nonNegative("a path's flow"),
              sharedPaths.computeIfAbsent(route, first -> first)));
    }
    if (entries.put(id, List.copyOf(flows)) != null) {
      throw demand.error(
          "demand %s is routed twice in state %s; merge the two"
              .formatted(demand.quoted(), state.quoted()));
    }
  }

  private Map<String, List<PathFlow>> failure(String link) {
    return failures.computeIfAbsent(link, key -> new LinkedHashMap<>());
  }

  /** Scenarios that SNDlib has no state for get no routing, which the verifier then reports. */
  Map<String, Routing> build() {
    backup.forEach(
        (demand, paths) -> {
          for (PathFlow working : normal.getOrDefault(demand, List.of())) {
            // Under protection, a failure that breaks no flow must move none.
            if (working.flow() > 0 || problem.protection() == Protection.REROUTE) {
              working.links().forEach(link -> failure(link).putIfAbsent(demand, paths));
            }
          }
        });
    Routing.Builder normalRouting = Routing.builder();
    normal.forEach(normalRouting::route);
    Routing base = normalRouting.build();
    Map<String, Routing> routings = new LinkedHashMap<>();
    for (Scenario scenario : problem.scenarios()) {
      Optional<String> link = States.failedLink(scenario, problem);
      if (States.isNormal(scenario, problem)) {
        routings.put(scenario.name(), base);
      } else if (link.isPresent()) {
        Routing.Builder routing = Routing.basedOn(base);
        failure(link.get()).forEach(routing::route);
        scenario.skippedDemands().forEach(demand -> routing.route(demand, List.of()));
        routings.put(scenario.name(), routing.build());
      }
    }
    return routings;
  }
}
