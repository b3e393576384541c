package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.metricut.graph.internal.Graph;

/**
 * One group's flow, as a list of the arcs that carry it. A position in the list is a <em>slot</em>.
 * Its size follows the graph and not the number of commodities. A {@link Router} that allows only
 * some paths has a subclass, whose slots are whole paths.
 */
public class GroupFlow {
  /** What a subtraction leaves below this fraction of the amount is a rounding error. */
  private static final double CRUMB = 1e-14;

  /** What each member receives. */
  public final double[] delivered;

  public int[] arc;
  public double[] amount;
  public int slots;

  /** Has no slots yet. */
  public GroupFlow(double[] delivered) {
    this(delivered, new int[0], new double[0]);
  }

  private GroupFlow(double[] delivered, int[] arc, double[] amount) {
    this.delivered = delivered;
    this.arc = arc;
    this.amount = amount;
    slots = arc.length;
  }

  /** Adds an arc that has no slot yet, and returns its slot. */
  public final int append(int newArc, double newAmount) {
    if (slots == arc.length) {
      arc = IntArrays.grow(arc, slots + 1);
      amount = Arrays.copyOf(amount, arc.length);
    }
    arc[slots] = newArc;
    amount[slots] = newAmount;
    return slots++;
  }

  /** Drops the slots that carry nothing. */
  public void compact() {
    int kept = 0;
    for (int slot = 0; slot < slots; slot++) {
      arc[kept] = arc[slot];
      amount[kept] = amount[slot];
      kept += amount[slot] > 0 ? 1 : 0;
    }
    slots = kept;
  }

  /** A copy that shares nothing that changes. */
  public GroupFlow copy() {
    return withDelivered(delivered.clone());
  }

  /** Overwrites another flow of the same group, reusing its arrays where they are long enough. */
  public void copyTo(GroupFlow other) {
    if (other.arc.length < slots) {
      other.arc = new int[arc.length];
      other.amount = new double[arc.length];
    }
    System.arraycopy(arc, 0, other.arc, 0, slots);
    System.arraycopy(amount, 0, other.amount, 0, slots);
    System.arraycopy(delivered, 0, other.delivered, 0, delivered.length);
    other.slots = slots;
  }

  /** A copy of the arcs, for other amounts at the targets. It needs a {@link FlowRepair}. */
  GroupFlow withDelivered(double[] other) {
    return new GroupFlow(other, Arrays.copyOf(arc, slots), Arrays.copyOf(amount, slots));
  }

  /** Adds a multiple of another flow of the group to this {@linkplain Router#tally tally}. */
  public void add(GroupFlow other, double factor) {
    for (int slot = 0; slot < other.slots; slot++) {
      amount[other.arc[slot]] += factor * other.amount[slot];
    }
    Arrays.setAll(delivered, member -> delivered[member] + factor * other.delivered[member]);
  }

  /** Adds to loads by resource. */
  public void addLoads(Graph graph, double[] load) {
    for (int slot = 0; slot < slots; slot++) {
      load[graph.arcResource[arc[slot]]] += amount[slot];
    }
  }

  /** Shifts an amount from a move's first side to its second. */
  public void shift(Moves moves, int move, double moved) {
    int middle = moves.boundary[2 * move + 1];
    for (int entry = moves.boundary[2 * move]; entry < moves.boundary[2 * move + 2]; entry++) {
      int slot = moves.slot[entry];
      amount[slot] = add(amount[slot], entry < middle ? -moved : moved);
    }
  }

  /** The sum, or 0 if no more than a rounding error is left. */
  protected static double add(double flow, double change) {
    double sum = flow + change;
    return sum > CRUMB * flow ? sum : 0;
  }

  /** The least amount in the slots of some entries of a list of moves. */
  public final double least(Moves moves, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (int entry = from; entry < to; entry++) {
      double carried = amount[moves.slot[entry]];
      least = carried < least ? carried : least;
    }
    return least;
  }

  final void scale(double factor) {
    for (int slot = 0; slot < slots; slot++) {
      amount[slot] *= factor;
    }
    for (int member = 0; member < delivered.length; member++) {
      delivered[member] *= factor;
    }
  }
}
