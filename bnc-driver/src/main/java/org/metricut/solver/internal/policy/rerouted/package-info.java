/** Integer and single-path routing, with free rerouting after any failures. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.policy.rerouted;

import org.jspecify.annotations.NullMarked;
