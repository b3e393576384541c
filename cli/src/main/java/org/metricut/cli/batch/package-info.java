/** {@code metricut batch}, which runs a command for each row of a manifest. */
@NullMarked
package org.metricut.cli.batch;

import org.jspecify.annotations.NullMarked;
