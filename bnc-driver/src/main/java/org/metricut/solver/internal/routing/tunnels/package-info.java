/**
 * The routing method for whole paths: the search for routings and designs, the path MIP and the
 * check. Each kind of protection has a package below. Not part of the API.
 */
@NullMarked
package org.metricut.solver.internal.routing.tunnels;

import org.jspecify.annotations.NullMarked;
