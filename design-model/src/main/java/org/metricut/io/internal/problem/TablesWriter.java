package org.metricut.io.internal.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.ColumnWriter;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.table.Sheets;
import org.metricut.model.CapacityModule;
import org.metricut.model.Coordinates;
import org.metricut.model.Equipment;
import org.metricut.model.ExitGroup;
import org.metricut.model.Fibre;
import org.metricut.model.InputException;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficMatrix;

/** Writes a network as a folder of tables. */
public final class TablesWriter {
  private final Network network;
  private final TrafficWriter traffic;
  private final List<RiskGroup> riskGroups;

  private interface Rows {
    void writeTo(CsvWriter out) throws IOException;
  }

  /** Takes the periods, or else the matrices, to write in place of the network's own demands. */
  public TablesWriter(
      Network network,
      List<TrafficMatrix> traffic,
      List<PlanningPeriod> periods,
      List<RiskGroup> riskGroups) {
    this.network = network;
    this.traffic = new TrafficWriter(network, traffic, periods);
    this.riskGroups = riskGroups;
  }

  /** Writes all tables before it moves any into place, and returns what they cannot hold. */
  public List<String> write(Path folder, Collection<Path> inputs) {
    requireCellNames();
    LinkFibres.requireListable(network);
    Map<Path, Rows> tables = tables(folder);
    prepareFolder(folder, tables.keySet());
    tables.keySet().forEach(file -> AtomicFile.requireWritable(file, inputs));
    // Excel takes a file without this mark to be in the local code page.
    String mark = needsMark() ? "\uFEFF" : "";
    List<AtomicFile> drafts = new ArrayList<>();
    try {
      tables.forEach(
          (file, rows) ->
              drafts.add(
                  AtomicFile.prepare(
                      file,
                      out -> {
                        out.write(mark);
                        rows.writeTo(new CsvWriter(out));
                      })));
      drafts.forEach(AtomicFile::commit);
    } finally {
      drafts.forEach(AtomicFile::close);
    }
    return traffic.losses();
  }

  private Map<Path, Rows> tables(Path folder) {
    Map<Path, Rows> tables = new LinkedHashMap<>();
    tables.put(folder.resolve("metricut.csv"), this::writeAbout);
    tables.put(folder.resolve("nodes.csv"), this::writeNodes);
    tables.put(folder.resolve("links.csv"), this::writeLinks);
    if (network.links().stream().anyMatch(link -> !link.modules().isEmpty())) {
      tables.put(folder.resolve("modules.csv"), this::writeModules);
    }
    if (traffic.hasRows()) {
      tables.put(folder.resolve("traffic.csv"), traffic::writeTraffic);
    }
    if (!riskGroups.isEmpty()) {
      tables.put(folder.resolve("risk_groups.csv"), this::writeRiskGroups);
    }
    if (!network.classes().isEmpty()) {
      tables.put(folder.resolve("classes.csv"), traffic::writeClasses);
    }
    if (!network.equipment().cards().isEmpty()) {
      tables.put(folder.resolve("cards.csv"), this::writeCards);
    }
    if (!network.equipment().freePorts().isEmpty()) {
      tables.put(folder.resolve("ports.csv"), this::writePorts);
    }
    if (!network.exitGroups().isEmpty()) {
      tables.put(folder.resolve("exits.csv"), out -> ExitTable.write(network.exitGroups(), out));
    }
    if (!network.fibres().isEmpty()) {
      tables.put(folder.resolve("fibres.csv"), out -> FibreTable.write(network.fibres(), out));
    }
    return tables;
  }

