/** Rows and cells of CSV files and workbooks, whatever they describe. Not public API. */
@NullMarked
package org.metricut.io.internal.table;

import org.jspecify.annotations.NullMarked;
