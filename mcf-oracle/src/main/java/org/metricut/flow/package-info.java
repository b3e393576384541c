/**
 * Approximate multicommodity flows with certificates. Start at {@link org.metricut.flow.Flows}.
 *
 * <p>Networks, problems, settings and results are immutable and may be shared between threads;
 * builders may not. Bad arguments throw {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package org.metricut.flow;

import org.jspecify.annotations.NullMarked;
