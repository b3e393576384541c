/** Shared protection. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.policy.shared;

import org.jspecify.annotations.NullMarked;
