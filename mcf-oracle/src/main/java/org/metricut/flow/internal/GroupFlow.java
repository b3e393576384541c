package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * One group's flow, as a list of the arcs that carry it. A position in the list is a <em>slot</em>.
 * Its size follows the graph and not the number of commodities.
 */
final class GroupFlow {
  /** What each member receives. */
  final double[] delivered;

  int[] arc;
  double[] amount;
  int slots;

  GroupFlow(double[] delivered) {
    this(delivered, new int[0], new double[0]);
  }

  private GroupFlow(double[] delivered, int[] arc, double[] amount) {
    this.delivered = delivered;
    this.arc = arc;
    this.amount = amount;
    slots = arc.length;
  }

  /** The positive entries of an array by arc. */
  static GroupFlow ofArcs(double[] byArc, double[] delivered) {
    GroupFlow flow = new GroupFlow(delivered);
    for (int arc = 0; arc < byArc.length; arc++) {
      if (byArc[arc] > 0) {
        flow.append(arc, byArc[arc]);
      }
    }
    return flow;
  }

  /** Adds an arc that has no slot yet, and returns its slot. */
  int append(int newArc, double newAmount) {
    if (slots == arc.length) {
      arc = IntArrays.grow(arc, slots + 1);
      amount = Arrays.copyOf(amount, arc.length);
    }
    arc[slots] = newArc;
    amount[slots] = newAmount;
    return slots++;
  }

  /** Drops the slots that carry nothing. */
  void compact() {
    int kept = 0;
    for (int slot = 0; slot < slots; slot++) {
      arc[kept] = arc[slot];
      amount[kept] = amount[slot];
      kept += amount[slot] > 0 ? 1 : 0;
    }
    slots = kept;
  }

  GroupFlow copy() {
    return withDelivered(delivered.clone());
  }

  /** Overwrites another flow of the same group, reusing its arrays where they are long enough. */
  void copyTo(GroupFlow other) {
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

  void scale(double factor) {
    for (int slot = 0; slot < slots; slot++) {
      amount[slot] *= factor;
    }
    for (int member = 0; member < delivered.length; member++) {
      delivered[member] *= factor;
    }
  }
}
