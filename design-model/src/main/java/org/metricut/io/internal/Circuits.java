package org.metricut.io.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Provenance;

/** What tells which of several parallel links is the twin of which: their ids and risk groups. */
final class Circuits {
  private final Map<String, Set<String>> ids = new HashMap<>();
  private final Map<String, Set<String>> risks = new HashMap<>();

  /** Takes the id that each row states, which its twin may state too. */
  Circuits(Network network, Map<String, String> statedIds, List<RiskGroup> groups) {
    Map<String, String> bundles = Provenance.of(network).formerNames().links();
    statedIds.forEach(
        (row, id) ->
            add(ids, network.linkIndex(row) >= 0 ? row : bundles.getOrDefault(row, row), id));
    groups.forEach(group -> group.links().forEach(link -> add(risks, link, group.name())));
  }

  private static void add(Map<String, Set<String>> names, String link, String name) {
    names.computeIfAbsent(link, id -> new TreeSet<>()).add(name);
  }

  /** The ids that a link's rows state. A bundle may have several. */
  Set<String> ids(Link link) {
    return ids.getOrDefault(link.id(), Set.of());
  }

  Set<String> risks(Link link) {
    return risks.getOrDefault(link.id(), Set.of());
  }
}
