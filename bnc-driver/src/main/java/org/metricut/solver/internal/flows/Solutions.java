package org.metricut.solver.internal.flows;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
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
  private Solutions() {}

  /**
   * The solution with a routing, of any volumes, for each of the problem's scenarios that has one.
   */
  public static Solution of(
      Instance instance, Design design, IntFunction<Optional<FixedRouting>> routingOf) {
    Map<String, MatrixPaths> matrices = new HashMap<>();
    Stream.concat(
            instance.scenarios.stream().filter(c -> c.original().isNormal()),
            instance.scenarios.stream())
        .forEach(
            c ->
                routingOf
                    .apply(c.index())
                    .ifPresent(
                        routing ->
                            matrices.computeIfAbsent(
                                c.original().matrix().name(),
                                name -> new MatrixPaths(instance, c, routing))));
    Map<String, Routing> routings = new LinkedHashMap<>();
    for (CompiledScenario c : instance.scenarios) {
      Scenario scenario = c.original();
      routingOf
          .apply(c.index())
          .ifPresent(
              routing -> {
                MatrixPaths matrix = Objects.requireNonNull(matrices.get(scenario.matrix().name()));
                routings.put(
                    scenario.name(),
                    c.index() == matrix.scenario.index()
                        ? matrix.written
                        : Routing.viewOf(
                            matrix.written, new ChangedPaths(matrix, scenario, routing)));
              });
    }
    return new Solution(design, routings);
  }
}
