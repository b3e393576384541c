/**
 * The routing method for shortest paths: the search over metrics and candidate links, and the
 * check. Not part of the API.
 */
@NullMarked
package org.metricut.solver.internal.routing.ecmp;

import org.jspecify.annotations.NullMarked;
