package org.metricut.io.internal.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.table.Sheets;
import org.metricut.model.CapacityModule;
import org.metricut.model.Coordinates;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficMatrix;

/** Writes a network as a folder of tables. */
public final class PlanWriter {
  private final Network network;
  private final List<TrafficMatrix> traffic;
  private final List<RiskGroup> riskGroups;

  private interface Rows {
    void writeTo(CsvWriter out) throws IOException;
  }

  /** Takes the matrices to write in place of the network's own demands, if there are any. */
  public PlanWriter(Network network, List<TrafficMatrix> traffic, List<RiskGroup> riskGroups) {
    this.network = network;
    this.traffic = traffic;
    this.riskGroups = riskGroups;
  }

  /** Writes all tables before it moves any into place, and returns what they cannot hold. */
  public List<String> write(Path folder, Collection<Path> inputs) {
    requireCellNames();
    Map<Path, Rows> tables = new LinkedHashMap<>();
    tables.put(folder.resolve("metricut.csv"), this::writeAbout);
    tables.put(folder.resolve("nodes.csv"), this::writeNodes);
    tables.put(folder.resolve("links.csv"), this::writeLinks);
    if (network.links().stream().anyMatch(link -> !link.modules().isEmpty())) {
      tables.put(folder.resolve("modules.csv"), this::writeModules);
    }
    if (demands().findAny().isPresent()) {
      tables.put(folder.resolve("traffic.csv"), this::writeTraffic);
    }
    if (!riskGroups.isEmpty()) {
      tables.put(folder.resolve("risk_groups.csv"), this::writeRiskGroups);
    }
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
    return losses();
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
    for (Path file : Sheets.tableFiles(folder)) {
      if (!written.contains(file) && TableKind.named(FileKind.stem(file)).isPresent()) {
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
            demands().map(Demand::id),
            traffic.stream().map(TrafficMatrix::name),
            riskGroups.stream().map(RiskGroup::name),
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

  private Stream<Demand> demands() {
    return matrices().stream().flatMap(List::stream);
  }

  private List<List<Demand>> matrices() {
    return traffic.isEmpty()
        ? List.of(network.demands())
        : traffic.stream().map(TrafficMatrix::demands).toList();
  }

  private void writeAbout(CsvWriter out) throws IOException {
    out.row("key", "value");
    out.row(AboutTable.VERSION_KEY, AboutTable.VERSION);
    for (Map.Entry<String, String> entry : network.meta().entrySet()) {
      if (!entry.getKey().equals(AboutTable.VERSION_KEY)) {
        out.row(entry.getKey(), entry.getValue());
      }
    }
  }

  private void writeNodes(CsvWriter out) throws IOException {
    boolean degrees = network.geographical();
    out.row("id", degrees ? "longitude" : "x", degrees ? "latitude" : "y");
    for (Node node : network.nodes()) {
      Optional<Coordinates> at = node.coordinates();
      out.row(node.id(), at.map(Coordinates::x).orElse(null), at.map(Coordinates::y).orElse(null));
    }
  }

  private void writeLinks(CsvWriter out) throws IOException {
    boolean metrics = network.links().stream().anyMatch(link -> link.metric().isPresent());
    List<String> header =
        new ArrayList<>(
            List.of(
                "id",
                "source",
                "target",
                "capacity",
                "length_km",
                "setup_cost",
                "routing_cost",
                "installed_cost",
                "frozen"));
    if (metrics) {
      header.addAll(List.of(LinkColumns.METRIC.name(), LinkColumns.REVERSE_METRIC.name()));
    }
    out.row(header);
    for (Link link : network.links()) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  link.id(),
                  link.source(),
                  link.target(),
                  link.installedCapacity(),
                  link.lengthKm(),
                  link.setupCost(),
                  link.routingCost(),
                  link.installedCost(),
                  link.frozen() ? "yes" : "no"));
      if (metrics) {
        row.addAll(link.metric().map(PlanWriter::cells).orElse(List.of("", "")));
      }
      out.row(row);
    }
  }

  private static List<Object> cells(LinkMetric metric) {
    return List.of(metric.forward(), metric.reverse() == metric.forward() ? "" : metric.reverse());
  }

  private void writeModules(CsvWriter out) throws IOException {
    out.row("link", "name", "capacity", "cost");
    for (Link link : network.links()) {
      for (CapacityModule module : link.modules()) {
        out.row(link.id(), module.name(), module.capacity(), module.cost());
      }
    }
  }

  private void writeTraffic(CsvWriter out) throws IOException {
    out.row("id", "source", "target", "demand", "max_hops", "matrix");
    List<List<Demand>> matrices = matrices();
    for (int i = 0; i < matrices.size(); i++) {
      String name = traffic.isEmpty() ? "" : traffic.get(i).name();
      for (Demand d : matrices.get(i)) {
        out.row(d.id(), d.source(), d.target(), d.volume(), d.maxHops(), name);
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

  private List<String> losses() {
    List<String> losses = new ArrayList<>();
    long listed = demands().filter(demand -> !demand.admissiblePaths().isEmpty()).count();
    if (listed > 0) {
      losses.add(
          "Tables hold no admissible paths: those of %s are left out"
              .formatted(Reading.count(listed, "demand")));
    }
    long scaled = demands().filter(demand -> demand.routingUnit() != 1).count();
    if (scaled > 0) {
      losses.add(
          "Tables hold no routing units: they are multiplied into the values of "
              + Reading.count(scaled, "demand"));
    }
    long repeated = 0;
    for (List<Demand> matrix : matrices()) {
      Set<Pair> pairs = new HashSet<>();
      for (Demand demand : matrix) {
        repeated += pairs.add(new Pair(demand.source(), demand.target(), demand.maxHops())) ? 0 : 1;
      }
    }
    if (repeated > 0) {
      losses.add(
          "Tables hold one demand for a pair of nodes: %s will be added to an earlier one"
              .formatted(Reading.count(repeated, "demand")));
    }
    List<String> empty =
        traffic.stream().filter(m -> m.demands().isEmpty()).map(TrafficMatrix::name).toList();
    if (!empty.isEmpty()) {
      losses.add("Tables hold no matrix without demands: left out " + Reading.some(empty));
    }
    return losses;
  }

  private record Pair(String source, String target, OptionalInt maxHops) {}
}
