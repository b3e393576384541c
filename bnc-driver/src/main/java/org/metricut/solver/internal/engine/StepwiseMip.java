package org.metricut.solver.internal.engine;

import org.metricut.solver.Engine;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.work.Deadline;
import org.slf4j.LoggerFactory;

/**
 * Solves a master that has all its rows, such as one with flow variables, in turns with other work.
 */
public interface StepwiseMip extends AutoCloseable {
  /**
   * How the search stands.
   *
   * @param columns the values of the model's columns in a solution not given before; else empty
   * @param bound what every solution costs at least, or else the cutoff
   * @param work of this step
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Step(double[] columns, double bound, long nodes, long work) {}

  /**
   * Goes on for about this much work. The root is one step, however long.
   *
   * @param cutoff the cost from which solutions are of no interest; it may only fall
   */
  Step advance(long work, double cutoff);

  /** What searches. */
  Engine engine();

  @Override
  void close();

  /** The search in SCIP's tree, unless the portable engine is asked for or SCIP cannot be bound. */
  static StepwiseMip of(Engine kind, Master master, Deadline deadline, long seed) {
    try {
      if (kind != Engine.PORTABLE) {
        return new ResumedMip(master, deadline, seed);
      }
    } catch (EngineFailure failure) {
      LoggerFactory.getLogger(StepwiseMip.class).debug("SCIP cannot be bound", failure);
    }
    return new RestartedMip(master, deadline, seed);
  }
}
