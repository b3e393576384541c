/** What a design means: its purchases, loads and spending, by link, site and period. */
@NullMarked
package org.metricut.report.internal.result;

import org.jspecify.annotations.NullMarked;
