package org.metricut.solver.internal.engine;

import java.util.List;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;

/** What an engine asks of the network design search. */
public interface Handler {
  /** Cuts for a fractional point. The round counts the calls at this node, from 0. */
  List<Row> separate(Point point, int depth, int round);

  /** Whether general cuts should wait, because {@link #separate} is still gaining fast. */
  boolean gaining();

  /** Takes an integer point, whose design is recorded if it is feasible. */
  Ruling enforce(Point point);

  /** The cost from which designs are of no interest; infinite if all are. */
  double cutoff();

  /**
   * Takes the engine's state, and returns whether it should go on.
   *
   * @param bound for the designs below the cutoff; infinite if there are none
   * @param work the engine's own so far, in the oracle's units
   */
  boolean proceed(double bound, long nodes, long work);

  /** Cuts that remove an integer point. Without any, its design is either settled or undecided. */
  record Ruling(List<Row> cuts, boolean settled) {}
}
