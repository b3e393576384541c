/**
 * Designs networks ({@link org.metricut.solver.Solver}) and checks given ones ({@link
 * org.metricut.solver.CapacityCheck}). Settings and results are immutable. Any number of runs may
 * go on at once in one JVM; none prints, exits or keeps anything afterwards.
 */
@NullMarked
package org.metricut.solver;

import org.jspecify.annotations.NullMarked;
