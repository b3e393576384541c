/**
 * Works with results. {@link org.metricut.report.Report} writes them, {@link
 * org.metricut.report.SavedResult} reads them back, and {@link org.metricut.report.Comparison} sets
 * stored plans side by side.
 */
@NullMarked
package org.metricut.report;

import org.jspecify.annotations.NullMarked;
