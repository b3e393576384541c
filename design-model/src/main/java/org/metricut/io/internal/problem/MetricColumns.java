package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.metricut.io.internal.problem.MetricHeader.Direction;
import org.metricut.io.internal.problem.MetricHeader.Kind;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;

/**
 * The positions of the columns that hold IGP metrics. They are sought among those that nothing else
 * reads, once the header is settled, so that they have no say in how the rest of a file is read.
 *
 * @param forward several must agree
 * @param reverse several must agree
 * @param unclear those that are not read, but may be a metric too, so that they must not contradict
 */
record MetricColumns(List<Integer> forward, List<Integer> reverse, List<Integer> unclear) {
  private static final Set<String> FIRST_END = Set.of("a", "src", "source", "local");
  private static final Set<String> SECOND_END =
      Set.of("b", "z", "dst", "dest", "destination", "target", "remote");

  static MetricColumns of(Table table) {
    List<Integer> saidForward = table.columns().positions(LinkColumns.METRIC);
    List<Integer> saidReverse = table.columns().positions(LinkColumns.REVERSE_METRIC);
    List<Integer> forward = new ArrayList<>();
    List<Content> others = new ArrayList<>();
    for (Content column : ownColumns(table)) {
      MetricHeader header = MetricHeader.of(column.heading());
      if (header.kind() == Kind.METRIC
          && direction(table, column, header.direction()) != Direction.REVERSE) {
        forward.add(column.position());
      } else {
        others.add(column);
      }
    }
    // Where the user picks another metric than the usual one, its reverse does not come along.
    boolean overruled = !saidForward.isEmpty() && !forward.isEmpty();
    List<Integer> chosen = saidForward.isEmpty() ? forward : saidForward;
    List<Heading> headings = chosen.stream().map(at -> Heading.of(table.heading(at))).toList();
    List<MetricHeader> headers = headings.stream().map(MetricHeader::of).toList();
    List<Integer> reverse = new ArrayList<>(saidReverse);
    List<Integer> unclear = new ArrayList<>();
    for (Content column : others) {
      MetricHeader header = MetricHeader.of(column.heading());
      boolean mirrors = saidReverse.isEmpty() && headers.stream().anyMatch(header::mirrors);
      if (header.kind() == Kind.METRIC && saidReverse.isEmpty()) {
        boolean sure =
            (overruled
                    ? headers.stream().anyMatch(other -> other.stem().equals(header.stem()))
                    : headers.isEmpty() || headers.stream().anyMatch(header::goesWith))
                && !mayBeAGoal(column.heading(), headings);
        (sure ? reverse : unclear).add(column.position());
      } else if (mirrors || (header.kind() == Kind.UNCLEAR && saidForward.isEmpty())) {
        unclear.add(column.position());
      }
    }
    return new MetricColumns(chosen, reverse, chosen.isEmpty() ? List.of() : unclear);
  }

  /** The unread columns, without those of a second table beyond an empty column. */
  static List<Content> ownColumns(Table table) {
    List<Content> unread = table.unread();
    for (int i = 0; i < unread.size(); i++) {
      if (table.standsApart(unread.get(i).position())) {
        int gap = i;
        while (gap > 0 && !table.heading(unread.get(gap).position()).isEmpty()) {
          gap--;
        }
        return unread.subList(0, gap);
      }
    }
    return unread;
  }

  /** "A-B" runs against the link where {@code --column} has made the B end its source. */
  static Direction direction(Table table, Content column, Direction stated) {
    boolean turned =
        Heading.of(table.heading(table.position(LinkColumns.TARGET))).hasAny(FIRST_END)
            && Heading.of(table.heading(table.position(LinkColumns.SOURCE))).hasAny(SECOND_END)
            && !column.heading().text().matches("(?is).*(forward|fw|rev|return|back|bwd).*");
    return turned ? stated.opposite() : stated;
  }

  /** A "Target metric" is that of the target's end only if the source's is named too. */
  private static boolean mayBeAGoal(Heading heading, List<Heading> forward) {
    return heading.words().contains("target")
        && forward.stream().noneMatch(other -> other.hasAny(FIRST_END));
  }
}
