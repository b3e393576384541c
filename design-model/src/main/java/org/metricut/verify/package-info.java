/**
 * Checks a solution by plain arithmetic. Nothing here is shared with the solver, so that a fault in
 * one cannot hide in the other. Safe to call from several threads.
 */
@NullMarked
package org.metricut.verify;

import org.jspecify.annotations.NullMarked;
