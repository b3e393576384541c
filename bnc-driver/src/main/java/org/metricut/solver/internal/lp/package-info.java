/**
 * A dual simplex for LPs that gain rows and columns between solves. Its results are never trusted.
 */
@NullMarked
package org.metricut.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
