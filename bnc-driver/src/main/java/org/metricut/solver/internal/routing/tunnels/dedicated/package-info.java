/** Dedicated 1+1 protection. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.routing.tunnels.dedicated;

import org.jspecify.annotations.NullMarked;
