package org.metricut.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;

/** A row matched against the columns of one kind of table. */
public final class Header {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern OTHER_THAN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LONGEST = 200;

  private final Sheet sheet;
  private final Layout layout;
  private final Reading reading;
  private final Start start;
  private final List<Content> cells;
  private final Matching matching;

  /** The cells that only their content made the ends. */
  private Set<Integer> guessed = Set.of();

  /** Whether it is a row of data, in a table that has no header. */
  private boolean data;

  private Header(Sheet sheet, Layout layout, Sample sample, boolean sampled, Reading reading) {
    this(sheet, layout, sample, sampled, Map.of(), reading);
  }

  private Header(
      Sheet sheet,
      Layout layout,
      Sample sample,
      boolean sampled,
      Map<Column, Integer> told,
      Reading reading) {
    this.sheet = sheet;
    this.layout = layout;
    this.reading = reading;
    start = sample.start();
    cells = sample.columns();
    matching = new Matching(layout, start.header().texts(), cells, sampled, told, sheet, reading);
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
  static Header find(Sheet sheet, List<Start> starts, Layout layout, Reading reading) {
    Header best = null;
    for (Start start : starts) {
      // One word may be a title; a row with two known headers is the header.
      if (best != null
          && best.score() > 1
          && best.isComplete()
          && best.line() < start.header().line()) {
        break;
      }
      // Spaces come last, and only where no other separator gives a header.
      if (best != null
          && start.separator() == Start.SPACES
          && best.start.separator() != Start.SPACES
          && best.isComplete()
          && best.cells.size() > 1) {
        break;
      }
      Header next = new Header(sheet, layout, Sample.bare(start), false, reading);
      if (best == null
          || (next.isComplete() == best.isComplete() ? next.beats(best) : next.isComplete())) {
        best = next;
      }
    }
    if (best == null) {
      throw new InputException(sheet.name() + ": no row can be read as a header; check its quotes");
    }
    if (!layout.isAssignable()) {
      return best;
    }
    Header header = best.at(best.start);
    if (Ends.areIn(layout) && HeaderRow.isData(header, starts)) {
      header = best.at(HeaderRow.first(best.start, starts));
      header.data = HeaderRow.isData(header, starts);
    }
    return header;
  }

  /** As {@link #find}, for a table of links, whose ends may be told by their content alone. */
  static Header findLinks(Sheet sheet, List<Start> starts, Layout layout, Reading reading) {
    Header worded = find(sheet, starts, layout, reading);
    return worded.isComplete() ? worded : HeaderRow.overEnds(starts, worded::at).orElse(worded);
  }

  private Header at(Start other) {
    return new Header(sheet, layout, Sample.of(other), true, reading);
  }

  Header withEnds(Ends.Pair ends) {
    Map<Column, Integer> told =
        Map.of(
            layout.column("source").orElseThrow(), ends.source(),
            layout.column("target").orElseThrow(), ends.target());
    Header header = new Header(sheet, layout, new Sample(start, cells), true, told, reading);
    header.guessed = told.values().stream().filter(this::isGuessed).collect(Collectors.toSet());
    return header;
  }

  /** Whether neither its header nor the user says that a cell is an end. */
  boolean isGuessed(int position) {
    return guessed.contains(position)
        || Stream.of("source", "target")
            .flatMap(name -> layout.column(name).stream())
            .noneMatch(end -> matching.position(end) == position);
  }

  long line() {
    return start.header().line();
  }

  private boolean beats(Header other) {
    return score() > other.score()
        || (score() == other.score()
            && line() == other.line()
            && cells.size() > other.cells.size()
            && (start.separator() != Start.SPACES || other.cells.size() == 1));
  }

  Start start() {
    return start;
  }

  Layout layout() {
    return layout;
  }

  Matching matching() {
    return matching;
  }

  /** Each cell of the header, with the start of its column. */
  List<Content> cells() {
    return cells;
  }

  int score() {
    return matching.size();
  }

  private List<Column> missing() {
    return layout.columns().stream()
        .filter(column -> column.required() && (data || matching.position(column) < 0))
        .toList();
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  int[] numberColumns() {
    return layout.columns().stream()
        .filter(Column::isNumeric)
        .flatMap(column -> matching.positions(column).stream())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Makes this the table's header, or refuses it. Each column that was inferred is noted. */
  void accept() {
    recordAssignments();
    if (!isComplete()) {
      throw incomplete("");
    }
    List<String> inferred = new ArrayList<>();
    for (Column column : layout.columns()) {
      List<Integer> found = matching.positions(column);
      if (found.size() > 1 && !column.repeatable()) {
        throw rivals(column, found.get(0), found.get(1));
      }
      for (int at : found) {
        requireSuitableUnit(column, at);
        if (matching.isInferred(found.get(0)) && !key(text(at)).equals(key(column.name()))) {
          inferred.add(CellText.quoted(text(at)) + " as " + column.name());
        }
      }
    }
    if (!inferred.isEmpty()) {
      reading.note(sheet.name() + ": read " + String.join(", ", inferred));
    }
  }

  /** A unit that the user gives takes the place of the header's, which may be wrong. */
  void requireSuitableUnit(Column column, int at) {
    Optional<String> foreign = column.foreignUnit(cells.get(at).heading());
    if (foreign.isEmpty()
        || !matching.isAssigned(at)
        || matching.meaning(at).filter(said -> said.matches("(?i).*\\((?!as is).*")).isPresent()) {
      return;
    }
    throw Message.format(
            "%s: %s cannot be read as %s, since its unit is that of %s. Give %s in a column of its own, and set this one aside with %s",
            sheet.place(line()),
            CellText.quoted(cells.get(at).heading().text()),
            column.name(),
            foreign.get(),
            column.name(),
            reading.columns().typed(text(at), ReadOptions.IGNORE))
        .refusal();
  }

  private void recordAssignments() {
    reading.columns().offer(start.header().texts(), layout.names());
    matching.applied().forEach(reading.columns()::apply);
  }

  private String text(int position) {
    return start.header().text(position);
  }

  InputException rivals(Column column, int one, int other) {
    boolean settable =
        layout.isAssignable()
            && !text(one).equalsIgnoreCase(text(other))
            && !matching.isAssigned(one);
    return Message.format(
            "%s: columns %s (%s) and %s (%s) could both be %s; give that name to one alone%s",
            sheet.place(line()),
            sheet.columnName(one),
            text(one),
            sheet.columnName(other),
            text(other),
            column.name(),
            settable
                ? Message.format(
                    ", or choose as in %s", reading.columns().typed(text(one), column.name()))
                : Message.EMPTY)
        .refusal();
  }

  InputException incomplete(String otherForm) {
    recordAssignments();
    List<String> required =
        layout.columns().stream().filter(Column::required).map(Column::name).toList();
    return Message.format(
            "%s: %s has no column %s; %s table needs a header row with %s%s%s",
            sheet.place(line()),
            CellText.quoted(String.join(", ", start.header().texts())),
            missing().stream().map(Column::name).collect(Collectors.joining(" or ")),
            (layout.kind().startsWith("e") ? "an " : "a ") + layout.kind(),
            String.join(", ", required),
            otherForm,
            layout.isAssignable() ? remedy() : Message.EMPTY)
        .refusal();
  }

  /** The cell that speaks of a column, or else the only one that could hold it. */
  private static Optional<Content> likeliest(Column column, List<Content> free) {
    List<Content> possible =
        free.stream()
            .filter(cell -> cell.holdsNumbers() == column.isNumeric())
            .filter(cell -> column.foreignUnit(cell.heading()).isEmpty())
            .toList();
    return possible.stream()
        .filter(cell -> possible.size() == 1 || column.wording().isMentionedIn(cell.heading()))
        .findFirst();
  }

  /** The options that would settle the missing columns, with the likeliest headers filled in. */
  private Message remedy() {
    if (data) {
      return Message.concat(". This line looks like the rows below it; add a header above it");
    }
    Optional<Message> misfit = reading.columns().misfit();
    if (misfit.isPresent()) {
      return Message.format(". %s", misfit.get());
    }
    List<Content> free = new ArrayList<>(cells);
    free.removeIf(cell -> matching.isTaken(cell.position()) || text(cell.position()).isEmpty());
    if (missing().stream().anyMatch(column -> column.measure() == Measure.MONEY)
        && cells.stream().anyMatch(cell -> cell.heading().perLength().isPresent())
        && free.stream().noneMatch(Content::holdsNumbers)) {
      return Message.concat(
          ". A price per km is cost_per_km; add a column cost, with 0 if there is no fixed part");
    }
    Optional<Ends.Pair> ends = Ends.areIn(layout) ? new Ends(this).likely() : Optional.empty();
    ends.ifPresent(
        pair ->
            free.removeIf(
                cell -> cell.position() == pair.source() || cell.position() == pair.target()));
    List<Message> options = new ArrayList<>();
    for (Column column : missing()) {
      Optional<Content> likeliest =
          switch (column.name()) {
            case "source" -> ends.map(pair -> cells.get(pair.source()));
            case "target" -> ends.map(pair -> cells.get(pair.target()));
            default -> Optional.empty();
          };
      likeliest = likeliest.or(() -> likeliest(column, free));
      likeliest.ifPresent(free::remove);
      options.add(
          reading
              .columns()
              .typed(likeliest.map(cell -> text(cell.position())).orElse("HEADER"), column.name()));
    }
    Optional<List<String>> below =
        ends.filter(pair -> score() == 0).flatMap(pair -> new Ends(this).loneFirstRow(pair));
    return Message.concat(
        below
            .map(
                names ->
                    Message.format(
                        ". If it is a title above the header, use %s. If it is the header, use ",
                        Message.together(
                            List.of(
                                reading.columns().typed(names.get(0), "source"),
                                reading.columns().typed(names.get(1), "target")))))
            .orElse(Message.concat(". Say which is which, as in ")),
        Message.together(options),
        ends.filter(pair -> !new Ends(this).isOriented(pair)).isPresent()
            ? ", or the other way round"
            : "",
        missing().stream().anyMatch(column -> column.name().equals("demand") && column.isNumeric())
                && free.stream().filter(Content::holdsNumbers).count() > 1
            ? ". If there is a column for each period, name each as demand"
            : "",
        score() == 0 && sheet instanceof CsvSheet
            ? ". If this is no table: metricut reads " + FileKind.READABLE
            : "");
  }
}
