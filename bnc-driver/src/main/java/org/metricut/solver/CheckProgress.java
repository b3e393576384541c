package org.metricut.solver;

import java.time.Duration;

/** How far a check has come. Not for users to implement: it may gain methods. */
public interface CheckProgress {
  /** The time since the start. */
  Duration elapsed();

  /** The scenarios whose verdict and headroom are known. */
  int scenariosDone();

  /** All the problem's scenarios. */
  int scenarios();

  /** A factor beyond which the traffic does not fit; infinite while none is known. */
  double headroomUpperBound();
}
