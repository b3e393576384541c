/** GML and GraphML, as the Internet Topology Zoo writes them. Not public API. */
@NullMarked
package org.metricut.io.internal.graph;

import org.jspecify.annotations.NullMarked;
