package org.metricut.flow;

/** How a link's capacity serves its two directions. */
public enum LinkKind {
  /** Flow runs from source to target only. */
  DIRECTED,
  /** Each direction has the whole capacity to itself. */
  BIDIRECTED,
  /** The two directions share the capacity. */
  UNDIRECTED
}
