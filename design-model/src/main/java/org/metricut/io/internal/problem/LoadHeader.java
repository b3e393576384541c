package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.metricut.io.internal.problem.MetricHeader.Direction;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;

/**
 * A header that speaks of a link's measured load. As with metrics, the order of its words counts.
 *
 * @param ofPort whether it gives its direction as out or in, which is taken as seen from the source
 * @param stem its words, without its unit and direction
 */
record LoadHeader(Direction direction, boolean ofPort, List<String> stem) {
  private static final String PHRASES =
      "load loads traffic throughput usage used carried measured peak busy+hour percentile p+95 p+99 p+98 p+90 95+th 99+th utilization+%1$s utilisation+%1$s util+%1$s"
          .formatted(Heading.RATE);
  private static final String QUALIFIERS =
      "link bandwidth bw capacity " + MeasuredColumn.STATISTICS;
  private static final Wording LOAD = Wording.of(PHRASES, QUALIFIERS);

  static final Column FORWARD = column("load");
  static final Column REVERSE = column("reverse_load");

  private static final Set<String> OUT = Set.of("out", "tx", "outbound", "sent");
  private static final Set<String> IN = Set.of("rx", "inbound", "received");

  /** "Peak capacity" and "Measured bandwidth" may be what a link can carry. */
  private static final Set<String> CAPACITY = Set.of("capacity", "bandwidth", "bw");

  private static final Set<String> USE =
      Set.of("used", "usage", "utilization", "utilisation", "util");

  /** Alone, these name a goal or a kind of traffic as well as an end. */
  private static final Set<String> HOMONYMS = Set.of("target", "local", "remote");

  /** It allows the words of direction too, which may stand in brackets beside the unit. */
  private static Column column(String name) {
    return Column.of(name, Measure.RATE, "")
        .worded(PHRASES, QUALIFIERS + " a b z ab ba az za to from forward reverse out tx rx");
  }

  /** Empty unless all its words are understood. */
  static Optional<LoadHeader> of(Heading heading) {
    if (!isMentionedIn(heading)
        || (heading.hasAny(CAPACITY) && !heading.hasAny(USE))
        || MetricHeader.hasStrangeSign(heading.text())) {
      return Optional.empty();
    }
    List<String> words =
        heading.words().stream().filter(word -> !word.equals(Heading.RATE)).toList();
    if (words.stream().anyMatch(word -> word.startsWith("<"))) {
      return Optional.empty();
    }
    List<String> stem =
        words.stream().filter(word -> LOAD.allows(word) && !word.equals("in")).toList();
    String rest = words.stream().filter(word -> !LOAD.allows(word)).collect(Collectors.joining());
    if (OUT.contains(rest)) {
      return Optional.of(new LoadHeader(Direction.FORWARD, true, stem));
    } else if (IN.contains(rest) || (rest.isEmpty() && words.contains("in"))) {
      return Optional.of(new LoadHeader(Direction.REVERSE, true, stem));
    }
    return Direction.named(rest)
        .filter(any -> !HOMONYMS.contains(rest))
        .map(direction -> new LoadHeader(direction, false, stem));
  }

  static boolean isMentionedIn(Heading heading) {
    return LOAD.isMentionedIn(heading);
  }

  /** Whether the two are one measurement in the two directions. */
  boolean mirrors(LoadHeader other) {
    return stem.equals(other.stem)
        && ofPort == other.ofPort
        && (direction == Direction.REVERSE) != (other.direction == Direction.REVERSE);
  }
}
