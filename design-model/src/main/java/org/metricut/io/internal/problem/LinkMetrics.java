package org.metricut.io.internal.problem;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.MetricValues;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.KeptColumn;
import org.metricut.io.internal.table.Table;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.internal.Message;

/**
 * Reads the IGP metrics of a table of links. Most runs do not use them, so nothing here refuses a
 * file or warns: a link whose metric is in doubt gets none, and its fault is kept for later.
 */
final class LinkMetrics {
  private final Table table;
  private final Reading reading;
  private final List<KeptColumn> forward;
  private final List<KeptColumn> reverse;
  private final List<KeptColumn> unclear;
  private final List<KeptColumn> all;
  private final LongArrayList lines = new LongArrayList();
  private final Map<String, Message> faults = new HashMap<>();

  LinkMetrics(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    MetricColumns columns = MetricColumns.of(table);
    forward = kept(columns.forward());
    reverse = kept(columns.reverse());
    unclear = kept(columns.unclear());
    all = Stream.of(forward, reverse, unclear).flatMap(List::stream).toList();
  }

  private List<KeptColumn> kept(List<Integer> positions) {
    return positions.stream().map(table::keep).toList();
  }

  /** Sees the table's current row. A plain metric is set at once, which spares copying the link. */
  void add(Link.Builder link) {
    if (all.isEmpty()) {
      return;
    }
    int row = lines.size();
    lines.add(table.line());
    if (forward.size() != 1 || reverse.size() > 1 || !unclear.isEmpty()) {
      all.forEach(KeptColumn::add);
      return;
    }
    double there = forward.get(0).add();
    double stated = reverse.isEmpty() ? there : reverse.get(0).add();
    double home = isFilled(reverse, row) ? stated : there;
    if (MetricValues.isMetric(there) && MetricValues.isMetric(home)) {
      link.metric(new LinkMetric((int) there, (int) home));
    }
  }

  /** The positions of the columns that were read. One that holds only words was not. */
  Set<Integer> positions() {
    return Stream.concat(forward.stream(), reverse.stream())
        .filter(column -> column.isEmpty() || column.hasNumber())
        .map(KeptColumn::position)
        .collect(Collectors.toSet());
  }

  /** Gives the links, one for each row and under their final ids, their metrics. */
  void applyTo(List<Link> links) {
    List<KeptColumn> forth = rivals(forward);
    List<KeptColumn> back = rivals(reverse);
    List<KeptColumn> doubted = unclear.stream().filter(KeptColumn::hasNumber).toList();
    note(forth, LinkColumns.METRIC);
    note(back, LinkColumns.REVERSE_METRIC);
    for (int row = 0; row < lines.size(); row++) {
      Link link = links.get(row);
      if (link.metric().isPresent()) {
        continue;
      }
      Message fault = fault(row, link.id(), forth, back, doubted);
      if (fault != null) {
        faults.put(link.id(), fault);
      } else if (isFilled(forth, row)) {
        int there = (int) forth.get(0).value(row);
        int home = isFilled(back, row) ? (int) back.get(0).value(row) : there;
        links.set(row, link.toBuilder().metric(new LinkMetric(there, home)).build());
      }
    }
  }

  /** By link, why its metric could not be read. */
  Map<String, Message> faults() {
    return faults;
  }

  /** An empty column is no rival, and nor is one of words, such as "Metric source", to numbers. */
  private static List<KeptColumn> rivals(List<KeptColumn> columns) {
    boolean numbers = columns.stream().anyMatch(KeptColumn::hasNumber);
    return columns.stream().filter(one -> numbers ? one.hasNumber() : !one.isEmpty()).toList();
  }

  private void note(List<KeptColumn> columns, Column meaning) {
    for (KeptColumn column : columns) {
      if (column.hasNumber()
          && !table.columns().isAssigned(meaning)
          && !Header.key(heading(column)).equals(Header.key(meaning.name()))) {
        reading.note(table.name() + ": read " + label(column) + " as " + meaning.name());
      }
    }
  }

  private static boolean isFilled(List<KeptColumn> columns, int row) {
    return !columns.isEmpty() && !columns.get(0).isNothing(row);
  }

  private @Nullable Message fault(
      int row, String id, List<KeptColumn> forth, List<KeptColumn> back, List<KeptColumn> doubted) {
    Message fault = faultAmong(forth, row, id, LinkColumns.METRIC);
    fault = fault != null ? fault : faultAmong(back, row, id, LinkColumns.REVERSE_METRIC);
    if (fault != null) {
      return fault;
    } else if (!isFilled(forth, row)) {
      return isFilled(back, row)
          ? Message.format(
              "%s: link %s has the reverse metric %s, but no metric from source to target; give both",
              place(row, back.get(0)), id, shown(row, back.get(0)))
          : null;
    }
    for (KeptColumn other : doubted) {
      if (!other.isNothing(row)
          && !other.agreesWith(forth.get(0), row)
          && !(isFilled(back, row) && other.agreesWith(back.get(0), row))) {
        return Message.format(
            "%s. Say what that is, with %s, %s or %s",
            disagreement(row, id, forth.get(0), other),
            typed(other, LinkColumns.METRIC.name()),
            typed(other, LinkColumns.REVERSE_METRIC.name()),
            typed(other, ReadOptions.IGNORE));
      }
    }
    return null;
  }

  private @Nullable Message faultAmong(
      List<KeptColumn> columns, int row, String id, Column meaning) {
    if (columns.isEmpty()) {
      return null;
    }
    KeptColumn first = columns.get(0);
    for (int i = 1; i < columns.size(); i++) {
      KeptColumn other = columns.get(i);
      if (!other.agreesWith(first, row)) {
        return Message.concat(
            disagreement(row, id, first, other),
            heading(first).equalsIgnoreCase(heading(other)) || table.columns().isAssigned(meaning)
                ? Message.concat(
                    "; call one of them metric, and the other reverse_metric or something else")
                : Message.format("; choose one, as in %s", typed(first, meaning.name())));
      }
    }
    if (first.isSplit(row)) {
      return Message.format(
          "%s: the metric of link %s is %s, but its row is longer than the header, as if a comma had split the number; write it without one",
          place(row, first), id, shown(row, first));
    } else if (first.isNothing(row) || MetricValues.isMetric(first.value(row))) {
      return null;
    }
    String what = meaning.name().replace('_', ' ');
    return Message.concat(
        place(row, first),
        ": ",
        first.hasTwoMeanings(row)
            ? "the %s of link %s is %s, which has two meanings; write it without a point or comma"
                .formatted(what, id, shown(row, first))
            : MetricValues.refusal(what, id, shown(row, first)));
  }

  private String disagreement(int row, String id, KeptColumn one, KeptColumn other) {
    return "%s: the metric of link %s is %s here, but %s under %s"
        .formatted(place(row, one), id, shown(row, one), shown(row, other), label(other));
  }

  private static String shown(int row, KeptColumn column) {
    return column.isNothing(row) ? "empty" : CellText.quoted(column.text(row));
  }

  private String place(int row, KeptColumn column) {
    return table.place(lines.getLong(row), column.position());
  }

  private String heading(KeptColumn column) {
    return table.heading(column.position());
  }

  private String label(KeptColumn column) {
    return table.columns().label(column.position());
  }

  private Message typed(KeptColumn column, String meaning) {
    return reading.columns().typed(heading(column), meaning);
  }
}
