/**
 * Networks, traffic, problems and their solutions. Every class here is immutable and safe to share
 * between threads; builders are not. Values carry no unit: capacities and demands need only agree.
 */
@NullMarked
package org.metricut.model;

import org.jspecify.annotations.NullMarked;
