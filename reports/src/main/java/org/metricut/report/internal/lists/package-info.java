/** The tables that the report, the workbook and the command all show. */
@NullMarked
package org.metricut.report.internal.lists;

import org.jspecify.annotations.NullMarked;
