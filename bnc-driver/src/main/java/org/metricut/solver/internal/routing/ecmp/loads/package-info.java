/**
 * Exact loads of shortest-path routing in all scenarios, kept up to date as metrics change. Not
 * part of the API.
 */
@NullMarked
package org.metricut.solver.internal.routing.ecmp.loads;

import org.jspecify.annotations.NullMarked;
