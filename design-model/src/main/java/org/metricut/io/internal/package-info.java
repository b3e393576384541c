/** What the file formats have in common. Not part of the public API. */
@NullMarked
package org.metricut.io.internal;

import org.jspecify.annotations.NullMarked;
