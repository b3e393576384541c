package org.metricut.io.internal.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.UnreadParts;
import org.metricut.io.internal.WholeFileUnits;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.internal.FormerNames;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Twins;

/**
 * Turns the nodes and edges of a graph file into a network. Edges are read as a table's rows are.
 */
final class Topology {
  private final Path file;
  private final Reading reading;
  private final Element graph;
  private final Map<String, Element> nodes = new LinkedHashMap<>();
  private final List<Element> edges = new ArrayList<>();
  private final List<Element> demands = new ArrayList<>();
  private boolean directed;

  Topology(Path file, Reading reading) {
    this.file = file;
    this.reading = reading;
    graph = new Element(file, 1);
  }

  /** Holds the attributes of the graph itself. */
  Element graph() {
    return graph;
  }

  void addNode(Element node) {
    if (nodes.putIfAbsent(node.required("node", "id"), node) != null) {
      throw node.error("id", "belongs to an earlier node too; give each node its own");
    }
    Limits.NODES.check(nodes.size(), file.toString());
  }

  void addEdge(Element edge) {
    edges.add(edge);
    Limits.LINKS.check(edges.size(), file.toString());
  }

  /** Adds traffic, with the attributes source, target and demand. */
  void addDemand(Element demand) {
    demands.add(demand);
    Limits.DEMANDS.check(demands.size(), file.toString());
  }

  /** Reads the edges' ends as positions among the nodes, if that alone makes sense of them. */
  void allowPositions() {
    List<String> ids = List.copyOf(nodes.keySet());
    List<String> ends =
        edges.stream()
            .flatMap(edge -> Stream.of(edge.text("source"), edge.text("target")))
            .toList();
    if (ends.stream().allMatch(nodes::containsKey)
        || !ends.stream()
            .allMatch(end -> end.matches("\\d{1,9}") && Integer.parseInt(end) < ids.size())) {
      return;
    }
    for (Element edge : edges) {
      Stream.of("source", "target")
          .forEach(end -> edge.replace(end, ids.get(Integer.parseInt(edge.text(end)))));
    }
    String taken =
        file + ": the edges' ends are read as positions in the list of nodes, counted from 0";
    if (ends.stream().anyMatch(nodes::containsKey)) {
      reading.warn(
          taken
              + ", since not all are ids. If they are meant as ids, add the missing nodes; if not, write the ids");
    } else {
      reading.note(taken);
    }
  }

  void markDirected() {
    directed = true;
  }

  /** The attributes that any of the elements has, in order of first mention. */
  static List<String> attributes(Collection<Element> elements) {
    Map<String, String> names = new LinkedHashMap<>();
    elements.forEach(
        element -> element.names().forEach(name -> names.putIfAbsent(Element.key(name), name)));
    return List.copyOf(names.values());
  }

  Network build() {
    if (nodes.isEmpty()) {
      throw new InputException(file + ": the graph has no nodes; is this the right file?");
    }
    GraphNodes named = new GraphNodes(file, nodes, reading);
    Heading units = Heading.of("(" + graphUnit().map(RateUnit::label).orElse("") + ")");
    GraphLinks links = new GraphLinks(file, edges, named, units, reading);
    Network network =
        Network.builder()
            .nodes(named.all())
            .pixelCoordinates(named.isPlanar())
            .links(links.all())
            .demands(traffic(named))
            .build();
    long unplaced = named.all().stream().filter(node -> node.coordinates().isEmpty()).count();
    if (unplaced > 0 && links.all().stream().anyMatch(link -> link.lengthKm().isEmpty())) {
      reading.note(
          "%s: %s of %s lack coordinates, so their links have no length"
              .formatted(file, unplaced, Reading.count(nodes.size(), "node")));
    }
    List<String> unread =
        reading
            .unread()
            .columns(
                new UnreadParts.Origin(file, "graph"),
                "graph",
                graph.names().filter(name -> !(isUnit(name) && graphUnit().isPresent())).toList());
    if (!unread.isEmpty()) {
      reading.note(file + ": graph attributes not read: " + String.join(", ", unread));
    }
    if (graphUnit().isEmpty() && unread.stream().anyMatch(Topology::isUnit)) {
      reading.warn(
          file
              + ": the graph's unit is no rate that we know, so its values are read as they stand");
    }
    FormerNames former = new FormerNames(named.formerNames(), links.formerNames());
    return links.bundled(
        new Provenance(
                List.of(),
                Twins.Treatment.REFUSE,
                directed,
                Model.DEFAULT,
                links.outOfService(),
                former,
                links.metricFaults(),
                Optional.empty())
            .attachTo(network));
  }

  private static boolean isUnit(String attribute) {
    return UnitColumns.RATE.wording().matches(Heading.of(attribute));
  }

  private Optional<RateUnit> graphUnit() {
    return graph
        .names()
        .filter(Topology::isUnit)
        // For a whole graph, a small m is metres rather than megabits.
        .filter(name -> !graph.text(name).equals("m"))
        .flatMap(name -> RateUnit.parseShort(graph.text(name)).stream())
        .findFirst();
  }

  private List<Demand> traffic(GraphNodes named) {
    UniqueNames ids = new UniqueNames();
    List<Demand> traffic = new ArrayList<>();
    for (Element demand : demands) {
      String source = named.end(demand, "source").id();
      String target = named.end(demand, "target").id();
      if (demand.amount("demand") > 0 && !source.equals(target)) {
        traffic.add(
            Demand.of(ids.claim(source + "_" + target), source, target, demand.amount("demand")));
      }
    }
    if (traffic.size() < demands.size()) {
      reading.note(
          "%s: left out %s of zero, or from a node to itself"
              .formatted(file, Reading.count(demands.size() - traffic.size(), "demand")));
    }
    return WholeFileUnits.demands(traffic, graphUnit(), file, reading);
  }
}
