package org.metricut.io.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Message;

/**
 * The rows that were made one link. It fails as a whole, which overstates the loss of some of them.
 *
 * @param ids those of all its members; the first is the link's
 * @param ownIds whether the rows state different ids. Else another table means all by the first
 * @param apart the option that reads the rows as links of their own
 */
public record BundleRows(
    String table, List<String> ids, List<String> inService, boolean ownIds, Message apart) {
  /**
   * Warns of the bundles whose members are not all in the same risk groups.
   *
   * @param tabled the groups of a table, with the links as it names them
   */
  public static void doubtRisks(List<RiskGroup> tabled, Reading reading) {
    List<BundleRows> bundles = reading.bundles();
    if (bundles.isEmpty()) {
      return;
    }
    Map<String, Set<String>> listed = byLink(reading.listedGroups());
    Map<String, Set<String>> named = byLink(tabled);
    List<String> split =
        bundles.stream()
            .filter(rows -> rows.differ(listed, named))
            .map(rows -> rows.ids.get(0))
            .toList();
    if (!split.isEmpty()) {
      reading.warn(
          Message.format(
              "%s: members are in different risk groups, and the whole bundle fails with each of those, on %s. Put all its members in those groups, or to read the rows as links that fail apart, use %s",
              bundles.get(0).table, Reading.some(split), bundles.get(0).apart));
    }
  }

  private boolean differ(Map<String, Set<String>> listed, Map<String, Set<String>> named) {
    Set<Set<String>> kinds = new HashSet<>();
    for (String id : ids) {
      Set<String> groups = new HashSet<>(groupsOf(id, listed));
      groups.addAll(groupsOf(id, named));
      if (!groups.isEmpty() || inService.contains(id)) {
        groups.addAll(ownIds ? Set.of() : groupsOf(ids.get(0), named));
        kinds.add(groups);
      }
    }
    return kinds.size() > 1;
  }

  private static Set<String> groupsOf(String link, Map<String, Set<String>> groups) {
    return groups.getOrDefault(link.toLowerCase(Locale.ROOT), Set.of());
  }

  private static Map<String, Set<String>> byLink(List<RiskGroup> groups) {
    Map<String, Set<String>> byLink = new HashMap<>();
    for (RiskGroup group : groups) {
      for (String link : group.links()) {
        byLink
            .computeIfAbsent(link.toLowerCase(Locale.ROOT), id -> new HashSet<>())
            .add(group.name());
      }
    }
    return byLink;
  }
}
