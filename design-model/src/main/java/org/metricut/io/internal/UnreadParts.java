package org.metricut.io.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.metricut.model.InputException;
import org.metricut.model.Unread;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * Collects what the readers pass over. It also applies the user's {@code ignore}, so that whatever
 * it lists can be set aside, whichever reader met it.
 */
public final class UnreadParts {
  private final Assignments columns;
  private final Assignments sheets;

  /** Each with the setting that sets it aside. */
  private final Map<Unread, Message> parts = new LinkedHashMap<>();

  private final Map<String, Origin> origins = new HashMap<>();
  private final Set<Origin> read = new HashSet<>();

  /** A table and the file that holds it, as in {@link Unread}. */
  public record Origin(Path file, String table) {
    private Origin absolute() {
      return new Origin(file.toAbsolutePath().normalize(), table);
    }
  }

  UnreadParts(Assignments columns, Assignments sheets) {
    this.columns = columns;
    this.sheets = sheets;
  }

  /** Records that a table is read, under the name that messages give it. */
  public void opened(String name, Origin origin) {
    origins.put(name, origin);
    read.add(origin.absolute());
  }

  /** The table that was {@linkplain #opened opened} under a name. Any other is a graph's edges. */
  public Origin origin(String name) {
    Origin known = origins.get(name);
    return known != null ? known : new Origin(Path.of(name), "edges");
  }

  /**
   * Records columns or attributes, and returns those that are not set to {@code ignore}.
   *
   * @param kind the table's name in {@code --column 'HEADER=table.ignore'}
   */
  public List<String> columns(Origin origin, String kind, List<String> names) {
    columns.offer(names, List.of());
    List<String> open = names.stream().filter(name -> !columns.ignores(name, names, kind)).toList();
    for (String name : open) {
      add(
          origin,
          Optional.of(name),
          columns,
          name,
          kind.replace(' ', '_') + "." + ReadOptions.IGNORE);
    }
    return open;
  }

  /** Records a whole sheet or file, which {@code --sheet} knows by this name or by its table's. */
  public void sheet(Origin origin, String name) {
    if (!sheets.ignores(name, List.of(), "") && !sheets.ignores(origin.table(), List.of(), "")) {
      add(origin, Optional.empty(), sheets, name, ReadOptions.IGNORE);
    }
  }

  private void add(
      Origin origin, Optional<String> column, Assignments kind, String name, String meaning) {
    parts.put(
        new Unread(origin.file(), origin.table(), column, kind.shellOption(name, meaning)),
        kind.typed(name, meaning));
  }

  /** All so far. A workbook may be opened for several tables, each of which leaves the others. */
  public List<Unread> list() {
    return parts.keySet().stream()
        .filter(
            part ->
                part.column().isPresent()
                    || !read.contains(new Origin(part.file(), part.table()).absolute()))
        .toList();
  }

  /** Names them all in one line, table by table. */
  public static String words(List<Unread> unread) {
    return unread.stream()
        .collect(Collectors.groupingBy(UnreadParts::place, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            table ->
                table.getValue().get(0).column().isEmpty()
                    ? "all of " + table.getKey()
                    : table.getValue().stream()
                        .map(part -> "'" + part.column().orElse("") + "'")
                        .collect(Collectors.joining(", ", "", " in " + table.getKey())))
        .collect(Collectors.joining("; "))
        .replaceAll("\\p{Cc}+", " ");
  }

  private static String place(Unread part) {
    String file = String.valueOf(part.file().getFileName());
    if (FileKind.ending(part.file()).startsWith("xls")
        && !part.table().equals(FileKind.stem(part.file()))) {
      return "sheet '" + part.table() + "'";
    }
    return part.table().equals(FileKind.stem(part.file()))
        ? file
        : "the " + part.table() + " of " + file;
  }

  /** Refuses input of which anything is unread. */
  public void requireNone() {
    List<Unread> unread = list();
    if (!unread.isEmpty()) {
      throw refusal(unread, Message.together(unread.stream().map(parts::get).distinct().toList()));
    }
  }

  /** The refusal of these parts, with the settings that set them aside. */
  public static InputException refusal(List<Unread> unread, Message settingAside) {
    return Message.format(
            "%s ends the run, since this is not read: %s. Say what each is, or set it aside with %s",
            Setting.READ_ALL, words(unread), settingAside)
        .refusal();
  }
}
