/** Lagrangian relaxations that work on the flows themselves, beside the capacity-only master. */
@NullMarked
package org.metricut.solver.internal.relaxation;

import org.jspecify.annotations.NullMarked;
