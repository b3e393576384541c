/**
 * Branch-and-cut on splittable flows: the job, its trees, and what is done at their nodes. Not part
 * of the API.
 */
@NullMarked
package org.metricut.solver.internal.search;

import org.jspecify.annotations.NullMarked;
