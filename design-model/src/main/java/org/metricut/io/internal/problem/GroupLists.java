package org.metricut.io.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Content;
import org.metricut.model.Link;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Limits;

/** Turns the lists of risk groups that links name into groups of links. */
final class GroupLists {
  /** What surely parts the items of a list. */
  static final Pattern SEPARATOR = Pattern.compile("\\s*[,;|\\r\\n]\\s*");

  /** What may part the items of a list, or be part of a name. */
  static final Pattern JOINT = Pattern.compile("\\s*(?:[/+&→]|-?>)\\s*|\\s+and\\s+|\\s+");

  private static final Pattern WRAPPING =
      Pattern.compile("(?s)[\\[{](.*)[\\]}]|\\((\\s*|[^()]*,[^()]*)\\)");

  /** For each item of a list, the positions of the links that name it. */
  private final Map<String, IntArrayList> items = new LinkedHashMap<>();

  private final Map<Integer, List<String>> byLink = new HashMap<>();
  private final Set<String> known;

  /** Takes the names that are known to be one each, whatever they look like. */
  GroupLists(Set<String> known) {
    this.known = known;
  }

  /**
   * The items of a list as it stands in a cell, where a script may have left brackets and quotes.
   */
  static List<String> items(String cell) {
    Matcher wrapped = WRAPPING.matcher(cell);
    return SEPARATOR
        .splitAsStream(
            wrapped.matches() ? cell.substring(1, cell.length() - 1).replaceAll("['\"]", "") : cell)
        .map(item -> item.replaceAll("\\p{Cc}", " ").strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** As {@link #items}, with a series such as "F1 F2" parted too. */
  static List<String> names(String cell) {
    return items(cell).stream()
        .flatMap(item -> isSeries(parts(item)) ? parts(item).stream() : Stream.of(item))
        .toList();
  }

  static boolean isList(String cell) {
    return !Content.isNumber(cell) && names(cell).size() > 1;
  }

  private static List<String> parts(String item) {
    return JOINT.splitAsStream(item).filter(part -> !part.isEmpty()).toList();
  }

  void add(int link, String cell) {
    List<String> listed =
        known.contains(cell) ? List.of(cell) : Content.isBlank(cell) ? List.of() : items(cell);
    for (String item : listed) {
      byLink.computeIfAbsent(link, first -> new ArrayList<>()).add(item);
      items.computeIfAbsent(item, name -> new IntArrayList()).add(link);
    }
  }

  /** The names that a link lists, in its order, once all links are added. */
  List<String> namesOf(int link) {
    return byLink.getOrDefault(link, List.of()).stream()
        .flatMap(item -> listsSeveral(item) ? parts(item).stream() : Stream.of(item))
        .toList();
  }

  private boolean listsSeveral(String item) {
    List<String> parts = parts(item);
    return parts.size() > 1
        && !known.contains(item)
        && (isSeries(parts)
            || parts.stream().allMatch(items::containsKey)
            || known.containsAll(parts));
  }

  /** The groups in order of first mention, given the links' final ids. */
  List<RiskGroup> groups(List<Link> links, String place, Reading reading) {
    Map<String, Set<String>> groups = new LinkedHashMap<>();
    List<String> doubtful = new ArrayList<>();
    items.forEach(
        (item, members) -> {
          List<String> parts = parts(item);
          boolean list = listsSeveral(item);
          if (!list && !known.contains(item) && parts.size() > 1 && mayBeList(item, parts)) {
            doubtful.add(CellText.quoted(item));
          }
          for (String name : list ? parts : List.of(item)) {
            members.forEach(
                link ->
                    groups
                        .computeIfAbsent(name, n -> new LinkedHashSet<>())
                        .add(links.get(link).id()));
          }
          Limits.SCENARIOS.check(groups.size(), place);
        });
    if (!doubtful.isEmpty()) {
      reading.warn(
          "%s: each of %s is read as the name of one risk group. If it lists several, part them with semicolons"
              .formatted(place, Reading.some(doubtful)));
    }
    if (groups.containsKey("0") && !known.contains("0")) {
      reading.warn(
          place
              + ": '0' is read as the name of a risk group. If it stands for none, leave those cells empty");
    }
    return toGroups(groups);
  }

  static List<RiskGroup> toGroups(Map<String, Set<String>> groups) {
    return groups.entrySet().stream()
        .map(group -> new RiskGroup(group.getKey(), List.copyOf(group.getValue())))
        .toList();
  }

  /** Whether the names differ only in their numbers, as "duct1 duct7" and "12 15" do. */
  private static boolean isSeries(List<String> parts) {
    return parts.stream().allMatch(part -> part.chars().anyMatch(Character::isDigit))
        && parts.stream().map(part -> part.replaceAll("\\d+", "")).distinct().count() == 1;
  }

  private boolean mayBeList(String item, List<String> parts) {
    return parts.stream().anyMatch(items::containsKey)
        || item.matches("(?s).*([/+&>→]|\\sand\\s).*");
  }
}
