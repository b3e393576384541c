package org.metricut.io.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UnlimitedLinks;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.AttributeSheet;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;

/** Reads what a row of a table, or an edge of a graph, says of a link beside its name and ends. */
public final class LinkFields {
  private final Table table;
  private final Reading reading;
  private final Bundles bundles;
  private final Amounts lengths;
  private final Amounts setupCosts;
  private final Amounts routingCosts;
  private final Amounts installedCosts;
  private final GroupLists groups = new GroupLists(Set.of());
  private final BitSet outOfService = new BitSet();
  private final BitSet filledOnEmptyLinks = new BitSet();
  private final Set<String> strangeStatuses = new LinkedHashSet<>();
  private final List<String> unticked = new ArrayList<>();
  private final List<String> blank = new ArrayList<>();
  private final List<String> datedCandidates = new ArrayList<>();
  private final Map<List<String>, Integer> pairs = new HashMap<>();
  private final IntArrayList unreadCells = new IntArrayList();
  private final Repeats repeats;
  private final LinkMetrics metrics;
  private final MemberRows memberRows;
  private final LinkLoads loads;
  private final LinkLatencies latencies;
  private final LinkFibres fibres;
  private final FailureColumns failures;
  private int count;

  /**
   * Prepares for the table's rows.
   *
   * @param common states the units of the whole set of tables
   */
  public LinkFields(Table table, Heading common, Reading reading) {
    this.table = table;
    this.reading = reading;
    bundles = new Bundles(table, common, reading);
    repeats = new Repeats(table);
    memberRows = new MemberRows(table, reading);
    metrics = new LinkMetrics(table, reading);
    loads = new LinkLoads(table, bundles.hasCapacity(), common, reading);
    latencies = new LinkLatencies(table, reading);
    fibres = new LinkFibres(table, reading);
    failures = new FailureColumns(table, reading);
    lengths = table.amounts(LinkColumns.LENGTH, "the length", common);
    setupCosts = table.amounts(LinkColumns.SETUP, "the setup cost", common);
    routingCosts = table.amounts(LinkColumns.ROUTING, "the routing cost", common);
    installedCosts = table.amounts(LinkColumns.INSTALLED_COST, "the installed cost", common);
  }

  /** The link in the table's current row. It may get its metric only in {@link #finish}. */
  public Link read(String id, String source, String target) {
    Link.Builder link = Link.builder(id, source, target);
    LinkStatus status = status(id);
    boolean unlimited = status == LinkStatus.IN_SERVICE && isInfinite(bundles.capacityColumn());
    double installed = 0;
    if (unlimited) {
      installed = UnlimitedLinks.MARK;
      link.installedCapacity(installed);
    } else if (status == LinkStatus.IN_SERVICE) {
      installed = bundles.install(id, link);
    }
    boolean barred = installed == 0 && isInfinite(table.position(LinkColumns.SETUP));
    if (barred) {
      reading.noteOnce(table.name() + ": links with an infinite setup cost are never built");
    }
    link.setupCost(barred ? 0 : cost(setupCosts, table.position(LinkColumns.SETUP)))
        .routingCost(cost(routingCosts, table.position(LinkColumns.ROUTING)))
        .installedCost(cost(installedCosts, table.position(LinkColumns.INSTALLED_COST)))
        .metricLocked(isTicked(LinkColumns.METRIC_LOCKED, "locked"))
        .frozen(
            isTicked(LinkColumns.FROZEN, "frozen")
                || status == LinkStatus.RETIRED
                || unlimited
                || barred);
    if (!table.passesOver(table.position(LinkColumns.LENGTH))
        && !table.isNothing(table.position(LinkColumns.LENGTH))) {
      link.lengthKm(lengths.at(table.position(LinkColumns.LENGTH)));
    }
    if (status == LinkStatus.IN_SERVICE
        && !table.isNothing(table.position(LinkColumns.STATUS))
        && bundles.isBlank()) {
      blank.add(id);
    }
    int first = table.position(LinkColumns.AVAILABLE_FROM);
    if (status != LinkStatus.RETIRED && !table.isNothing(first)) {
      link.availableFrom(TrafficPeriods.withoutFormat(table.name(first)));
      if (status == LinkStatus.CANDIDATE && !bundles.isBlank() && !bundles.isZero()) {
        datedCandidates.add(id);
      }
    }
    if (installed == 0 && status != LinkStatus.RETIRED) {
      table.unread().stream()
          .mapToInt(Content::position)
          .filter(at -> !table.isNothing(at) && !table.text(at).equals("0"))
          .forEach(filledOnEmptyLinks::set);
    }
    outOfService.set(count, status != LinkStatus.IN_SERVICE);
    if (status != LinkStatus.RETIRED) {
      table
          .columns()
          .positions(LinkColumns.RISK_GROUPS)
          .forEach(at -> groups.add(count, table.text(at)));
    }
    fibres.add(status == LinkStatus.RETIRED);
    loads.add(link);
    latencies.add(link);
    failures.perYear().ifPresent(link::failuresPerYear);
    failures.repairHours().ifPresent(link::repairHours);
    memberRows.add(count, source, target);
    if (status == LinkStatus.IN_SERVICE) {
      countPair(source, target);
    }
    metrics.add(link);
    count++;
    return link.build();
  }

