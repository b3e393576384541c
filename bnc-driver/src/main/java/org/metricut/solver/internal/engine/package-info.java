/** The engines that search the master problem. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.engine;

import org.jspecify.annotations.NullMarked;
