package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.ForeignUnit;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.io.internal.unit.Step;
import org.metricut.model.internal.LookAlikes;
import org.metricut.model.internal.Message;

/**
 * Names the columns of a table that were not read, and warns of those that could change the answer.
 * What decides is what a column holds and what the table lacks, more than what it is called.
 */
final class UnreadColumns {
  private static final Set<String> COMMENTS =
      Set.of(
          "comment",
          "comments",
          "note",
          "notes",
          "remark",
          "remarks",
          "description",
          "desc",
          "descr",
          "memo",
          "text",
          "label",
          "info",
          "kommentar",
          "bemerkung",
          "commentaire");

  /** Words for numbers that surely are no capacity, length, cost or traffic. */
  private static final Set<String> OTHER_NUMBERS =
      Set.of(
          "id",
          "key",
          "index",
          "idx",
          "row",
          "seq",
          "ref",
          "code",
          "sku",
          "version",
          "rev",
          "metric",
          "igp",
          "ospf",
          "isis",
          "delay",
          "latency",
          "rtt",
          "ms",
          "jitter",
          "loss",
          "db",
          "mtu",
          "vlan",
          "asn",
          "centre",
          "center",
          "account",
          "utilization",
          "utilisation",
          "util",
          "availability",
          "mtbf",
          "mttr",
          "priority",
          "cagr",
          "growth",
          "power",
          "watt",
          "watts",
          "graphics",
          "color",
          "colour",
          "lat",
          "lon",
          "latitude",
          "longitude",
          "zip",
          "phone");

  /** The same where no word for an amount stands beside them, as in "Capacity year end". */
  private static final Set<String> OTHER_ALONE =
      Set.of("area", "year", "date", "updated", "age", "tier");

  /** Words for the versions of a table, whose rows must not be added up. */
  static final Set<String> VERSIONS =
      Set.of(
          "year",
          "fy",
          "period",
          "month",
          "week",
          "day",
          "date",
          "hour",
          "time",
          "timestamp",
          "quarter",
          "case",
          "snapshot",
          "interval",
          "slot",
          "scenario",
          "variant",
          "version",
          "forecast");

  private static final Set<String> COSTS =
      Set.of(
          "cost",
          "costs",
          "price",
          "prices",
          "capex",
          "opex",
          "fee",
          "charge",
          "rent",
          "lease",
          "mrc",
          "nrc",
          "discount",
          "kosten",
          "preis",
          "prix",
          "cout");

  /**
   * Why a column may matter.
   *
   * @param reason completes "but it ..."
   * @param meaning the column that it may be; empty if we have none for it
   * @param measure what its values must then be
   * @param aboutLengths whether it matters only where lengths decide a price
   * @param beside where several columns may have the meaning, those that are read with it
   */
  record Doubt(
      String reason,
      String meaning,
      Measure measure,
      boolean aboutLengths,
      Optional<List<Integer>> beside) {
    Doubt(String reason, String meaning, Measure measure, boolean aboutLengths) {
      this(reason, meaning, measure, aboutLengths, Optional.empty());
    }

    static Optional<Doubt> besides(String reason, Column meaning, List<Integer> read) {
      return Optional.of(
          new Doubt(reason, meaning.name(), meaning.measure(), false, Optional.of(read)));
    }

    static Optional<Doubt> of(String reason, Column meaning) {
      return Optional.of(new Doubt(reason, meaning.name(), meaning.measure(), false));
    }

    static Optional<Doubt> of(String reason) {
      return Optional.of(new Doubt(reason, "", Measure.TEXT, false));
    }

    /** The same without its meaning, if the column's unit rules that out. */
    Doubt within(Content column) {
      return ForeignUnit.in(column.heading(), measure, per -> false)
          .map(
              kind ->
                  new Doubt(
                      "may matter, though its unit is that of " + kind,
                      "",
                      Measure.TEXT,
                      aboutLengths))
          .orElse(this);
    }
  }

  private UnreadColumns() {}

  /** Judges each unread column, once all rows are read. */
  static void judge(Table table, Function<Content, Optional<Doubt>> rules, Reading reading) {
    judge(table, Set.of(), rules, reading);
  }

  /** The same, without the columns that were read although the header's matching left them over. */
  static void judge(
      Table table, Set<Integer> read, Function<Content, Optional<Doubt>> rules, Reading reading) {
    List<String> names = new ArrayList<>();
    Map<Doubt, List<Content>> doubts = new LinkedHashMap<>();
    List<Integer> open =
        table.leaveUnread(
            table.unread().stream()
                .filter(column -> !column.isEmpty() || !table.heading(column.position()).isEmpty())
                .map(Content::position)
                .filter(position -> !read.contains(position))
                .toList());
    for (Content column : table.unread()) {
      int position = column.position();
      if (!open.contains(position)) {
        continue;
      }
      boolean unnamed = table.heading(position).isEmpty();
      names.add(
          table.columns().label(position)
              + table
                  .columns()
                  .nearestAbsent(position)
                  .map(name -> " (is it " + name + "?)")
                  .orElse(""));
      // Data frames are saved with their row numbers in front.
      if (!column.isEmpty() && !(unnamed && position == 0)) {
        Doubt.of("may belong to a second table, which needs a file or a sheet of its own")
            .filter(any -> table.standsApart(position))
            .or(() -> rules.apply(column))
            .or(() -> inAnyTable(table, column))
            .map(doubt -> doubt.within(column))
            .ifPresent(doubt -> doubts.computeIfAbsent(doubt, d -> new ArrayList<>()).add(column));
      }
    }
    if (!names.isEmpty()) {
      reading.note(
          table.name()
              + ": "
              + table.columns().columnWord()
              + "s not read: "
              + String.join(", ", names));
    }
    doubts.forEach(
        (doubt, columns) -> {
          if (doubt.aboutLengths()) {
            reading.doubtLengths(warning(table, doubt, columns, reading));
          } else {
            reading.warn(warning(table, doubt, columns, reading));
          }
        });
  }

