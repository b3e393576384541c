package org.metricut.solver;

import java.util.Locale;

/** A part of the search that can be switched off. Answers stay right without any of them. */
public enum Component {
  /** The oracle's approximate steps. Without them its exact step works alone. */
  FPTAS,
  /** Mixed-integer rounding of the oracle's metric inequalities. */
  ROUNDED_METRIC,
  /** Cutset inequalities. */
  CUTSET,
  /** Inequalities on partitions of the nodes into three or more parts. */
  PARTITION,
  /** Rounds the relaxation's point and repairs it. */
  ROUNDING,
  /** Takes modules out of a design and repairs it elsewhere. */
  LOCAL_SEARCH,
  /** Searches a neighbourhood of the best design with a small tree of its own. */
  SUB_MIP,
  /**
   * Takes a bound, cuts and a design from the linear relaxation on the flows. With this off,
   * annealing and linking still take the steps of that relaxation which they start from.
   */
  RELAXATION,
  /** Freezes the linear relaxation into a design. */
  ANNEALING,
  /** A lower bound from lengths that differ by commodity. */
  LINKING,

  /** Inequalities on the ports that uniform bundles take at a node. */
  PORT,
  /**
   * Under integer or single-path routing or protection: the local search on designs with their
   * paths. Without it, the first design and those of the splittable flows are only repaired.
   */
  TUNNEL_SEARCH,
  /** Under the same models: the exact model over all paths, for small problems. */
  PATH_MIP,
  /** Our own branch-and-cut tree. Without it, {@link Engine#AUTO} always takes SCIP's. */
  OWN_TREE,
  /** Flow variables in the master of our own tree, where they pay. */
  FLOW_VARIABLES,
  /** Residual capacity inequalities on those flows. */
  RESIDUAL;

  /** The name on the command line, such as {@code rounded-metric}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
