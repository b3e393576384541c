package org.metricut.model.internal;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names that the first release gave to nodes and links. Stored solutions and the tables that go
 * with them still use these.
 *
 * @param nodes each former name with today's
 * @param links each former name with today's
 * @param reversedLinks the former names of links that ran against the one they are now part of
 * @param encoding that of files which the first release took for Windows-1252
 */
public record FormerNames(
    Map<String, String> nodes,
    Map<String, String> links,
    Set<String> reversedLinks,
    Optional<Charset> encoding) {
  /** For a network whose names never changed. */
  public static final FormerNames NONE = new FormerNames(Map.of(), Map.of());

  /** Copies the maps. */
  public FormerNames {
    nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
    links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
    reversedLinks = Set.copyOf(reversedLinks);
  }

  /** For files in Unicode. */
  public FormerNames(Map<String, String> nodes, Map<String, String> links) {
    this(nodes, links, Set.of(), Optional.empty());
  }

  /** The same names, from files in a legacy encoding if there is one. */
  public FormerNames decodedAs(Optional<Charset> legacy) {
    return new FormerNames(nodes, links, reversedLinks, legacy);
  }
}
