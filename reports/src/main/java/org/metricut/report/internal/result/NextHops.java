package org.metricut.report.internal.result;

import java.util.Optional;
import org.metricut.verify.Verification;

/** What shortest-path loads ask of the routers. */
public final class NextHops {
  /** The fewest equal-cost next hops that common routers allow by default. */
  private static final int USUAL_NEXT_HOPS = 4;

  private NextHops() {}

  /** A sentence, if the loads hold only on routers that split over more next hops than some do. */
  public static Optional<String> proviso(Verification verification) {
    return Optional.of(verification.nextHops())
        .filter(hops -> hops > USUAL_NEXT_HOPS)
        .map(
            hops ->
                "Routers must allow %s equal-cost next hops for these loads; some default to %s."
                    .formatted(hops, USUAL_NEXT_HOPS));
  }
}
