/**
 * The routability oracle, for cutting loops of your own. Start at {@link
 * org.metricut.oracle.FlowOracle}.
 *
 * <p>It needs no native code. Bad arguments throw {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package org.metricut.oracle;

import org.jspecify.annotations.NullMarked;
