package org.metricut.io.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UnlimitedLinks;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Link;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;

/** Reads a link's installed capacity, which may be given as a number of members and their speed. */
final class Bundles {
  private static final Set<String> TOTAL =
      Set.of("total", "lag", "bundle", "aggregate", "aggregated", "agg");
  private static final double ROUNDING = 1e-9;

  private final Table table;
  private final Reading reading;
  private final int capacity;
  private final int members;
  private final int speed;
  private final Amounts capacities;
  private final Amounts speeds;
  private final List<String> contradicted = new ArrayList<>();
  private final List<String> uncounted = new ArrayList<>();
  private final List<String> unsized = new ArrayList<>();
  private final List<String> fractional = new ArrayList<>();
  private final BitSet unlikeCapacity = new BitSet();
  private boolean severalWithoutSpeed;

  Bundles(Table table, Heading common, Reading reading) {
    this.table = table;
    this.reading = reading;
    capacity = table.position(LinkColumns.CAPACITY);
    members = table.position(LinkColumns.MEMBERS);
    speed = table.position(LinkColumns.MEMBER_SPEED);
    capacities = table.amounts(LinkColumns.CAPACITY, "the capacity", common);
    speeds =
        table.amounts(
            LinkColumns.MEMBER_SPEED, capacity < 0 ? "the capacity" : "the members' speed", common);
  }

  /** Whether any column gives capacities. */
  boolean hasCapacity() {
    return capacity >= 0 || speed >= 0;
  }

  /** The position of the column that this row's capacity comes from, or -1. */
  int capacityColumn() {
    return table.isNothing(capacity) && !UnlimitedLinks.isInfinite(table.text(capacity))
        ? speed
        : capacity;
  }

  /** Whether the capacity may be that of one member, with no column to count the members. */
  boolean mayLackCount() {
    boolean vague = capacity < 0 || table.heading(capacity).matches("(?is).*(bandwidth|bw).*");
    return members < 0 && hasCapacity() && vague && !isWhole();
  }

  private boolean isWhole() {
    return table.columns().isAssigned(LinkColumns.CAPACITY)
        || namesTotal(Heading.of(table.heading(capacity)))
        || Heading.of(table.heading(capacity)).words().contains("installed");
  }

  /** Whether a capacity's header says that it is that of all members. */
  static boolean namesTotal(Heading header) {
    return header.hasAny(TOTAL);
  }

  /** Gives the link in this row its capacity and its members' speed, and returns the capacity. */
  double install(String id, Link.Builder link) {
    double installed = stated(id);
    link.installedCapacity(installed);
    double each = installed > 0 ? memberSpeed(installed) : 0;
    if (each > 0 && Double.isFinite(each)) {
      link.memberSpeed(each);
    }
    for (Content column : table.unread()) {
      int at = column.position();
      if (!unlikeCapacity.get(at) && !table.isNothing(at)) {
        double rate = table.glanceAtRate(at);
        // A type such as 100GE is that of each member.
        boolean type = !LinkColumns.CAPACITY.wording().isMentionedIn(column.heading());
        unlikeCapacity.set(
            at,
            !(rate == installed
                || (type && capacity >= 0 && installed > 0 && isMultiple(installed, rate))));
      }
    }
    return installed;
  }

  /** The speed that the row states or leaves no doubt of; else 0 or NaN. */
  private double memberSpeed(double installed) {
    if (table.isNumber(speed)) {
      boolean read = table.isNothing(capacity) || !table.isNothing(members);
      return perMember(speed, read ? speeds.at(speed) : speedBesideCapacity(installed));
    } else if (table.copies(capacity).isPresent()) {
      return table.isNothing(members) || table.amount(members) == table.copies(capacity).getAsInt()
          ? perMember(capacity, installed)
          : 0;
    }
    double count = table.isNothing(members) ? 0 : table.amount(members);
    return count == 1 || (count > 1 && isWhole()) ? quotient(installed, count) : 0;
  }

  private double perMember(int column, double rate) {
    return table.isProduct(column) ? quotient(rate, table.copies(column).orElse(0)) : rate;
  }

  private static double quotient(double rate, double count) {
    return count > 0 && Double.isFinite(rate)
        ? BigDecimal.valueOf(rate)
            .divide(BigDecimal.valueOf(count), MathContext.DECIMAL64)
            .doubleValue()
        : 0;
  }

