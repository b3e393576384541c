package org.metricut.verify;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metricut.model.Demand;

/** A demand has one path in a scenario. Matrices that share paths give it the same. */
final class SinglePathRule implements SplitRule {
  @Override
  public Optional<String> fault(Demand demand, PathVolumes paths) {
    return paths.paths().size() > 1
        ? Optional.of(
            "is split over %s paths, but single-path routing allows one"
                .formatted(paths.paths().size()))
        : Optional.empty();
  }

  @Override
  public Optional<String> mismatch(Use own, Use other, Iterable<List<String>> paths) {
    Set<List<String>> here = own.whole().paths();
    Set<List<String>> there = other.whole().paths();
    return here.size() == 1 && there.size() == 1 && !here.equals(there)
        ? Optional.of("takes %s, but %s".formatted(here.iterator().next(), there.iterator().next()))
        : Optional.empty();
  }
}