  /** In a graph, infinity is a value that a program wrote. In a table it is refused. */
  private boolean isInfinite(int column) {
    return table.position(AttributeSheet.NUMBER) >= 0
        && UnlimitedLinks.isInfinite(table.text(column));
  }

  private double cost(Amounts costs, int column) {
    return table.passesOver(column) ? 0 : costs.at(column);
  }

  private void countPair(String source, String target) {
    Integer pair = pairs.putIfAbsent(List.of(source, target), pairs.size());
    if (pair == null) {
      repeats.first(unreadCells);
    } else {
      repeats.again(unreadCells, pair);
    }
  }

  private boolean isTicked(Column column, String word) {
    int at = table.position(column);
    boolean yes = YesNo.isYes(table.text(at)) || table.text(at).equalsIgnoreCase(word);
    if (!yes && !table.isNothing(at) && !YesNo.isNo(table.text(at))) {
      throw table.error(at, "is neither yes nor no; write one of them, or nothing");
    }
    return yes;
  }

  private LinkStatus status(String id) {
    int column = table.position(LinkColumns.STATUS);
    if (column < 0) {
      return LinkStatus.IN_SERVICE;
    }
    String text = table.text(column);
    Optional<LinkStatus> ticked = LinkStatus.parse(table.heading(column));
    if (ticked.isPresent() && (YesNo.isEither(text) || table.isNothing(column))) {
      if (ticked.get() != LinkStatus.IN_SERVICE) {
        return YesNo.isYes(text) ? ticked.get() : LinkStatus.IN_SERVICE;
      } else if (!YesNo.isYes(text)) {
        unticked.add(id);
        return LinkStatus.RETIRED;
      }
      return LinkStatus.IN_SERVICE;
    }
    Optional<LinkStatus> named = LinkStatus.parse(text);
    if (named.isEmpty() && !table.isNothing(column)) {
      strangeStatuses.add(CellText.quoted(text));
    }
    return named.orElse(LinkStatus.IN_SERVICE);
  }

  /** By link, why its metric could not be read. It is complete after {@link #finish}. */
  public Map<String, Message> metricFaults() {
    return metrics.faults();
  }

  /** The position of the first link in the current row's bundle, or -1 if none came before. */
  int firstOfBundle(String source, String target) {
    return memberRows.firstOf(source, target);
  }

  /** The network of the links that were read, with the members of each bundle made one link. */
  public Network bundled(Network network) {
    return memberRows.fold(network);
  }

  /** Whether any column gives capacities. */
  public boolean hasCapacity() {
    return bundles.hasCapacity();
  }

  /**
   * Gives the warnings, the risk groups, the fibres and the metrics, once all rows are read.
   *
   * @param links those that were read, under their final ids; any may be replaced by one with its
   *     metric and fibres
   * @return the ids of the links whose status leaves them without capacity
   */
  public Set<String> finish(List<Link> links) {
    metrics.applyTo(links);
    bundles.finish();
    LinkHomonyms.judge(table, bundles.hasCapacity(), reading);
    String in = table.name() + ": ";
    if (!strangeStatuses.isEmpty()) {
      reading.warn(
          Message.format(
              "%sthe status %s is not understood, and is taken as in service. Write in service, candidate or retired, or use %s",
              in,
              Reading.some(List.copyOf(strangeStatuses)),
              reading
                  .columns()
                  .typed(table.heading(table.position(LinkColumns.STATUS)), ReadOptions.IGNORE)));
    }
    if (!unticked.isEmpty()) {
      reading.warn(
          "%slinks that are not marked %s are taken as retired: %s. To keep them as candidates, write candidate in their cells"
              .formatted(
                  in,
                  table.columns().label(table.position(LinkColumns.STATUS)),
                  Reading.some(unticked)));
    }
    if (!datedCandidates.isEmpty()) {
      reading.warn(
          "%scandidates have nothing installed, whatever available_from says: %s. If their capacity is sure to come, write in service"
              .formatted(in, Reading.some(datedCandidates)));
    }
    if (!blank.isEmpty()) {
      reading.warn(
          in
              + "links in service have no capacity: "
              + Reading.some(blank)
              + ". Fill it in, or write 0");
    }
    reading.addListedGroups(groups.groups(links, table.name(), reading));
    reading.addListedGroups(fibres.applyTo(links));
    Set<Integer> read = new HashSet<>(metrics.positions());
    read.addAll(loads.finish());
    read.addAll(latencies.finish());
    read.addAll(failures.positions());
    UnreadColumns.judge(
        table,
        read,
        new LinkDoubts(table, bundles, filledOnEmptyLinks, repeats, pairs.size())::about,
        reading);
    Blocks.judge(table, repeats.lastLine(), reading);
    return outOfService.stream().mapToObj(at -> links.get(at).id()).collect(Collectors.toSet());
  }
}
