package org.metricut.cli.batch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.cli.commands.BudgetOptions;
import org.metricut.cli.commands.NamesFiles;
import org.metricut.cli.commands.OptionsFile;
import org.metricut.cli.commands.ProblemOptions;
import org.metricut.cli.commands.ReadingOptions;
import org.metricut.cli.terminal.Flags;
import org.metricut.io.internal.table.PlainTable;
import org.metricut.model.InputException;
import org.metricut.model.internal.Names;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Turns a manifest's rows into runs of commands, whose options are its columns. */
final class Manifest {
  static final String NETWORK = "network";
  private static final String NAME = "name";
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remark", "remarks", "description");
  private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x");
  private static final Set<String> NO = Set.of("false", "no", "n", "0");
  private static final Set<Class<?>> NUMBERS =
      Set.of(double.class, Double.class, int.class, Integer.class, long.class, Long.class);

  /** What no common file system refuses, with room for an ending. */
  private static final Pattern FILE_NAME =
      Pattern.compile("[^./\\\\:*?\"<>|\\p{Cc}][^/\\\\:*?\"<>|\\p{Cc}]{0,79}");

  private final Path file;
  private final Map<RowCommand, Map<String, OptionSpec>> options = new EnumMap<>(RowCommand.class);
  private final Set<String> takenNames = new HashSet<>();

  private final Map<String, String> headings = new LinkedHashMap<>();
  private final List<BatchRow> rows = new ArrayList<>();

  private Manifest(Path file) {
    this.file = file;
    for (RowCommand command : RowCommand.values()) {
      Map<String, OptionSpec> own = new LinkedHashMap<>();
      for (OptionSpec option : command.parser().getCommandSpec().options()) {
        if (!option.usageHelp() && !option.versionHelp()) {
          own.put(option.longestName().substring(2), option);
        }
      }
      options.put(command, own);
    }
  }

  /**
   * Reads all rows. A fault in the header is thrown; one in a row stays with that row.
   *
   * @param defaults values for the options that neither a row nor its options file names
   */
  static Manifest read(Path file, Map<String, String> defaults) {
    Manifest manifest = new Manifest(file);
    manifest.readRows(defaults);
    return manifest;
  }

  List<BatchRow> rows() {
    return rows;
  }

  /** Each column's heading as it is written, in their order. */
  Map<String, String> headings() {
    return headings;
  }