  private static void prepareFolder(Path folder, Set<Path> written) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": this is a file, but tables need a folder; name one");
    }
    try {
      if (!Files.exists(folder)) {
        Files.createDirectory(folder);
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(folder, e);
    }
    Sheets present = Sheets.open(folder, new Reading(note -> {}));
    for (Sheets.Entry entry : present.entries()) {
      Path file = folder.resolve(entry.label());
      if (!written.contains(file) && TableKind.of(entry, present).isPresent()) {
        throw new InputException(
            file + ": this would be read along with the new tables; move it, or use a new folder");
      }
    }
  }

  private Stream<String> names() {
    return Stream.of(
            network.nodes().stream().map(Node::id),
            network.links().stream().map(Link::id),
            network.links().stream().flatMap(l -> l.modules().stream()).map(CapacityModule::name),
            traffic.names(),
            network.equipment().cards().stream().map(LineCard::name),
            riskGroups.stream().map(RiskGroup::name),
            network.exitGroups().stream().map(ExitGroup::name),
            network.fibres().stream().map(Fibre::id),
            network.links().stream().flatMap(link -> link.availableFrom().stream()),
            network.links().stream().flatMap(link -> link.fibres().stream()),
            network.meta().keySet().stream())
        .flatMap(names -> names);
  }

  private boolean needsMark() {
    return Stream.concat(names(), network.meta().values().stream())
        .anyMatch(name -> name.chars().anyMatch(c -> c >= 0x80));
  }

  private void requireCellNames() {
    Optional<String> unfit = names().filter(name -> !CellText.survives(name)).findFirst();
    if (unfit.isPresent()) {
      throw new InputException(
          "the name %s would not read back from a table; rename it without outer spaces, invisible characters or a leading #"
              .formatted(CellText.quoted(unfit.get())));
    }
  }

  /** The earliest version whose readers pass over nothing that is written. */
  private int version() {
    if (hasLockedMetrics()
        || traffic.hasOwnRules()
        || network.links().stream().anyMatch(link -> link.availableFrom().isPresent())
        || !network.exitGroups().isEmpty()
        || network.links().stream().anyMatch(link -> !link.fibres().isEmpty())) {
      return AboutTable.OWN_RULES_VERSION;
    }
    // Member speeds, labels of classes, latencies, measurements and failure rates change nothing
    // that the first
    // release can work out.
    boolean rules =
        traffic.hasRules()
            || !network.withoutTransit().isEmpty()
            || !network.equipment().equals(Equipment.NONE);
    return rules ? AboutTable.RULES_VERSION : AboutTable.FIRST_VERSION;
  }

  private boolean hasLockedMetrics() {
    return network.links().stream().anyMatch(Link::metricLocked);
  }

  private void writeAbout(CsvWriter out) throws IOException {
    out.row("key", "value");
    out.row(AboutTable.VERSION_KEY, version());
    for (Map.Entry<String, String> entry : network.meta().entrySet()) {
      if (!entry.getKey().equals(AboutTable.VERSION_KEY)) {
        out.row(entry.getKey(), entry.getValue());
      }
    }
  }

  private void writeNodes(CsvWriter out) throws IOException {
    boolean degrees = network.geographical();
    Set<String> barred = network.withoutTransit();
    Map<String, Integer> slots = network.equipment().slots();
    new ColumnWriter<>(network.nodes()::stream)
        .column("id", Node::id)
        .column(
            degrees ? "longitude" : "x",
            node -> node.coordinates().map(Coordinates::x).orElse(Double.NaN))
        .column(
            degrees ? "latitude" : "y",
            node -> node.coordinates().map(Coordinates::y).orElse(Double.NaN))
        .optional(
            "transit", node -> barred.isEmpty() ? "" : barred.contains(node.id()) ? "no" : "yes")
        .optional("slots", node -> Objects.toString(slots.get(node.id()), ""))
        .optional(NodeTotals.INGRESS.name(), node -> figure(network.ingress(), node))
        .optional(NodeTotals.EGRESS.name(), node -> figure(network.egress(), node))
        .optional(FailureColumns.FAILURES.name(), node -> figure(network.failuresPerYear(), node))
        .optional(FailureColumns.REPAIR.name(), node -> figure(network.repairHours(), node))
        .writeTo(out);
  }

  private static OptionalDouble figure(Map<String, Double> byNode, Node node) {
    Double value = byNode.get(node.id());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private void writeLinks(CsvWriter out) throws IOException {
    ColumnWriter<Link> table =
        new ColumnWriter<>(network.links()::stream)
            .column("id", Link::id)
            .column("source", Link::source)
            .column("target", Link::target)
            .column("capacity", Link::installedCapacity)
            .column("length_km", Link::lengthKm)
            .column("setup_cost", Link::setupCost)
            .column("routing_cost", Link::routingCost)
            .column("installed_cost", Link::installedCost)
            .column("frozen", link -> link.frozen() ? "yes" : "no");
    if (network.links().stream().anyMatch(link -> link.metric().isPresent())) {
      table
          .column(
              LinkColumns.METRIC.name(),
              link -> link.metric().map(metric -> String.valueOf(metric.forward())).orElse(""))
          .column(
              LinkColumns.REVERSE_METRIC.name(),
              link ->
                  link.metric()
                      .filter(metric -> metric.reverse() != metric.forward())
                      .map(metric -> String.valueOf(metric.reverse()))
                      .orElse(""));
    }
    if (hasLockedMetrics()) {
      table.column(LinkColumns.METRIC_LOCKED.name(), link -> link.metricLocked() ? "yes" : "no");
    }
    table
        .optional(LinkColumns.MEMBER_SPEED.name(), Link::memberSpeed)
        .optional(LinkLatencies.COLUMN.name(), Link::latencyMs)
        .optional(Fibres.COLUMN.name(), LinkFibres::cell)
        .optional(LinkColumns.AVAILABLE_FROM.name(), link -> link.availableFrom().orElse(""))
        .optional(FailureColumns.FAILURES.name(), Link::failuresPerYear)
        .optional(FailureColumns.REPAIR.name(), Link::repairHours)
        .optional(LoadHeader.FORWARD.name(), Link::measuredLoad)
        .optional(LoadHeader.REVERSE.name(), Link::measuredReverseLoad)
        .writeTo(out);
  }

  private void writeModules(CsvWriter out) throws IOException {
    out.row("link", "name", "capacity", "cost");
    for (Link link : network.links()) {
      for (CapacityModule module : link.modules()) {
        out.row(link.id(), module.name(), module.capacity(), module.cost());
      }
    }
  }

  private void writeCards(CsvWriter out) throws IOException {
    out.row("name", "speed", "ports", "cost");
    for (LineCard card : network.equipment().cards()) {
      out.row(card.name(), card.speed(), card.ports(), card.cost());
    }
  }

  private void writePorts(CsvWriter out) throws IOException {
    out.row("node", "speed", "free");
    for (Map.Entry<String, SortedMap<Double, Integer>> node :
        network.equipment().freePorts().entrySet()) {
      for (Map.Entry<Double, Integer> free : node.getValue().entrySet()) {
        out.row(node.getKey(), free.getKey(), free.getValue());
      }
    }
  }

  private void writeRiskGroups(CsvWriter out) throws IOException {
    out.row("group", "link");
    for (RiskGroup group : riskGroups) {
      for (String link : group.links()) {
        out.row(group.name(), link);
      }
    }
  }
}
