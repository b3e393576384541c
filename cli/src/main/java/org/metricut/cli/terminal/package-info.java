/** What a command says on its standard streams, in whose words, and how it exits. */
@NullMarked
package org.metricut.cli.terminal;

import org.jspecify.annotations.NullMarked;
