/** How numbers, units and JSON values are written, and which release writes them. */
@NullMarked
package org.metricut.report.internal.format;

import org.jspecify.annotations.NullMarked;
