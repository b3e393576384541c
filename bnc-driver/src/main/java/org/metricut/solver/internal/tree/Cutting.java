package org.metricut.solver.internal.tree;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.metricut.solver.Component;
import org.metricut.solver.internal.engine.TreeCallbacks;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.TreeContext;

/** Cuts a node's LP for as long as that pays. */
final class Cutting {
  /**
   * A node is cut for at most this many rounds, while each closes this fraction of its gap. Its
   * rows slow every LP below it.
   */
  private static final int NODE_ROUNDS = 3;

  private static final double NODE_GAIN = 0.02;

  /**
   * A root with flows is cut while so many rounds together close this fraction of its gap. Its cuts
   * serve the whole tree, so it gets more patience.
   */
  private static final int ROOT_ROUNDS = 10;

  private static final double ROOT_GAIN = 0.005;

  /** The root of a tree that only looks for designs must gain as a node does, in so many rounds. */
  private static final int ROOT_ROUNDS_FOR_DESIGNS = 2;

  /** At the root, residual cuts try every subset of so many of a network node's resources. */
  private static final int STAR_RESOURCES = 6;

  /** Below the root the cut families find little, and get this fraction of the simplex's work. */
  private static final double FAMILIES_SHARE = 0.3;

  /**
   * Early designs may be poor, so the root's gap counts as no more than this fraction of its bound.
   */
  private static final double WIDEST_GAP = 0.1;

  private final NodeLp lp;
  private final NodeRelaxation relaxation;
  private final TreeCallbacks callbacks;
  private final TreeContext context;

  private final ResidualCuts residual;
  private final boolean forDesigns;

  /** The objective before each of the node's rounds. */
  private final DoubleArrayList objectives = new DoubleArrayList();

  private int depth;
  private boolean done;

  /** The work of the cut families below the root. */
  private long separating;

  Cutting(
      NodeRelaxation relaxation, TreeCallbacks callbacks, TreeContext context, boolean forDesigns) {
    this.relaxation = relaxation;
    this.callbacks = callbacks;
    this.context = context;
    this.forDesigns = forDesigns;
    lp = relaxation.lp;

    residual = new ResidualCuts(lp.model, relaxation.shares, context.routing.oracles.own().meter());
  }

  void turnTo(Node node) {
    depth = node.depth();
    objectives.clear();
    done = false;
  }

  /** Makes a round if one is due, and returns whether the LP has changed. */
  boolean round(Point point, double limit) {
    if (done) {
      return false;
    }
    int round = objectives.size();
    objectives.add(lp.simplex.objective());
    int before = lp.items.size();
    boolean thorough = depth == 0 && !forDesigns;
    boolean gaining = isGaining(thorough, limit);
    boolean routed = lp.model.commodities > 0;
    boolean earned = depth == 0 || !routed || separating <= FAMILIES_SHARE * lp.simplex.work();
    // A root without flows has a loop of its own, which knows when to end.
    if ((gaining && earned) || (thorough && !routed)) {
      long began = context.work.total();
      lp.addCuts(callbacks.separate(point, depth, round));
      separating += depth == 0 ? 0 : context.work.total() - began;
    }
    if (depth == 0 || round == 0) {
      lp.addCuts(callbacks.pass(point, depth));
    }
    if (gaining && routed && lp.model.variables.discrete && context.run.uses(Component.RESIDUAL)) {
      for (Row cut : residual.separate(relaxation.values, thorough ? STAR_RESOURCES : 0)) {
        lp.add(cut);
        context.run.statistics.countCut(Component.RESIDUAL.label());
        context.run.observer.onFlowCut(lp.model.variables, cut.asFlowCut());
      }
    }
    done = lp.items.size() == before;
    if (depth == 0 && !done) {
      lp.tidy();
    }
    return !done;
  }

  private boolean isGaining(boolean thorough, double limit) {
    int round = objectives.size() - 1;
    int back = thorough ? ROOT_ROUNDS : depth == 0 ? ROOT_ROUNDS_FOR_DESIGNS : 1;
    if (round < back) {
      return true;
    }
    double before = objectives.getDouble(round - back);
    double gain = objectives.topDouble() - before;
    return thorough
        ? gain > ROOT_GAIN * Math.min(limit - before, WIDEST_GAP * before)
        : gain > NODE_GAIN * (limit - before) && (depth == 0 || round < NODE_ROUNDS);
  }
}
