package org.metricut.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.UnreadParts;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;

/** The tables at one path: the files of a folder, the sheets of a workbook, or one CSV file. */
public final class Sheets {
  private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv", "txt", "tab", "xlsx");
  private static final Pattern OTHER_TABLES =
      Pattern.compile("(?i)\\.(xls[mb]?|ods|numbers|parquet|[ct]sv\\.(gz|zip|bz2|xz))$");

  private final Path path;
  private final boolean folder;
  private final List<Entry> entries;
  private final Reading reading;
  private final Map<String, Sheet> glanced = new HashMap<>();

  /**
   * A table that has not been opened.
   *
   * @param title its name, without a file's ending
   * @param label its name in messages
   */
  public record Entry(String title, String label, boolean hidden, Supplier<Sheet> sheet) {}

  private Sheets(Path path, boolean folder, List<Entry> entries, Reading reading) {
    this.path = path;
    this.folder = folder;
    this.entries = entries;
    this.reading = reading;
  }

  /** Lists the tables at a path, reading none of them. */
  public static Sheets open(Path path, Reading reading) {
    FileKind kind = FileKind.of(path, reading);
    List<Entry> entries =
        switch (kind) {
          case FOLDER -> entries(tableFiles(path), reading);
          case WORKBOOK -> Workbook.open(path).sheets();
          case TABLE ->
              List.of(new Entry("", path.toString(), false, () -> new CsvSheet(path, reading)));
          default ->
              throw new InputException(
                  path + ": this is " + kind.description() + "; a CSV or .xlsx table is needed");
        };
    if (kind != FileKind.FOLDER) {
      reading.opened(path);
    }
    return new Sheets(path, kind == FileKind.FOLDER, entries, reading);
  }

  /** The files in a folder that could be tables, in order of name. */
  public static List<Path> tableFiles(Path folder) {
    return files(folder, file -> TABLE_ENDINGS.contains(FileKind.ending(file)));
  }

  private static List<Path> files(Path folder, Predicate<Path> wanted) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(wanted)
          // Hidden files, and the lock files of spreadsheet programs.
          .filter(file -> !String.valueOf(file.getFileName()).matches("(?s)(\\.|~\\$).*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw TextInput.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw TextInput.unreadable(folder, new IOException(e.getMessage(), e));
    }
  }

  private static List<Entry> entries(List<Path> files, Reading reading) {
    return files.stream()
        .map(
            file ->
                new Entry(
                    FileKind.stem(file),
                    String.valueOf(file.getFileName()),
                    false,
                    () -> inFolder(file, reading)))
        .toList();
  }

  private static Sheet inFolder(Path file, Reading reading) {
    return open(file, reading).one(Header.key(FileKind.stem(file)));
  }

  /** The folder or file. */
  public Path path() {
    return path;
  }

  /** Whether the tables are files. */
  public boolean isFolder() {
    return folder;
  }

  /** The tables, in the order of their tabs or names. */
  public List<Entry> entries() {
    return entries;
  }

  /** Opens a table in order to read it. */
  public Sheet take(Entry entry) {
    Sheet sheet = glanced.remove(entry.label());
    Sheet opened = sheet != null ? sheet : entry.sheet().get();
    reading.unread().opened(opened.name(), origin(entry));
    return opened;
  }

  /** Reports a table as unread. */
  public void leaveUnread(Entry entry) {
    reading.unread().sheet(origin(entry), folder ? entry.label() : entry.title());
  }

  private UnreadParts.Origin origin(Entry entry) {
    return new UnreadParts.Origin(
        folder ? path.resolve(entry.label()) : path,
        entry.title().isEmpty() ? FileKind.stem(path) : entry.title());
  }

  /**
   * A folder's other files that may hold a table, such as {@code links.ods} or {@code
   * traffic.csv.gz}. They are never opened.
   */
  public List<Entry> otherFiles(Predicate<String> namesTable) {
    return folder
        ? entries(
            files(
                path,
                file ->
                    !TABLE_ENDINGS.contains(FileKind.ending(file))
                        && Files.isRegularFile(file)
                        && (OTHER_TABLES.matcher(String.valueOf(file.getFileName())).find()
                            || namesTable.test(FileKind.stem(file)))),
            reading)
        : List.of();
  }

  /** Looks at a table without making it an input, and without a note. */
  public Glance glance(Entry entry) {
    Reading aside = reading.aside();
    return Glance.at(
        () ->
            folder
                ? inFolder(path.resolve(entry.label()), aside)
                : glanced.computeIfAbsent(entry.label(), label -> entry.sheet().get()),
        aside);
  }

  /** The table whose name has this {@link Header#key}, or else a file's first. No other is read. */
  public Sheet one(String name) {
    List<Entry> named =
        entries.stream().filter(entry -> Header.key(entry.title()).equals(name)).toList();
    if (named.size() > 1) {
      throw rivals(named, name, Message.EMPTY);
    }
    Entry chosen = named.isEmpty() ? first(name, entry -> true, Message.EMPTY) : named.get(0);
    entries.stream().filter(entry -> !entry.equals(chosen)).forEach(this::leaveUnread);
    return take(chosen);
  }

  /** The first visible sheet of a file, which stands in for a table that no sheet is named for. */
  public Entry first(String name, Predicate<Entry> willDo, Message remedy) {
    Optional<Entry> first =
        entries.stream().filter(entry -> !entry.hidden()).findFirst().filter(willDo);
    if (folder || first.isEmpty()) {
      String wanted = folder ? "file " + name + ".csv" : "sheet named " + name;
      String present = Reading.some(entries.stream().map(Entry::label).toList());
      throw Message.format(
              "%s: there is no %s%s; add or rename one%s",
              path, wanted, entries.isEmpty() ? "" : " among " + present, remedy)
          .refusal();
    }
    if (entries.size() > 1) {
      reading.note(
          "%s: no sheet is named %s, so the first, %s, is read as that table"
              .formatted(path, name, first.get().label()));
    }
    return first.get();
  }

  /** The error for two tables with an equal claim to a name. */
  public InputException rivals(List<Entry> found, String name, Message remedy) {
    return Message.format(
            "%s: both %s and %s could be the %s table; rename or remove one%s",
            path, found.get(0).label(), found.get(1).label(), name, remedy)
        .refusal();
  }
}
