package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.InputException;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.result.StoredResult.StoredLink;

/**
 * Tells whether two plans are of one network. They are if they share most of their links, or if one
 * only adds candidates to the other, and no link has other ends.
 */
final class SameNetwork {
  private static final int NAMES_SHOWN = 5;

  private SameNetwork() {}

  /** Refuses different networks, and warns of what differs within one. */
  static void require(ComparedPlan first, ComparedPlan other, Consumer<String> warnings) {
    List<String> reinstalled = new ArrayList<>();
    first
        .result()
        .links()
        .forEach(
            (id, link) -> {
              StoredLink same = other.result().links().get(id);
              if (same != null && !ends(link).equals(ends(same))) {
                throw refusal(
                    first,
                    other,
                    "link %s joins %s and %s in the one, but %s and %s in the other"
                        .formatted(id, link.source(), link.target(), same.source(), same.target()));
              } else if (same != null
                  && !Numbers.same(
                      first.capacity(link.installed()), other.capacity(same.installed()))) {
                reinstalled.add(id);
              }
            });
    List<String> differences =
        Stream.of(ownLinks(first, other), ownLinks(other, first))
            .flatMap(Optional::stream)
            .toList();
    if (!differences.isEmpty()) {
      String difference = String.join("; ", differences);
      if (!(sharesMost(first, other) && sharesMost(other, first))
          && !addsCandidates(first, other)
          && !addsCandidates(other, first)) {
        throw refusal(first, other, difference);
      }
      warnings.accept(difference);
    }
    if (!reinstalled.isEmpty()) {
      warnings.accept(
          "%s and %s start from different installed capacities on %s"
              .formatted(first.name(), other.name(), Names.some(reinstalled, NAMES_SHOWN)));
    }
  }

  private static List<String> ends(StoredLink link) {
    return Stream.of(link.source(), link.target()).sorted().toList();
  }

  private static List<String> onlyIn(ComparedPlan plan, ComparedPlan other) {
    return plan.result().links().keySet().stream()
        .filter(id -> !other.result().links().containsKey(id))
        .toList();
  }

  private static Optional<String> ownLinks(ComparedPlan plan, ComparedPlan other) {
    return Optional.of(onlyIn(plan, other))
        .filter(ids -> !ids.isEmpty())
        .map(
            ids ->
                "%s has %s that %s lacks: %s"
                    .formatted(
                        plan.name(),
                        Figures.count(ids.size(), "link"),
                        other.name(),
                        Names.some(ids, NAMES_SHOWN)));
  }

  private static boolean sharesMost(ComparedPlan plan, ComparedPlan other) {
    return 2 * onlyIn(plan, other).size() < plan.result().links().size();
  }

  /** Candidates have nothing installed, and join sites that the base has too. */
  private static boolean addsCandidates(ComparedPlan wider, ComparedPlan base) {
    Set<String> sites =
        base.result().links().values().stream()
            .flatMap(link -> ends(link).stream())
            .collect(Collectors.toSet());
    return onlyIn(base, wider).isEmpty()
        && wider.result().links().entrySet().stream()
            .filter(link -> !base.result().links().containsKey(link.getKey()))
            .map(Map.Entry::getValue)
            .allMatch(link -> link.installed() == 0 && sites.containsAll(ends(link)));
  }

  private static InputException refusal(ComparedPlan first, ComparedPlan other, String difference) {
    return new InputException(
        "%s and %s are results of different networks: %s"
            .formatted(first.result().file(), other.result().file(), difference));
  }
}
