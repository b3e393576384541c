/** The verdict and the assumptions, in sentences. */
@NullMarked
package org.metricut.report.internal.words;

import org.jspecify.annotations.NullMarked;
