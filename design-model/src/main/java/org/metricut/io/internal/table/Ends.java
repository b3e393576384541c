package org.metricut.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.unit.Heading;

/**
 * Finds the two ends of links by what their columns hold. Only they draw on one set of names and
 * still differ in each row.
 */
final class Ends {
  private static final int ROWS = 2000;
  private static final int MOST_COLUMNS = 64;

  /** One row in so many may be faulty. Reading proper then names it. */
  private static final int ROWS_PER_FAULT = 20;

  /** The ports at the two ends share their names too. */
  private static final Set<String> PORTS = Set.of("port", "interface", "intf", "if");

  private final Header header;
  private final Column source;
  private final Column target;
  private final List<List<String>> rows;

  /** The positions of a source and a target. */
  record Pair(int source, int target) {}

  /** Takes a header of a layout that {@linkplain #areIn has ends}. */
  Ends(Header header) {
    this.header = header;
    source = header.layout().column("source").orElseThrow();
    target = header.layout().column("target").orElseThrow();
    rows =
        Sample.firstRows(header.start(), ROWS).stream()
            .filter(row -> !Table.isTotal(row.text(row.firstFilled(0))))
            .map(row -> row.cells().stream().limit(MOST_COLUMNS).map(CellText::clean).toList())
            .toList();
  }

  static boolean areIn(Layout layout) {
    return layout.names().containsAll(List.of("source", "target"));
  }

  /** The ends, if just one pair of columns can be them. */
  Optional<Pair> sure() {
    List<Pair> pairs = pairs();
    return pairs.size() == 1 && pairedStar(pairs.get(0)).isEmpty()
        ? Optional.of(pairs.get(0))
        : Optional.empty();
  }

  /**
   * Other columns that may be the ends of a star, which share no name. They stand side by side, one
   * repeats its names, and they tell the rows apart as well as the pair does.
   */
  List<Pair> stars(Pair pair) {
    if (speaksOfNodes(pair) || isOriented(pair)) {
      return List.of();
    }
    List<Content> others =
        candidates().stream()
            .filter(cell -> !cell.holdsNumbers() && cell.position() != idPosition())
            .filter(cell -> cell.position() != pair.source() && cell.position() != pair.target())
            .toList();
    List<Pair> stars = new ArrayList<>();
    for (int i = 1; i < others.size(); i++) {
      Content left = others.get(i - 1);
      Content right = others.get(i);
      Pair star = new Pair(left.position(), right.position());
      if (left.position() + 1 == right.position()
          && (left.hasRepeats() || right.hasRepeats())
          && variety(star) >= variety(pair)) {
        stars.add(star);
      }
    }
    return stars;
  }

  /** A star whose headers belong together, as "Place X" and "Place Y" do. */
  private Optional<Pair> pairedStar(Pair pair) {
    return stars(pair).stream()
        .filter(
            star ->
                !Collections.disjoint(
                    heading(star.source()).words(), heading(star.target()).words()))
        .findFirst();
  }

  private long variety(Pair pair) {
    return rows.stream()
        .map(row -> List.of(text(row, pair.source()), text(row, pair.target())))
        .distinct()
        .count();
  }

  private Heading heading(int column) {
    return header.cells().get(column).heading();
  }

  /** Whether the headers say which end is the source. */
  boolean isOriented(Pair pair) {
    return leaning(heading(pair.source())) != leaning(heading(pair.target()))
        || !header.isGuessed(pair.source())
        || !header.isGuessed(pair.target());
  }

  /** The names at the ends of the first row, if no other row has them, as with a header. */
  Optional<List<String>> loneFirstRow(Pair pair) {
    List<List<String>> ends =
        rows.stream()
            .map(row -> List.of(text(row, pair.source()), text(row, pair.target())))
            .toList();
    return ends.size() > 2
            && sharesNames(pair)
            && ends.stream().skip(1).allMatch(row -> Collections.disjoint(row, ends.get(0)))
        ? Optional.of(ends.get(0))
        : Optional.empty();
  }

  /** The ends to suggest: columns that share names, or else the only two that hold any. */
  Optional<Pair> likely() {
    List<Content> names =
        candidates().stream()
            .filter(cell -> !cell.holdsNumbers() && cell.position() != idPosition())
            .toList();
    return pairs().stream()
        .findFirst()
        .map(pair -> pairedStar(pair).orElse(pair))
        .or(() -> names.size() == 2 ? oriented(names.get(0), names.get(1)) : Optional.empty());
  }

