package org.metricut.model.internal;

import java.util.Collection;
import java.util.List;
import org.metricut.model.RiskGroup;
import org.metricut.model.Scenario;

/** Makes a problem's scenarios for any failures at once, as it makes its own. For one thread. */
public interface Outages {
  /** The risk groups, with one for each fibre that a link lists. */
  List<RiskGroup> groups();

  /** Whether demands that are cut off whatever is built are dropped. */
  boolean skipsDisconnected();

  /**
   * A scenario for each matrix of a period. Each is under the failure ceiling, even if nothing is
   * down. Their names are numbers, followed by what follows those of the problem's own.
   */
  List<Scenario> scenarios(int period, Collection<String> links, Collection<String> nodes);

  /**
   * Whether those scenarios carry just what most failures do: no node is down, no demand is
   * skipped, and no traffic has moved to other exits.
   */
  boolean haveUsualTraffic(List<Scenario> scenarios);
}
