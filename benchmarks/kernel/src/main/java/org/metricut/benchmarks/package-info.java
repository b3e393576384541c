/** Microbenchmarks. Nothing in the product depends on them. */
@NullMarked
package org.metricut.benchmarks;

import org.jspecify.annotations.NullMarked;
