package org.metricut.solver.internal.run;

import org.metricut.solver.internal.master.FlowCut;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;

/**
 * Sees what the trees of a run claim, so that a test can hold each claim against a known optimum.
 * It changes nothing, and is called on the thread of whichever worker made the claim.
 */
public interface TreeObserver {
  /** Sees nothing. */
  TreeObserver NONE = new TreeObserver() {};

  /** Sees a cut on the master's variables. */
  default void onCut(Variables variables, MasterRow cut) {}

  /** Sees a cut on the flows of our own tree. */
  default void onFlowCut(Variables variables, FlowCut cut) {}

  /** Sees the lower bound, each time that a tree reports. */
  default void onBound(double bound) {}
}
