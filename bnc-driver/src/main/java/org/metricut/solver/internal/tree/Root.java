package org.metricut.solver.internal.tree;

/**
 * What the root leaves to all nodes. Immutable.
 *
 * @param start its LP
 * @param reduced its reduced costs, by decision
 * @param at the bound of each decision at which they were counted
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Root(NodeLp.Snapshot start, double bound, double[] reduced, double[] at) {}
