package org.metricut.solver.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.flows.SplittableRouting;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.tree.Frontier;
import org.metricut.solver.internal.tree.NodeQueue;
import org.metricut.solver.internal.tree.OwnEngine;

/**
 * Runs our own tree on one thread or several. Each further worker has a child run, with its own
 * oracle, pool and heuristics. They share only the {@link Frontier} and the best design.
 */
final class WorkerPool {
  /** Many trees end within this work, which is too little to share. */
  private static final long ALONE = 2 * Scheduler.HEAD_START;

  private final Takeovers trees;
  private final TreeContext context;
  private final Run run;
  private final Strategy strategy;
  private final Frontier frontier;

  /** By worker but the first, its run once it has one. */
  private final @Nullable Run[] others;

  /** Guarded as the frontier is. */
  private Found best;

  private List<Inequality> rootPool = List.of();

  private record Found(RoutedDesign design, String origin) {}

  WorkerPool(Takeovers trees) {
    this.trees = trees;
    context = trees.first.context();
    run = context.run;
    strategy = context.strategy;
    frontier = new Frontier(strategy.workers(), run.incumbent.cost(), strategy.bytesForNodes());
    others = new Run[strategy.workers()];
    best = new Found(run.incumbent.best().orElseThrow(), run.incumbent.origin());
  }

  /** Searches until the gap is closed or a limit is reached. */
  void search() {
    try (ParallelLoop threads = new ParallelLoop(others.length)) {
      threads.forEach(others.length, (thread, number) -> work(number));
    } finally {
      run.work.onPoll(() -> {});
      for (Run other : others) {
        if (other != null) {
          exchange(other);
          run.statistics.countWorker(other.statistics);
        }
      }
      exchange(run);
    }
  }

  private void work(int number) {
    try (NodeQueue queue = new NodeQueue(frontier, number)) {
      if (number == 0) {
        if (others.length > 1) {
          queue.share(run.work, this::lead);
        }
        search(context, queue, Optional.of(trees));
      } else if (queue.awaitNodes(ALONE)) {
        join(queue, number);
      }
    }
  }

  private void search(TreeContext worker, NodeQueue queue, Optional<Takeovers> lead) {
    OwnEngine engine =
        new OwnEngine(
            worker, queue, strategy.tree() == Strategy.Tree.OWN_WITH_FLOWS, worker.run.nodesLeft());
    new TreeSearch(worker, engine, trees.first.flows(), lead).run();
  }

  private void lead() {
    if (rootPool.isEmpty()) {
      Pool<Inequality> pool = context.routing.pool.items;
      rootPool = IntStream.range(0, pool.size()).mapToObj(pool::get).toList();
    }
    exchange(run);
  }

  private void join(NodeQueue queue, int number) {
    long seed = run.settings.seed() + number;
    try (Run other =
        run.childApart(run.instance, run.deadline, settings -> settings.threads(1).seed(seed))) {
      others[number] = other;
      SplittableRouting routing =
          new SplittableRouting(other.objective, strategy.oracle(), other.threads, other.work);
      other.statistics.countCallsOf(routing::calls);
      routing.oracle.startFrom(trees.first.flows());
      queue.share(other.work, () -> follow(other, routing.pool.items));
      search(new TreeContext(other, routing, strategy), queue, Optional.empty());
    }
  }

  private void follow(Run other, Pool<Inequality> pool) {
    if (pool.size() == 0) {
      rootPool.forEach(pool::add);
    }
    exchange(other);
  }

  private void exchange(Run worker) {
    Incumbent incumbent = worker.incumbent;
    if (incumbent.cost() < best.design().cost) {
      best = new Found(incumbent.best().orElseThrow(), incumbent.origin());
    } else if (best.design().cost < incumbent.cost()) {
      RoutedDesign design = best.design();
      incumbent.offer(
          new RoutedDesign(worker.objective, design.purchases, design.witness), best.origin());
    }
  }
}
