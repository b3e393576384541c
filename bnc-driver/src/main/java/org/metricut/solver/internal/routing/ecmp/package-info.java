/**
 * Plans and checks under shortest-path routing: the search over metrics and candidate links. Not
 * part of the API.
 */
@NullMarked
package org.metricut.solver.internal.routing.ecmp;

import org.jspecify.annotations.NullMarked;