  private List<String> optionNames(Predicate<OptionSpec> chosen) {
    return options.values().stream()
        .flatMap(own -> own.entrySet().stream())
        .filter(option -> chosen.test(option.getValue()))
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  private void readRows(Map<String, String> defaults) {
    List<String> numeric = optionNames(option -> NUMBERS.contains(option.type()));
    PlainTable table = PlainTable.read(file, "manifest", NETWORK, numeric);
    List<String> columns = columns(table.headings());
    for (PlainTable.Entry entry : table.rows()) {
      SortedMap<String, String> cells = new TreeMap<>();
      for (int i = 0; i < columns.size(); i++) {
        if (!entry.cells().get(i).isEmpty() && !REMARKS.contains(columns.get(i))) {
          cells.put(columns.get(i), entry.cells().get(i));
        }
      }
      rows.add(row(rows.size() + 1, entry.place(), cells, defaults));
    }
  }

  /** A misspelt option is refused, since passing over it would solve another problem. */
  private List<String> columns(List<String> written) {
    List<String> known =
        Stream.of(List.of(NETWORK, NAME, RowCommand.COLUMN), optionNames(option -> true), REMARKS)
            .flatMap(Collection::stream)
            .toList();
    List<String> columns = new ArrayList<>();
    for (String heading : written) {
      String column =
          heading.isEmpty()
              ? ""
              : known.stream()
                  .filter(name -> key(name).equals(key(heading)))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "%s: the header has %s; use network, name, command, notes or an option of solve, check, tune or risk"
                                  .formatted(file, Names.unknown("column", heading, known))));
      if (!column.isEmpty() && columns.contains(column)) {
        throw new InputException(
            file + ": the header has the column '" + heading + "' twice; remove one");
      }
      columns.add(column);
      headings.put(column, heading);
    }
    return columns;
  }

  private static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }

  private BatchRow row(
      int number, String place, SortedMap<String, String> cells, Map<String, String> defaults) {
    // A row that says solve is the same run as one that says nothing, and keeps its fingerprint.
    cells.computeIfPresent(RowCommand.COLUMN, (column, cell) -> cell.toLowerCase(Locale.ROOT));
    cells.remove(RowCommand.COLUMN, RowCommand.SOLVE.word());
    String given = cells.remove(NAME);
    String wanted = given != null ? given : stem(cells.getOrDefault(NETWORK, ""));
    boolean usable = FILE_NAME.matcher(wanted).matches();
    String name = usable ? wanted : "row-" + number;
    // Case aside, since some file systems would take Run and run for one file.
    while (!takenNames.add(name.toLowerCase(Locale.ROOT))) {
      name += "-" + number;
    }
    try {
      if (given != null && !name.equals(given)) {
        throw new InputException(
            "the name '"
                + given
                + (usable ? "' is taken by an earlier row" : "' cannot be a file's name")
                + "; choose another");
      }
      ParseResult parsed =
          OptionsFile.parse(RowCommand.of(cells)::parser, arguments(cells)).parsed();
      defaults.forEach(
          (option, value) -> {
            if (!parsed.hasMatchedOption("--" + option)) {
              cells.put(option, value);
            }
          });
      NamesFiles command = parsed.commandSpec().commandLine().getCommand();
      boolean namesThreads = cells.containsKey("threads") || parsed.hasMatchedOption("--threads");
      return new BatchRow(
          name,
          place,
          arguments(cells),
          cells,
          namesThreads,
          command.namedInputs(),
          command.outputs(),
          Optional.empty());
    } catch (InputException | ParameterException | InvalidPathException e) {
      return new BatchRow(
          name, place, List.of(), cells, false, List.of(), List.of(), Optional.of(Flags.text(e)));
    }
  }

  private static String stem(String path) {
    return path.replaceAll("[/\\\\]+$", "").replaceAll(".*[/\\\\]", "").replaceAll("\\.\\w*$", "");
  }

  private List<String> arguments(Map<String, String> cells) {
    if (cells.containsKey("")) {
      throw new InputException("the value '" + cells.get("") + "' has no heading; name its column");
    }
    String network = cells.get(NETWORK);
    if (network == null) {
      throw new InputException("the row names no network");
    }
    RowCommand command = RowCommand.of(cells);
    List<String> arguments = new ArrayList<>();
    cells.forEach(
        (column, cell) -> {
          if (!column.equals(NETWORK) && !column.equals(RowCommand.COLUMN)) {
            arguments.addAll(
                arguments(option(command, column), cell, cells.containsKey("options")));
          }
        });
    arguments.addAll(List.of("--", beside(network).toString()));
    return arguments;
  }

  /** A no is passed on only where it must prevail over an options file. */
  private List<String> arguments(OptionSpec option, String cell, boolean hasFile) {
    String name = option.longestName();
    if (option.type() == boolean.class) {
      String word = cell.toLowerCase(Locale.ROOT);
      if (!YES.contains(word) && !NO.contains(word)) {
        throw new InputException("'" + cell + "' for " + name + " is neither yes nor no");
      }
      if (name.equals("--json")) {
        return List.of();
      }
      return YES.contains(word) ? List.of(name) : hasFile ? List.of(name + "=false") : List.of();
    }
    boolean path = ProblemOptions.namesPath(option, cell);
    Stream<String> values = Stream.of(cell);
    if (option.isMultiValue() && !(path && Files.exists(beside(cell)))) {
      boolean maySpace =
          ReadingOptions.FREE_TEXT.contains(name)
              || name.equals(BudgetOptions.BUDGET)
              || (path && cell.contains(";"));
      values = Pattern.compile(maySpace ? "\\s*;\\s*" : "[\\s,;]+").splitAsStream(cell);
    }
    return values.map(value -> name + "=" + (path ? beside(value) : value)).toList();
  }

  private OptionSpec option(RowCommand command, String name) {
    OptionSpec option = Objects.requireNonNull(options.get(command)).get(name);
    if (option == null) {
      throw new InputException(command.word() + " has no --" + name + "; leave that cell empty");
    }
    return option;
  }

  private Path beside(String path) {
    return file.resolveSibling(path);
  }
}
