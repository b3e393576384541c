package org.metricut.solver.internal.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A basic solution of a {@link Tableau}. All but {@link #head} is by variable. */
final class Basis {
  static final int NONE = -1;
  static final int AT_LOWER = -1;
  static final int AT_UPPER = -2;

  /** By row, its basic variable. */
  int[] head = new int[0];

  /** The row of a basic variable, or else its bound. */
  int[] place = new int[0];

  /** 1 if it may rise from its bound, −1 if it may fall, and 0 if it is basic or fixed. */
  double[] direction = new double[0];

  double[] value = new double[0];
  double[] reduced = new double[0];

  /** Of a basic variable, the squared norm of its row of the inverse. */
  double[] weight = new double[0];

  void add(int j, int where) {
    makeRoom(j + 1);
    place[j] = where;
    direction[j] = 0;
    value[j] = 0;
    reduced[j] = 0;
    weight[j] = 1;
    if (where >= 0) {
      head[where] = j;
    }
  }

  private void makeRoom(int variables) {
    if (variables > place.length) {
      place = Arrays.copyOf(place, 2 * variables);
      head = Arrays.copyOf(head, place.length);
      direction = Arrays.copyOf(direction, place.length);
      value = Arrays.copyOf(value, place.length);
      reduced = Arrays.copyOf(reduced, place.length);
      weight = Arrays.copyOf(weight, place.length);
    }
  }

  void copy(Basis other, Tableau lp) {
    makeRoom(lp.variables);
    System.arraycopy(other.head, 0, head, 0, lp.rows);
    System.arraycopy(other.place, 0, place, 0, lp.variables);
    System.arraycopy(other.direction, 0, direction, 0, lp.variables);
    System.arraycopy(other.value, 0, value, 0, lp.variables);
    System.arraycopy(other.reduced, 0, reduced, 0, lp.variables);
    System.arraycopy(other.weight, 0, weight, 0, lp.variables);
  }

  /** The variables that are marked as basic. */
  int[] basic(Tableau lp) {
    IntArrayList basic = new IntArrayList(lp.rows);
    for (int j = 0; j < lp.variables; j++) {
      if (place[j] >= 0) {
        basic.add(j);
      }
    }
    return basic.toIntArray();
  }

  /** Makes just these variables basic, each in its row. */
  void queue(int[] heads, Tableau lp) {
    for (int j = 0; j < lp.variables; j++) {
      place[j] = Math.min(place[j], AT_LOWER);
    }
    for (int i = 0; i < lp.rows; i++) {
      enter(heads[i], i);
    }
  }

  void enter(int j, int row) {
    head[row] = j;
    place[j] = row;
    direction[j] = 0;
  }

  void setBound(int j, boolean high, Tableau lp) {
    place[j] = high ? AT_UPPER : AT_LOWER;
    value[j] = high ? lp.upper[j] : lp.lower[j];
    direction[j] = lp.lower[j] == lp.upper[j] ? 0 : high ? -1 : 1;
  }

  /** The row whose variable is furthest outside its bounds for its weight, or NONE. */
  int mostInfeasible(Tableau lp) {
    int worst = NONE;
    double most = 0;
    for (int i = 0; i < lp.rows; i++) {
      int j = head[i];
      double below = lp.lower[j] - value[j];
      double excess = below > 0 ? below : value[j] - lp.upper[j];
      if (excess > DualSimplex.FEASIBILITY && excess * excess > most * weight[j]) {
        most = excess * excess / weight[j];
        worst = i;
      }
    }
    return worst;
  }
}