  /**
   * A mere "speed" beside the capacity may be anything, so it must neither refuse the file nor set
   * its unit. A glance does neither, but misses the units of rows and titles.
   */
  private double speedBesideCapacity(double installed) {
    if (isSurelyMemberSpeed()) {
      return speeds.at(speed);
    }
    return Numbers.same(table.glanceAtRate(capacity), installed) ? table.glanceAtRate(speed) : 0;
  }

  private boolean isSurelyMemberSpeed() {
    return table.columns().isAssigned(LinkColumns.MEMBER_SPEED)
        || table.columns().namedPosition(LinkColumns.MEMBER_SPEED) == speed;
  }

  /** Whether an unread column only says again what is installed. */
  boolean agreesWith(Content column) {
    return !unlikeCapacity.get(column.position());
  }

  private static boolean isMultiple(double whole, double part) {
    return Math.abs(Math.rint(whole / part) * part - whole) <= ROUNDING * whole;
  }

  private double stated(String link) {
    double count = table.isNothing(members) ? 1 : table.amount(members);
    if (count != Math.rint(count)) {
      throw table.error(members, "is no number of members; write a whole number");
    }
    if (!table.isNothing(capacity)) {
      double stated = capacities.at(capacity);
      if (table.isNothing(members) || !table.isNumber(speed)) {
        severalWithoutSpeed |= count != 1 && stated > 0 && !isWhole();
        double each =
            !table.isNumber(speed)
                ? 0
                : isSurelyMemberSpeed() ? speeds.at(speed) : table.glanceAtRate(speed);
        if (each > 0 && !isMultiple(stated, each)) {
          fractional.add(link);
        }
      } else if (Math.abs(product(count) - stated) > ROUNDING * stated) {
        contradicted.add(link);
      }
      return stated;
    }
    if (table.isNothing(speed)) {
      table.passesOver(capacity);
    }
    if (table.isNothing(speed) && !table.isNothing(members) && count > 0) {
      unsized.add(link);
    } else if (!table.isNothing(speed) && members >= 0 && table.isNothing(members)) {
      uncounted.add(link);
    }
    return product(count);
  }

  private double product(double count) {
    double each = table.passesOver(speed) ? 0 : speeds.at(speed);
    double product = BigDecimal.valueOf(each).multiply(BigDecimal.valueOf(count)).doubleValue();
    if (Double.isInfinite(product)) {
      throw table.error(speed, "makes the capacity infinite; correct it");
    }
    return product;
  }

  /** Whether this row says nothing of a capacity, though its table has a column for it. */
  boolean isBlank() {
    return hasCapacity()
        && table.text(capacity).isEmpty()
        && table.text(speed).isEmpty()
        && table.text(members).isEmpty();
  }

  /** Whether this row's capacity is a plain 0. */
  boolean isZero() {
    return table.text(capacity).equals("0");
  }

  /** Gives the warnings, once all rows are read. */
  void finish() {
    warn(
        "members times their speed is not the capacity, which is used, on ",
        contradicted,
        Message.format("Correct one of them, or use %s", ignoring(members)));
    if (!fractional.isEmpty()) {
      warn(
          "%s is read as the capacity, but is no multiple of %s, on "
              .formatted(table.columns().label(capacity), table.columns().label(speed)),
          fractional,
          Message.format(
              "If that is right, use %s; if it counts members, %s; if it is neither, %s",
              ignoring(speed),
              reading.columns().typed(table.heading(capacity), LinkColumns.MEMBERS.name()),
              ignoring(capacity)));
    }
    warn("the number of members is empty, and taken as 1, on ", uncounted, "Fill it in");
    warn(
        "members without a speed count as nothing installed on ",
        unsized,
        "Give their speed in a column member_speed");
    if (severalWithoutSpeed) {
      reading.warn(
          Message.format(
              "%s: %s is read as the capacity of the whole bundle. If that is right, confirm it with %s; if it is that of one member, use %s",
              table.name(),
              table.columns().label(capacity),
              reading.columns().typed(table.heading(capacity), LinkColumns.CAPACITY.name()),
              reading.columns().typed(table.heading(capacity), LinkColumns.MEMBER_SPEED.name())));
    }
  }

  private Message ignoring(int column) {
    return reading.columns().typed(table.heading(column), ReadOptions.IGNORE);
  }

  private void warn(String doubt, List<String> links, Object remedy) {
    if (!links.isEmpty()) {
      reading.warn(
          Message.format("%s: %s%s. %s", table.name(), doubt, Reading.some(links), remedy));
    }
  }
}
