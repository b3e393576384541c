package org.metricut.io.internal.sndlib;

import java.util.Optional;
import java.util.Set;
import org.metricut.model.Scenario;

/** Which scenarios are states of an SNDlib solution: the normal one, and those of one link. */
final class States {
  private States() {}

  static boolean isNormal(Scenario scenario) {
    return scenario.name().equals(Scenario.NORMAL) && scenario.isNormal();
  }

  /** The link whose failure the scenario is, if it is that and no more. */
  static Optional<String> failedLink(Scenario scenario) {
    Set<String> links = scenario.failedLinks();
    return links.size() == 1 && scenario.failedNodes().isEmpty()
        ? links.stream().filter(link -> scenario.name().equals("link:" + link)).findFirst()
        : Optional.empty();
  }
}
