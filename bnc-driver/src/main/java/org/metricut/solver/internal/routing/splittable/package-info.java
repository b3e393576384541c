/**
 * The policy under which a demand may be split over any allowed paths, and rerouted freely. Not
 * part of the API.
 */
@NullMarked
package org.metricut.solver.internal.routing.splittable;

import org.jspecify.annotations.NullMarked;
