/** The HTML report. Its page, style and scripts are resources of this package. */
@NullMarked
package org.metricut.report.internal.html;

import org.jspecify.annotations.NullMarked;
