/** SNDlib's networks, models and solutions, native and XML. Not part of the public API. */
@NullMarked
package org.metricut.io.internal.sndlib;

import org.jspecify.annotations.NullMarked;
