package org.metricut.verify;

import static org.metricut.model.internal.Numbers.rounded;

import java.util.List;
import java.util.Optional;
import org.metricut.model.Demand;

/** Any division is allowed. Matrices that share paths divide a demand in the same fractions. */
record SplittableRule(double tolerance) implements SplitRule {
  /** Fractions are quotients, which differ in their last digits even if they are meant alike. */
  private static final double ROUNDING = 1e-14;

  @Override
  public Optional<String> fault(Demand demand, PathVolumes paths) {
    return Optional.empty();
  }

  @Override
  public Optional<String> mismatch(Use own, Use other, Iterable<List<String>> paths) {
    double ownTotal = own.whole().total();
    double otherTotal = other.whole().total();
    for (List<String> path : paths) {
      double here = own.whole().on(path) / ownTotal;
      double there = other.whole().on(path) / otherTotal;
      if (Math.abs(here - there) > tolerance + ROUNDING) {
        return Optional.of(
            "sends %s of its traffic over %s, but %s"
                .formatted(rounded(here), path, rounded(there)));
      }
    }
    return Optional.empty();
  }
}
