package org.metricut.solver.internal.instance;

import java.util.Arrays;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Traffic;

/**
 * A scenario in the solver's terms.
 *
 * @param index its position in {@link Instance#scenarios}
 * @param crossing by commodity, the volume that crosses any cut between its ends
 * @param firstLink the position among {@link Instance#links} at which those of its period start
 * @param ceilingIndex the position of its ceiling in {@link Instance#ceilings}
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by identity.
public record CompiledScenario(
    int index,
    Scenario original,
    Traffic traffic,
    double[] crossing,
    int firstLink,
    int ceilingIndex) {
  /** The fraction of each link's capacity that may be used. */
  public double ceiling() {
    return original.share();
  }

  /** Whether one of the graph's links is down. */
  public boolean fails(int link) {
    return Arrays.binarySearch(traffic.failedLinks, link) >= 0;
  }
}
