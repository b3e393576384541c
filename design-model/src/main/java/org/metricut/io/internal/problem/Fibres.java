package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.FibreNames;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Table;

/**
 * The column in which links list the fibres that they run over. Each fibre is a risk group of the
 * links that list it. Under the same headers, inventories also count fibres or give their type or
 * owner, so the cells decide.
 */
final class Fibres {
  static final Column COLUMN =
      Column.text("fibres", "")
          .worded(
              "fibres fibre fibers fiber spans span",
              "id ids name names list route path segment segments section sections")
          .asRepeatable()
          .fitting(Fibres::namesFibres);

  private static final Set<String> NAMING = Set.of("id", "ids", "name", "names");

  /** A name such as F01 or seg-7. Ports (et-0/0/1), addresses and rates have other shapes. */
  private static final Pattern CODE = Pattern.compile("\\p{L}[\\p{L}\\d _-]*\\d[\\p{L}\\d_-]*");

  /** The standard types of fibre, which look like codes. */
  private static final Pattern TYPE =
      Pattern.compile("(?i)(ITU\\S* )?G\\.? ?65\\d.*|O[MS][1-5]|S?[SM]MF.*");

  private Fibres() {}

  /** A layout of links, in which what is known of the fibres helps to find their column. */
  static Layout within(Layout links, FibreNames known) {
    Column helped = COLUMN.fitting(column -> areKnown(column, known) || namesFibres(column));
    return new Layout(
        links.kind(),
        links.columns().stream()
            .map(column -> column.name().equals(COLUMN.name()) ? helped : column)
            .toList(),
        links.assignedOnly());
  }

  /** Whether the table of fibres, or the tables' version, says what a column holds. */
  static boolean areKnown(Content column, FibreNames known) {
    boolean tabled = !known.ids().isEmpty() && known.settingAside().isEmpty();
    if (hasOwnName(column) && (known.vouched() || (tabled && !describesFibres(column)))) {
      return true;
    }
    // Counts of fibres may happen to be the numbers of some.
    return (!describesFibres(column) || (tabled && hasOwnName(column)))
        && column.most(
            text ->
                known.ids().contains(text)
                    || GroupLists.names(text).stream().anyMatch(known.ids()::contains));
  }

  private static boolean hasOwnName(Content column) {
    return Header.key(column.heading().text()).matches("fib(re|er)s");
  }

  private static boolean holdsCodesByName(Content column) {
    return hasOwnName(column) && names(column).allMatch(name -> CODE.matcher(name).matches());
  }

  private static boolean namesFibres(Content column) {
    if (column.isEmpty() || describesFibres(column)) {
      return column.isEmpty() && hasOwnName(column);
    }
    // A name that each link has to itself only labels the link.
    return column.any(GroupLists::isList)
        || holdsCodesByName(column)
        || (column.hasRepeats() && (column.heading().hasAny(NAMING) || isSeries(column)));
  }

  /** Whether the cells are codes that differ only in their numbers, as F01 and F02 do. */
  private static boolean isSeries(Content column) {
    return column.variety() > 1
        && column.all(text -> CODE.matcher(text).matches())
        && column.values().stream().map(text -> text.replaceAll("\\d", "")).distinct().count() == 1;
  }

  /** Whether a column that is read can hold nothing else: it says so, or it lists codes. */
  static boolean areSure(Content column) {
    return column.isEmpty()
        || column.heading().hasAny(NAMING)
        || holdsCodesByName(column)
        || (column.any(GroupLists::isList)
            && names(column)
                .allMatch(name -> CODE.matcher(name).matches() || name.matches("\\d+")));
  }

  private static Stream<String> names(Content column) {
    return column.values().stream().flatMap(text -> GroupLists.names(text).stream().distinct());
  }

  /** Whether the cells count fibres, or say what they are like. */
  private static boolean describesFibres(Content column) {
    return column.most(text -> TYPE.matcher(text).matches())
        || column.all(YesNo::isEither)
        || LinkHomonyms.holdsKinds(column)
        || (column.holdsNumbers()
            && !column.any(GroupLists::isList)
            && !column.heading().hasAny(NAMING));
  }

  /** Whether an unread column speaks of fibres, and may name some that links share. */
  static boolean mayBeShared(Content column, Table table) {
    if (!mayName(column)) {
      return false;
    }
    Set<String> names = names(column).collect(Collectors.toSet());
    // A route may be spread over columns, as in "Span 1" and "Span 2".
    return column.hasRepeats()
        || column.any(GroupLists::isList)
        || names.size() < names(column).count()
        || Stream.concat(
                table.unread().stream()
                    .filter(other -> other.position() != column.position() && mayName(other)),
                table.columns().positions(COLUMN).stream().map(table.columns()::content))
            .flatMap(Fibres::names)
            .anyMatch(names::contains);
  }

  /** 101,102 may be a list as well as a number. */
  private static boolean mayName(Content column) {
    return COLUMN.wording().isMentionedIn(column.heading())
        && (!describesFibres(column) || column.any(text -> text.matches("\\d+(,\\d+)+")));
  }

  /** Whether some cells are lists, and a name stands in cells that differ otherwise. */
  static boolean listsSharedNames(Content column) {
    if (UnreadColumns.isComment(column) || column.holdsTimes() || column.all(Content::isNumber)) {
      return false;
    }
    List<String> names = names(column).toList();
    return names.size() > column.variety() && Set.copyOf(names).size() < names.size();
  }
}
