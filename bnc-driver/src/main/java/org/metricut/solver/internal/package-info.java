/** The solver behind the public API. Not part of it: it may change in any release. */
@NullMarked
package org.metricut.solver.internal;

import org.jspecify.annotations.NullMarked;
