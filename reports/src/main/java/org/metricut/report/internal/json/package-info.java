/** Results as JSON, for programs. */
@NullMarked
package org.metricut.report.internal.json;

import org.jspecify.annotations.NullMarked;
