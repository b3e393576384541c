/** Works with results. {@link org.metricut.report.Comparison} sets stored plans side by side. */
@NullMarked
package org.metricut.report;

import org.jspecify.annotations.NullMarked;
