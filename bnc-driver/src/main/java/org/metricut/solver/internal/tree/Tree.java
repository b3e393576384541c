package org.metricut.solver.internal.tree;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.engine.TreeCallbacks;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.TreeContext;

/**
 * One worker's part in a branch-cut-and-price search. It takes the best open node, and plunges from
 * there for as long as the bound stays near the best.
 */
final class Tree {
  /**
   * A plunge ends when a node's bound is this fraction of the way from the best bound to the limit.
   * A child starts from the LP in hand, but only the best nodes raise the tree's bound.
   */
  private static final double PLUNGE = 0.1;

  /** A small tree that only looks for designs plunges nearly to the limit. */
  private static final double PLUNGE_FOR_DESIGNS = 0.8;

  /** Rounds in one node, of any kind: far more than any has been seen to need. */
  private static final int MOST_ROUNDS = 20_000;

  /** While the root lacks paths, its items are aged once in so many rounds. */
  private static final int TIDYING_PERIOD = 3;

  /**
   * A branch is blind at a whole point, or where only the bound's error keeps a node open. So many
   * are made, and one more for each so many nodes. A tree that needs more has stalled.
   */
  private static final int BLIND_BRANCHES = 50;

  private static final int NODES_PER_BLIND_BRANCH = 10;

  /**
   * A branch is also blind below this depth for each decision: there the tree is counting modules
   * one by one.
   */
  private static final int DEEPEST = 5;

  private final TreeCallbacks callbacks;
  private final NodeQueue queue;
  private final Decisions decisions;
  private final CostScale scale;
  private final NodeLp lp;
  private final NodeRelaxation relaxation;
  private final Cutting cutting;
  private final Fixing fixing;
  private final Branching branching;
  private final double plunge;
  private final boolean forDesigns;

  /** That of the node in hand; infinite between nodes. */
  private double bound = Double.POSITIVE_INFINITY;

  private int rounds;
  private long blindBranches;
  private boolean stopping;

  /**
   * @param routes whether the LP has the flows
   * @param forDesigns whether only its designs count, and not its bound
   */
  Tree(
      Master master,
      TreeCallbacks callbacks,
      TreeContext context,
      NodeQueue queue,
      boolean routes,
      boolean forDesigns) {
    this.callbacks = callbacks;
    this.queue = queue;
    this.forDesigns = forDesigns;
    plunge = forDesigns ? PLUNGE_FOR_DESIGNS : PLUNGE;
    Meter meter = context.routing.oracles.own().meter();
    FlowModel model = new FlowModel(master.variables, routes);
    decisions = new Decisions(master, queue.frontier.typicalCost);
    scale = new CostScale(model, queue.frontier.typicalCost);
    lp = new NodeLp(decisions, model, scale.unit, meter);
    relaxation = new NodeRelaxation(lp, context.routing.oracles.own());
    cutting = new Cutting(relaxation, callbacks, context, forDesigns);
    fixing = new Fixing(lp);
    branching = new Branching(relaxation);
    model.capacityRows().forEach(lp::add);
    master.rows().stream().filter(range -> model.admits(range.row())).map(Row::of).forEach(lp::add);
  }

  /** The objective from which a node is of no interest. */
  private double limit() {
    return scale.limit(callbacks.cutoff());
  }

  /** Tells the callbacks the bound, and returns whether to go on. */
  private boolean report() {
    double least = Math.min(bound, queue.boundElsewhere());
    double cost = least >= limit() ? Double.POSITIVE_INFINITY : scale.leastCost(least);
    stopping |= !callbacks.proceed(cost, queue.visited(), 0);
    return !stopping;
  }

  /**
   * Searches until the tree is exhausted, stuck or stopped, and returns whether the callbacks want
   * more.
   */
  boolean search(long nodeLimit) {
    Node next = queue.holdsRoot() ? Node.ROOT : null;
    while (!queue.isOver()) {
      while (next != null && !stopping && queue.visited() < nodeLimit) {
        next = visit(next);
      }
      if (next != null) {
        queue.add(next);
      }
      bound = Double.POSITIVE_INFINITY;
      boolean ends = stopping || queue.visited() >= nodeLimit || (!forDesigns && queue.isStuck());
      next = jump(queue.next(this::limit, branching.pseudocosts, ends));
      if (next == null) {
        report();
      }
    }
    return !stopping && queue.visited() < nodeLimit;
  }

  /**
   * Sets the LP up for a node that has waited, and returns it unless it has been ruled out since.
   */
  private @Nullable Node jump(@Nullable Node node) {
    if (node == null) {
      return null;
    }
    Root root = Objects.requireNonNull(queue.root());
    fixing.byRoot(root, limit());
    if (!decisions.turnTo(node.changes())) {
      return null;
    }
    lp.load(Objects.requireNonNullElse(node.start(), root.start()));
    return node;
  }

