/**
 * A branch-cut-and-price tree of our own, whose LPs may hold the flows of the only scenario as
 * paths.
 */
@NullMarked
package org.metricut.solver.internal.tree;

import org.jspecify.annotations.NullMarked;
