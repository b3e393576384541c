package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Ways to change one group's flow. A move has two sides, each a list of slots: what leaves one side
 * goes to the other. Most are two paths between the same two nodes. In a total flow, a move may
 * instead have a whole path as its second side, and change what a member receives.
 */
public final class Moves {
  public static final int NO_MEMBER = -1;

  /** In place of a member: the move found nothing to shift, and later passes skip it. */
  static final int SPENT = -2;

  /** Move i's first side starts at boundary[2i], its second at boundary[2i + 1]. */
  public int[] boundary = new int[1];

  int[] member = new int[0];
  public int[] slot = new int[0];
  public int[] row = new int[0];
  public int count;
  int entries;

  /** Drops all moves. */
  public void clear() {
    count = 0;
    entries = 0;
  }

  /** Takes over another list's moves, to be read but not added to. */
  void copyFrom(Moves other) {
    count = other.count;
    entries = other.entries;
    boundary = copy(other.boundary, 2 * count + 1, boundary);
    member = copy(other.member, count, member);
    slot = copy(other.slot, entries, slot);
    row = copy(other.row, entries, row);
  }

  private static int[] copy(int[] from, int length, int[] reusable) {
    int[] into = IntArrays.grow(reusable, length, 0);
    System.arraycopy(from, 0, into, 0, length);
    return into;
  }

  /** Makes room for one more move of at most this many entries. */
  public void reserve(int most) {
    if (entries + most > slot.length) {
      slot = IntArrays.grow(slot, entries + most);
      row = Arrays.copyOf(row, slot.length);
    }
    if (count == member.length) {
      member = IntArrays.grow(member, count + 1);
      boundary = Arrays.copyOf(boundary, 2 * member.length + 1);
    }
  }

  /** Adds an entry to the side being built. */
  public void add(int newSlot, int newRow) {
    slot[entries] = newSlot;
    row[entries++] = newRow;
  }

  /** Turns to the second side. */
  public void endFirstSide() {
    boundary[2 * count + 1] = entries;
  }

  /** Ends the move being built. */
  public void endMove(int changedMember) {
    member[count++] = changedMember;
    boundary[2 * count] = entries;
  }

  /** Forgets the entries of the move being built, but for the last few. */
  void keepLast(int kept) {
    int start = boundary[2 * count];
    System.arraycopy(slot, entries - kept, slot, start, kept);
    System.arraycopy(row, entries - kept, row, start, kept);
    entries = start + kept;
  }
}
