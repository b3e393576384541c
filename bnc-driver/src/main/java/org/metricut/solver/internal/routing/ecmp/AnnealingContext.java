package org.metricut.solver.internal.routing.ecmp;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.metricut.model.Scenario;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * What the searches of one run share.
 *
 * @param goals makes a goal for each thread
 */
record AnnealingContext(
    EcmpInstance instance,
    Supplier<Goal> goals,
    ParallelLoop threads,
    WorkMeter work,
    Deadline deadline,
    SplittableRandom random) {
  /** The routings of all threads together should take no more memory than this. */
  private static final long MOST_BYTES = 400L << 20;

  /**
   * So many threads are of use. Each keeps a routing of its own, which is small if it has only the
   * {@link BindingScenarios}.
   */
  static int usefulThreads(EcmpInstance instance, int threads) {
    return Strategist.hasManyScenarios(instance.problem)
        ? threads
        : (int) Math.max(1, Math.min(threads, MOST_BYTES / instance.bytesOfRouting()));
  }

  /** The same on some of the scenarios. */
  AnnealingContext on(List<Scenario> scenarios) {
    EcmpInstance part = new EcmpInstance(instance.problem, scenarios);
    return new AnnealingContext(part, goals, threads, work, deadline, random);
  }

  /** One for each thread that is of use. */
  int chains() {
    return usefulThreads(instance, threads.threads());
  }

  /** A routed setting whose work counts for this thread. */
  RoutedSetting route(MetricSetting start, int thread) {
    return new RoutedSetting(instance, start, goals.get(), work.byThread().get(thread));
  }
}
