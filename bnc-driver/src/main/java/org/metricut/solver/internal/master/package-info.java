/** The master problem: its variables, points and rows. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.master;

import org.jspecify.annotations.NullMarked;
