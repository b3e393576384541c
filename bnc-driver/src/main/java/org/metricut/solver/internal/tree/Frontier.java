package org.metricut.solver.internal.tree;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * What the workers of one tree share: the open nodes, and what has been learnt. All of it is
 * guarded by the {@link Turnstile}, through each worker's {@link NodeQueue}.
 */
public final class Frontier {

  /** The cost of some design, from which all workers take the same units. */
  final double typicalCost;

  final Turnstile turnstile;

  /** By worker: the bound of the nodes that it has taken, and infinite if it has none. */
  final double[] held;

  /** The least bound of the nodes that were left neither pruned nor branched. */
  double leftBound = Double.POSITIVE_INFINITY;

  long visited;
  boolean stopped;

  @Nullable Root root;
  @Nullable Pseudocosts pseudocosts;

  private final PriorityQueue<Waiting> open = new PriorityQueue<>();
  private final long mostBytes;
  private long made;
  private long bytes;

  /** The least bound goes first, and among equals the newest. */
  private record Waiting(Node node, long number) implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int byBound = Double.compare(node.bound(), other.node.bound());
      return byBound != 0 ? byBound : Long.compare(other.number, number);
    }
  }

  /**
   * The first worker holds the root.
   *
   * @param mostBytes beyond this, nodes wait without their LPs, and start from the root's
   */
  public Frontier(int workers, double typicalCost, long mostBytes) {
    this.mostBytes = mostBytes;
    this.typicalCost = typicalCost;
    turnstile = new Turnstile(workers);
    held = new double[workers];
    Arrays.fill(held, 1, workers, Double.POSITIVE_INFINITY);
  }

  void add(Node node) {
    Node kept = bytes < mostBytes ? node : node.withoutLp();
    bytes += kept.bytes();
    open.add(new Waiting(kept, made++));
  }

  /** Takes the best node, if its bound is below a limit. Those above it are of no interest. */
  @Nullable Node take(double limit) {
    if (open.isEmpty() || open.peek().node().bound() >= limit) {
      open.clear();
      bytes = 0;
      return null;
    }
    Node node = open.remove().node();
    bytes -= node.bytes();
    return node;
  }

  int size() {
    return open.size();
  }

  /** The least bound of the open nodes. */
  double openBound() {
    return open.isEmpty() ? Double.POSITIVE_INFINITY : open.peek().node().bound();
  }

  /** The least bound of what the other workers hold. */
  double heldBeside(int worker) {
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < held.length; other++) {
      least = other == worker ? least : Math.min(least, held[other]);
    }
    return least;
  }
}
