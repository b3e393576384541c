/** The tables of a plan: links, nodes, modules, traffic, risk groups, weights. Not public API. */
@NullMarked
package org.metricut.io.internal.plan;

import org.jspecify.annotations.NullMarked;
