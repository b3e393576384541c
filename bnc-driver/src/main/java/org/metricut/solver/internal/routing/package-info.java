/** The oracle over all scenarios, and the inequalities that it yields. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.routing;

import org.jspecify.annotations.NullMarked;
