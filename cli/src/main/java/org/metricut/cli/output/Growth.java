package org.metricut.cli.output;

/**
 * The growth that a problem's traffic already holds.
 *
 * @param factor that of all traffic, in every period
 * @param byPeriod whether the classes grow from period to period, as under {@code --periods}
 * @param rate the growth in each period of demands whose class states none
 */
public record Growth(double factor, boolean byPeriod, double rate) {}
