package org.metricut.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.io.internal.Assignments;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;

/**
 * Decides which cell of a header is which column. The surer ways come first; see {@link Column}.
 */
final class Matching {
  private static final Pattern UNIT_AT_END =
      Pattern.compile("(?:in)?(?:[kmgt](?:bps|bits?|bs|bitpersec)|eur|usd|gbp|chf)$");

  private final Layout layout;
  private final List<Content> cells;
  private final List<String> keys;
  private final Map<String, List<Integer>> found = new LinkedHashMap<>();
  private final BitSet taken = new BitSet();

  private final BitSet inferred = new BitSet();
  private final Map<Integer, String> meanings = new HashMap<>();
  private final Map<Integer, String> formatUnits = new HashMap<>();
  private final List<Assignments.Assignment> applied = new ArrayList<>();

  /**
   * Matches a header.
   *
   * @param sampled whether the cells have their content yet
   * @param told the columns that their content has shown to be at a position
   */
  Matching(
      Layout layout,
      List<String> texts,
      List<Content> cells,
      boolean sampled,
      Map<Column, Integer> told,
      Sheet sheet,
      Reading reading) {
    this.layout = layout;
    this.cells = cells;
    keys = texts.stream().map(Header::key).toList();
    for (int i = 0; i < texts.size(); i++) {
      Optional<Assignments.Assignment> said =
          reading.columns().of(texts.get(i), texts, layout.kind());
      if (said.isPresent() && assign(i, said.get().meaning())) {
        applied.add(said.get());
      }
    }
    sheet.meanings().forEach(this::assignIfFree);
    told.forEach((column, at) -> claim(column, List.of(at), true));
    for (Column column : layout.columns()) {
      if (!column.isInferredOnly()) {
        claim(column, named(column, List.of(Header.key(column.name()))), false);
      }
    }
    layout.columns().forEach(column -> claim(column, named(column, column.synonyms()), false));
    for (Column column : layout.columns()) {
      List<Integer> worded =
          free(
              cell ->
                  column.wording().matches(cell.heading())
                      && (!sampled || column.fits().test(cell)));
      if (column.repeatable() && isSeries(column, worded)) {
        List<Integer> all = Stream.concat(positions(column).stream(), worded.stream()).toList();
        found.remove(column.name());
        claim(column, all, true);
      } else {
        claim(column, sampled ? narrowed(column, worded) : worded.stream().limit(1).toList(), true);
      }
    }
    for (Column column : sampled ? layout.columns() : List.<Column>of()) {
      List<Integer> telling = free(column.tells());
      claim(column, telling.size() == 1 ? telling : List.of(), true);
    }
  }

  /** A meaning is a column or "ignore", with a table and a point before it or a unit after it. */
  private boolean assign(int position, String meaning) {
    String[] parts = meaning.split("\\.(?=\\p{L})", 2);
    if (parts.length == 2 && !Header.key(parts[0]).equals(Header.key(layout.kind()))) {
      return false;
    }
    String target = parts[parts.length - 1];
    Optional<Column> column = layout.column(target);
    if (column.isEmpty() && !target.equalsIgnoreCase(ReadOptions.IGNORE)) {
      return false;
    }
    column.ifPresent(
        known -> found.computeIfAbsent(known.name(), name -> new ArrayList<>()).add(position));
    meanings.put(position, target);
    taken.set(position);
    return true;
  }

  private void assignIfFree(int position, String meaning) {
    if (!taken.get(position)
        && layout.column(meaning).filter(column -> position(column) < 0).isPresent()) {
      assign(position, meaning);
    } else if (meaning.contains("(")) {
      formatUnits.put(position, meaning.substring(meaning.indexOf('(')));
    }
  }

  private List<Integer> named(Column column, List<String> names) {
    return free(
        cell ->
            isNamed(keys.get(cell.position()), names)
                && !isLengthRatherThan(column, cell.heading())
                // Brackets are passed over, but a price per km is not the price.
                && (cell.heading().perLength().isEmpty()
                    || column.wording().allows(Heading.PER_LENGTH)));
  }

  /** "Max path length" counts hops, unless it is in km. */
  private boolean isLengthRatherThan(Column column, Heading heading) {
    return column.measure() == Measure.COUNT
        && heading.words().contains(Heading.LENGTH)
        && layout.columns().stream()
            .anyMatch(
                other -> other.measure() == Measure.LENGTH && other.wording().matches(heading));
  }

  static boolean isNamed(String key, List<String> names) {
    Matcher unit = UNIT_AT_END.matcher(key);
    return names.contains(key)
        || (unit.find() && unit.start() > 0 && names.contains(key.substring(0, unit.start())));
  }

  /** Whether further headers differ from those found only in a number, as SRLG1 and SRLG2 do. */
  private boolean isSeries(Column column, List<Integer> more) {
    return !more.isEmpty()
        && Stream.concat(positions(column).stream(), more.stream())
                .map(at -> keys.get(at).replaceAll("\\d", ""))
                .distinct()
                .count()
            == 1;
  }

  /**
   * Among rivals the own name wins, or the content decides. If neither does, an optional column
   * stays unread.
   */
  private List<Integer> narrowed(Column column, List<Integer> rivals) {
    if (rivals.size() < 2) {
      return rivals;
    }
    List<Integer> own =
        rivals.stream()
            .filter(at -> isNamed(keys.get(at), List.of(Header.key(column.name()))))
            .toList();
    if (own.size() == 1) {
      return own;
    }
    List<Integer> told = rivals.stream().filter(at -> column.tells().test(cells.get(at))).toList();
    return told.size() == 1 ? told : column.required() ? rivals : List.of();
  }

  private List<Integer> free(Predicate<Content> test) {
    return cells.stream()
        .filter(cell -> !taken.get(cell.position()) && test.test(cell))
        .map(Content::position)
        .toList();
  }

  private void claim(Column column, List<Integer> positions, boolean byInference) {
    if (!positions.isEmpty() && found.putIfAbsent(column.name(), positions) == null) {
      positions.forEach(taken::set);
      inferred.set(positions.get(0), byInference);
    }
  }

  /** Where a column is, or -1. */
  int position(Column column) {
    return positions(column).isEmpty() ? -1 : positions(column).get(0);
  }

  /** All cells with an equal claim to be a column. */
  List<Integer> positions(Column column) {
    return found.getOrDefault(column.name(), List.of());
  }

  int size() {
    return found.size();
  }

  /** Whether a cell is a column, or is to be ignored. */
  boolean isTaken(int position) {
    return taken.get(position);
  }

  /** Whether the user or the format said what a cell is. */
  boolean isAssigned(int position) {
    return meanings.containsKey(position);
  }

  /** Whether a cell was matched by its wording or its content. */
  boolean isInferred(int position) {
    return inferred.get(position);
  }

  /** What the user or the format says that a cell is, with any unit in brackets. */
  Optional<String> meaning(int position) {
    Optional<String> said = Optional.ofNullable(meanings.get(position));
    return formatUnits.containsKey(position) && said.filter(text -> text.contains("(")).isEmpty()
        ? Optional.of(formatUnits.get(position))
        : said;
  }

  List<Assignments.Assignment> applied() {
    return applied;
  }
}
