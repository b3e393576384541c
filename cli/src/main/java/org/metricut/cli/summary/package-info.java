/** Results as plain text, for a person at the terminal. */
@NullMarked
package org.metricut.cli.summary;

import org.jspecify.annotations.NullMarked;
