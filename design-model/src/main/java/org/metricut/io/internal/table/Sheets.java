package org.metricut.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.model.InputException;

/** The tables at one path: the files of a folder, the sheets of a workbook, or one CSV file. */
public final class Sheets {
  private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv", "txt", "tab", "xlsx");

  private final Path path;
  private final boolean folder;
  private final List<Entry> entries;
  private final Reading reading;
  private final Set<String> taken = new HashSet<>();

  /**
   * A table that has not been opened.
   *
   * @param title its name, without a file's ending
   * @param label its name in messages
   */
  record Entry(String title, String label, boolean hidden, Supplier<Sheet> sheet) {}

  private Sheets(Path path, boolean folder, List<Entry> entries, Reading reading) {
    this.path = path;
    this.folder = folder;
    this.entries = entries;
    this.reading = reading;
  }

  /** Lists the tables at a path, reading none of them. */
  public static Sheets open(Path path, Reading reading) {
    FileKind kind = FileKind.of(path);
    List<Entry> entries =
        switch (kind) {
          case FOLDER -> list(path, reading);
          case WORKBOOK -> Workbook.open(path).sheets();
          case TABLE -> List.of(new Entry("", path.toString(), false, () -> new CsvSheet(path)));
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
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> TABLE_ENDINGS.contains(FileKind.ending(file)))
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

  private static List<Entry> list(Path folder, Reading reading) {
    List<Entry> entries = new ArrayList<>();
    for (Path file : tableFiles(folder)) {
      String title = FileKind.stem(file);
      Supplier<Sheet> sheet = () -> open(file, reading).one(List.of(Header.key(title)));
      entries.add(new Entry(title, String.valueOf(file.getFileName()), false, sheet));
    }
    return entries;
  }

  /** The table with one of the names, which are spelt as {@link Header#key} leaves them. */
  public Optional<Sheet> named(List<String> names) {
    List<Entry> found =
        entries.stream().filter(entry -> names.contains(Header.key(entry.title()))).toList();
    if (found.size() > 1) {
      throw new InputException(
          "%s: both %s and %s could be the %s table; rename or remove one"
              .formatted(path, found.get(0).label(), found.get(1).label(), names.get(0)));
    }
    return found.stream().findFirst().map(this::take);
  }

  /** Leaves a table unread without a remark, because another takes its place. */
  public void pass(List<String> names) {
    entries.stream()
        .filter(entry -> names.contains(Header.key(entry.title())))
        .forEach(entry -> taken.add(entry.label()));
  }

  /** The table with one of the names, or else a file's first. */
  public Sheet one(List<String> names) {
    return one(names, List.of());
  }

  /** As {@link #one(List)}, but a first sheet that has one of the other names will not do. */
  public Sheet one(List<String> names, List<String> otherNames) {
    Optional<Sheet> named = named(names);
    if (named.isPresent()) {
      return named.get();
    }
    Optional<Entry> first = entries.stream().filter(entry -> !entry.hidden()).findFirst();
    if (folder || first.isEmpty() || otherNames.contains(Header.key(first.get().title()))) {
      String wanted = folder ? "file " + names.get(0) + ".csv" : "sheet named " + names.get(0);
      String present = Reading.some(entries.stream().map(Entry::label).toList());
      throw new InputException(
          "%s: there is no %s%s; add or rename one"
              .formatted(path, wanted, entries.isEmpty() ? "" : " among " + present));
    }
    if (entries.size() > 1) {
      reading.note(
          "%s: no sheet is named %s, so the first, %s, is read as that table"
              .formatted(path, names.get(0), first.get().label()));
    }
    return take(first.get());
  }

  /** Notes the tables that nobody has asked for, in case one is misnamed. */
  public void noteUnread(String knownNames) {
    List<String> unread =
        entries.stream().map(Entry::label).filter(label -> !taken.contains(label)).toList();
    if (!unread.isEmpty()) {
      reading.note(
          "%s: not read: %s; the tables are named %s"
              .formatted(path, Reading.some(unread), knownNames));
    }
  }

  private Sheet take(Entry entry) {
    taken.add(entry.label());
    return entry.sheet().get();
  }
}
