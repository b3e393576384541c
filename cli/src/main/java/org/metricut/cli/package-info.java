/**
 * The {@code metricut} command. Its options, output and exit codes are public; its classes are not.
 */
@NullMarked
package org.metricut.cli;

import org.jspecify.annotations.NullMarked;
