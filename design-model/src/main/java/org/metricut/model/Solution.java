package org.metricut.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A design with the routings that show that it works.
 *
 * @param routings by {@link Scenario#name}, in the order given. Empty under {@link
 *     RoutingKind#ECMP}, where the design's metrics decide the paths.
 */
public record Solution(Design design, Map<String, Routing> routings) {
  /** Copies the map. */
  public Solution {
    routings = Collections.unmodifiableMap(new LinkedHashMap<>(routings));
  }
}
