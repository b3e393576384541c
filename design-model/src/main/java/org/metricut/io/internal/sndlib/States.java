package org.metricut.io.internal.sndlib;

import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.solution.ReleasedNames;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

/** Which scenarios are states of an SNDlib solution: the normal one, and those of one link. */
final class States {
  private States() {}

  static boolean isNormal(Scenario scenario, Problem problem) {
    return ReleasedNames.withoutOnlyPeriod(scenario, problem).equals(Scenario.NORMAL)
        && scenario.isNormal();
  }

  /** The link whose failure the scenario is, if it is that and no more. */
  static Optional<String> failedLink(Scenario scenario, Problem problem) {
    Set<String> links = scenario.failedLinks();
    return links.size() == 1 && scenario.failedNodes().isEmpty()
        ? links.stream()
            .filter(
                link -> ReleasedNames.withoutOnlyPeriod(scenario, problem).equals("link:" + link))
            .findFirst()
        : Optional.empty();
  }
}
