/**
 * Our JSON form of a solution, as docs/reference/solutions.md defines it. Not part of the public
 * API.
 */
@NullMarked
package org.metricut.io.internal.json;

import org.jspecify.annotations.NullMarked;