  /**
   * Works on a node, and returns the child to plunge into, or the node itself if it is cut short.
   */
  private @Nullable Node visit(Node node) {
    queue.countNode();
    bound = node.bound();
    rounds = 0;
    relaxation.turnTo(node);
    cutting.turnTo(node);
    boolean alive = solve(node);
    Node.Origin origin = node.origin();
    if (origin != null && !stopping) {
      double gain = (alive ? lp.simplex.objective() : limit()) - origin.objective();
      branching.pseudocosts.learn(
          origin.choice().decision(), origin.choice().value(), origin.up(), gain);
    }
    for (int judged = 0; alive; alive = solve(node)) {
      if (fixing.atNode(relaxation.best, relaxation.values, limit(), node.depth() == 0)) {
        continue;
      }
      Point point = relaxation.shares.point(relaxation.values);
      if (relaxation.isWhole()) {
        TreeCallbacks.Enforcement enforcement = callbacks.enforce(point);
        if (!lp.addCuts(enforcement.cuts())) {
          return afterDesign(node, point, enforcement.settled());
        }
      } else if (!cutting.round(point, limit())
          && !(lp.model.commodities == 0 && lp.addCuts(callbacks.judge(point, judged++)))) {
        if (bound >= limit()) {
          return null;
        }
        boolean blind =
            lp.simplex.objective() >= limit() || node.depth() > DEEPEST * decisions.count;
        if (blind && !mayBranchBlindly()) {
          queue.leave(bound);
          return null;
        }
        Branching.Choice choice = branching.choose(limit());
        if (Double.isFinite(choice.down() + choice.up())) {
          return branch(node, point, choice);
        } else if (Double.isInfinite(Math.min(choice.down(), choice.up()))
            || !narrow(choice, Double.isInfinite(choice.down()))) {
          return null;
        }
      }
    }
    return stopping ? new Node(node.depth(), bound, node.changes(), null, null) : null;
  }

  /** Returns whether the node has a point below the limit, and the search goes on. */
  private boolean solve(Node node) {
    for (int round = 1; report(); round++) {
      NodeRelaxation.State state = relaxation.round(limit());
      bound = Math.max(bound, relaxation.bound());
      if (bound >= limit()) {
        return false;
      } else if (state == NodeRelaxation.State.FAILED || ++rounds > MOST_ROUNDS) {
        queue.leave(bound);
        return false;
      } else if (state == NodeRelaxation.State.SOLVED) {
        return true;
      } else if (node.depth() == 0) {
        // Finding the root's paths can take long, and the heuristics need not wait for that.
        if (relaxation.optimal) {
          lp.addCuts(callbacks.pass(relaxation.shares.point(relaxation.values), 0));
        }
        if (round % TIDYING_PERIOD == 0) {
          lp.tidy();
        }
      }
    }
    return false;
  }

  /**
   * Closes a node whose point is whole and has no cut. If the design is undecided, or the bound is
   * short of its cost, the node is split further while that helps.
   */
  private @Nullable Node afterDesign(Node node, Point point, boolean settled) {
    if (bound >= limit()) {
      return null;
    }
    boolean explained = bound >= scale.limit(point.cost() * (1 - Tolerances.PRECISION / 2));
    Branching.Choice any = settled && explained ? null : branching.anyChoice();
    if (any != null && mayBranchBlindly()) {
      return branch(node, point, any);
    }
    queue.leave(bound);
    return null;
  }

  private boolean mayBranchBlindly() {
    return blindBranches++ < BLIND_BRANCHES + queue.visited() / NODES_PER_BLIND_BRANCH;
  }

  /** Turns the node in hand into one side of a choice, and returns whether that has any room. */
  private boolean narrow(Branching.Choice choice, boolean up) {
    Decisions.Change change = side(choice, up);
    decisions.narrow(change.decision(), change.lower(), change.upper());
    lp.update(change.decision());
    return decisions.lower[change.decision()] <= decisions.upper[change.decision()];
  }

  private Decisions.Change side(Branching.Choice choice, boolean up) {
    double below = Math.floor(choice.value());
    return new Decisions.Change(
        decisions.changes(),
        choice.decision(),
        up ? below + 1 : 0,
        up ? Double.POSITIVE_INFINITY : below);
  }

  private @Nullable Node branch(Node node, Point point, Branching.Choice choice) {
    callbacks.onBranching(Optional.of(point));
    double objective = lp.simplex.objective();
    boolean stale = lp.age();
    NodeLp.Snapshot snapshot = lp.snapshot();
    if (node.depth() == 0) {
      queue.setRoot(fixing.root(snapshot));
    }
    // Buying leads to a design that fits. With flows every point fits, so the cheaper side goes
    // first.
    boolean up = lp.model.commodities == 0 || choice.up() <= choice.down();
    double best = Math.min(bound, queue.openBound());
    int depth = node.depth() + 1;
    queue.add(
        new Node(
            depth, bound, side(choice, !up), snapshot, new Node.Origin(choice, !up, objective)));
    Node child =
        new Node(depth, bound, side(choice, up), snapshot, new Node.Origin(choice, up, objective));
    if (bound > best + plunge * (limit() - best)) {
      queue.add(child);
      return null;
    } else if (!narrow(choice, up)) {
      return null;
    } else if (stale) {
      lp.load(snapshot);
    }
    return child;
  }
}
