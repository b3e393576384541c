package org.metricut.cli.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;

/**
 * A problem as it was posed, with all that must stand beside its answer.
 *
 * @param name the network's, for titles
 * @param tuned whether the run may change metrics
 * @param given the design that the run is asked about; empty for the installed network
 */
public record Brief(
    String name, Problem problem, Growth growth, Warnings warnings, boolean tuned, Design given) {
  /** The same, for a run that may or may not change metrics. */
  public Brief tuned(boolean mayChange) {
    return new Brief(name, problem, growth, warnings, mayChange, given);
  }

  /** The same, for a run on a given design. The doubts about that join the warnings. */
  public Brief on(Design design) {
    warnings.addAll(Message.behind(problem.warnings(design)));
    return new Brief(name, problem, growth, warnings, tuned, design);
  }

  public UnitLabels units() {
    return UnitLabels.of(problem.network());
  }

  public Map<String, String> assumptions() {
    Map<String, String> topics = new LinkedHashMap<>(Assumptions.of(problem, growth, tuned, given));
    topics.putAll(warnings.unreadTopic());
    return topics;
  }

  boolean hasTraffic() {
    return problem.matrices().stream().anyMatch(matrix -> !matrix.demands().isEmpty());
  }
}
