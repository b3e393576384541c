package org.metricut.solver.internal.tuning;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.internal.ecmp.EcmpInstance;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * What the searches of one run share.
 *
 * @param goals makes a goal for each thread
 */
record SearchContext(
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

  /** A walker whose work counts for this thread. */
  Walker walker(Setting start, int thread) {
    return new Walker(instance, start, goals.get(), work.byThread().get(thread));
  }
}
