package org.metricut.report.internal.words;

import java.util.Map;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.report.internal.result.Cause;

/** A scenario as a planner would say it. */
final class ScenarioWords {
  private static final Map<String, String> KINDS =
      Map.of("link", "link", "node", "site", "group", "risk group", "exit", "exit");

  private ScenarioWords() {}

  /** Such as "when link AB fails in period 2". */
  static String when(Problem problem, Scenario scenario) {
    String name = Cause.withinPeriod(problem, scenario);
    boolean several = problem.matrices().size() > Math.max(1, problem.periods().size());
    int at = several ? name.lastIndexOf('@') : -1;
    return state(at < 0 ? name : name.substring(0, at))
        + (at < 0 ? "" : " under matrix " + name.substring(at + 1))
        + inPeriod(problem, scenario.period());
  }

  /** Empty if there are no periods to tell apart. */
  static String inPeriod(Problem problem, int period) {
    return problem.periods().size() > 1 ? " in period " + problem.periods().get(period).name() : "";
  }

  private static String state(String name) {
    String[] parts = name.split(":", 2);
    if (name.equals(Scenario.NORMAL)) {
      return "in normal operation";
    }
    return parts.length == 2 && KINDS.containsKey(parts[0])
        ? "when %s %s fails".formatted(KINDS.get(parts[0]), parts[1])
        : "in scenario " + name;
  }
}
