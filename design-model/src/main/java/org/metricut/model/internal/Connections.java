package org.metricut.model.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metricut.model.Demand;
import org.metricut.model.TrafficMatrix;

/**
 * Tells which demands of different matrices are one <em>connection</em>, and so share their paths
 * under protection. They have the same source, target and class. Files number their demands in many
 * ways, so ids count only where some matrix has several such demands.
 */
public final class Connections {
  private final Set<Key> repeated = new HashSet<>();

  /** Equal for the demands of one connection. */
  public record Key(
      String source, String target, Optional<String> trafficClass, Optional<String> id) {}

  /** Takes all the matrices of a problem. */
  public Connections(List<TrafficMatrix> matrices) {
    for (TrafficMatrix matrix : matrices) {
      Set<Key> seen = new HashSet<>();
      matrix.demands().stream()
          .map(Connections::withoutId)
          .filter(key -> !seen.add(key))
          .forEach(repeated::add);
    }
  }

  private static Key withoutId(Demand demand) {
    return new Key(demand.source(), demand.target(), demand.trafficClass(), Optional.empty());
  }

  /** The connection of a demand. */
  public Key of(Demand demand) {
    Key key = withoutId(demand);
    return repeated.contains(key)
        ? new Key(key.source(), key.target(), key.trafficClass(), Optional.of(demand.id()))
        : key;
  }
}
