package org.metricut.verify;

import static org.metricut.model.internal.Numbers.plain;

import java.util.List;
import java.util.Optional;
import org.metricut.model.Demand;

/**
 * Each path carries whole routing units. Matrices that share paths are nested: the larger demand
 * has at least the smaller one's units on each path.
 */
record IntegerRule(double tolerance) implements SplitRule {
  /** A problem's demands may miss a whole number by half this fraction, and so may their flows. */
  private static final double ROUNDING = 2e-9;

  @Override
  public Optional<String> fault(Demand demand, PathVolumes paths) {
    for (List<String> path : paths.paths()) {
      double units = paths.on(path) / demand.routingUnit();
      // The tolerance is of one unit: as a fraction of a large flow it would let anything pass.
      if (Math.abs(units - Math.rint(units)) > Math.max(tolerance, ROUNDING * units)) {
        return Optional.of(
            "sends %s over %s, but integer routing needs whole routing units"
                .formatted(plain(units), path));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> mismatch(Use own, Use other, Iterable<List<String>> paths) {
    boolean equal = Math.rint(own.demand().value()) == Math.rint(other.demand().value());
    for (List<String> path : paths) {
      double here = Math.rint(own.placed(path) / own.demand().routingUnit());
      double there = Math.rint(other.placed(path) / other.demand().routingUnit());
      if (here < there || (equal && here > there)) {
        return Optional.of(
            "puts %s of its %s units on %s, but %s of %s"
                .formatted(
                    plain(here),
                    plain(own.demand().value()),
                    path,
                    plain(there),
                    plain(other.demand().value())));
      }
    }
    return Optional.empty();
  }
}
