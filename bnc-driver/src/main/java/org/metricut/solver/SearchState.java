package org.metricut.solver;

import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Problem;

/** What a user's separator or heuristic sees at a node of the tree. Valid during the call only. */
public interface SearchState {
  /** The problem being solved. */
  Problem problem();

  /** The optimum of the node's relaxation, with fractional module counts. */
  Design relaxation();

  /** The best design so far. */
  Optional<Design> incumbent();
}
