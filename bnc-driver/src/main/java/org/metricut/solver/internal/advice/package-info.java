/** Finds what would mend a problem whose traffic does not fit, by trying it. */
@NullMarked
package org.metricut.solver.internal.advice;

import org.jspecify.annotations.NullMarked;
