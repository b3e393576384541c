package org.metricut.solver.internal.cuts;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Turns inequalities on links into rows on the master's variables, and strengthens them by
 * mixed-integer rounding (Nemhauser and Wolsey, 1990). For Σ a·x + Σ c·y ≥ b with whole x ≥ 0 and
 * real y ≥ 0, a divisor d, and f = b/d − ⌈b/d⌉ + 1, it gives
 *
 * <pre>Σ (⌊a/d⌋ + min(1, frac(a/d)/f))·x + Σ c/(d·f)·y ≥ ⌈b/d⌉.</pre>
 *
 * <p>First installed capacity is subtracted from b, and no whole variable keeps a coefficient above
 * b. Then come up to two roundings: of each inequality by a module size, and of their sum by one of
 * its coefficients. As in Marchand and Wolsey (2001), several divisors are tried. That is done on
 * the point's non-zero variables alone, and only the winner is worked out in full.
 */
final class MixedIntegerRounding {
  /** Stands for leaving a rounding out. */
  private static final double NONE = 0;

  /**
   * Each divisor costs a pass over the terms, so only this many module sizes, and this many of an
   * inequality's own coefficients, are tried.
   */
  private static final int MOST_SIZES = 3;

  private static final int MOST_DIVISORS = 6;

  /**
   * A later rounding must be deeper by this factor, as the earlier ones have simpler coefficients.
   */
  private static final double CLEARLY_DEEPER = 1.001;

  private static final int WORK_PER_TERM = 4;

  /**
   * The {@linkplain #commonSizes common sizes} of modules, which are tried as divisors everywhere.
   */
  private final double[] moduleSizes;

  private final Variables variables;
  private final Instance instance;
  private final WorkMeter work;
  private final Terms part;
  private final Terms sum;
  private final double[] divisors = new double[MOST_DIVISORS];
  private double bestEfficacy;
  private double bestFirst;
  private double bestSecond;

  MixedIntegerRounding(Variables variables, WorkMeter work) {
    this.variables = variables;
    this.work = work;
    instance = variables.instance;
    part = new Terms(variables);
    sum = new Terms(variables);
    moduleSizes = commonSizes(variables);
  }

  /** The few sizes that most links offer, the smaller ones first among equals. */
  static double[] commonSizes(Variables variables) {
    Map<Double, Long> links =
        variables
            .wholeSizes()
            .boxed()
            .collect(Collectors.groupingBy(size -> size, TreeMap::new, Collectors.counting()));
    return links.entrySet().stream()
        .sorted(Map.Entry.<Double, Long>comparingByValue().reversed())
        .limit(MOST_SIZES)
        .mapToDouble(Map.Entry::getKey)
        .sorted()
        .toArray();
  }

  /**
   * The inequality as a row: on the loads where it can be, else on the modules. Null if it is void.
   */
  @Nullable MasterRow unrounded(Inequality inequality, Point point, String origin) {
    return variables.hasLoads() && inequality.ceilingIndex >= 0
        ? onLoads(inequality, origin)
        : onModules(inequality, point, origin);
  }

  /**
   * The inequality on the modules, clipped but not rounded; null if installed capacity meets it.
   */
  @Nullable MasterRow onModules(Inequality inequality, Point point, String origin) {
    return load(inequality, point, true) ? MasterRow.of(part.dense(), part.least, origin) : null;
  }

  /** The inequality on the loads under its ceiling, where links have such variables. */
  private @Nullable MasterRow onLoads(Inequality inequality, String origin) {
    double ceiling = instance.ceilings[inequality.ceilingIndex];
    int[] loads = variables.load[inequality.ceilingIndex];
    double least = inequality.least;
    for (int i = 0; i < inequality.link.length; i++) {
      int e = inequality.link[i];
      least -= loads[e] == Variables.NONE ? inequality.weight[i] * instance.installed[e] : 0;
    }
    part.clear(least, inequality.least);
    for (int i = 0; i < inequality.link.length; i++) {
      int e = inequality.link[i];
      if (loads[e] != Variables.NONE) {
        part.append(loads[e], inequality.weight[i] * variables.size[loads[e]] / ceiling);
      }
      for (int j = variables.firstModule[e];
          j < variables.firstModule[e + 1] && loads[e] == Variables.NONE;
          j++) {
        part.append(j, inequality.weight[i] * variables.size[j]);
      }
    }
    return part.asksForAnything() ? MasterRow.of(part.dense(), least, origin) : null;
  }

  /** The rounding of one inequality that cuts deepest, if any cuts deeper than asked. */
  @Nullable MasterRow best(
      Inequality inequality, Point point, double leastEfficacy, String origin) {
    if (!load(inequality, point, false) || tooSlack(point)) {
      return null;
    }
    bestEfficacy = leastEfficacy;
    bestFirst = Double.NaN;
    double lightest = 1;
    for (double weight : inequality.weight) {
      lightest = weight > 0 && weight < lightest ? weight : lightest;
    }
    consider(part.efficacy(point.value), NONE, NONE);
    trySeconds(part, point, NONE);
    for (double size : moduleSizes) {
      consider(part.efficacyIfRounded(lightest * size, point.value), lightest * size, NONE);
    }
    if (moduleSizes.length > 1) {
      part.round(lightest * moduleSizes[0]);
      trySeconds(part, point, lightest * moduleSizes[0]);
    }
    return build(List.of(inequality), point, origin);
  }

