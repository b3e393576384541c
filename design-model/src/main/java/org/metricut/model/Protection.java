package org.metricut.model;

/**
 * How traffic meets a problem's failures. More kinds may be added.
 *
 * <p>Under {@link #SHARED} and {@link #DEDICATED}, all the matrices of a period use one set of
 * paths.
 */
public enum Protection {
  /** After a failure, all traffic may be routed afresh. */
  REROUTE,
  /**
   * Working paths that a failure does not touch keep their flow. Broken flow moves to backup paths,
   * which may differ by failure, and may use the capacity that it frees.
   */
  SHARED,
  /**
   * 1+1: a demand has one working and one backup path, and both carry it at all times. They share
   * no link, and no listed failure hits both, other than that of the demand's own ends.
   */
  DEDICATED
}
