package org.metricut.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.metricut.model.internal.Outages;

/** Makes scenarios as a list that holds all of a problem's periods would. */
final class OutageList implements Outages {
  private final ScenarioList list;
  private final Survival survival;
  private long made;

  OutageList(ScenarioList list, Survival survival) {
    this.list = list;
    this.survival = survival;
  }

  @Override
  public List<RiskGroup> groups() {
    return survival.groups();
  }

  @Override
  public boolean skipsDisconnected() {
    return list.skipDisconnected;
  }

  @Override
  public List<Scenario> scenarios(int period, Collection<String> links, Collection<String> nodes) {
    ScenarioList.Period given = list.periods.get(period);
    List<Scenario> scenarios = new ArrayList<>();
    for (TrafficMatrix matrix : given.traffic()) {
      Scenario.Builder state =
          Scenario.builder(
                  "outage:" + made++ + (given.traffic().size() > 1 ? "@" + matrix.name() : ""),
                  matrix)
              .share(given.failureCeiling());
      links.forEach(state::failLink);
      nodes.forEach(state::failNode);
      Scenario posed = state.build();
      scenarios.add(
          list.inPeriod(
              nodes.isEmpty() ? posed : list.withLinksOfFailedNodes(posed), false, period));
    }
    return scenarios;
  }

  @Override
  public boolean haveUsualTraffic(List<Scenario> scenarios) {
    for (int m = 0; m < scenarios.size(); m++) {
      Scenario scenario = scenarios.get(m);
      ScenarioList.Period given = list.periods.get(scenario.period());
      TrafficMatrix usual = given.forecast().usualInFailure(given.traffic().get(m));
      if (!scenario.failedNodes().isEmpty()
          || !scenario.skippedDemands().isEmpty()
          || !scenario.matrix().name().equals(usual.name())) {
        return false;
      }
    }
    return true;
  }
}
