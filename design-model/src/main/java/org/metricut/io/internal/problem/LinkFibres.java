package org.metricut.io.internal.problem;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.io.internal.FibreNames;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Table;
import org.metricut.model.Fibre;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Message;

/**
 * Gives the links of a table the fibres that they list, and holds those against the table of
 * fibres.
 */
public final class LinkFibres {
  private final Table table;
  private final Reading reading;
  private final List<Integer> columns;
  private final FibreNames known;
  private final GroupLists lists;
  private final LongArrayList lines = new LongArrayList();

  LinkFibres(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    columns = table.columns().positions(Fibres.COLUMN);
    known = reading.fibreNames();
    lists = new GroupLists(known.ids());
  }

  /** Sees the table's current row. */
  void add(boolean retired) {
    if (!retired) {
      columns.forEach(at -> lists.add(lines.size(), table.text(at)));
    }
    lines.add(table.line());
  }

  /** Replaces the links, one for each row, and returns the risk group of each fibre. */
  List<RiskGroup> applyTo(List<Link> links) {
    Set<String> unknown = new LinkedHashSet<>();
    for (int row = 0; row < links.size(); row++) {
      List<String> fibres = lists.namesOf(row);
      if (!fibres.isEmpty() && known.fault().isPresent() && needsTable()) {
        throw Message.format(
                "%s. If this is no fibres table, use %s",
                known.fault().get(), known.settingAside().orElseThrow())
            .refusal();
      }
      for (String fibre : fibres) {
        if (!known.ids().isEmpty()
            && !known.ids().contains(fibre)
            && unknown.add(fibre)
            && unknown.size() == 1) {
          judgeUnknown(fibre, row);
        }
      }
      if (!fibres.isEmpty()) {
        links.set(row, links.get(row).toBuilder().fibres(fibres).build());
      }
    }
    return lists.groups(links, table.name(), reading);
  }

  /** Whether the links surely refer to the table of fibres, so that its faults end the run. */
  private boolean needsTable() {
    return !known.guessed()
        && columns.stream()
            .map(table.columns()::unconfirmed)
            .anyMatch(
                column ->
                    column
                        .map(cells -> Fibres.hasOwnName(cells) && Fibres.areSure(cells, known))
                        .orElse(true));
  }

  private void judgeUnknown(String fibre, int row) {
    String fault =
        "%s: %s %s"
            .formatted(
                table.place(lines.getLong(row), columns.get(0)),
                CellText.quoted(fibre),
                new KnownNames("fibre", List.copyOf(known.ids())).unknown(fibre));
    Message aside =
        known
            .settingAside()
            .filter(any -> !needsTable())
            .orElseThrow(() -> new InputException(fault));
    reading.warn(
        Message.format(
            "%s (it is read as a fibre of its own; if that is no table of fibres, use %s)",
            fault, aside));
  }

  /** What is left of risk groups without that which the links' fibres already say. */
  public static List<RiskGroup> otherGroups(List<RiskGroup> groups, Network network) {
    List<RiskGroup> others = new ArrayList<>();
    for (RiskGroup group : groups) {
      List<String> links =
          group.links().stream()
              .filter(
                  id -> !network.links().get(network.linkIndex(id)).fibres().contains(group.name()))
              .toList();
      if (!links.isEmpty()) {
        others.add(new RiskGroup(group.name(), links));
      }
    }
    return others;
  }

  /** A link's cell. */
  static String cell(Link link) {
    return String.join("; ", link.fibres());
  }

  /** Refuses to write fibres whose names would be parted otherwise on reading. */
  static void requireListable(Network network) {
    GroupLists lists =
        new GroupLists(network.fibres().stream().map(Fibre::id).collect(Collectors.toSet()));
    List<Link> links = network.links();
    IntStream.range(0, links.size()).forEach(row -> lists.add(row, cell(links.get(row))));
    for (int row = 0; row < links.size(); row++) {
      if (!lists.namesOf(row).equals(links.get(row).fibres())) {
        throw new InputException(
            "the fibres %s of link %s would not read back from a table; rename them without spaces, commas or semicolons"
                .formatted(CellText.quoted(cell(links.get(row))), links.get(row).id()));
      }
    }
  }
}
