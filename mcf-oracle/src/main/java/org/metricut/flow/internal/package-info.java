/** The flow algorithms. Not part of the API: they may change in any release. */
@NullMarked
package org.metricut.flow.internal;

import org.jspecify.annotations.NullMarked;
