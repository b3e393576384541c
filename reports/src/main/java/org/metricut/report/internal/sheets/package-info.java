/** The files for spreadsheets: the workbook, and the table of links. */
@NullMarked
package org.metricut.report.internal.sheets;

import org.jspecify.annotations.NullMarked;
