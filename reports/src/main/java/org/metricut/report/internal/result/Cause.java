package org.metricut.report.internal.result;

import java.util.List;
import java.util.stream.Collectors;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

/**
 * The scenario that a purchase is needed for.
 *
 * @param proved whether it was shown not to fit with less; else it merely fills the link most
 */
public record Cause(Scenario scenario, boolean proved) {
  /** What a reader must know about those that are not proved. */
  public static final String NOT_PROVED =
      "Where the need is not proved, the scenario only fills the link most, and the traffic may fit with less.";

  /** A scenario's name where its period is already known. */
  public static String withinPeriod(Problem problem, Scenario scenario) {
    String name = scenario.name();
    return problem.periods().isEmpty()
        ? name
        : name.substring(
            0,
            name.length()
                - ("@period:" + problem.periods().get(scenario.period()).name()).length());
  }

  public String words(Problem problem) {
    return withinPeriod(problem, scenario) + (proved ? "" : " (not proved)");
  }

  public static String words(List<Cause> causes, Problem problem) {
    return causes.stream().map(cause -> cause.words(problem)).collect(Collectors.joining("; "));
  }
}
