package org.metricut.oracle.internal;

/**
 * How far one call climbs the ladder. A zero leaves a step out.
 *
 * @param phases of Fleischer's scheme
 * @param rounds of rebalancing, each of a few sweeps
 * @param exact whether the path LP settles what is left
 */
public record Effort(int phases, int rounds, boolean exact) {}
