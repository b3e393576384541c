/** Heuristics that find designs. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.heuristics;

import org.jspecify.annotations.NullMarked;
