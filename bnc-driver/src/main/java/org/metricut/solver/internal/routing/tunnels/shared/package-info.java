/** Shared protection. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.routing.tunnels.shared;

import org.jspecify.annotations.NullMarked;
