package org.metricut.cli.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.metricut.model.Problem;

/**
 * A problem as it was posed, with all that must stand beside its answer.
 *
 * @param name the network's, for titles
 * @param tuned whether the run may change metrics
 */
public record Brief(String name, Problem problem, Growth growth, Warnings warnings, boolean tuned) {
  /** The same, for a run that may or may not change metrics. */
  public Brief tuned(boolean mayChange) {
    return new Brief(name, problem, growth, warnings, mayChange);
  }

  public UnitLabels units() {
    return UnitLabels.of(problem.network());
  }

  public Map<String, String> assumptions() {
    Map<String, String> topics = new LinkedHashMap<>(Assumptions.of(problem, growth, tuned));
    topics.putAll(warnings.unreadTopic());
    return topics;
  }

  boolean hasTraffic() {
    return problem.matrices().stream().anyMatch(matrix -> !matrix.demands().isEmpty());
  }
}
