/** {@code metricut pipe}, which runs the other commands for a program, in one JVM. */
@NullMarked
package org.metricut.cli.pipe;

import org.jspecify.annotations.NullMarked;
