package org.metricut.solver.internal.flows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.metricut.model.Design;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * Presents the oracle's routings of commodities as the model's routings of demands. Only each
 * matrix's first routing is written out. The others make their changes to it on request, since all
 * the paths of a large network would not fit in memory.
 */
public final class Solutions {
  /** Scenarios that are equal in this share one routing, which a file then holds once. */
  private record Alike(
      MatrixPaths matrix, FixedRouting flows, Set<String> failedNodes, Set<String> skipped) {}

  private Solutions() {}

  /**
   * The solution with a routing, of any volumes, for each of the problem's scenarios that has one.
   */
  public static Solution of(
      Instance instance, Design design, IntFunction<Optional<FixedRouting>> routingOf) {
    Map<String, MatrixPaths> matrices = new HashMap<>();
    List<CompiledScenario> normalFirst = new ArrayList<>(instance.scenarios);
    normalFirst.sort(Comparator.comparing(c -> !c.original().isNormal()));
    for (CompiledScenario c : normalFirst) {
      Optional<FixedRouting> routing = routingOf.apply(c.index());
      if (routing.isPresent() && !matrices.containsKey(c.original().matrix().name())) {
        matrices.put(c.original().matrix().name(), new MatrixPaths(instance, c, routing.get()));
      }
    }
    Map<String, Routing> routings = new LinkedHashMap<>();
    Map<Alike, Routing> made = new HashMap<>();
    for (CompiledScenario c : instance.scenarios) {
      Optional<FixedRouting> routing = routingOf.apply(c.index());
      if (routing.isPresent()) {
        MatrixPaths matrix = Objects.requireNonNull(matrices.get(c.original().matrix().name()));
        Scenario state = c.original();
        Alike key = new Alike(matrix, routing.get(), state.failedNodes(), state.skippedDemands());
        routings.put(
            state.name(), made.computeIfAbsent(key, any -> matrix.routingIn(c, routing.get())));
      }
    }
    return new Solution(design, routings);
  }
}