  /** The same for the sum of several inequalities of unit weights, each rounded first. */
  @Nullable MasterRow bestSum(
      List<Inequality> parts, Point point, double leastEfficacy, String origin) {
    bestEfficacy = leastEfficacy;
    bestFirst = Double.NaN;
    for (double size : moduleSizes) {
      addUp(parts, point, size, false);
      trySeconds(sum, point, size);
    }
    return build(parts, point, origin);
  }

  /** Rounding gains less than one unit of the largest coefficient. */
  private boolean tooSlack(Point point) {
    double slack = -part.least;
    double largest = 0;
    for (int i = 0; i < part.size; i++) {
      slack += part.coefficient[i] * point.value[part.variable[i]];
      largest = part.coefficient[i] > largest ? part.coefficient[i] : largest;
    }
    return slack >= largest && part.size > 0;
  }

  private void trySeconds(Terms terms, Point point, double first) {
    int count = 0;
    for (int i = 0; i < terms.size && count < MOST_DIVISORS; i++) {
      double divisor = terms.coefficient[i];
      double value = point.value[terms.variable[i]];
      boolean fresh =
          divisor > 0 && variables.integer[terms.variable[i]] && value != Math.rint(value);
      for (int d = 0; d < count && fresh; d++) {
        fresh = Math.abs(divisors[d] - divisor) > 1e-9 * divisor;
      }
      if (fresh && terms.asksForAnything()) {
        divisors[count++] = divisor;
        consider(terms.efficacyIfRounded(divisor, point.value), first, divisor);
      }
    }
    work.spend((long) WORK_PER_TERM * terms.size * (count + 2));
  }

  private void consider(double efficacy, double first, double second) {
    if (efficacy > bestEfficacy) {
      bestEfficacy = efficacy * CLEARLY_DEEPER;
      bestFirst = first;
      bestSecond = second;
    }
  }

  private void addUp(List<Inequality> parts, Point point, double divisor, boolean whole) {
    sum.clear(0, 0);
    for (Inequality inequality : parts) {
      if (load(inequality, point, whole)) {
        if (divisor != NONE) {
          part.round(divisor);
        }
        sum.add(part);
      }
    }
  }

  private @Nullable MasterRow build(List<Inequality> parts, Point point, String origin) {
    if (Double.isNaN(bestFirst)) {
      return null;
    }
    addUp(parts, point, bestFirst, true);
    if (bestSecond != NONE) {
      sum.round(bestSecond);
    }
    work.spend(200 + 3L * variables.count);
    return MasterRow.of(sum.dense(), sum.least, origin);
  }

  /**
   * Writes an inequality to {@link #part}: whole, or just the variables that the point uses.
   * Returns false if installed capacity alone meets it.
   */
  private boolean load(Inequality inequality, Point point, boolean whole) {
    double least = inequality.least - inequality.routing * variables.leastRoutingCost;
    for (int i = 0; i < inequality.link.length; i++) {
      int e = inequality.link[i];
      // Where no variable tells whether the link has capacity, it must be granted its bonus.
      least -=
          variables.showsOpening(e)
              ? inequality.term(i, instance.installed[e])
              : inequality.bonus[i];
    }
    part.clear(least, inequality.least);
    if (!part.asksForAnything()) {
      return false;
    }
    for (int i = 0; i < inequality.link.length; i++) {
      loadLink(inequality.link[i], inequality.weight[i], inequality.bonus[i], point, whole);
    }
    if (inequality.routing > 0) {
      part.append(variables.detourCost, inequality.routing * variables.size[variables.detourCost]);
    }
    work.spend((long) WORK_PER_TERM * (inequality.link.length + part.size));
    return true;
  }

  /**
   * Credits a variable's gate with the whole right-hand side in its place, where that counts for
   * less. Otherwise the LP would open the gate by a sliver, and buy behind it.
   */
  private boolean creditsGate(int j, double weight, Point point) {
    int gate = variables.gate[j];
    int last = part.size - 1;
    if (last < 0
        || part.variable[last] != gate
        || Math.min(part.least, weight * variables.size[j]) * point.value[j]
            < (part.least - part.coefficient[last]) * point.value[gate]) {
      return false;
    }
    part.coefficient[last] = part.least;
    return true;
  }

  private void loadLink(int e, double weight, double bonus, Point point, boolean whole) {
    int open = variables.open[e];
    double perModule =
        open == Variables.NONE && instance.installed[e] == 0 && variables.discrete ? bonus : 0;
    int start = part.size;
    double activity = 0;
    int end = whole ? variables.firstModule[e + 1] : point.firstSupport[e + 1];
    for (int i = whole ? variables.firstModule[e] : point.firstSupport[e]; i < end; i++) {
      int j = whole ? i : point.support[i];
      if (variables.gate[j] != Variables.NONE && creditsGate(j, weight, point)) {
        continue;
      }
      part.append(j, weight * variables.size[j] + perModule);
      activity += part.coefficient[part.size - 1] * point.value[j];
    }
    if (open == Variables.NONE) {
      return;
    }
    // An open link may be credited with the whole right-hand side, where that counts for less.
    boolean byOpening = activity + bonus * point.value[open] > part.least * point.value[open];
    part.size = byOpening ? start : part.size;
    if (byOpening || bonus > 0) {
      part.append(open, byOpening ? part.least : bonus);
    }
  }
}
