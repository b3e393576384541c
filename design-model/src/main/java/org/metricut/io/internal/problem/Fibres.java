package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.FibreNames;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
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

  /** A number alone or with letters on one side, as in 48, F48, 48f and x2. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?<before>[\\p{L}×]*)[ -]?(?<number>[1-9]\\d{0,3}) ?(?<after>[\\p{L}×]*)");

  /** Cables have their fibres by the dozen, and smaller ones in pairs. */
  private static final int DOZEN = 12;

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
  private static boolean areKnown(Content column, FibreNames known) {
    if (hasOwnName(column) && (known.vouched() || (known.areNamed() && !describesFibres(column)))) {
      return true;
    }
    // Counts of fibres may happen to be the numbers of some.
    return (!describesFibres(column) || (!known.guessed() && hasOwnName(column)))
        && column.most(
            text ->
                known.ids().contains(text)
                    || GroupLists.names(text).stream().anyMatch(known.ids()::contains));
  }

  static boolean hasOwnName(Content column) {
    return column.heading().text().matches("(?i)fib(re|er)s");
  }

  private static boolean namesFibres(Content column) {
    if (hasOwnName(column)) {
      return !describesFibres(column);
    }
    // A name that each link has to itself only labels the link.
    return !describesFibres(column)
        && (column.any(GroupLists::isList)
            || (column.hasRepeats() && (column.heading().hasAny(NAMING) || isSeries(column))));
  }

  /** Whether the cells are codes that differ only in their numbers, as F01 and F02 do. */
  private static boolean isSeries(Content column) {
    return column.variety() > 1
        && column.all(text -> CODE.matcher(text).matches())
        && column.values().stream().map(text -> text.replaceAll("\\d", "")).distinct().count() == 1;
  }

  /**
   * Whether a column that is read can hold nothing else. Earlier releases passed over it, so under
   * another header that takes lists, or a table that the user named.
   */
  static boolean areSure(Content column, FibreNames known) {
    boolean meant = hasOwnName(column) || column.any(GroupLists::isList) || known.areNamed();
    return column.isEmpty() || (meant && (areKnown(column, known) || holdsCodes(column)));
  }

  private static boolean holdsCodes(Content column) {
    List<String> names = names(column).distinct().toList();
    return names.stream().allMatch(name -> CODE.matcher(name).matches())
        && 2 * names.stream().filter(name -> mayCount(name, DOZEN)).count() <= names.size();
  }

  /** Whether a name may be a count: a multiplier, or dozens, or a few of the given step. */
  private static boolean mayCount(String name, int step) {
    Matcher parts = NUMBERED.matcher(name);
    if (!parts.matches()) {
      return false;
    }
    int number = Integer.parseInt(parts.group("number"));
    return number % (number < DOZEN ? step : DOZEN) == 0
        || (parts.group("before") + parts.group("after")).matches("[xX×]");
  }

  /** Whether an unread column has the name for fibres, and holds no plain counts or types. */
  static boolean mayBeMeant(Content column) {
    return hasOwnName(column)
        && !column.all(text -> YesNo.isEither(text) && SideColumn.isMissing(text))
        && !column.all(text -> isType(text) || (text.matches("\\d+") && isCount(text)));
  }

  private static boolean isType(String text) {
    return TYPE.matcher(text).matches() || LinkHomonyms.isKind(text);
  }

  private static boolean isCount(String text) {
    return text.equals("0") || mayCount(text, 2);
  }

  private static Stream<String> names(Content column) {
    return column.values().stream().flatMap(text -> GroupLists.names(text).stream().distinct());
  }

  /** Whether the cells count fibres, or say what they are like. */
  private static boolean describesFibres(Content column) {
    if (column.most(Fibres::isType) || column.all(YesNo::isEither)) {
      return true;
    } else if (hasOwnName(column)) {
      return column.all(text -> isCount(text) || isType(text))
          || column.most(text -> Content.isNumber(text) && !text.matches("\\d+"));
    }
    return column.holdsNumbers()
        && !column.any(GroupLists::isList)
        && !column.heading().hasAny(NAMING);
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
