package org.metricut.solver.internal.routing.tunnels;

import org.metricut.model.Demand;

/**
 * What is routed as one: a demand, or the like demands of matrices that share their paths. It is a
 * whole number of equal units, each of which takes one tunnel. So a single path is one unit, and
 * splittable traffic is very many.
 *
 * @param demand the first of its demands, to name it by
 * @param commodity the one with its ends and allowed paths
 * @param grain the units in a round amount, such as a routing unit
 */
public record Connection(Demand demand, int commodity, long units, long grain) {
  /** Whether so few units can only be what rounding errors have left. */
  public boolean isDust(long few) {
    return few < 1e-7 * grain;
  }
}
