package org.metricut.solver.internal.routing.ecmp;

import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;

/** What a search over settings makes least. Each thread has its own. */
interface Goal {
  /** Judges the loads as they stand. */
  Score score(LoadTable loads);

  /**
   * By resource, how much there is to gain by taking traffic off it, as of the last score. Do not
   * write or keep it.
   */
  double[] heat();

  /** A typical change of the guide, as of the last score. Temperatures are multiples of it. */
  double scale();

  /** Makes the guide follow the value more closely: from 0, the smoothest, to 1. */
  default void sharpen(double sharpness) {}
}
