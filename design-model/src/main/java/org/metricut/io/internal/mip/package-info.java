/** A problem as one MIP, for general solvers to read. Not part of the public API. */
@NullMarked
package org.metricut.io.internal.mip;

import org.jspecify.annotations.NullMarked;
