package org.metricut.solver.internal.advice;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.model.Design;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;

/**
 * A question to the solver, with the changes that have made it of the user's.
 *
 * @param design the capacities to check; empty where a design is sought
 * @param tunes whether metrics may change
 * @param changes by their phrases
 */
record Variation(
    Problem problem, Optional<Design> design, boolean tunes, Map<String, Change> changes) {

  /** A longer list of names would bury the advice. */
  private static final int MOST_NAMES = 8;

  record Change(Message words, List<String> names) {}

  Variation on(Problem.Builder changed) {
    return new Variation(changed.build(), design, tunes, changes);
  }

  Variation on(Network changed) {
    return on(Variant.of(problem, changed));
  }

  Variation on(Design changed) {
    return new Variation(problem, Optional.of(changed), tunes, changes);
  }

  /** Notes a change whose first %s lists names, which join those of the same phrase. */
  Variation at(String phrase, Collection<String> names, Setting... settings) {
    List<String> all = Stream.concat(names(phrase).stream(), names.stream()).distinct().toList();
    Stream<Object> pieces =
        Stream.concat(Stream.of(Names.some(all, MOST_NAMES)), Stream.of(settings));
    return noting(phrase, new Change(Message.format(phrase, pieces.toArray()), all));
  }

  /** Notes a change, which replaces an earlier one with the same phrase and first setting. */
  Variation by(String phrase, Object... pieces) {
    String key = pieces.length > 0 && pieces[0] instanceof Setting first ? phrase + first : phrase;
    return noting(key, new Change(Message.format(phrase, pieces), List.of()));
  }

  List<String> names(String phrase) {
    return changes.containsKey(phrase) ? changes.get(phrase).names() : List.of();
  }

  private Variation noting(String key, Change change) {
    Map<String, Change> all = new LinkedHashMap<>(changes);
    all.put(key, change);
    return new Variation(problem, design, tunes, all);
  }

  /** All its changes, as an instruction. */
  Message words() {
    return Message.join(" and ", changes.values().stream().map(Change::words).toList());
  }
}
