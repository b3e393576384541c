package org.metricut.solver.internal.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.internal.Names;

/**
 * A question to the solver, with the changes that have made it of the user's.
 *
 * @param design the capacities to check; empty where a design is sought
 * @param tunes whether metrics may change
 * @param changes each as a phrase, with the names or the figure that fill its %s
 */
record Variation(
    Problem problem, Optional<Design> design, boolean tunes, Map<String, List<String>> changes) {
  private static final int MOST_NAMES = 8;

  Variation on(Problem.Builder changed) {
    return new Variation(changed.build(), design, tunes, changes);
  }

  Variation on(Design changed) {
    return new Variation(problem, Optional.of(changed), tunes, changes);
  }

  /** Notes a change, whose names join those of the same phrase. */
  Variation by(String phrase, Collection<String> names) {
    List<String> earlier = changes.getOrDefault(phrase, List.of());
    return noting(phrase, Stream.concat(earlier.stream(), names.stream()).distinct().toList());
  }

  /** Notes a change, whose figure replaces an earlier one. */
  Variation by(String phrase, String figure) {
    return noting(phrase, List.of(figure));
  }

  Variation by(String phrase) {
    return noting(phrase, List.of());
  }

  boolean has(String phrase) {
    return changes.containsKey(phrase);
  }

  private Variation noting(String phrase, List<String> names) {
    Map<String, List<String>> all = new LinkedHashMap<>(changes);
    all.put(phrase, new ArrayList<>(names));
    return new Variation(problem, design, tunes, all);
  }

  /** All its changes, as an instruction. */
  String words() {
    return changes.entrySet().stream()
        .map(change -> change.getKey().replace("%s", Names.some(change.getValue(), MOST_NAMES)))
        .collect(Collectors.joining(" and "));
  }
}
