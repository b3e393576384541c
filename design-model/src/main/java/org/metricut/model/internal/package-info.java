/** Helpers that metricut's modules share. Not part of the API: they may change in any release. */
@NullMarked
package org.metricut.model.internal;

import org.jspecify.annotations.NullMarked;
