/** Makes traffic from measured loads and totals, and finds the measurements that disagree. */
@NullMarked
package org.metricut.solver.internal.estimate;

import org.jspecify.annotations.NullMarked;
