package org.metricut.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metricut.model.InputException;
import org.metricut.model.internal.Names;

/** A row matched against the columns of one kind of table. */
public final class Header {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern OTHER_THAN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern UNIT_AT_END =
      Pattern.compile("(?:in)?(?:[kmgt](?:bps|bits?|bs|bitpersec)|eur|usd|gbp|chf)$");
  private static final int LONGEST = 200;

  private final Start start;
  private final List<Column> columns;
  private final List<String> keys;
  private final Map<Column, List<Integer>> matches = new LinkedHashMap<>();

  Header(Start start, List<Column> columns) {
    this.start = start;
    this.columns = columns;
    keys = start.header().texts().stream().map(Header::key).toList();
    for (Column column : columns) {
      List<Integer> found = positions(List.of(key(column.name())));
      found = found.isEmpty() ? positions(column.synonyms()) : found;
      if (!found.isEmpty()) {
        matches.put(column, found);
      }
    }
  }

  /** A header without its case, spacing, punctuation, accents and remarks in brackets. */
  public static String key(String header) {
    if (header.length() > LONGEST) {
      return "";
    }
    String bare = BRACKETS.matcher(header).replaceAll("");
    return OTHER_THAN_WORDS
        .matcher(Normalizer.normalize(bare, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The first row with all required columns, or else the row that comes nearest to that. */
  static Header find(Sheet sheet, List<Start> starts, List<Column> columns) {
    Header best = null;
    for (Start start : starts) {
      // One word may be a title; a row with two known headers is the header.
      if (best != null && best.score() > 1 && best.isComplete() && best.line() < line(start)) {
        break;
      }
      Header next = new Header(start, columns);
      if (best == null
          || (next.isComplete() == best.isComplete() ? next.beats(best) : next.isComplete())) {
        best = next;
      }
    }
    if (best == null) {
      throw new InputException(sheet.name() + ": no row can be read as a header; check its quotes");
    }
    return best;
  }

  private static long line(Start start) {
    return start.header().line();
  }

  private long line() {
    return line(start);
  }

  private boolean beats(Header other) {
    return score() > other.score()
        || (score() == other.score() && line() == other.line() && keys.size() > other.keys.size());
  }

  private List<Integer> positions(List<String> names) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Matcher unit = UNIT_AT_END.matcher(keys.get(i));
      String key = unit.find() && unit.start() > 0 ? keys.get(i).substring(0, unit.start()) : "";
      if (names.contains(keys.get(i)) || names.contains(key)) {
        found.add(i);
      }
    }
    return found;
  }

  Start start() {
    return start;
  }

  private int score() {
    return matches.size();
  }

  boolean isComplete() {
    return columns.stream().allMatch(column -> !column.required() || matches.containsKey(column));
  }

  /** Where a column is, or -1. */
  int position(Column column) {
    List<Integer> found = matches.get(column);
    return found == null ? -1 : found.get(0);
  }

  int[] numberColumns() {
    return matches.keySet().stream().filter(Column::numeric).mapToInt(this::position).toArray();
  }

  /** The headers that match no column, each with the absent column it may stand for. */
  List<String> unused() {
    List<String> absent =
        columns.stream().filter(column -> position(column) < 0).map(Column::name).toList();
    BitSet used = new BitSet();
    matches.keySet().forEach(column -> used.set(position(column)));
    List<String> unused = new ArrayList<>();
    for (int i = used.nextClearBit(0); i < keys.size(); i = used.nextClearBit(i + 1)) {
      String text = start.header().text(i);
      if (!text.isEmpty()) {
        String hint = Names.nearest(text, absent).map(n -> " (is it " + n + "?)").orElse("");
        unused.add(CellText.quoted(text) + hint);
      }
    }
    return unused;
  }

  void requireUsable(Sheet sheet, String kind) {
    if (!isComplete()) {
      throw incomplete(sheet, kind, "");
    }
    matches.forEach(
        (column, found) -> {
          if (found.size() > 1) {
            throw new InputException(
                "%s: columns %s (%s) and %s (%s) could both be %s; give that name to one alone"
                    .formatted(
                        sheet.place(line()),
                        sheet.columnName(found.get(0)),
                        start.header().text(found.get(0)),
                        sheet.columnName(found.get(1)),
                        start.header().text(found.get(1)),
                        column.name()));
          }
        });
  }

  InputException incomplete(Sheet sheet, String kind, String otherForm) {
    List<String> required = columns.stream().filter(Column::required).map(Column::name).toList();
    String missing =
        columns.stream()
            .filter(column -> column.required() && position(column) < 0)
            .map(Column::name)
            .collect(Collectors.joining(" or "));
    return new InputException(
        "%s: %s has no column %s; a %s table needs a header row with %s%s"
            .formatted(
                sheet.place(line()),
                CellText.quoted(String.join(", ", start.header().texts())),
                missing,
                kind,
                String.join(", ", required),
                otherForm));
  }
}
