package org.metricut.solver.internal.tree;

import java.util.Optional;
import org.metricut.solver.internal.engine.EngineFailure;
import org.metricut.solver.internal.engine.TreeCallbacks;
import org.metricut.solver.internal.engine.TreeEngine;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.run.TreeContext;

/**
 * Our own branch-cut-and-price, as one worker sees it.
 *
 * @param routesTraffic whether the master has flow variables
 */
public record OwnEngine(TreeContext context, NodeQueue queue, boolean routesTraffic, long nodeLimit)
    implements TreeEngine {
  @Override
  public void search(Master master, TreeCallbacks callbacks) {
    boolean ended =
        new Tree(master, callbacks, context, queue, routesTraffic, false).search(nodeLimit);
    // The callbacks would have stopped a tree that closed the gap.
    if (ended && queue.holdsRoot()) {
      throw new EngineFailure("rounding errors keep it from closing a node", null);
    }
  }

  @Override
  public Optional<TreeEngine> forSubMips() {
    return Optional.of(
        (master, callbacks) -> {
          NodeQueue alone =
              new NodeQueue(
                  new Frontier(1, queue.frontier.typicalCost, context.strategy.bytesForNodes()), 0);
          new Tree(master, callbacks, context, alone, routesTraffic, true).search(Long.MAX_VALUE);
        });
  }
}
