package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Map;
import org.metricut.model.Demand;

/**
 * A traffic matrix as a file gives it.
 *
 * @param name empty if the file gives it none
 * @param byPeriod its demands in each period, or under {@link #NO_PERIOD} alone
 */
public record GivenMatrix(String name, Map<String, List<Demand>> byPeriod) {
  /** Stands for the period of traffic that has none. */
  public static final String NO_PERIOD = "";

  /** One without a name or periods. */
  public static GivenMatrix of(List<Demand> demands) {
    return new GivenMatrix("", Map.of(NO_PERIOD, demands));
  }

  /** The same under another name. */
  public GivenMatrix named(String other) {
    return new GivenMatrix(other, byPeriod);
  }

  /** The demands that have no period. */
  public List<Demand> demands() {
    return byPeriod.getOrDefault(NO_PERIOD, List.of());
  }

  /** The number of demands in all periods. */
  public long size() {
    return byPeriod.values().stream().mapToLong(List::size).sum();
  }
}
