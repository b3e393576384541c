package org.metricut.io.internal.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.Assignments;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.UnreadParts;
import org.metricut.model.Coordinates;
import org.metricut.model.Node;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Setting;

/** Gives the nodes of a graph their names and coordinates. */
final class GraphNodes {
  private static final List<String> RELEASED_LABELS = List.of("label", "name", "id");
  private static final List<String> MEANINGS = List.of("name", "longitude", "latitude");

  private final Path file;
  private final Reading reading;
  private final Map<String, Element> elements;
  private final List<String> labels =
      new ArrayList<>(List.of("label", "name", Element.DRAWN_LABEL, "id"));
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, String> releasedNames;
  private String east = "longitude";
  private String north = "latitude";
  private boolean planar;

  /** Takes the nodes by their ids in the file. */
  GraphNodes(Path file, Map<String, Element> elements, Reading reading) {
    this.file = file;
    this.elements = elements;
    this.reading = reading;
    List<String> unread = assign(Topology.attributes(elements.values()));
    chooseCoordinates();
    Set<String> repeated = new LinkedHashSet<>();
    names(labels, Element::text, repeated)
        .forEach(
            (id, name) ->
                nodes.put(
                    id, new Node(name, coordinates(Objects.requireNonNull(elements.get(id))))));
    releasedNames = names(RELEASED_LABELS, Element::releasedText, new HashSet<>());
    if (!repeated.isEmpty()) {
      reading.note(
          "%s: nodes that share a label are named label_id: %s"
              .formatted(file, Reading.some(List.copyOf(repeated))));
    }
    unread.removeIf(
        name ->
            Stream.concat(labels.stream(), Stream.of(east, north))
                .map(Element::key)
                .anyMatch(Element.key(name)::equals));
    reading.unread().columns(new UnreadParts.Origin(file, "nodes"), "nodes", unread);
    if (!unread.isEmpty()) {
      reading.note(file + ": node attributes not read: " + String.join(", ", unread));
    }
    for (String name : unread) {
      if (Stream.of("transit", "overload", "slots", "failures_per_year", "repair_hours")
          .map(Element::key)
          .anyMatch(Element.key(name)::equals)) {
        reading.warn(
            Message.format(
                "%s: the nodes' attribute '%s' is not read. Move it to a table for %s, or use %s",
                file, name, Setting.NODES, reading.columns().typed(name, ReadOptions.IGNORE)));
      }
    }
  }

  /** Follows what the user says of the attributes, and returns the others. */
  private List<String> assign(List<String> attributes) {
    reading.columns().offer(attributes, MEANINGS);
    List<String> others = new ArrayList<>();
    for (String attribute : attributes) {
      Optional<Assignments.Assignment> said = reading.columns().of(attribute, attributes, "nodes");
      switch (said.map(assignment -> Element.key(assignment.target())).orElse("")) {
        case "name", "label" -> labels.add(0, attribute);
        case "longitude" -> east = attribute;
        case "latitude" -> north = attribute;
        case ReadOptions.IGNORE -> ignore(Element.key(attribute));
        default -> {
          others.add(attribute);
          continue;
        }
      }
      said.ifPresent(reading.columns()::apply);
    }
    return others;
  }

  private void ignore(String key) {
    labels.removeIf(label -> label.equals(key) && !key.equals("id"));
    east = east.equals(key) ? "" : east;
    north = north.equals(key) ? "" : north;
  }

  /** Positions on a plane serve for drawing, but give no lengths. */
  private void chooseCoordinates() {
    Collection<Element> all = elements.values();
    if (all.stream().noneMatch(this::isPlaced)) {
      if (all.stream().anyMatch(node -> node.isNumber("x") && node.isNumber("y"))) {
        east = "x";
        north = "y";
        planar = true;
      }
      return;
    }
    Optional<Element> off =
        all.stream()
            .filter(
                node ->
                    isPlaced(node)
                        && (Math.abs(node.number(east)) > 180 || Math.abs(node.number(north)) > 90))
            .findFirst();
    planar = off.isPresent();
    off.ifPresent(
        node ->
            reading.note(
                "%s, line %s: this node lies off the globe, so all positions serve for drawing only"
                    .formatted(file, node.line())));
  }

  private boolean isPlaced(Element node) {
    return east.equals("x")
        ? node.isNumber(east) && node.isNumber(north)
        : isGiven(node.text(east)) && isGiven(node.text(north));
  }

  /** Programs write these for a position that they lack. */
  private static boolean isGiven(String coordinate) {
    return !coordinate.matches("(?i)|[+-]?(nan|inf|infinity)");
  }

  private Optional<Coordinates> coordinates(Element node) {
    if (!isPlaced(node)) {
      return Optional.empty();
    }
    double x = node.number(east);
    return Optional.of(new Coordinates(x == -180 && !planar ? 180 : x, node.number(north)));
  }

  /** Nodes that share a label all get their id as well, so that the bare label means none. */
  private Map<String, String> names(
      List<String> keys, BiFunction<Element, String, String> text, Set<String> repeated) {
    Map<String, Long> uses =
        elements.values().stream()
            .collect(Collectors.groupingBy(node -> label(node, keys, text), Collectors.counting()));
    UniqueNames unique = new UniqueNames();
    uses.keySet().forEach(unique::reserve);
    Map<String, String> names = new LinkedHashMap<>();
    elements.forEach(
        (id, node) -> {
          String name = label(node, keys, text);
          if (uses.getOrDefault(name, 0L) > 1) {
            repeated.add(name);
            name = unique.claim(name + "_" + text.apply(node, "id"));
          }
          names.put(id, name);
        });
    return names;
  }

  private static String label(
      Element node, List<String> keys, BiFunction<Element, String, String> text) {
    return keys.stream()
        .map(key -> text.apply(node, key).replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip())
        .filter(label -> !label.isEmpty())
        .findFirst()
        .orElse("node");
  }

  List<Node> all() {
    return List.copyOf(nodes.values());
  }

  boolean isPlanar() {
    return planar;
  }

  /** The node that an attribute names by its id. */
  Node end(Element edge, String key) {
    String id = edge.required("edge", key);
    Node node = nodes.get(id);
    if (node == null) {
      throw edge.error(
          key,
          Names.nearest(id, nodes.keySet())
              .map(near -> "is the id of no node; did you mean '" + near + "'?")
              .orElse("is the id of no node; add the node or correct the edge"));
    }
    return node;
  }

  /** The name that the first release gave the node which an attribute names. */
  String releasedName(Element edge, String key) {
    return releasedNames.getOrDefault(edge.text(key), "");
  }

  /** Each name that the first release gave a node, with today's where that is another. */
  Map<String, String> formerNames() {
    Map<String, String> former = new LinkedHashMap<>();
    nodes.forEach((id, node) -> former.put(releasedNames.getOrDefault(id, node.id()), node.id()));
    former.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    List<String> reused =
        nodes.values().stream().map(Node::id).filter(former::containsKey).toList();
    if (!reused.isEmpty()) {
      reading.warn(
          "%s: %s is the label of one node and the id of another, and is taken for the label. Rename one"
              .formatted(file, Reading.some(reused)));
    }
    return former;
  }
}
