package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Sheets;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;

/**
 * Finds the fibres and the nodes' totals among sheets that are not named for them. Earlier releases
 * passed over such sheets, so one is read only if it has no fault, unless the user names it.
 */
record FurtherSheets(TableSet set, Sheets sheets, Reading reading) {
  /** The only sheet with a word for fibres in its name, and with figures about them. */
  Optional<Sheets.Entry> fibres() {
    List<Sheets.Entry> worded = set.worded(TableKind.FIBRES);
    if (worded.size() != 1 || UnreadSheets.mentionsBasic(worded.get(0))) {
      return Optional.empty();
    }
    Glance glance = sheets.glance(worded.get(0));
    return Optional.of(worded.get(0))
        .filter(
            entry ->
                FibreTable.hasFigures(glance)
                    && !SheetNames.isDoubtful(entry.title(), TableKind.FIBRES, glance))
        .filter(
            entry ->
                glance.faultOf((sheet, aside) -> FibreTable.read(sheet, false, aside)).isEmpty());
  }

  /** The sheet that has the name and header of the fibres, unless the user names one. */
  Optional<Sheets.Entry> unaskedFibres() {
    List<Sheets.Entry> claimed =
        set.open(entry -> set.claim(entry).equals(Optional.of(TableKind.FIBRES)));
    return claimed.size() == 1 && !set.isAssigned(claimed.get(0))
        ? Optional.of(claimed.get(0))
        : Optional.empty();
  }

  /** Leaves that sheet unread if it has a fault, as it may be an inventory that no link needs. */
  Optional<Message> setApartIfFaulty(Sheets.Entry entry) {
    Glance glance = sheets.glance(entry);
    Optional<Message> fault = glance.faultOf((sheet, aside) -> FibreTable.read(sheet, true, aside));
    if (fault.isPresent()) {
      set.setApart(entry);
      sheets.leaveUnread(entry);
      reading.columns().excuse(glance::headers);
      reading.warn(
          Message.format(
              "%s. Until then, that table is not read. If it does not matter, use %s",
              fault.get(), ignoring(entry)));
    }
    return fault;
  }

  /**
   * Sets apart the sheets that have only the nodes' totals, and stand beside the table of nodes.
   *
   * @param hasNodes whether a file outside the set is that table
   */
  List<Sheets.Entry> setApartTotals(boolean hasNodes) {
    List<Sheets.Entry> totals = new ArrayList<>(set.open(this::holdsTotals));
    if (!hasNodes && set.open(entry -> isClaimed(entry) && !totals.contains(entry)).isEmpty()) {
      // With no other table of nodes, one of these is that.
      boolean alone = totals.containsAll(set.worded(TableKind.NODES));
      totals.stream()
          .filter(
              entry ->
                  TableKind.named(entry.title()).isPresent()
                      || (alone
                          && (set.isAssigned(entry)
                              || TableKind.NODES.isMentionedIn(entry.title()))))
          .findFirst()
          .ifPresent(totals::remove);
    }
    totals.forEach(set::setApart);
    return totals;
  }

  private boolean isClaimed(Sheets.Entry entry) {
    return set.claim(entry).equals(Optional.of(TableKind.NODES));
  }

  private boolean holdsTotals(Sheets.Entry entry) {
    boolean worded =
        set.claim(entry).isEmpty() && !entry.hidden() && SheetNames.mayNameTotals(entry.title());
    return (worded || isClaimed(entry)) && NodeTotals.areAllOf(sheets.glance(entry));
  }

  /** The network with the totals of such a sheet. A fault waits for a run that needs them. */
  Network withTotals(Network network, Sheets.Entry entry, Heading units) {
    Optional<Message> fault =
        set.isAssigned(entry)
            ? Optional.empty()
            : sheets
                .glance(entry)
                .faultOf((sheet, aside) -> NodeTotals.apply(sheet, network, units, aside));
    if (fault.isEmpty()) {
      return NodeTotals.apply(take(entry, TableKind.NODES), network, units, reading);
    }
    sheets.leaveUnread(entry);
    reading
        .measured()
        .fault(Message.format("%s. To leave that table out, use %s", fault.get(), ignoring(entry)));
    return network;
  }

  Sheet take(Sheets.Entry entry, TableKind kind) {
    if (!set.isAssigned(entry)) {
      reading.note(
          "%s: %s is read as a table of %s".formatted(sheets.path(), entry.label(), kind.label()));
    }
    return set.take(entry, kind);
  }

  /** The setting that leaves a sheet unread. */
  Message ignoring(Sheets.Entry entry) {
    return reading.sheets().typed(entry.title(), ReadOptions.IGNORE);
  }
}
