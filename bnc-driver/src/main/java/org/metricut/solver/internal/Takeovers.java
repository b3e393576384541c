package org.metricut.solver.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.solver.Engine;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.engine.EngineFailure;
import org.metricut.solver.internal.engine.TreeEngine;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.run.RunContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The trees of one run. Where ours gives up SCIP's takes over, and after that the portable engine.
 * Each starts with the design, the bound and the last cuts of the one before.
 */
final class Takeovers {
  private static final Logger LOG = LoggerFactory.getLogger(Takeovers.class);

  private static final int MOST_CUTS = 500;

  private final RunContext context;
  private final Run.Hooks hooks;
  private final Pool<MasterRow> cuts = new Pool<>(MOST_CUTS, MasterRow::fingerprint);
  private Engine chosen = Engine.NONE;
  private Engine started = Engine.NONE;

  Takeovers(RunContext context, Run.Hooks hooks) {
    this.context = context;
    this.hooks = hooks;
  }

  /** Searches until the gap is closed, a limit is reached, or the last tree ends. */
  void search(SplittableFlows start) {
    TreeChoice choice = TreeChoice.of(context, start, hooks);
    if (choice != TreeChoice.ENGINE && searchOwnTree(start, choice)) {
      return;
    }
    Engine first = context.settings().engine() == Engine.PORTABLE ? Engine.PORTABLE : Engine.SCIP;
    try {
      hooks.beforeTree();
      search(start, first);
    } catch (EngineFailure failure) {
      warn("SCIP's tree cannot be used (%s); the slower portable engine takes over", failure);
      search(start, Engine.PORTABLE);
    }
  }

  /** Returns whether that leaves nothing for another tree to do. */
  private boolean searchOwnTree(SplittableFlows start, TreeChoice choice) {
    chosen = Engine.OWN;
    try {
      new WorkerPool(context, start, hooks, choice == TreeChoice.FLOWS).search(this);
      return true;
    } catch (EngineFailure failure) {
      if (context.incumbent().isProved() || context.deadline().passed()) {
        return true;
      } else if (context.settings().engine() == Engine.OWN) {
        warn("the own tree cannot go on (%s); SCIP's takes over", failure);
      } else {
        LOG.debug("SCIP takes over from our own tree: {}", failure.getMessage());
      }
      return false;
    }
  }

  private void search(SplittableFlows start, Engine engine) {
    chosen = engine;
    SolverSettings settings = context.settings();
    long nodesLeft = settings.nodeLimit().orElse(Long.MAX_VALUE) - context.incumbent().nodes();
    TreeEngine tree =
        TreeEngine.of(
            engine, context.deadline(), settings.seed(), nodesLeft, TreeChoice.isPlain(context));
    new TreeSearch(context, tree, start, hooks, Optional.of(this)).run();
  }

  private void warn(String form, EngineFailure failure) {
    String warning = form.formatted(failure.getMessage());
    LOG.warn(warning);
    context.incumbent().warn(warning);
  }

  /** Hears that a tree starts on a master, and adds the cuts of those before it. */
  void start(Master master) {
    started = chosen;
    IntStream.range(0, cuts.size()).mapToObj(cuts::get).forEach(master::add);
  }

  /** Keeps a cut for the next tree. */
  void keep(MasterRow cut) {
    if (started != Engine.NONE) {
      cuts.add(cut);
    }
  }

  /** The last tree that started. */
  Engine last() {
    return started;
  }
}
