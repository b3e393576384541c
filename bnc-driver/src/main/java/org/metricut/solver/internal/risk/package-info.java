/** Adds up the time in which failures leave too little capacity. */
@NullMarked
package org.metricut.solver.internal.risk;

import org.jspecify.annotations.NullMarked;
