package org.metricut.solver.internal.cuts;

import java.util.List;
import org.metricut.oracle.internal.Metric;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.master.MasterRow;

/** A kind of valid inequality, with a search for those that a point violates. */
public interface CutFamily {
  /** The name under which its time is counted. */
  String name();

  /**
   * Looks for cuts, and offers them to the round. It may see how many the families before it found.
   */
  void separate(CutRound round);

  /** Learns which cuts of all families were chosen. */
  default void onChosen(List<MasterRow> cuts) {}

  /** Hears of lengths that the oracle or the relaxation found telling in a scenario. */
  default void onLengths(Metric metric, CompiledScenario scenario) {}
}
