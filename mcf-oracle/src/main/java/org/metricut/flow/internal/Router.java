package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * All that the methods need to know of which paths a group may take. {@link TreeRouter} allows
 * every path. One instance serves one thread.
 */
public interface Router {
  /** Finds each member's shortest allowed path, under lengths by row. */
  void search(Group group, double[] length);

  /** The length of a member's path in the last search; infinite if it has none. */
  double distance(Group group, int member);

  /** Replaces a list by the resources of a member's path in the last search, in any order. */
  void trace(Group group, int member, IntArrayList resources);

  /** A flow with nothing sent yet, for {@link #send} to add to. */
  GroupFlow tally(Group group);

  /** Adds to a tally, along a member's path in the last search. */
  void send(Group group, int member, double amount, GroupFlow tally);

  /**
   * Searches, and lists the ways to shift a flow onto shorter paths. It writes only to the flow and
   * the list, so groups can be searched in parallel.
   *
   * @param tolerance the fraction of a distance by which a detour is left alone
   * @param slack a further length by which it is left alone
   */
  void findMoves(
      Group group, GroupFlow flow, double[] length, double tolerance, double slack, Moves found);

  /**
   * Makes a flow deliver what it says, over open rows. What it fails to deliver takes shortest
   * paths under the lengths; returns whether it searched for those.
   */
  boolean repair(Group group, GroupFlow flow, double[] length);
}
