package org.metricut.io.internal.listing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.MetricValues;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.Token;
import org.metricut.model.Coordinates;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Twins;

/**
 * Reads the {@code .graph} and {@code .demands} files of REPETITA (Gay, Schaus and Vissicchio).
 * Edges are one-way. They and the demands give their ends as positions among the nodes, from 0.
 */
public final class RepetitaReader {
  private static final List<String> POSITION = List.of("x", "y");
  private static final List<String> ENDS_AND_RATE = List.of("src", "dest", "bw");
  private static final String WEIGHT = "weight";
  private static final List<String> EDGE_COLUMNS = List.of("src", "dest", "bw", WEIGHT);

  private final Path file;
  private final Reading reading;
  private final LeftOut leftOut = new LeftOut();
  private final Map<String, Message> metricFaults = new HashMap<>();

  private RepetitaReader(Path file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  /** Reads a network, which has no demands. */
  public static Network graph(Path file, Reading reading) {
    RepetitaReader reader = new RepetitaReader(file, reading);
    Network network = Lines.read(file, reading, reader::graph);
    return Provenance.ofFormat(
            Twins.Treatment.DIRECTIONS, Model.DEFAULT.withLinks(LinkModel.DIRECTED))
        .withMetricFaults(reader.metricFaults)
        .attachTo(network);
  }

  private Network graph(Lines in) throws IOException {
    Section listed = new Section(in, in.expect("NODES"), "node", Limits.NODES, List.of());
    List<Node> nodes = nodes(listed);
    List<Token> title = in.expect("EDGES");
    if (!title.get(0).is("EDGES")) {
      throw Lines.surplus(title, listed.count());
    }
    Section edges = new Section(in, title, "edge", Limits.LINKS, ENDS_AND_RATE);
    boolean planar = !nodes.stream().allMatch(RepetitaReader::isOnTheGlobe);
    Network.Builder network = Network.builder().pixelCoordinates(planar);
    // On a map, 0 0 is how these files say that a position is unknown.
    nodes.forEach(node -> network.node(!planar && isAtOrigin(node) ? Node.of(node.id()) : node));
    while (edges.next()) {
      int source = Lines.nodeIndex(edges.get("src"), "an edge's src", 0, nodes.size());
      int target = Lines.nodeIndex(edges.get("dest"), "an edge's dest", 0, nodes.size());
      double capacity = edges.get("bw").nonNegative("an edge's bw");
      if (!leftOut.arc(source, target)) {
        String id = edges.claimLabel();
        Link.Builder link = Link.builder(id, nodes.get(source).id(), nodes.get(target).id());
        if (edges.has(WEIGHT)) {
          metric(edges.get(WEIGHT), id).ifPresent(link::metric);
        }
        network.link(link.installedCapacity(capacity).build());
      }
    }
    in.finish(edges.count());
    edges.note(file, reading, EDGE_COLUMNS);
    leftOut.note(file, reading);
    if (planar) {
      reading.note(
          file + ": x and y are not longitude and latitude, so they serve for drawing only");
    }
    return network.build();
  }

  private Optional<LinkMetric> metric(Token weight, String link) {
    double value = weight.numberOrNaN();
    if (MetricValues.isMetric(value)) {
      return Optional.of(LinkMetric.of((int) value));
    }
    metricFaults.put(
        link, Message.concat(weight.placed(MetricValues.refusal(WEIGHT, link, weight.quoted()))));
    return Optional.empty();
  }

  private List<Node> nodes(Section listed) throws IOException {
    boolean placed = POSITION.stream().allMatch(listed::has);
    List<Node> nodes = new ArrayList<>();
    while (listed.next()) {
      String name = listed.claimLabel();
      nodes.add(
          placed
              ? Node.at(
                  name, listed.get("x").number("a node's x"), listed.get("y").number("a node's y"))
              : Node.of(name));
    }
    listed.note(file, reading, placed ? POSITION : List.of());
    return nodes;
  }

  private static boolean isOnTheGlobe(Node node) {
    return node.coordinates().stream()
        .allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90);
  }

  private static boolean isAtOrigin(Node node) {
    return node.coordinates().equals(Optional.of(new Coordinates(0, 0)));
  }

  /** Reads demands between the given nodes, which are in the order of the {@code .graph} file. */
  public static List<Demand> demands(Path file, List<Node> nodes, Reading reading) {
    return Lines.read(file, reading, in -> new RepetitaReader(file, reading).demands(in, nodes));
  }

  private List<Demand> demands(Lines in, List<Node> nodes) throws IOException {
    Section listed = new Section(in, in.expect("DEMANDS"), "demand", Limits.DEMANDS, ENDS_AND_RATE);
    List<Demand> demands = new ArrayList<>();
    while (listed.next()) {
      int source = Lines.nodeIndex(listed.get("src"), "a demand's src", 0, nodes.size());
      int target = Lines.nodeIndex(listed.get("dest"), "a demand's dest", 0, nodes.size());
      double amount = listed.get("bw").nonNegative("a demand's bw");
      if (!leftOut.demand(source, target, amount)) {
        demands.add(
            Demand.of(listed.claimLabel(), nodes.get(source).id(), nodes.get(target).id(), amount));
      }
    }
    in.finish(listed.count());
    listed.note(file, reading, ENDS_AND_RATE);
    leftOut.note(file, reading);
    return demands;
  }
}
