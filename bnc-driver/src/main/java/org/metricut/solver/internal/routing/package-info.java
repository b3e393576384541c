/**
 * The seam for routing methods, and what they have in common. Each has a package below. Not part of
 * the API.
 */
@NullMarked
package org.metricut.solver.internal.routing;

import org.jspecify.annotations.NullMarked;
