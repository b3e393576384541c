package org.metricut.model;

/** How the two directions of a link use its capacity. */
public enum LinkModel {
  /** Traffic runs from the link's source to its target only. */
  DIRECTED,
  /** Full duplex: each direction has the whole capacity. */
  BIDIRECTED,
  /** The two directions share the capacity. */
  UNDIRECTED
}
