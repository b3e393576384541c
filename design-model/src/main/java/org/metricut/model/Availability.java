package org.metricut.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Setting;

/** When the links that name a period come into being. */
final class Availability {
  /** A period's name is taken for a year from this number on, and below it for a count. */
  private static final int FIRST_YEAR = 1000;

  /** By link, its first period, where that is not the problem's. It may be past the last. */
  private final Map<String, Integer> from = new LinkedHashMap<>();

  private final int periods;

  /** Takes the names of the periods; none if the problem has none. */
  Availability(Network network, List<String> names) {
    periods = Math.max(1, names.size());
    for (Link link : network.links()) {
      int first = link.availableFrom().map(name -> position(link, name, names)).orElse(0);
      if (first > 0) {
        from.put(link.id(), first);
      }
    }
  }

  private static int position(Link link, String name, List<String> names) {
    if (names.isEmpty()) {
      return name.equals("1") ? 0 : 1;
    }
    boolean comparable =
        Stream.concat(Stream.of(name), names.stream()).allMatch(text -> text.matches("\\d{1,9}"))
            && (Integer.parseInt(name) >= FIRST_YEAR)
                == (Integer.parseInt(names.get(0)) >= FIRST_YEAR);
    return comparable && !names.contains(name)
        ? (int) names.stream().filter(n -> Integer.parseInt(n) < Integer.parseInt(name)).count()
        : OrderRules.position("available_from of link " + link.id(), name, names);
  }

  boolean has(Link link, int period) {
    return period >= from.getOrDefault(link.id(), 0);
  }

  /** The ids of the links that are not yet there in a period. */
  List<String> absent(int period) {
    return from.keySet().stream().filter(id -> period < from.getOrDefault(id, 0)).toList();
  }

  Optional<Message> doubt() {
    return Optional.of(absent(periods - 1))
        .filter(ids -> !ids.isEmpty())
        .map(
            ids ->
                Message.format(
                    "available_from is later than any period of the problem, which leaves out link %s; see %s and %s",
                    Names.some(ids, PlanningRules.NAMES_SHOWN),
                    Setting.PERIODS,
                    Setting.FIRST_PERIOD));
  }
}
