package org.metricut.solver;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The simulated loads of some traffic, and how they and the measurements agree. Links are addressed
 * by their positions in the network. Not for users to implement: it may gain methods.
 */
public interface LoadComparison {
  /**
   * Measurements that cannot be right if the others are, whatever the traffic. It names no link and
   * no site if the totals as a whole contradict the loads.
   */
  interface Contradiction {
    /** The links whose loads are in doubt. Several if the other measurements cannot tell which. */
    List<String> links();

    /** The sites whose totals are in doubt, or at which traffic does not balance. */
    List<String> nodes();

    /** What does not agree, in one sentence. The wording may change. */
    String message();
  }

  /** The simulated traffic from a link's source to its target. */
  double load(int link);

  /** The same from its target to its source. */
  double reverseLoad(int link);

  /**
   * The sum of the differences between measured and simulated loads, over the sum of the measured
   * ones. Empty if that is 0.
   */
  OptionalDouble loadError();

  /** The same without the loads that contradict the others. */
  OptionalDouble loadErrorWithoutContradictions();

  /** The number of measured loads and totals. */
  int measurements();

  /** The number that are missing, of each direction of a link in service and two for each site. */
  int missingMeasurements();

  /**
   * A measurement's typical error as a fraction, judged by how traffic balances at the sites. Empty
   * if too many are missing to strike any balance.
   */
  OptionalDouble noise();

  /** In the order in which they were found. */
  List<Contradiction> contradictions();
}
