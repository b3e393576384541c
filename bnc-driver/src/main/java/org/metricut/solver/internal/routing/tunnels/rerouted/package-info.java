/** Integer and single-path routing, with free rerouting after any failures. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.routing.tunnels.rerouted;

import org.jspecify.annotations.NullMarked;
