/**
 * Splittable flows over all scenarios, and the inequalities that they yield. These bound every
 * routing method. Not part of the API.
 */
@NullMarked
package org.metricut.solver.internal.flows;

import org.jspecify.annotations.NullMarked;
