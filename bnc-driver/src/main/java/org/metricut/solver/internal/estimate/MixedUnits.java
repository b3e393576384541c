package org.metricut.solver.internal.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.internal.Numbers;

/**
 * Finds that the totals, the loads or the capacities as a whole are in another unit than the rest.
 * Sites are counted and not added up, so that one wrong measurement is left to the {@link Audit}.
 */
final class MixedUnits {
  /** This share of the sites speaks for all. */
  private static final double MOSTLY = 0.75;

  /** Most sites do not keep this many times the traffic that they send. */
  private static final double TOO_LOCAL = 10;

  /** Some site ends more than this share of what its links carry, as all traffic ends somewhere. */
  private static final double LEAST_ENDING = 0.02;

  /** A surplus is more than noise from this share of the traffic that comes and goes. */
  private static final double CLEAR_SURPLUS = 0.15;

  /** One wrong load changes the surplus of two sites. */
  private static final int FEWEST_SURPLUSES = 3;

  /** Well beyond a busy hour against a mean, and well within bits against bytes. */
  private static final double OTHER_SCALE = 4;

  /** A poor guess may overload the links, but not all together by this factor. */
  private static final double OVERLOAD = 2;

  private final Measurements measured;

  /** By row of a total, the sum of the loads that carry it on or bring it, or NaN. */
  private final double[] carried;

  /** The same of those loads that are measured. */
  private final double[] carriedAtLeast;

  private MixedUnits(Measurements measured) {
    this.measured = measured;
    carried = new double[measured.rows];
    carriedAtLeast = new double[measured.rows];
    for (int arc = 0; arc < measured.paths.arcs; arc++) {
      double load = measured.value(arc);
      for (int row :
          new int[] {
            measured.ingressRow(measured.from(arc)), measured.egressRow(measured.to(arc))
          }) {
        carried[row] += measured.exists(arc) || load > 0 ? load : 0;
        carriedAtLeast[row] += load > 0 ? load : 0;
      }
    }
  }

  /** Says so if the totals and the loads disagree by a large factor. */
  static Optional<String> ofTotalsAndLoads(Measurements measured) {
    MixedUnits units = new MixedUnits(measured);
    double[] ratios = units.surplusRatios();
    boolean several = ratios.length >= FEWEST_SURPLUSES;
    boolean large = units.totalsExceedLoads() || (several && mostlyAbove(ratios, OTHER_SCALE));
    double[] inverses = Arrays.stream(ratios).map(ratio -> 1 / ratio).toArray();
    boolean small = units.loadsEndNowhere() || (several && mostlyAbove(inverses, OTHER_SCALE));
    return large || small
        ? Optional.of(
            "the sites' totals as a whole are far too %s for the links' loads, which suggests mixed units; check the unit of ingress and egress against that of the loads"
                .formatted(large ? "large" : "small"))
        : Optional.empty();
  }

  /** Says so if the links together cannot carry an estimate. Takes what each row would measure. */
  static Optional<String> ofCapacities(Measurements measured, double[] simulated) {
    int[] arcs = IntStream.range(0, measured.paths.arcs).filter(a -> simulated[a] > 0).toArray();
    double load = Arrays.stream(arcs).mapToDouble(arc -> simulated[arc]).sum();
    double capacity =
        Arrays.stream(arcs).mapToDouble(arc -> measured.link(arc).installedCapacity()).sum();
    return load > OVERLOAD * capacity
        ? Optional.of(
            "the measurements as a whole put %s on links that can carry %s, which suggests mixed units; check their unit against that of the capacities"
                .formatted(Numbers.rounded(load), Numbers.rounded(capacity)))
        : Optional.empty();
  }

  /**
   * What a site sends more than it gets, by its totals over the same by its loads. That is 1,
   * whatever passes through it or stays there. But traffic that is alike both ways has no surplus.
   */
  private double[] surplusRatios() {
    double[] totals = measured.values();
    return IntStream.range(0, measured.outside)
        .map(measured::ingressRow)
        .mapToDouble(row -> surplus(totals, row) / surplus(carried, row))
        .filter(Double::isFinite)
        .toArray();
  }

  /** NaN unless it is clear. */
  private static double surplus(double[] rows, int ingress) {
    double surplus = rows[ingress] - rows[ingress + 1];
    return Math.abs(surplus) > CLEAR_SURPLUS * (rows[ingress] + rows[ingress + 1])
        ? surplus
        : Double.NaN;
  }

  private boolean totalsExceedLoads() {
    int[] rows = totals().filter(row -> crossing(row) > 0 && carried[row] > 0).toArray();
    return Arrays.stream(rows).map(row -> row / 2).distinct().count() > 1
        && mostlyAbove(
            Arrays.stream(rows).mapToDouble(row -> crossing(row) / carried[row]).toArray(),
            TOO_LOCAL);
  }

  /** At an exit, all that both totals count may stay at the site. */
  private double crossing(int row) {
    return measured.value(row) - (measured.isAtExit(row) ? measured.value(row ^ 1) : 0);
  }

  /** Where many totals are missing, the traffic may well end at those sites. */
  private boolean loadsEndNowhere() {
    int[] rows = totals().filter(row -> crossing(row) > 0 && carriedAtLeast[row] > 0).toArray();
    return totals().filter(row -> measured.value(row) >= 0).count() >= MOSTLY * 2 * measured.outside
        && Arrays.stream(rows).map(row -> row / 2).distinct().count() > 1
        && Arrays.stream(rows).allMatch(row -> crossing(row) < LEAST_ENDING * carriedAtLeast[row]);
  }

  private IntStream totals() {
    return IntStream.range(measured.paths.arcs, measured.rows);
  }

  private static boolean mostlyAbove(double[] ratios, double limit) {
    return Arrays.stream(ratios).filter(ratio -> ratio > limit).count() >= MOSTLY * ratios.length;
  }
}
