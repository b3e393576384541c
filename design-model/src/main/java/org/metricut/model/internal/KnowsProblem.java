package org.metricut.model.internal;

import java.util.Optional;
import org.metricut.model.Problem;

/** A result that knows its problem, so that it is never shown beside another. */
public interface KnowsProblem {
  /** The problem as the user gave it. Empty in the results of a run's inner steps. */
  Optional<Problem> question();
}
