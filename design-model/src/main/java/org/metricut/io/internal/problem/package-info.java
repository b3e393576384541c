/** The tables of a problem, such as its links, modules and traffic. Not public API. */
@NullMarked
package org.metricut.io.internal.problem;

import org.jspecify.annotations.NullMarked;
