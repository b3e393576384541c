/**
 * A run: its clock, its best design and bound, and the schedule of its jobs. Not part of the API.
 */
@NullMarked
package org.metricut.solver.internal.run;

import org.jspecify.annotations.NullMarked;
