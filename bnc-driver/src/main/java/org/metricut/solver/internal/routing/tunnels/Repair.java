package org.metricut.solver.internal.routing.tunnels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Removes the overloads of a layout by the breakout method (Morris, 1993). Each step takes an
 * overloaded cell, and moves traffic off it where that lowers the charge. If nothing does, the
 * cell's weight rises just so far that one move pays, or that buying capacity does. A move may
 * overload other cells, which makes a chain of ejections; the weights keep it from coming back.
 */
final class Repair {

  /**
   * The moves that may fail on a cell: of the parts that are best to move, and of any others. They
   * are few, since each takes a search for a path.
   */
  private static final int TRIES = 8;

  private static final int FURTHER_TRIES = 3;

  /**
   * A weight rises by this factor beyond what makes a move pay, so that it is not undone at once.
   */
  private static final double MARGIN = 1.1;

  /** Weights are lowered after so many rises, as old ones tell of a layout that is gone. */
  static final int PERIOD = 1000;

  /** Keeps a weight that rises for ever finite. */
  private static final double HEAVIEST = 1e12;

  /** One move in so many takes less than the overload: no one path may have room for all of it. */
  private static final int MOVES_PER_PARTIAL = 3;

  private final Layout layout;
  private final Loads loads;
  private final SplittableRandom random;
  private final double lightest;
  private final int resources;

  /** The cells whose weights are above the lightest. */
  private final IntArrayList raised = new IntArrayList();

  private int rises;

  /** Capacity that may be bought on the way. Unless its methods are overridden, there is none. */
  interface Upgrades {
    Upgrades NONE = new Upgrades() {};

    /** What it is charged to raise a link's level towards a capacity; infinite if it may not. */
    default double price(int link, double capacity) {
      return Double.POSITIVE_INFINITY;
    }

    default void buy(int link, double capacity) {
      throw new IllegalStateException("nothing is on sale");
    }
  }

  /** Takes the weight that all cells start with. */
  Repair(Layout layout, double lightest, SplittableRandom random) {
    this.layout = layout;
    this.lightest = lightest;
    this.random = random;
    loads = layout.loads;
    resources = layout.scheme.instance.graph.resources;
    Arrays.stream(loads.weight).forEach(row -> Arrays.fill(row, lightest));
  }

  /**
   * Works until nothing is overloaded, and says whether it got there.
   *
   * @param mostRises the number of times that it may get stuck
   * @param workLimit on the layout's meter
   */
  boolean run(Upgrades upgrades, long mostRises, long workLimit) {
    for (long stuck = 0; loads.overloads() > 0; ) {
      if (stuck >= mostRises || layout.meter.work() >= workLimit) {
        return false;
      }
      int i = random.nextInt(loads.overloads());
      stuck += relieve(loads.overloadedRow(i), loads.overloadedResource(i), upgrades) ? 0 : 1;
    }
    return true;
  }

  /** Returns whether a move paid under the weights as they were. */
  private boolean relieve(State.Row row, int r, Upgrades upgrades) {
    List<Layout.Shift> best = List.of();
    double leastRise = Double.POSITIVE_INFINITY;
    boolean paid = false;
    int tries = TRIES;
    for (List<Part> parts : layout.scheme.carriers(layout, row, r)) {
      for (int failed = 0; failed < tries && !parts.isEmpty() && loads.excess(row, r) > 0; ) {
        Collections.swap(parts, random.nextInt(parts.size()), parts.size() - 1);
        Part part = parts.remove(parts.size() - 1);
        int mark = layout.mark();
        double rise = tryMove(part, row, r);
        if (rise < 0) {
          paid = true;
          continue;
        } else if (rise < leastRise && !paid) {
          leastRise = rise;
          best = List.copyOf(layout.since(mark));
        }
        layout.undoTo(mark);
        failed++;
      }
      if (paid) {
        return true;
      }
      tries = FURTHER_TRIES;
    }
    int link = loads.linkOf(row, r);
    double need = loads.need[row.index()][r];
    double forBuying = (upgrades.price(link, need) - loads.penalty(link)) / loads.excess(row, r);
    if (forBuying < leastRise) {
      upgrades.buy(link, need);
    } else {
      raise(row, r, Double.isFinite(leastRise) ? leastRise : 0);
      best.forEach(shift -> layout.shift(shift.part(), shift.units()));
    }
    return false;
  }

  /** Makes a move, and returns by how much the cell's weight must rise for it to pay. */
  private double tryMove(Part part, State.Row row, int r) {
    long units = unitsToMove(part, row, r);
    double excess = loads.excess(row, r);
    loads.charge = 0;
    boolean moved = units > 0 && layout.move(part, units, r);
    double relief = excess - loads.excess(row, r);
    return moved && relief > 0
        ? loads.charge / relief + 1e-9 * loads.weight[row.index()][r]
        : Double.POSITIVE_INFINITY;
  }

  /** Just enough, or at random less. */
  private long unitsToMove(Part part, State.Row row, int r) {
    long present = layout.unitsOn(part);
    if (present <= 1) {
      return present;
    }
    double over = loads.need[row.index()][r] - loads.level[loads.linkOf(row, r)];
    long units =
        (long) Math.min((double) present, Math.ceil(over / row.need(part.k()) * (1 - 1e-13)));
    Connection connection = part.state().connection(part.k());
    long grain = connection.grain();
    if (units >= 2 * grain && random.nextInt(MOVES_PER_PARTIAL) == 0) {
      units = grain * (1 + random.nextLong(units / grain));
    }
    // What rounding errors would leave behind goes along.
    return connection.isDust(present - units) ? present : Math.max(1, units);
  }

  private void raise(State.Row row, int r, double rise) {
    double[] weights = loads.weight[row.index()];
    if (weights[r] == lightest) {
      raised.add(row.index() * resources + r);
    }
    weights[r] = Math.min(HEAVIEST * lightest, MARGIN * (weights[r] + rise));
    if (++rises >= PERIOD || weights[r] == HEAVIEST * lightest) {
      forget();
    }
  }

  /** Lowers the weights, so that they tell of the present layout. */
  void forget() {
    rises = 0;
    int kept = 0;
    for (int i = 0; i < raised.size(); i++) {
      int cell = raised.getInt(i);
      double[] weights = loads.weight[cell / resources];
      double ratio = Math.sqrt(weights[cell % resources] / lightest);
      weights[cell % resources] = ratio < MARGIN ? lightest : ratio * lightest;
      if (ratio >= MARGIN) {
        raised.set(kept++, cell);
      }
    }
    layout.meter.spend(30L * raised.size());
    raised.size(kept);
  }
}
