/**
 * Turns a result into the HTML report, the workbook, the table of links and the JSON. Start with
 * {@link org.metricut.report.internal.Content}. Not public API.
 */
@NullMarked
package org.metricut.report.internal;

import org.jspecify.annotations.NullMarked;
