package org.metricut.oracle.internal;

/**
 * How one source's commodities are routed. It never changes, so routings share it wherever they
 * agree. {@link SourceFlows} converts between its forms.
 */
sealed interface SourceFlow permits SourcePaths, SourceTree {}