  private static Optional<Doubt> inAnyTable(Table table, Content column) {
    if (isComment(column)) {
      return Optional.empty();
    } else if (UnitColumns.holdsUnits(column)) {
      return Doubt.of("may give the values other units");
    } else if (Validity.holdsStatuses(column)
        && (column.heading().hasAny(LinkStatus.HEADERS)
            || column.most(text -> LinkStatus.parse(text).isPresent()))) {
      return Doubt.of("may say that some rows are not in service");
    }
    return table
        .columns()
        .nearestAbsent(column.position())
        .filter(
            name ->
                LookAlikes.slipFor(
                        Header.key(table.heading(column.position())), List.of(Header.key(name)))
                    .isPresent())
        .map(name -> new Doubt("is spelt almost like " + name, name, Measure.TEXT, false));
  }

  /** Offers to read a column only where that would work. */
  private static Message remedy(Table table, Doubt doubt, List<Content> columns, Reading reading) {
    Content first = columns.get(0);
    String header = table.heading(first.position());
    Message ignoring =
        Message.together(
            columns.stream()
                .map(column -> table.heading(column.position()))
                .filter(name -> !name.isEmpty())
                .map(name -> reading.columns().typed(name, ReadOptions.IGNORE))
                .toList());
    if (header.isEmpty()) {
      return Message.concat("Give it a header, or delete it");
    } else if (doubt.meaning().isEmpty()) {
      return Message.format("If it does not matter, use %s", ignoring);
    } else if (doubt.measure() != Measure.TEXT && !first.isReadable()) {
      return Message.format(
          "Write numbers%s in a column %s, or use %s",
          doubt.measure() == Measure.RATE ? " such as 10G" : "", doubt.meaning(), ignoring);
    }
    if (doubt.beside().isPresent()) {
      // Naming some would leave the others unread.
      List<Message> all =
          Stream.concat(doubt.beside().get().stream(), columns.stream().map(Content::position))
              .sorted()
              .map(table::heading)
              .filter(name -> !name.isEmpty())
              .map(name -> reading.columns().typed(name, doubt.meaning()))
              .toList();
      return Message.format(
          "Use %s to read %s, or %s",
          Message.together(all), all.size() > 1 ? "them all" : "it", ignoring);
    }
    String meaning =
        Step.in(first.heading())
            .filter(
                step -> doubt.measure() == Measure.RATE && first.holdsCountsUpTo(step.size() - 1))
            .map(step -> step.after(doubt.meaning()))
            .orElse(doubt.meaning());
    return Message.format(
        "Use %s to read it, or %s", reading.columns().typed(header, meaning), ignoring);
  }

  private static Message warning(Table table, Doubt doubt, List<Content> columns, Reading reading) {
    return Message.format(
        "%s: %s %s %s not read, but %s %s. %s",
        table.name(),
        table.columns().columnWord() + (columns.size() > 1 ? "s" : ""),
        columns.stream()
            .map(column -> table.columns().label(column.position()))
            .collect(Collectors.joining(", ")),
        columns.size() > 1 ? "are" : "is",
        columns.size() > 1 ? "each" : "it",
        doubt.reason(),
        remedy(table, doubt, columns, reading));
  }

  static boolean isComment(Content column) {
    return column.heading().hasAny(COMMENTS);
  }

  /** Whether a column holds amounts of which nothing says that they are harmless. */
  static boolean holdsOpenAmounts(Content column) {
    return holdsUnnamedAmounts(column)
        && (namesAmount(column.heading()) || !column.heading().hasAny(OTHER_ALONE))
        && !column.holdsTimes();
  }

  /**
   * Whether a column holds amounts, and its header does not name them as ids, delays or the like.
   */
  static boolean holdsUnnamedAmounts(Content column) {
    return column.holdsAmounts() && !isComment(column) && !column.heading().hasAny(OTHER_NUMBERS);
  }

  private static boolean namesAmount(Heading heading) {
    return heading.hasAny(COSTS)
        || Stream.of(
                LinkColumns.CAPACITY,
                LinkColumns.MEMBER_SPEED,
                LinkColumns.MEMBERS,
                LinkColumns.LENGTH)
            .anyMatch(column -> column.wording().isMentionedIn(heading));
  }

  /** Whether a column holds percentages of which nothing says that they are harmless. */
  static boolean holdsOpenPercentages(Content column) {
    return !isComment(column)
        && !column.heading().hasAny(OTHER_NUMBERS)
        && column.most(text -> text.endsWith("%"))
        && column.any(text -> text.matches(".*[1-9].*"));
  }

  /** Whether a column holds costs, by its units or its header. */
  static boolean holdsCosts(Content column) {
    return column.holds(Measure.MONEY)
        || (holdsOpenAmounts(column) && column.heading().hasAny(COSTS));
  }
}
