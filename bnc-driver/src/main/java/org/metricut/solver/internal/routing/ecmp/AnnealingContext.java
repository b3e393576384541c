package org.metricut.solver.internal.routing.ecmp;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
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

  /** So many threads are of use. Each keeps a routing of its own. */
  static int usefulThreads(EcmpInstance instance, int threads) {
    return (int) Math.max(1, Math.min(threads, MOST_BYTES / instance.bytesOfRouting()));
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
