/** Separation: from a point of the relaxation to cuts that remove it. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.cuts;

import org.jspecify.annotations.NullMarked;
