/**
 * The routability oracle: given capacities, it routes the traffic or returns lengths that prove
 * that it cannot. Not part of the API: it may change in any release.
 */
@NullMarked
package org.metricut.oracle.internal;

import org.jspecify.annotations.NullMarked;
