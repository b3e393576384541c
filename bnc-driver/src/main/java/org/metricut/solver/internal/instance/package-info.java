/** A problem in the solver's terms: numbers and arrays. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.instance;

import org.jspecify.annotations.NullMarked;
