package org.metricut.solver.internal.search;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Component;
import org.metricut.solver.internal.engine.TreeCallbacks;
import org.metricut.solver.internal.engine.TreeEngine;
import org.metricut.solver.internal.heuristics.SubMipHeuristic;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Purchase;

/**
 * A small tree with most links fixed. Its designs count, but its bound says nothing of the problem.
 */
record SubMipTree(
    TreeContext context, TreeEngine engine, Supplier<Master> masters, NodeSolver nodes)
    implements SubMipHeuristic.Tree {
  @Override
  public boolean search(Map<Integer, Purchase> fixed, long workLimit) {
    try (Master master = masters.get()) {
      fixed.forEach(master::fix);
      Callbacks callbacks = new Callbacks(workLimit);
      engine.search(master, callbacks);
      return callbacks.exhausted;
    }
  }

  private final class Callbacks implements TreeCallbacks {
    private final long workLimit;
    private long counted;
    boolean exhausted;

    Callbacks(long workLimit) {
      this.workLimit = workLimit;
    }

    @Override
    public List<MasterRow> separate(Point point, int depth, int round) {
      return nodes.counted(nodes.separate(point, depth == 0 ? 0 : round));
    }

    @Override
    public boolean isRising() {
      return false;
    }

    @Override
    public Enforcement enforce(Point point) {
      return nodes.enforce(point, Component.SUB_MIP.label());
    }

    @Override
    public double cutoff() {
      return context.incumbent.cost();
    }

    @Override
    public boolean proceed(double bound, long visited, long work) {
      context.work.spend(work - counted);
      counted = work;
      exhausted = bound >= cutoff() * (1 - Tolerances.PRECISION);
      return context.work.total() < workLimit && !context.incumbent.isProved();
    }
  }
}
