/** How a problem is to be searched, chosen once from its features. Not part of the API. */
@NullMarked
package org.metricut.solver.internal.strategy;

import org.jspecify.annotations.NullMarked;
