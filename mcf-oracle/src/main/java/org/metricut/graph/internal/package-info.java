/** The graph and its search kernels. Not part of the API: they may change in any release. */
@NullMarked
package org.metricut.graph.internal;

import org.jspecify.annotations.NullMarked;
