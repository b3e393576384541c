package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Sheets;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/** Finds the {@link TableKind#ON_REQUEST} tables of a set, which are never applied unasked. */
record RequestedSheets(TableSet set, Sheets sheets, Reading reading) {
  /**
   * The sheet that holds a table.
   *
   * @param alone whether the file was named just for it, so that its only sheet will do
   */
  Sheet take(TableKind kind, boolean alone) {
    List<Sheets.Entry> found = candidates(kind);
    if (found.isEmpty() && alone && !sheets.isFolder() && sheets.entries().size() == 1) {
      found = sheets.entries();
    }
    Message remedy =
        Message.format(
            ", or say which it is, as in %s", reading.sheets().typed("NAME", kind.label()));
    if (found.size() > 1) {
      throw sheets.rivals(found, kind.label(), remedy);
    }
    return set.take(
        found.isEmpty() ? sheets.first(kind.label(), entry -> false, remedy) : found.get(0), kind);
  }

  /** Leaves the sheets of a table that nobody asked for unread, and says how to apply them. */
  void leaveUnread(TableKind kind, Setting request) {
    for (Sheets.Entry entry : candidates(kind)) {
      if (!set.isInput(entry) && (set.isAssigned(entry) || fits(entry, kind))) {
        set.setApart(entry);
        sheets.leaveUnread(entry);
        // One options file may serve runs with the table and runs without.
        reading.columns().excuse(sheets.glance(entry)::headers);
        reading.note(
            Message.format(
                "%s: %s is not read, since %s apply only when asked for with %s",
                sheets.path(), entry.label(), kind.label(), request.with(sheets.path())));
      }
    }
  }

  /** Those assigned to a table, else those named for it, else those with its word and header. */
  private List<Sheets.Entry> candidates(TableKind kind) {
    Predicate<Sheets.Entry> free = entry -> set.claim(entry).isEmpty();
    return Stream.<Predicate<Sheets.Entry>>of(
            entry -> set.claim(entry).equals(Optional.of(kind)),
            free.and(entry -> TableKind.named(entry.title()).equals(Optional.of(kind))),
            free.and(
                entry -> !entry.hidden() && kind.isMentionedIn(entry.title()) && fits(entry, kind)))
        .map(set::open)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean fits(Sheets.Entry entry, TableKind kind) {
    return kind.fits(sheets.glance(entry), name -> false);
  }
}
