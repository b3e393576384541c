package org.metricut.solver.internal.risk;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;

/**
 * A state, ready to be checked.
 *
 * @param down the positions of the elements that are down, in ascending order
 * @param failed their names
 * @param scenarios one for each matrix
 * @param comparable whether {@link Containment} holds for it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Outage(int[] down, List<String> failed, List<Scenario> scenarios, boolean comparable) {
  /** Gives each scenario the given routing of one of its failures, or else the normal one. */
  void addStarts(Map<String, Routing> given, Map<String, Routing> starts) {
    for (Scenario scenario : scenarios) {
      String suffix = scenario.name().replaceFirst("^[^@]*", "");
      Stream.concat(failed.stream(), Stream.of(Scenario.NORMAL))
          .flatMap(name -> Stream.ofNullable(given.get(name + suffix)))
          .findFirst()
          .ifPresent(routing -> starts.put(scenario.name(), routing));
    }
  }
}
