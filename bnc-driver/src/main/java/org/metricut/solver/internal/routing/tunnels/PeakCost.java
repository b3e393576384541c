package org.metricut.solver.internal.routing.tunnels;

import java.util.stream.IntStream;
import org.metricut.solver.internal.instance.Instance;

/**
 * Charges each link a price for the most that any of its cells needs. That stands for routing
 * costs, for capacity sold in any amount, and for the worth of spare capacity.
 */
interface PeakCost {
  /** Up to this many cells a link, one move can change the peak, and it is charged as it is. */
  int FEW_CELLS = 2;

  /** Takes prices by link and period, which may change between calls of {@link #refresh}. */
  static PeakCost of(Instance instance, Loads loads, double[] price) {
    int rows = IntStream.range(0, instance.links).map(e -> loads.rowsAt(e).length).max().orElse(0);
    return rows * instance.graph.resourcesPerLink() <= FEW_CELLS
        ? new ExactPeak(instance.graph, loads, price)
        : new SmoothPeak(instance.graph, loads, price);
  }

  /** Adds to each resource's length the charge for needing this much more in a row. */
  void addCharges(State.Row row, double amount, double[] lengths);

  /** The charge for a change of a cell's need, before it is made. */
  double charge(State.Row row, int r, double amount);

  /**
   * Catches up with the loads.
   *
   * @param width the amount by which a cell may be below the peak and still be charged in part
   */
  default void refresh(double width) {}

  /** Whether it needs {@link #refresh}. */
  default boolean isSmooth() {
    return false;
  }
}
