/** What all parts of one run share: its clock, counters and best design. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.run;

import org.jspecify.annotations.NullMarked;
