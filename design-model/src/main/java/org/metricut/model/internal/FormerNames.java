package org.metricut.model.internal;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names that earlier releases gave to nodes and links. Stored solutions and the tables that go
 * with them still use these.
 *
 * @param nodes each former name with today's
 * @param links each former name with today's
 * @param reversedLinks the former names of links that ran against the one they are now part of
 * @param members the former links that are now members of a bundle, each with its installed
 *     capacity
 * @param encoding that of files which the first release took for Windows-1252
 */
public record FormerNames(
    Map<String, String> nodes,
    Map<String, String> links,
    Set<String> reversedLinks,
    Map<String, Double> members,
    Optional<Charset> encoding) {
  /** For a network whose names never changed. */
  public static final FormerNames NONE = new FormerNames(Map.of(), Map.of());

  /** Copies the maps. */
  public FormerNames {
    nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
    links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
    reversedLinks = Set.copyOf(reversedLinks);
    members = Map.copyOf(members);
  }

  /** For files in Unicode. */
  public FormerNames(Map<String, String> nodes, Map<String, String> links) {
    this(nodes, links, Set.of(), Map.of(), Optional.empty());
  }

  /** The same names, from files in a legacy encoding if there is one. */
  public FormerNames decodedAs(Optional<Charset> legacy) {
    return new FormerNames(nodes, links, reversedLinks, members, legacy);
  }

  /**
   * The names once some links have become part of others.
   *
   * @param into each such link with the one that it is now part of
   * @param reversed those of them that ran the other way
   */
  public FormerNames folded(Map<String, String> into, Set<String> reversed) {
    Map<String, String> names = new LinkedHashMap<>();
    Set<String> turned = new HashSet<>(reversed);
    links.forEach(
        (former, link) -> {
          names.put(former, into.getOrDefault(link, link));
          if (!into.containsKey(former)
              && reversedLinks.contains(former) != reversed.contains(link)) {
            turned.add(former);
          }
        });
    names.putAll(into);
    return new FormerNames(nodes, names, turned, members, encoding);
  }

  /** The same, with the rows that are now members of bundles and the capacity of each. */
  public FormerNames withMembers(Map<String, Double> capacities) {
    Map<String, Double> all = new HashMap<>(capacities);
    links.forEach(
        (former, link) -> {
          if (capacities.containsKey(link)) {
            all.putIfAbsent(former, capacities.get(link));
          }
        });
    return new FormerNames(nodes, links, reversedLinks, all, encoding);
  }
}
