package org.metricut.io.internal.plan;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;

/**
 * The column in which links list the fibres that they run over. Each fibre is a risk group of the
 * links that list it. Under the same headers, inventories also count fibres or give their type, so
 * the cells decide.
 */
final class Fibres {
  static final Column COLUMN =
      Column.text("fibres", "")
          .worded(
              "fibres fibre fibers fiber spans span",
              "id ids name names list route path segment segments section sections")
          .fitting(Fibres::namesFibres)
          .toldBy(Fibres::listsSharedCodes);

  private static final Set<String> NAMING = Set.of("id", "ids", "name", "names");

  /** A name such as F01 or seg-7. Ports (et-0/0/1), addresses and rates have other shapes. */
  private static final Pattern CODE = Pattern.compile("\\p{L}[\\p{L}\\d _-]*\\d[\\p{L}\\d_-]*");

  /** The standard types of fibre, which look like codes. */
  private static final Pattern TYPE =
      Pattern.compile("(?i)(ITU\\S* )?G\\.? ?65\\d.*|O[MS][1-5]|S?[SM]MF.*");

  private Fibres() {}

  private static boolean namesFibres(Content column) {
    boolean ownName = Header.key(column.heading().text()).matches("fib(re|er)s");
    boolean lists = column.any(GroupLists::isList);
    if (column.isEmpty() || describesFibres(column)) {
      return ownName && column.isEmpty();
    }
    // A name that each link has to itself only labels the link.
    return ownName
        || lists
        || (column.hasRepeats() && column.most(text -> text.matches(".*[\\d-].*")));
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

  /** Whether an unread column that speaks of fibres may name some that links share. */
  static boolean mayBeShared(Content column) {
    return !describesFibres(column) && (column.hasRepeats() || column.any(GroupLists::isList));
  }

  /** Under a header that says nothing, the names must be codes as well. */
  private static boolean listsSharedCodes(Content column) {
    return listsSharedNames(column)
        && !column.heading().hasAny(LinkDoubts.PORTS)
        && column.all(
            text ->
                GroupLists.names(text).stream()
                    .allMatch(
                        name -> CODE.matcher(name).matches() && !TYPE.matcher(name).matches()));
  }

  /** Whether some cells are lists, and a name stands in cells that differ otherwise. */
  static boolean listsSharedNames(Content column) {
    if (UnreadColumns.isComment(column) || column.holdsTimes() || column.all(Content::isNumber)) {
      return false;
    }
    List<String> names =
        column.values().stream()
            .flatMap(text -> GroupLists.names(text).stream().distinct())
            .toList();
    return names.size() > column.variety() && Set.copyOf(names).size() < names.size();
  }
}
