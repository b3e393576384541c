package org.metricut.oracle.internal;

import java.util.Arrays;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.flow.internal.Moves;
import org.metricut.graph.internal.Graph;

/** A group's flow whose slots are whole paths: flow by arc cannot keep to hop limits or lists. */
final class GroupPathFlow extends GroupFlow {
  /** The resources of each slot. Its entry in {@link #arc} is the member that it serves. */
  int[][] path = new int[0][];

  GroupPathFlow(double[] delivered) {
    super(delivered);
  }

  /** Adds a path, and returns its slot. */
  int addPath(int member, int[] resources, double flow) {
    int slot = append(member, flow);
    path = path.length < arc.length ? Arrays.copyOf(path, arc.length) : path;
    path[slot] = resources;
    return slot;
  }

  /** The slot of a member's path over the first of some resources, added without flow if new. */
  int slotOf(int member, int[] resources, int hops) {
    for (int slot = 0; slot < slots; slot++) {
      if (arc[slot] == member
          && Arrays.equals(path[slot], 0, path[slot].length, resources, 0, hops)) {
        return slot;
      }
    }
    return addPath(member, Arrays.copyOf(resources, hops), 0);
  }

  @Override
  public void compact() {
    int kept = 0;
    for (int slot = 0; slot < slots; slot++) {
      path[kept] = path[slot];
      kept += amount[slot] > 0 ? 1 : 0;
    }
    super.compact();
  }

  @Override
  public GroupFlow copy() {
    GroupPathFlow copy = new GroupPathFlow(new double[delivered.length]);
    copyTo(copy);
    return copy;
  }

  @Override
  public void copyTo(GroupFlow other) {
    super.copyTo(other);
    ((GroupPathFlow) other).path = path.clone();
  }

  @Override
  public void add(GroupFlow other, double factor) {
    for (int slot = 0; slot < other.slots; slot++) {
      int[] resources = ((GroupPathFlow) other).path[slot];
      int own = slotOf(other.arc[slot], resources, resources.length);
      amount[own] += factor * other.amount[slot];
      delivered[other.arc[slot]] += factor * other.amount[slot];
    }
  }

  @Override
  public void addLoads(Graph graph, double[] load) {
    for (int slot = 0; slot < slots; slot++) {
      for (int r : path[slot]) {
        load[r] += amount[slot];
      }
    }
  }

  /** All the entries of a side are of one path. */
  @Override
  public void shift(Moves moves, int move, double moved) {
    int from = moves.slot[moves.boundary[2 * move]];
    int to = moves.slot[moves.boundary[2 * move + 1]];
    amount[from] = add(amount[from], -moved);
    amount[to] = add(amount[to], moved);
  }
}
