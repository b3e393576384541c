package org.metricut.flow;

import java.time.Duration;

/**
 * The best bounds at one moment of a run.
 *
 * @param value the value of the best flow
 * @param upperBound the least upper bound
 * @param trees the shortest-path and widest-path trees grown so far
 * @param elapsed the time since the run began
 */
public record FlowProgress(double value, double upperBound, long trees, Duration elapsed) {}
