/**
 * The routing method under which traffic may be split over any allowed paths. Not part of the API.
 */
@NullMarked
package org.metricut.solver.internal.routing.splittable;

import org.jspecify.annotations.NullMarked;
