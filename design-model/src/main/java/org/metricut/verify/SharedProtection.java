package org.metricut.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.verify.WorkingPaths.Connection;
import org.metricut.verify.WorkingPaths.Routed;

/**
 * What shared protection asks across scenarios: a failure leaves the working paths that it does not
 * touch, and a period's matrices agree on the working paths and on each failure's backups.
 */
final class SharedProtection {
  private SharedProtection() {}

  /** What is down, which is nothing in normal operation. */
  private record State(int period, Set<String> links, Set<String> nodes) {}

  static void check(
      Problem problem, Solution solution, SplitRule rule, double tolerance, Faults faults) {
    WorkingPaths working = new WorkingPaths(problem, solution);
    Map<State, List<Scenario>> states = new LinkedHashMap<>();
    for (Scenario scenario : problem.scenarios()) {
      State state = new State(scenario.period(), scenario.failedLinks(), scenario.failedNodes());
      states.computeIfAbsent(state, none -> new ArrayList<>()).add(scenario);
    }
    for (List<Scenario> alike : states.values()) {
      Map<Connection, List<Routed>> connections = new LinkedHashMap<>();
      for (Scenario scenario : alike) {
        working.forEachRouted(
            scenario,
            routed -> {
              boolean kept = routed.isUnchanged() || routed.keepsWorkingFlow(tolerance, faults);
              if (kept && alike.size() > 1) {
                connections
                    .computeIfAbsent(routed.working().connection, none -> new ArrayList<>())
                    .add(routed);
              }
            });
      }
      connections.values().forEach(matrices -> compare(matrices, rule, faults));
    }
  }

  private static void compare(List<Routed> matrices, SplitRule rule, Faults faults) {
    boolean normal = matrices.get(0).scenario().isNormal();
    if (!normal && matrices.stream().allMatch(Routed::isUnchanged)) {
      return;
    }
    matrices.sort(Comparator.comparingDouble(routed -> routed.demand().volume()));
    for (int i = 1; i < matrices.size(); i++) {
      Routed own = matrices.get(i);
      Routed other = matrices.get(i - 1);
      Set<List<String>> paths = new LinkedHashSet<>(own.whole().paths());
      paths.addAll(other.whole().paths());
      rule.mismatch(own, other, paths)
          .ifPresent(
              how ->
                  faults.add(
                      () ->
                          "%s %s in scenario %s; under shared protection all matrices share their %s paths"
                              .formatted(
                                  own.name(),
                                  how,
                                  other.scenario().name(),
                                  normal ? "working" : "backup")));
    }
  }
}
