package org.metricut.solver.internal.tree;

/** A row or a column that comes into the nodes' LPs and leaves them again. Immutable. */
sealed interface Item permits Row, PathColumn {}
