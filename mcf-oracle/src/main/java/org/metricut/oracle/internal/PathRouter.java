package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.metricut.flow.internal.FlowInstance;
import org.metricut.flow.internal.Group;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.flow.internal.Moves;
import org.metricut.flow.internal.Router;

/**
 * Routes commodities with limits on their paths, or path lists, whose flows are {@link
 * GroupPathFlow}s.
 */
final class PathRouter implements Router {
  private static final int NONE = -1;

  private final FlowInstance instance;
  private final PathFinder finder;

  /** Whether each commodity has its own search, which the path in use can cut short. */
  private final boolean byLists;

  /** By resource, how much more often the shorter path of a move crosses it than the longer. */
  private final int[] crossings;

  /** The methods count the trees that they ask for, so its own searches are not metered. */
  PathRouter(FlowInstance instance, Commodities commodities) {
    this.instance = instance;
    finder = new PathFinder(commodities, new Meter(() -> false));
    byLists =
        commodities.listed.length > 0
            && IntStream.range(0, commodities.count).noneMatch(commodities.diversity::isPaired);
    crossings = new int[commodities.graph.resources];
  }

  @Override
  public void search(Group group, double[] length) {
    int members = group.commodity.length;
    if (members > 0) {
      finder.search(group.commodity[0], group.commodity[members - 1] + 1, length);
    }
  }

  @Override
  public double distance(Group group, int member) {
    return finder.distance(group.commodity[member]);
  }

  @Override
  public void trace(Group group, int member, IntArrayList resources) {
    resources.clear();
    resources.addElements(0, finder.traced, 0, finder.trace(group.commodity[member]));
  }

  @Override
  public GroupFlow tally(Group group) {
    return new GroupPathFlow(new double[group.size.length]);
  }

  @Override
  public void send(Group group, int member, double amount, GroupFlow tally) {
    int slot = shortestSlot(group, member, (GroupPathFlow) tally);
    tally.amount[slot] += amount;
    tally.delivered[member] += amount;
  }

  /** The slot of a member's path in the last search, added without flow if it is new. */
  private int shortestSlot(Group group, int member, GroupPathFlow flow) {
    return flow.slotOf(member, finder.traced, finder.trace(group.commodity[member]));
  }

  @Override
  public void findMoves(
      Group group, GroupFlow flow, double[] length, double tolerance, double slack, Moves found) {
    GroupPathFlow paths = (GroupPathFlow) flow;
    if (!byLists) {
      search(group, length);
    }
    paths.compact();
    found.clear();
    int lastMember = NONE;
    int shortest = NONE;
    for (int slot = 0, slots = paths.slots; slot < slots; slot++) {
      int member = paths.arc[slot];
      double own = PathFlows.length(paths.path[slot], length);
      if (own <= slack) {
        continue;
      }
      if (byLists && member != lastMember) {
        finder.searchList(group.commodity[member], length, own - slack);
      }
      if (own - slack > distance(group, member) * (1 + tolerance)) {
        shortest = member == lastMember ? shortest : shortestSlot(group, member, paths);
        lastMember = member;
        addMove(paths, slot, shortest, found);
      }
    }
  }

  /** A side has the resources that its path crosses more often than the other does. */
  private void addMove(GroupPathFlow flow, int longer, int shorter, Moves moves) {
    int gained = 0;
    for (int r : flow.path[longer]) {
      crossings[r]--;
    }
    for (int r : flow.path[shorter]) {
      gained += ++crossings[r] > 0 ? 1 : 0;
    }
    if (gained == 0 || gained == flow.path[shorter].length - flow.path[longer].length) {
      // A side would be empty: the paths differ only in order, or by a loop in a listed one.
      Arrays.fill(crossings, 0);
      return;
    }
    moves.reserve(flow.path[longer].length + flow.path[shorter].length);
    for (int r : flow.path[longer]) {
      for (; crossings[r] < 0; crossings[r]++) {
        moves.add(longer, r);
      }
    }
    moves.endFirstSide();
    for (int r : flow.path[shorter]) {
      for (; crossings[r] > 0; crossings[r]--) {
        moves.add(shorter, r);
      }
    }
    moves.endMove(Moves.NO_MEMBER);
  }

  @Override
  public boolean repair(Group group, GroupFlow flow, double[] length) {
    GroupPathFlow paths = (GroupPathFlow) flow;
    double[] carried = new double[group.size.length];
    for (int slot = 0; slot < paths.slots; slot++) {
      for (int r : paths.path[slot]) {
        paths.amount[slot] = instance.isOpen(r) ? paths.amount[slot] : 0;
      }
      carried[paths.arc[slot]] += paths.amount[slot];
    }
    paths.compact();
    for (int slot = 0; slot < paths.slots; slot++) {
      paths.amount[slot] *= paths.delivered[paths.arc[slot]] / carried[paths.arc[slot]];
    }
    boolean searched = false;
    for (int member = 0; member < carried.length; member++) {
      if (carried[member] == 0) {
        if (!searched) {
          search(group, length);
          searched = true;
        }
        if (distance(group, member) < Double.POSITIVE_INFINITY) {
          int hops = finder.trace(group.commodity[member]);
          paths.addPath(member, Arrays.copyOf(finder.traced, hops), paths.delivered[member]);
        }
      }
    }
    return searched;
  }
}
