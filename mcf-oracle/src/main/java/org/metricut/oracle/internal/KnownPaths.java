package org.metricut.oracle.internal;

/** One source's paths in some routing, kept so that other routings need only trace what differs. */
public final class KnownPaths {
  static final int NONE = -1;
  static final int SEVERAL = -2;

  public final SourcePaths paths;

  /** By node, the only arc by which the flow enters it. Empty where paths are restricted. */
  final int[] soleArc;

  KnownPaths(SourcePaths paths, int[] soleArc) {
    this.paths = paths;
    this.soleArc = soleArc;
  }
}
