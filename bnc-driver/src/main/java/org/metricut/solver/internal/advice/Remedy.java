package org.metricut.solver.internal.advice;

import java.util.Optional;
import org.metricut.model.InputException;
import org.metricut.solver.Infeasibility;

/** One kind of change that may let the traffic fit. */
@FunctionalInterface
interface Remedy {
  /**
   * Makes the change that a reason calls for. Empty if there is none of this kind, or no more.
   *
   * @throws InputException if the changed problem is not one that can be posed
   */
  Optional<Variation> apply(Variation now, Infeasibility why);
}
