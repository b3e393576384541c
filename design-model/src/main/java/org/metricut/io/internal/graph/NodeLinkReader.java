package org.metricut.io.internal.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.metricut.io.internal.Assignments;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.json.JsonCursor;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Network;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * Reads networkx's node-link JSON: a list of nodes, and a list of links or edges between their ids.
 */
public final class NodeLinkReader {
  private static final Set<String> TABLES =
      Set.of(
          "demand",
          "demands",
          "traffic",
          "commodities",
          "flows",
          "modules",
          "srlg",
          "srlgs",
          "risk",
          "risks");

  /** The keys under which a list is a tuple that names a node. */
  private static final Set<String> NAMES = Set.of("id", "name", "source", "target", "from", "to");

  private static final Map<String, String> CONSTANTS =
      Map.of("true", "True", "false", "False", "", "None");

  private final Path file;
  private final Reading reading;
  private final JsonCursor in;
  private final Topology topology;

  private NodeLinkReader(Path file, JsonCursor in, Reading reading) {
    this.file = file;
    this.in = in;
    this.reading = reading;
    topology = new Topology(file, reading);
  }

  /** Reads the file's one graph. */
  public static Network read(Path file, Reading reading) {
    return JsonCursor.read(file, reading, in -> new NodeLinkReader(file, in, reading).read())
        .build();
  }

  private Topology read() throws IOException {
    Token start = in.object("a graph");
    Token edges = null;
    List<Element> nodes = new ArrayList<>();
    List<Element> links = new ArrayList<>();
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      switch (key.text()) {
        case "nodes" -> elements("a node", nodes, Limits.NODES);
        case "links", "edges" -> {
          if (edges != null) {
            throw key.error("the graph has both \"links\" and \"edges\"; keep one");
          }
          edges = key;
          elements("an edge", links, Limits.LINKS);
        }
        case "directed" -> {
          if (in.flag("\"directed\"")) {
            topology.markDirected();
          }
        }
        case "multigraph" -> in.skip();
        case "graph" -> graph();
        default -> graphAttribute(key);
      }
    }
    JsonCursor.required(edges, "links", start);
    NodeKeys.settle(nodes, links);
    nodes.forEach(topology::addNode);
    links.forEach(topology::addEdge);
    // Before version 2, networkx wrote positions in place of ids.
    topology.allowPositions();
    return topology;
  }

  private void graph() throws IOException {
    if (!in.isObject()) {
      in.skip();
      return;
    }
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      if (key.text().equals("demands") && in.isObject()) {
        demands();
      } else {
        graphAttribute(key);
      }
    }
  }

  private void graphAttribute(Token key) throws IOException {
    topology.graph().setDefault(key.text(), in.text());
    if ((in.isArray() || in.isObject()) && Heading.of(key.text()).hasAny(TABLES)) {
      doubt(key.text());
    }
    in.skip();
  }

  private void doubt(String name) {
    Optional<Assignments.Assignment> ignored =
        reading.columns().of(name, List.of(), "graph").filter(Assignments.Assignment::ignores);
    ignored.ifPresentOrElse(
        reading.columns()::apply,
        () ->
            reading.warn(
                Message.format(
                    "%s: %s is not read, but it may hold a part of the problem. Give that as a table, with %s, %s or %s, and use %s",
                    file,
                    CellText.quoted(name),
                    Setting.TRAFFIC,
                    Setting.MODULES,
                    Setting.RISK_GROUPS,
                    reading.columns().typed(name, ReadOptions.IGNORE))));
  }

  /** TopoHub's traffic: by the source's id, then by the target's, the amount. */
  private void demands() throws IOException {
    for (Token source = in.nextKey(); source != null; source = in.nextKey()) {
      in.object("the demands of a node");
      for (Token target = in.nextKey(); target != null; target = in.nextKey()) {
        Element demand = new Element(file, target.line());
        demand.set("source", source.text(), source.line());
        demand.set("target", target.text(), target.line());
        demand.set("demand", in.number("a demand").text(), target.line());
        topology.addDemand(demand);
      }
    }
  }

  private void elements(String what, List<Element> all, Limits limit) throws IOException {
    in.array("this");
    while (in.nextElement()) {
      Element element = new Element(file, in.object(what).line());
      attributes(element, "");
      all.add(element);
      limit.check(all.size(), file.toString());
    }
  }

  private void attributes(Element element, String prefix) throws IOException {
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      String name = prefix + key.text();
      if (in.isObject()) {
        attributes(element, name + ".");
      } else if (!in.isArray()) {
        element.set(name, in.text(), key.line());
      } else if (NAMES.contains(name)) {
        List<String> released = new ArrayList<>();
        String tuple = tuple(released);
        element.setTuple(name, tuple, String.join("; ", released), key.line());
      } else {
        List<String> items = items();
        if (name.equals("pos") && items.size() == 2) {
          // A layout has the same form as a longitude and a latitude, so it must give no lengths.
          element.setDefault("x", items.get(0));
          element.setDefault(
              "y", items.get(1).startsWith("-") ? items.get(1).substring(1) : "-" + items.get(1));
        } else {
          element.set(name, String.join("; ", items), key.line());
        }
      }
    }
  }

  /**
   * A list as Python prints the tuple that it was, such as {@code (0, 'a')}, which is also its name
   * in GraphML.
   *
   * @param items gets each item as it is written
   */
  private String tuple(List<String> items) throws IOException {
    StringJoiner tuple = new StringJoiner(", ");
    while (in.nextElement()) {
      String item = in.text();
      items.add(item);
      if (in.isArray()) {
        tuple.add(tuple(new ArrayList<>()));
      } else {
        tuple.add(in.isString() ? "'" + item + "'" : CONSTANTS.getOrDefault(item, item));
        in.skip();
      }
      Limits.LINE_LENGTH.check(tuple.length(), file.toString());
    }
    return "(" + tuple + (items.size() == 1 ? ",)" : ")");
  }

  private List<String> items() throws IOException {
    List<String> items = new ArrayList<>();
    while (in.nextElement()) {
      items.add(in.text());
      in.skip();
      Limits.LINE_LENGTH.check(items.size(), file.toString());
    }
    return items;
  }
}
