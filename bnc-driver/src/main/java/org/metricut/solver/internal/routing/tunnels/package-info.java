/**
 * What the policies with whole paths share: the search for routings and designs, the path MIP and
 * the check. Not part of the API.
 */
@NullMarked
package org.metricut.solver.internal.routing.tunnels;

import org.jspecify.annotations.NullMarked;
