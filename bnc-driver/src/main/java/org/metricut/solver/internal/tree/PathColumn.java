package org.metricut.solver.internal.tree;

/** The share of a commodity that takes one path, given as resources. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PathColumn(int commodity, int[] resources) implements Item {}
