package org.metricut.io.internal.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Reachability;

/**
 * Finds and reads the {@link PathLimits} of a table of traffic or classes. Earlier releases read
 * only {@code max_km}, so a further column whose meaning is only guessed refuses no file.
 */
final class LimitColumns {
  private static final List<String> MOST =
      List.of("max", "maximum", "limit", "budget", "bound", "sla");
  private static final List<String> FAILURE = List.of("failure", "failures", "failover", "outage");

  /** A delay of these is the time that a switch takes, as often as that of the path after it. */
  private static final Set<String> SWITCHES = Set.of("failover", "outage");

  private static final String PATH = "path route end to a on under during after case fibre fiber ";
  private static final List<String> TIMES =
      Stream.concat(Latencies.NOUNS.stream(), Stream.of("ms")).toList();

  static final Column MAX_MS =
      Column.of("max_ms", Measure.TIME, "")
          .worded(phrases(MOST, TIMES), "normal " + PATH + Latencies.QUALIFIERS);
  static final Column FAILURE_MAX_KM =
      Column.of("failure_max_km", Measure.LENGTH, "")
          .worded(
              phrases(FAILURE, MOST, List.of(Heading.LENGTH, "length", "distance")), PATH.strip());
  static final Column FAILURE_MAX_MS =
      Column.of("failure_max_ms", Measure.TIME, "")
          .worded(phrases(FAILURE, MOST, TIMES), PATH + Latencies.QUALIFIERS);

  /** Those that a layout lets the user name. */
  static final List<Column> FURTHER = List.of(MAX_MS, FAILURE_MAX_KM, FAILURE_MAX_MS);

  private final Table table;
  private final Network network;
  private final Reading reading;
  private final Amounts lengths;
  private final Limit ms;
  private final Limit failureKm;
  private final Limit failureMs;
  private final Set<Integer> faulty = new HashSet<>();

  private record Limit(SideColumn column, DoubleSupplier cell) {}

  LimitColumns(Table table, Network network, Heading common, Reading reading) {
    this.table = table;
    this.network = network;
    this.reading = reading;
    lengths = table.amounts(RuleCells.MAX_KM, "the longest path", common);
    ms = latency(MAX_MS);
    failureMs = latency(FAILURE_MAX_MS);
    SideColumn column = find(FAILURE_MAX_KM, PathMeasure.KM, LimitColumns::fitsFailureKm);
    int at = column.position();
    Amounts amounts =
        table
            .view(List.of(at), reading)
            .amounts(FAILURE_MAX_KM, at, "the longest path in a failure", common);
    failureKm = new Limit(column, () -> column.whole(() -> amounts.at(at)));
  }

  private static String phrases(List<String> first, List<String> second) {
    return first.stream()
        .flatMap(one -> second.stream().map(other -> one + "+" + other))
        .collect(Collectors.joining(" "));
  }

  private static String phrases(List<String> first, List<String> second, List<String> third) {
    return phrases(first, List.of(phrases(second, third).split(" ", -1)));
  }

  /** Without a unit, a length may count hops. */
  private static boolean fitsFailureKm(Content cells) {
    return FAILURE_MAX_KM.wording().matches(cells.heading())
        && (cells.heading().length().isPresent() || cells.holds(Measure.LENGTH));
  }

  /** Whether a header is that of a further limit. */
  static boolean isHeader(String text) {
    Heading heading = Heading.of(text);
    return FURTHER.stream().anyMatch(limit -> limit.wording().matches(heading));
  }

  private Limit latency(Column meaning) {
    int named = table.columns().namedPosition(meaning);
    SideColumn column =
        find(
            meaning,
            PathMeasure.MS,
            cells ->
                Latencies.fits(cells, meaning)
                    && (cells.position() == named || namesLatency(cells.heading())));
    return new Limit(column, new Latencies(column, reading)::read);
  }

  /** Jitter, convergence and protection switching are limited in ms too. */
  private static boolean namesLatency(Heading heading) {
    return LinkLatencies.COLUMN.wording().isMentionedIn(heading) && !heading.hasAny(SWITCHES);
  }

  /** A problem is refused if a limit meets a link of unknown length, which no guess may cause. */
  private SideColumn find(Column meaning, PathMeasure measure, Predicate<Content> fits) {
    int named = table.columns().namedPosition(meaning);
    return SideColumn.find(
        table,
        meaning,
        fits.and(cells -> cells.position() == named || cells.isEmpty() || isKnown(measure)),
        reading);
  }

  private boolean isKnown(PathMeasure measure) {
    return network.links().stream()
        .filter(Reachability::canCarry)
        .allMatch(link -> measure.isStated(link) || GreatCircle.km(network, link).isPresent());
  }

  /** The limits in the table's current row. */
  PathLimits read() {
    return new PathLimits(
        RuleCells.maxKm(table, lengths), read(ms), read(failureKm), read(failureMs));
  }

  private OptionalDouble read(Limit limit) {
    SideColumn column = limit.column();
    if (RuleCells.isUnlimited(column.text()) || column.text().equalsIgnoreCase("none")) {
      return OptionalDouble.empty();
    }
    try {
      double most = limit.cell().getAsDouble();
      if (most == 0) {
        throw table.error(column.position(), "is no limit; write one above 0, or nothing");
      }
      return OptionalDouble.of(most);
    } catch (InputException fault) {
      if (column.isSure()) {
        throw fault;
      } else if (faulty.add(column.position())) {
        reading.warn(
            Message.format(
                "%s. Until then, such a row has no %s",
                Message.of(fault), column.meaning().name()));
      }
      return OptionalDouble.empty();
    }
  }

  /** The positions of the further columns that are read. */
  Set<Integer> positions() {
    return SideColumn.positions(Stream.of(ms, failureKm, failureMs).map(Limit::column));
  }

  /** Why an unread column may hold a further limit. */
  static Optional<UnreadColumns.Doubt> about(Content column) {
    if (UnreadColumns.isComment(column) || !column.any(text -> !SideColumn.isMissing(text))) {
      return Optional.empty();
    }
    Heading heading = column.heading();
    if (FAILURE_MAX_KM.wording().isMentionedIn(heading)) {
      return UnreadColumns.Doubt.of(
          "may limit the length of paths in a failure, which needs the length of each link",
          FAILURE_MAX_KM);
    }
    return Stream.of(FAILURE_MAX_MS, MAX_MS)
        .filter(limit -> limit.wording().isMentionedIn(heading))
        .findFirst()
        .flatMap(
            limit ->
                UnreadColumns.Doubt.of(
                    namesLatency(heading)
                        ? "may limit the latency of paths, which needs a unit, and the latency or length of each link"
                        : "may limit the latency of paths, unless it is another time, such as jitter or that of a failover",
                    limit));
  }
}
