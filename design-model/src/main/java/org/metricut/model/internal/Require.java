package org.metricut.model.internal;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.function.Function;
import org.metricut.model.InputException;

/** Checks of single values, each failing with a message that names the value. */
public final class Require {
  private Require() {}

  /** Returns an id that is not blank. */
  public static String id(String kind, String id) {
    if (id.isBlank()) {
      throw new InputException("a " + kind + " has no name");
    }
    return id;
  }

  /** Returns a finite value above zero. */
  public static double positive(Object what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw Message.concat(what, " must be a positive number, but is ", Numbers.plain(value))
          .refusal();
    }
    return value;
  }

  /** Returns a finite value of at least zero, and never the negative zero. */
  public static double nonNegative(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          what + " must be a number of 0 or more, but is " + Numbers.plain(value));
    }
    return Math.abs(value);
  }

  /** Returns a usable share of capacity, which is in (0, 1]. */
  public static double ceiling(String what, double value) {
    if (!(value > 0 && value <= 1)) {
      throw new InputException(
          what + " must be above 0 and at most 1 (100%), but is " + Numbers.plain(value));
    }
    return value;
  }

  /** Returns a growth in each period, as a fraction. Traffic may shrink, but not to nothing. */
  public static double growthRate(String what, double value) {
    if (!(value > -1 && Double.isFinite(value))) {
      throw new InputException(what + " must be above -1 (-100%), but is " + Numbers.plain(value));
    }
    return value;
  }

  /** Returns the position of each id, with -1 for all others, if no id is repeated. */
  public static <T> Object2IntMap<String> index(
      String kind, List<T> items, Function<T, String> id) {
    Object2IntMap<String> positions = new Object2IntOpenHashMap<>(items.size());
    positions.defaultReturnValue(-1);
    for (T item : items) {
      if (positions.put(id.apply(item), positions.size()) >= 0) {
        throw new InputException("more than one " + kind + " is named " + id.apply(item));
      }
    }
    return positions;
  }
}
