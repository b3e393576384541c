package org.metricut.io.internal.graph;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.problem.LinkColumns;

/**
 * Finds how the edges of a JSON graph refer to its nodes where the keys are not {@code id}, {@code
 * source} and {@code target}, as networkx lets its user choose others.
 */
final class NodeKeys {
  private static final List<String> ENDS = List.of("source", "target");
  private static final List<String> LABELS = List.of("name", "label");

  private NodeKeys() {}

  /** Gives the elements the usual keys, where their content leaves no doubt. */
  static void settle(List<Element> nodes, List<Element> edges) {
    if (edges.stream().allMatch(edge -> ENDS.stream().allMatch(end -> edge.text(end).isEmpty()))) {
      List<String> attributes = Topology.attributes(edges);
      for (String end : ENDS) {
        List<String> found =
            attributes.stream().filter(name -> LinkColumns.isEnd(name, end)).toList();
        if (found.size() == 1) {
          edges.forEach(edge -> edge.rename(found.get(0), end));
        }
      }
    }
    if (nodes.stream().allMatch(node -> node.text("id").isEmpty())) {
      idKey(nodes, edges).ifPresent(key -> nodes.forEach(node -> node.rename(key, "id")));
    }
  }

  /** The attribute that the edges name, or else the label, for edges that give positions. */
  private static Optional<String> idKey(List<Element> nodes, List<Element> edges) {
    Set<String> ends =
        edges.stream().flatMap(edge -> ENDS.stream().map(edge::text)).collect(Collectors.toSet());
    List<String> distinct =
        Topology.attributes(nodes).stream()
            .filter(key -> values(nodes, key).size() == nodes.size())
            .sorted(Comparator.comparing(key -> !isLabel(key)))
            .toList();
    List<String> named =
        distinct.stream().filter(key -> values(nodes, key).containsAll(ends)).toList();
    // Numbers may be positions, which some other attribute matches by chance.
    boolean positions = ends.stream().allMatch(end -> end.matches("\\d+")) && ends.contains("0");
    return Stream.of(
            named.stream().filter(NodeKeys::isLabel),
            named.stream()
                .filter(key -> named.size() == 1 && (!positions || isPosition(nodes, key))),
            distinct.stream().filter(key -> isLabel(key) && named.isEmpty()))
        .flatMap(keys -> keys)
        .findFirst();
  }

  private static boolean isPosition(List<Element> nodes, String key) {
    for (int i = 0; i < nodes.size(); i++) {
      if (!nodes.get(i).text(key).equals(Integer.toString(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isLabel(String key) {
    return LABELS.contains(Element.key(key));
  }

  private static Set<String> values(List<Element> nodes, String key) {
    Set<String> values = new HashSet<>();
    nodes.forEach(node -> values.add(node.text(key)));
    values.remove("");
    return values;
  }
}
