package org.metricut.solver;

import java.util.List;
import org.metricut.model.TrafficMatrix;

/**
 * The outcome of {@link TrafficEstimator#estimate}. Not for users to implement: it may gain
 * methods.
 */
public interface EstimateResult {
  /**
   * The estimate. The prior's demands come first, with their ids, groups, classes and rules. Those
   * that follow have none of these rules.
   */
  TrafficMatrix traffic();

  /** Its loads beside the measured ones. Measurements that contradict the others did not count. */
  LoadComparison comparison();

  /** The factor that brought the prior to the scale of the measurements; 1 without a prior. */
  double priorScale();

  /** The doubts about the estimate, one sentence each. Their wording may change. */
  List<String> warnings();
}
