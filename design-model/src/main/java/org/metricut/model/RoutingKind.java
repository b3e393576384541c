package org.metricut.model;

/** How the network chooses the paths of its traffic. More kinds may be added. */
public enum RoutingKind {
  /** A demand may be split over any allowed paths, as with traffic engineering. */
  SPLITTABLE,

  /**
   * Shortest paths under the links' {@linkplain LinkMetric metrics}, as with OSPF or IS-IS. Each
   * node splits the traffic for a target equally over its links on shortest paths. A link takes
   * part if it has capacity and has not failed.
   */
  ECMP,
  /** A demand may be split, but each path carries a whole number of its routing units. */
  INTEGER,
  /** A demand takes one path in each scenario, as a tunnel or a wavelength does. */
  SINGLE_PATH
}
