/**
 * Reads and writes networks, traffic and solutions. A file's format is told from its content. Any
 * fault in a file, and any failure to read or write one, is an {@link
 * org.metricut.model.InputException} whose message says where it is. All methods are thread-safe.
 */
@NullMarked
package org.metricut.io;

import org.jspecify.annotations.NullMarked;
