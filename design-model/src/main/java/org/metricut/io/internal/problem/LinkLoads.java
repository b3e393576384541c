package org.metricut.io.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.problem.MetricHeader.Direction;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.Link;
import org.metricut.model.internal.Message;

/** Finds and reads the measured loads in a table of links. */
final class LinkLoads {
  private final Table table;
  private final Reading reading;
  private final Map<Integer, LoadHeader> headers = new LinkedHashMap<>();
  private final SideColumn forward;
  private final SideColumn reverse;
  private final MeasuredColumn loads;
  private final MeasuredColumn reverseLoads;

  LinkLoads(Table table, boolean hasCapacity, Heading common, Reading reading) {
    this.table = table;
    this.reading = reading;
    SideColumn.candidates(table)
        .filter(column -> !column.holds(Measure.MONEY) && !column.holds(Measure.LENGTH))
        .forEach(
            column -> header(column).ifPresent(header -> headers.put(column.position(), header)));
    forward =
        SideColumn.find(
            table, LoadHeader.FORWARD, column -> isForward(column, hasCapacity), reading);
    reverse = SideColumn.find(table, LoadHeader.REVERSE, this::isReverse, reading);
    List<Integer> both = List.of(forward.position(), reverse.position());
    Reading own = reading.measured().loads();
    loads = new MeasuredColumn(forward, both, common, own, reading);
    reverseLoads = new MeasuredColumn(reverse, both, common, own, reading);
  }

  private Optional<LoadHeader> header(Content column) {
    return LoadHeader.of(column.heading())
        .map(
            header ->
                header.ofPort()
                    ? header
                    : new LoadHeader(
                        MetricColumns.direction(table, column, header.direction()),
                        false,
                        header.stem()));
  }

  /**
   * A load without a direction may be the larger of the two, or their sum. And in a table without
   * capacities, one such column may be the traffic.
   */
  private boolean isForward(Content column, boolean hasCapacity) {
    LoadHeader header = headers.get(column.position());
    if (header == null) {
      return false;
    }
    boolean mirrored = headers.values().stream().anyMatch(header::mirrors);
    boolean named = table.columns().namedPosition(LoadHeader.FORWARD) == column.position();
    if (header.direction() == Direction.REVERSE) {
      // The "in" of load_in_gbps is no direction.
      return header.ofPort() && named && hasCapacity && !mirrored;
    } else if (table.columns().isAssigned(LoadHeader.REVERSE) && !named) {
      return mirrors(header, table.position(LoadHeader.REVERSE));
    }
    return mirrored
        || (hasCapacity
            && (named
                || reading.options().pairLinks()
                || (header.direction() == Direction.FORWARD && !header.ofPort())));
  }

  private boolean isReverse(Content column) {
    LoadHeader header = headers.get(column.position());
    return header != null
        && column.position() != forward.position()
        && (table.columns().namedPosition(LoadHeader.REVERSE) == column.position()
            || (forward.isPresent() && mirrors(header, forward.position())));
  }

  private boolean mirrors(LoadHeader header, int position) {
    return header(table.columns().content(position)).filter(header::mirrors).isPresent();
  }

  /** Gives the link in the table's current row its loads. */
  void add(Link.Builder link) {
    loads.read().ifPresent(link::measuredLoad);
    reverseLoads.read().ifPresent(link::measuredReverseLoad);
  }

  /** Gives the doubts, and returns the positions that were read. */
  Set<Integer> finish() {
    Set<Integer> read = SideColumn.positions(Stream.of(forward, reverse));
    SideColumn.candidates(table)
        .filter(
            column -> read.size() < 2 && !read.contains(column.position()) && column.holdsAmounts())
        .filter(
            column ->
                LoadHeader.isMentionedIn(column.heading())
                    && !column.heading().text().contains("%"))
        .map(column -> new SideColumn(table, LoadHeader.FORWARD, column.position()))
        .forEach(
            column ->
                reading
                    .measured()
                    .doubt(
                        Message.format(
                            "%s: %s is not read, but may be a measured load. Say which way it runs, with %s or %s, or use %s",
                            table.name(),
                            table.columns().label(column.position()),
                            column.typed(LoadHeader.FORWARD.name(), reading),
                            column.typed(LoadHeader.REVERSE.name(), reading),
                            column.typed(ReadOptions.IGNORE, reading))));
    return read;
  }
}
