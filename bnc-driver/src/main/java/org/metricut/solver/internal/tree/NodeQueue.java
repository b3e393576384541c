package org.metricut.solver.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * One worker's nodes. It draws them from the shared {@link Frontier}, and returns new ones there.
 */
public final class NodeQueue implements AutoCloseable {
  /** A worker without a node looks again when the others have done this much work. */
  private static final long IDLE_WORK = 2 * WorkMeter.MILLISECOND;

  /**
   * A visit waits for the slowest worker. So each takes several nodes at once, up to a small share
   * of all, and what is quick and slow among them evens out.
   */
  private static final int MOST_IN_HAND = 12;

  private static final int OPEN_PER_NODE_IN_HAND = 16;

  final Frontier frontier;

  private final int number;
  private final List<Node> made = new ArrayList<>();
  private final Deque<Node> hand = new ArrayDeque<>();
  private LongSupplier work = () -> 0;
  private Runnable exchange = () -> {};

  /**
   * What the clock shows beyond the work. From 1, so that no visit comes before all have started.
   */
  private long idled = 1;

  /** Whether the meter may move the clock, which would end a visit. */
  private boolean ticking = true;

  /** The frontier as of the last visit, and what this worker has added since. */
  private double openBound = Double.POSITIVE_INFINITY;

  private double otherBound = Double.POSITIVE_INFINITY;
  private long visited;
  private @Nullable Root root;

  private double leftBound = Double.POSITIVE_INFINITY;
  private long untold;
  private boolean over;

  /** Number 0 starts with the root. */
  public NodeQueue(Frontier frontier, int number) {
    this.frontier = frontier;
    this.number = number;
  }

  /**
   * Waits until the tree is worth sharing, and returns whether it ever is.
   *
   * @param least the work that the first worker does alone
   */
  public boolean awaitNodes(long least) {
    for (idled = least; ; idled += IDLE_WORK) {
      frontier.turnstile.enter(number, idled);
      if (frontier.stopped || frontier.size() > 0) {
        boolean wanted = !frontier.stopped;
        frontier.turnstile.advance(number, ++idled);
        return wanted;
      }
    }
  }

  /**
   * Takes the worker's meter as its clock, and something to do at each visit, while others wait.
   */
  public void share(WorkMeter meter, Runnable atVisits) {
    work = meter::total;
    exchange = atVisits;
    meter.onPoll(this::tick);
  }

  private void tick() {
    if (ticking) {
      frontier.turnstile.advance(number, idled + work.getAsLong());
    }
  }

  boolean holdsRoot() {
    return number == 0;
  }

  /** Takes a node that this worker will not go on with at once. */
  void add(Node node) {
    made.add(node);
    openBound = Math.min(openBound, node.bound());
  }

  /** Takes the bound of a node that is neither pruned nor branched. */
  void leave(double bound) {
    leftBound = Math.min(leftBound, bound);
  }

  void countNode() {
    untold++;
  }

  long visited() {
    return visited + untold;
  }

  /** Null until the root has been branched. */
  @Nullable Root root() {
    return root;
  }

  void setRoot(Root solved) {
    root = solved;
  }

  /** The least bound of the nodes that wait. */
  double openBound() {
    return Math.min(openBound, handBound());
  }

  /** A bound for all but the node in hand. */
  double boundElsewhere() {
    return Math.min(Math.min(openBound(), otherBound), leftBound);
  }

  /** Whether the tree is exhausted, or some worker has stopped it. */
  boolean isOver() {
    return over;
  }

  /** Whether a node that was left has the least bound of all, which therefore cannot rise. */
  boolean isStuck() {
    return leftBound < Math.min(openBound(), otherBound);
  }

  /**
   * Returns this worker's next node, if there is one yet.
   *
   * @param stop whether to end the search for all
   */
  @Nullable Node next(DoubleSupplier limit, Pseudocosts own, boolean stop) {
    if (stop) {
      made.addAll(hand);
      hand.clear();
    }
    hand.removeIf(node -> node.bound() >= limit.getAsDouble());
    if (hand.isEmpty()) {
      visit(limit, own, stop);
    }
    return hand.poll();
  }

  private void visit(DoubleSupplier limit, Pseudocosts own, boolean stop) {
    frontier.turnstile.enter(number, idled + work.getAsLong());
    ticking = false;
    exchange.run();
    made.forEach(frontier::add);
    made.clear();
    frontier.visited += untold;
    untold = 0;
    visited = frontier.visited;
    leftBound = Math.min(leftBound, frontier.leftBound);
    frontier.leftBound = leftBound;
    root = root == null ? frontier.root : root;
    frontier.root = root;
    if (frontier.held.length > 1) {
      frontier.pseudocosts = own.mergeInto(frontier.pseudocosts);
    }

    if (!stop && !frontier.stopped) {
      deal(limit.getAsDouble());
    }
    frontier.held[number] = handBound();
    openBound = frontier.openBound();
    otherBound = frontier.heldBeside(number);
    frontier.stopped |= stop || (hand.isEmpty() && otherBound == Double.POSITIVE_INFINITY);
    over = frontier.stopped;
    idled += hand.isEmpty() ? IDLE_WORK : 1;
    ticking = true;
    tick();
  }

  private void deal(double limit) {
    int most =
        frontier.held.length == 1
            ? 1
            : Math.min(MOST_IN_HAND, 1 + frontier.size() / OPEN_PER_NODE_IN_HAND);
    for (Node node; hand.size() < most && (node = frontier.take(limit)) != null; ) {
      hand.add(node);
    }
  }

  private double handBound() {
    return hand.isEmpty() ? Double.POSITIVE_INFINITY : hand.peek().bound();
  }

  /** Ends the search for all. If that is in the middle of a node, its bound stays on record. */
  @Override
  public void close() {
    if (!over) {
      frontier.turnstile.enter(number, idled + work.getAsLong());
      frontier.stopped = true;
      over = true;
    }
    ticking = false;
    frontier.turnstile.advance(number, Long.MAX_VALUE);
  }
}
