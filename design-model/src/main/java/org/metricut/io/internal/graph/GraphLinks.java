package org.metricut.io.internal.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.problem.LinkColumns;
import org.metricut.io.internal.problem.LinkFields;
import org.metricut.io.internal.table.AttributeSheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/** Turns the edges of a graph into links. */
final class GraphLinks {
  /** Marks an edge whose writer did not keep which end came first, as networkx does not. */
  private static final String UNORDERED = "metricut_unordered";

  private final Path file;
  private final GraphNodes nodes;
  private final Reading reading;
  private final List<Link> links = new ArrayList<>();
  private final Map<String, String> formerNames = new LinkedHashMap<>();
  private final LinkFields fields;
  private final Set<String> outOfService;
  private final Map<String, Message> metricFaults;

  /**
   * Reads the edges.
   *
   * @param units states those of the whole graph
   */
  GraphLinks(Path file, List<Element> all, GraphNodes nodes, Heading units, Reading reading) {
    this.file = file;
    this.nodes = nodes;
    this.reading = reading;
    List<Element> edges = withoutLoops(all);
    boolean speeds = ZooSpeeds.merge(edges, file);
    List<String> names = Topology.attributes(edges);
    List<String> attributes =
        names.stream()
            .filter(
                name ->
                    !isEdgeKey(name, edges)
                        || reading.columns().of(name, names, LinkColumns.EDGES.kind()).isPresent())
            .filter(name -> !Set.of("source", "target", UNORDERED).contains(Element.key(name)))
            .filter(name -> !speeds || !ZooSpeeds.KEYS.contains(Element.key(name)))
            .toList();
    Map<String, String> meanings =
        speeds ? Map.of(ZooSpeeds.MEGABITS, "capacity (Mbit/s)") : Map.of();
    try (Table table =
        Table.open(
            new AttributeSheet(file, attributes, edges, meanings),
            LinkColumns.edges(reading),
            reading)) {
      fields = new LinkFields(table, units, reading);
      List<String> ids = ids(edges, table.heading(table.position(LinkColumns.EDGE_ID)));
      while (table.next()) {
        links.add(link(edges.get(links.size()), ids.get(links.size())));
      }
      outOfService = fields.finish(links);
      metricFaults = fields.metricFaults();
    }
    noteCapacities(speeds);
  }

  /** In a multigraph, networkx numbers the edges between each two nodes. */
  private static boolean isEdgeKey(String attribute, List<Element> edges) {
    return attribute.equals("key")
        && edges.stream().allMatch(edge -> edge.text(attribute).matches("\\d+"));
  }

  private List<Element> withoutLoops(List<Element> all) {
    List<Element> edges = new ArrayList<>();
    List<String> loops = new ArrayList<>();
    for (Element edge : all) {
      Node source = nodes.end(edge, "source");
      if (source.equals(nodes.end(edge, "target"))) {
        loops.add(source.id());
      } else {
        edges.add(edge);
      }
    }
    if (!loops.isEmpty()) {
      reading.note(
          "%s: left out %s from a node to itself, at %s"
              .formatted(file, Reading.count(loops.size(), "link"), Reading.some(loops)));
    }
    return edges;
  }

  private List<String> ids(List<Element> edges, String attribute) {
    List<String> ids =
        UniqueNames.complete(
            edges.stream().map(edge -> edge.text(attribute)).toList(),
            i ->
                nodes.end(edges.get(i), "source").id()
                    + "_"
                    + nodes.end(edges.get(i), "target").id());
    List<String> released =
        UniqueNames.complete(
            edges.stream().map(edge -> edge.releasedText("id")).toList(),
            i ->
                nodes.releasedName(edges.get(i), "source")
                    + "_"
                    + nodes.releasedName(edges.get(i), "target"));
    for (int i = 0; i < ids.size(); i++) {
      reading.addStatedId(ids.get(i), edges.get(i).text(attribute));
      if (!released.get(i).equals(ids.get(i))) {
        formerNames.put(released.get(i), ids.get(i));
      }
    }
    return ids;
  }

  private Link link(Element edge, String id) {
    Node source = nodes.end(edge, "source");
    Node target = nodes.end(edge, "target");
    Link link = fields.read(id, source.id(), target.id());
    if (edge.text(UNORDERED).equals("true")) {
      requireSameBothWays(edge, link);
    }
    return link.lengthKm().isPresent()
            || nodes.isPlanar()
            || source.coordinates().isEmpty()
            || target.coordinates().isEmpty()
        ? link
        : link.toBuilder()
            .lengthKm(GreatCircle.km(source.coordinates().get(), target.coordinates().get()))
            .build();
  }

  private void requireSameBothWays(Element edge, Link link) {
    boolean loads = !link.measuredLoad().equals(link.measuredReverseLoad());
    if (loads || link.metric().filter(metric -> metric.forward() != metric.reverse()).isPresent()) {
      throw Message.format(
              "%s, line %s: its %s depends on the edge's direction, which an undirected graph does not keep. Name its ends in the attributes 'source' and 'target', or set the attribute aside with %s",
              file, edge.line(), loads ? "load" : "metric", Setting.COLUMN.with("NAME=ignore"))
          .refusal();
    }
  }

  private void noteCapacities(boolean speeds) {
    if (speeds) {
      reading.note(file + ": link speeds are taken as installed capacity, in Mbit/s");
    }
    long empty =
        links.stream()
            .filter(link -> link.installedCapacity() == 0 && !outOfService.contains(link.id()))
            .count();
    if (empty > 0) {
      reading.note(
          "%s: %s of %s state no speed, and have no capacity installed"
              .formatted(file, empty, Reading.count(links.size(), "link")));
    }
  }

  List<Link> all() {
    return links;
  }

  /** The network of these links, with the members of each bundle made one. */
  Network bundled(Network network) {
    return fields.bundled(network);
  }

  Set<String> outOfService() {
    return outOfService;
  }

  Map<String, Message> metricFaults() {
    return metricFaults;
  }

  /** Each id that the first release gave a link, with today's where that is another. */
  Map<String, String> formerNames() {
    return formerNames;
  }
}
