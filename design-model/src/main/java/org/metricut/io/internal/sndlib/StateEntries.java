package org.metricut.io.internal.sndlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.metricut.model.Demand;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;

/**
 * What each state of a solution file must list. A failure lists only the demands that are not where
 * the format implies: on their normal paths or, under dedicated protection, their default backup.
 */
final class StateEntries {
  private final Problem problem;
  private final Solution solution;
  private final Spelling links;
  private final Map<String, List<PathFlow>> backups = new LinkedHashMap<>();

  /** A state's name in the file, and its paths by demand. */
  record State(String name, Map<String, List<PathFlow>> entries) {
    boolean isImplied() {
      return entries.isEmpty() && !name.equals(Spelling.NORMAL_STATE);
    }
  }

  StateEntries(Problem problem, Solution solution, Spelling links) {
    this.problem = problem;
    this.solution = solution;
    this.links = links;
    if (problem.protection() == Protection.DEDICATED && !solution.routings().isEmpty()) {
      problem.scenarios().forEach(this::addBackups);
    }
  }

  /** In order. Each is made on request, since all together may not fit in memory. */
  List<Supplier<State>> all() {
    List<Supplier<State>> states = new ArrayList<>();
    if (!solution.routings().isEmpty()) {
      problem.scenarios().forEach(scenario -> states.add(() -> state(scenario)));
      states.add(1, () -> new State(Spelling.BACKUP_STATE, backups));
    }
    return states;
  }

  /** A demand's default backup is its routing in the first failure that breaks its path. */
  private void addBackups(Scenario scenario) {
    for (Demand demand : scenario.matrix().demands()) {
      String id = demand.id();
      if (!backups.containsKey(id) && breaks(scenario, normal().paths(id))) {
        List<PathFlow> paths = tidy(routing(scenario).paths(id));
        if (!paths.isEmpty()) {
          backups.put(id, paths);
        }
      }
    }
  }

  private static boolean breaks(Scenario scenario, List<PathFlow> paths) {
    return paths.stream()
        .anyMatch(
            path -> path.flow() > 0 && !Collections.disjoint(scenario.failedLinks(), path.links()));
  }

  private State state(Scenario scenario) {
    Routing routing = routing(scenario);
    Routing base = States.isNormal(scenario, problem) ? Routing.builder().build() : normal();
    Map<String, List<PathFlow>> entries = new LinkedHashMap<>();
    for (Demand demand : scenario.matrix().demands()) {
      List<PathFlow> paths = routing.paths(demand.id());
      List<PathFlow> implied = base.paths(demand.id());
      List<PathFlow> backup = backups.get(demand.id());
      if (backup != null && breaks(scenario, implied)) {
        implied = backup;
      }
      if (scenario.carries(demand) && !isSame(paths, implied)) {
        entries.put(demand.id(), tidy(paths));
      }
    }
    return new State(
        States.failedLink(scenario, problem).map(links::id).orElse(Spelling.NORMAL_STATE), entries);
  }

  /** Other tools take a backup that is written from its other end for a second one. */
  private boolean isSame(List<PathFlow> paths, List<PathFlow> implied) {
    if (paths.equals(implied) || problem.protection() != Protection.DEDICATED) {
      return paths.equals(implied);
    }
    List<PathFlow> one = tidy(paths);
    List<PathFlow> other = tidy(implied);
    return one.size() == 1
        && other.size() == 1
        && one.get(0).flow() == other.get(0).flow()
        && isSameRoute(one.get(0), other.get(0));
  }

  private boolean isSameRoute(PathFlow one, PathFlow other) {
    List<String> reversed = new ArrayList<>(other.links());
    Collections.reverse(reversed);
    return one.links().equals(other.links())
        || (!problem.model().directedDemands() && one.links().equals(reversed));
  }

  /**
   * XML has no room for a flow of zero. Where paths are counted or must be whole, other tools judge
   * each entry by itself, so equal paths become one.
   */
  private List<PathFlow> tidy(List<PathFlow> paths) {
    List<PathFlow> kept = new ArrayList<>();
    for (PathFlow path : paths) {
      int i = problem.routing() == RoutingKind.SPLITTABLE ? kept.size() : 0;
      while (i < kept.size() && !isSameRoute(kept.get(i), path)) {
        i++;
      }
      if (i < kept.size()) {
        kept.set(i, new PathFlow(kept.get(i).flow() + path.flow(), kept.get(i).links()));
      } else if (path.flow() > 0) {
        kept.add(path);
      }
    }
    return kept;
  }

  private Routing normal() {
    return routing(problem.scenarios().get(0));
  }

  private Routing routing(Scenario scenario) {
    return Objects.requireNonNull(solution.routings().get(scenario.name()), scenario.name());
  }
}
