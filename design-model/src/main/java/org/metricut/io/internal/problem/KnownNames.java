package org.metricut.io.internal.problem;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Table;
import org.metricut.model.ExitGroup;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Provenance;

/** The names that a table may refer to, matched as they look in a cell. */
final class KnownNames {
  private final String kind;
  private final List<String> names;
  private final Object2IntMap<String> positions = new Object2IntOpenHashMap<>();
  private final Map<String, Integer> byLowerCase = new HashMap<>();

  KnownNames(String kind, List<String> names) {
    this.kind = kind;
    this.names = names;
    positions.defaultReturnValue(-1);
    for (int i = 0; i < names.size(); i++) {
      positions.put(names.get(i), i);
    }
    for (int i = 0; i < names.size(); i++) {
      String seen = CellText.clean(names.get(i));
      if (!seen.isEmpty() && !positions.containsKey(seen)) {
        positions.put(seen, i);
      }
    }
  }

  static KnownNames nodes(Network network) {
    return new KnownNames("node", network.nodes().stream().map(Node::id).toList())
        .alsoAs(Provenance.of(network).formerNames().nodes());
  }

  /** What a demand may start or end at. */
  static KnownNames ends(Network network) {
    Stream<String> groups = network.exitGroups().stream().map(ExitGroup::name);
    return new KnownNames(
            network.exitGroups().isEmpty() ? "node" : "node or group of exits",
            Stream.concat(groups, network.nodes().stream().map(Node::id)).toList())
        .alsoAs(Provenance.of(network).formerNames().nodes());
  }

  static KnownNames links(Network network) {
    return new KnownNames("link", network.links().stream().map(Link::id).toList())
        .alsoAs(Provenance.of(network).formerNames().links());
  }

  private KnownNames alsoAs(Map<String, String> former) {
    Map<String, Integer> free = new HashMap<>();
    former.forEach((old, name) -> free.put(old, find(name)));
    free.forEach((old, position) -> positions.putIfAbsent(old, position.intValue()));
    return this;
  }

  /** The position of a name, or -1. */
  int find(String name) {
    return positions.getInt(name);
  }

  /** As {@link #find}, but in any letter case, where that leaves just one name. */
  int match(String name) {
    int position = find(name);
    if (position >= 0) {
      return position;
    }
    if (byLowerCase.isEmpty()) {
      for (int i = 0; i < names.size(); i++) {
        byLowerCase.merge(loose(names.get(i)), i, (one, other) -> -1);
      }
    }
    return byLowerCase.getOrDefault(loose(name), -1);
  }

  /** networkx writes a tuple as (0, 1) in GraphML, and as (0,1) in GML. */
  private static String loose(String name) {
    return (name.startsWith("(") ? name.replace(", ", ",") : name).toLowerCase(Locale.ROOT);
  }

  /** The position of the name in a cell, which must be known. */
  int require(Table table, int column) {
    int position = match(table.text(column));
    if (position < 0) {
      throw table.error(column, unknown(table.name(column)));
    }
    return position;
  }

  String get(int position) {
    return names.get(position);
  }

  /** Completes a sentence about an unknown name, with the remedy. */
  String unknown(String name) {
    String remedy =
        Names.nearest(name, names)
            .map(near -> "did you mean '" + near + "'?")
            .orElse(names.isEmpty() ? "there are none" : "use one of " + Reading.some(names));
    return "is an unknown " + kind + "; " + remedy;
  }
}
