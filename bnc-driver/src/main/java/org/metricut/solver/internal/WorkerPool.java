package org.metricut.solver.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.tree.Frontier;
import org.metricut.solver.internal.tree.NodeQueue;
import org.metricut.solver.internal.tree.OwnEngine;
import org.metricut.solver.internal.work.StatisticsRecorder;

/**
 * Runs our own tree on one thread or several. Each further worker has a search of its own, with its
 * own oracle, pool and heuristics. They share only the {@link Frontier} and the best design.
 */
final class WorkerPool {
  /** All wait for the slowest at each node, so more would add little. */
  private static final int MOST_WORKERS = 4;

  /** Many trees end within this work, which is too little to share. */
  private static final long ALONE = 2 * Schedule.HEAD_START;

  private final RunContext context;
  private final SplittableFlows start;
  private final Run.Hooks hooks;
  private final boolean routes;
  private final int workers;
  private final Frontier frontier;

  /** By worker but the first, its run once it has one. */
  private final @Nullable RunContext[] others;

  /** Guarded as the frontier is. */
  private Found best;

  private List<Inequality> rootPool = List.of();

  private record Found(RoutedDesign design, String origin) {}

  WorkerPool(RunContext context, SplittableFlows start, Run.Hooks hooks, boolean routes) {
    this.context = context;
    this.start = start;
    this.hooks = hooks;
    this.routes = routes;
    workers = workers(context);
    frontier = new Frontier(workers, context.incumbent().cost(), hooks.bytesForNodes());
    others = new RunContext[workers];
    best = new Found(context.incumbent().best().orElseThrow(), context.incumbent().origin());
  }

  /**
   * Several scenarios keep the threads busy by themselves. A user's code expects to see every node
   * on the calling thread, and a node limit must be met exactly.
   */
  private static int workers(RunContext context) {
    SolverSettings settings = context.settings();
    boolean alone =
        context.instance().searched.size() > 1
            || settings.nodeLimit().isPresent()
            || !settings.separators().isEmpty()
            || !settings.heuristics().isEmpty();
    return alone ? 1 : Math.min(MOST_WORKERS, settings.threads());
  }

  /** Searches until the gap is closed or a limit is reached. */
  void search(Takeovers trees) {
    try (ParallelLoop threads = new ParallelLoop(workers)) {
      threads.forEach(workers, (thread, number) -> work(number, trees));
    } finally {
      context.work().onPoll(() -> {});
      for (RunContext other : others) {
        if (other != null) {
          exchange(other);
          context.statistics().countWorker(RunResult.statistics(other));
        }
      }
      exchange(context);
    }
  }

  private void work(int number, Takeovers trees) {
    try (NodeQueue queue = new NodeQueue(frontier, number)) {
      if (number == 0) {
        if (workers > 1) {
          queue.share(context.work(), this::lead);
        }
        long nodeLimit = context.settings().nodeLimit().orElse(Long.MAX_VALUE);
        new TreeSearch(
                context,
                new OwnEngine(context, queue, routes, nodeLimit),
                start,
                hooks,
                Optional.of(trees))
            .run();
      } else if (queue.awaitNodes(ALONE)) {
        join(queue, number);
      }
    }
  }

  private void lead() {
    if (rootPool.isEmpty()) {
      Pool<Inequality> pool = context.pool().items;
      rootPool = IntStream.range(0, pool.size()).mapToObj(pool::get).toList();
    }
    exchange(context);
  }

  private void join(NodeQueue queue, int number) {
    SolverSettings own = context.settings();
    SolverSettings.Builder settings =
        SolverSettings.builder()
            .threads(1)
            .seed(own.seed() + number)
            .gap(own.gap())
            .oracle(own.oracle());
    own.disabled().forEach(settings::disable);
    try (RunContext other =
        Run.open(
            context.instance(),
            settings.build(),
            hooks,
            context.deadline(),
            new StatisticsRecorder())) {
      others[number] = other;
      other.splittable().startFrom(start);
      queue.share(other.work(), () -> follow(other));
      new TreeSearch(
              other,
              new OwnEngine(other, queue, routes, Long.MAX_VALUE),
              start,
              hooks.forWorker(),
              Optional.empty())
          .run();
    }
  }

  private void follow(RunContext other) {
    if (other.pool().items.size() == 0) {
      rootPool.forEach(other.pool().items::add);
    }
    exchange(other);
  }

  private void exchange(RunContext worker) {
    Incumbent incumbent = worker.incumbent();
    if (incumbent.cost() < best.design().cost) {
      best = new Found(incumbent.best().orElseThrow(), incumbent.origin());
    } else if (best.design().cost < incumbent.cost()) {
      RoutedDesign design = best.design();
      incumbent.offer(
          new RoutedDesign(worker.objective(), design.purchases, design.witness), best.origin());
    }
  }
}