  /** Whether a name stands at either end in some row, in any case. */
  boolean has(Pair pair, String name) {
    return rows.stream()
        .anyMatch(
            row ->
                areAlike(text(row, pair.source()), name)
                    || areAlike(text(row, pair.target()), name));
  }

  /** Case tells only single letters apart, as the header u from the node U. */
  static boolean areAlike(String one, String other) {
    return one.length() > 1 ? one.equalsIgnoreCase(other) : one.equals(other);
  }

  private List<Pair> pairs() {
    List<Content> all = candidates();
    List<Content> names = all.stream().filter(cell -> !cell.holdsNumbers()).toList();
    // Numbers overlap by chance, so they name nodes only where nothing else could.
    List<Content> columns =
        names.size() >= 2
            ? names
            : all.stream().filter(cell -> cell.holdsCountsUpTo(Double.MAX_VALUE)).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < columns.size(); j++) {
        oriented(columns.get(i), columns.get(j)).filter(this::sharesNames).ifPresent(pairs::add);
      }
    }
    List<Pair> worded = pairs.stream().filter(this::speaksOfNodes).toList();
    return worded.isEmpty() ? pairs : worded;
  }

  /** A column that is taken as the links' names may still be that of their source. */
  private List<Content> candidates() {
    Matching matching = header.matching();
    int id = idPosition();
    List<Content> columns = new ArrayList<>();
    for (Content cell : header.cells().subList(0, Math.min(MOST_COLUMNS, header.cells().size()))) {
      int at = cell.position();
      boolean free = !matching.isTaken(at) || (at == id && !matching.isAssigned(at));
      if (at == matching.position(source)
          || at == matching.position(target)
          || (free && holdsNames(cell))) {
        columns.add(cell);
      }
    }
    return columns;
  }

  private int idPosition() {
    return header.layout().column("id").map(header.matching()::position).orElse(-1);
  }

  private boolean holdsNames(Content cell) {
    long empty = rows.stream().filter(row -> text(row, cell.position()).isEmpty()).count();
    return !cell.isEmpty()
        && empty <= rows.size() / ROWS_PER_FAULT
        && !cell.heading().text().isEmpty()
        && !cell.heading().hasAny(PORTS)
        && cell.heading().words().stream().noneMatch(word -> word.startsWith("<"))
        && !cell.holdsTimes()
        && !cell.most(text -> text.matches("(?s).*\\d/\\d.*"));
  }

  /** The source is on the left, unless the headers say otherwise. Ends that are known stay so. */
  private Optional<Pair> oriented(Content left, Content right) {
    Pair inOrder = new Pair(left.position(), right.position());
    Pair turned = new Pair(right.position(), left.position());
    List<Pair> both = new ArrayList<>(List.of(inOrder, turned));
    if (leaning(left.heading()) > leaning(right.heading())) {
      Collections.reverse(both);
    }
    return both.stream()
        .filter(pair -> agrees(source, pair.source()) && agrees(target, pair.target()))
        .findFirst();
  }

  private int leaning(Heading heading) {
    boolean first = source.wording().isMentionedIn(heading) || heading.words().contains("start");
    boolean second = target.wording().isMentionedIn(heading) || heading.words().contains("peer");
    return Boolean.compare(second, first);
  }

  private boolean agrees(Column end, int position) {
    int known = header.matching().position(end);
    return known < 0 || known == position;
  }

  private boolean sharesNames(Pair pair) {
    Set<String> sources = new HashSet<>();
    Set<String> targets = new HashSet<>();
    int loops = 0;
    for (List<String> row : rows) {
      sources.add(text(row, pair.source()));
      targets.add(text(row, pair.target()));
      loops += text(row, pair.source()).equals(text(row, pair.target())) ? 1 : 0;
    }
    long shared = sources.stream().filter(n -> !n.isEmpty() && targets.contains(n)).count();
    // A node with one link stands in only one of the columns.
    return loops <= rows.size() / ROWS_PER_FAULT
        && shared > 0
        && 4 * shared >= Math.min(sources.size(), targets.size());
  }

  boolean speaksOfNodes(Pair pair) {
    return header.cells().get(pair.source()).heading().words().stream()
        .anyMatch(word -> word.length() > 2 && source.wording().known().contains(word));
  }

  private static String text(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
