package org.metricut.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.master.Variables;

/**
 * The purchase for one link whose cost, under any prices of the variables, less revenue is least.
 */
final class LinkSubproblem {
  /** With more mixes of modules than this on a link, trying them all takes too long. */
  private static final int MOST_MIXES = 256;

  /** The fraction of each large term that a bound gives up, as the terms mostly cancel. */
  static final double ROUNDING = 1e-12;

  private final Variables variables;
  private final int first;
  private final int modules;
  private final int open;
  private final double installed;

  /** The module whose count follows from the others', or -1 if every purchase is a mix. */
  private final int bulk;

  /** Every choice of counts for the other modules. The first buys nothing. */
  private final List<double[]> mixes = new ArrayList<>();

  /** The ceiling, with the overload that a design is forgiven. */
  private final double usable;

  /** The usable capacity of the last solution. */
  double capacity;

  private double least;
  private double[] bestMix = new double[0];
  private double bestCount;
  private boolean bestOpen;

  LinkSubproblem(Variables variables, int link, double ceiling) {
    this.variables = variables;
    first = variables.firstModule[link];
    modules = variables.firstModule[link + 1] - first;
    open = variables.open[link];
    installed = variables.instance.installed[link];
    usable = ceiling * (1 + Tolerances.OVERLOAD);
    boolean explicit = variables.instance.problem.model().capacities() == CapacityModel.EXPLICIT;
    bulk =
        explicit
            ? -1
            : IntStream.range(0, modules)
                .reduce((i, j) -> variables.upper[first + j] > variables.upper[first + i] ? j : i)
                .orElse(-1);
    mixes.add(new double[modules]);
    for (int j = 0; j < modules; j++) {
      for (int i = 0, known = explicit ? 1 : mixes.size(); i < known && j != bulk; i++) {
        for (int count = 1; count <= variables.upper[first + j] && solvable(); count++) {
          double[] mix = mixes.get(i).clone();
          mix[j] = count;
          mixes.add(mix);
        }
      }
    }
  }

  /** Whether {@link #solve} may be used. Side constraints leave counts without a limit. */
  boolean solvable() {
    return mixes.size() <= MOST_MIXES
        && (bulk < 0 || Double.isFinite(variables.upper[first + bulk]));
  }

  /** The mixes that a solve tries. */
  int mixes() {
    return mixes.size();
  }

  /** Returns the least cost less revenue, and writes the link's variables. */
  double solve(double[] price, Revenue revenue, double[] values) {
    least = Double.POSITIVE_INFINITY;
    consider(mixes.get(0), 0, false, 0, installed, revenue);
    double opening = open == Variables.NONE ? 0 : price[open];
    double size = bulk < 0 ? 1 : variables.size[first + bulk];
    double each = bulk < 0 ? 0 : price[first + bulk];
    double most = bulk < 0 ? 0 : variables.upper[first + bulk];
    double ideal =
        bulk < 0 || each < 0
            ? Double.POSITIVE_INFINITY
            : revenue.bestAt(each / (size * usable)) / usable;
    boolean whole = variables.discrete;
    for (int i = 0; i < mixes.size(); i++) {
      double[] mix = mixes.get(i);
      double cost = opening;
      double total = installed;
      for (int j = 0; j < modules; j++) {
        cost += mix[j] * price[first + j];
        total += mix[j] * variables.size[first + j];
      }
      // An opened link buys something.
      double fewest = whole && i == 0 ? 1 : 0;
      if (fewest <= most) {
        double count = Math.min(most, Math.max(fewest, (ideal - total) / size));
        double below = whole ? Math.floor(count) : count;
        consider(mix, below, true, cost + below * each, total + below * size, revenue);
        if (below < count) {
          double above = below + 1;
          consider(mix, above, true, cost + above * each, total + above * size, revenue);
        }
      }
    }
    System.arraycopy(bestMix, 0, values, first, modules);
    if (bulk >= 0) {
      values[first + bulk] = bestCount;
    }
    if (open != Variables.NONE) {
      values[open] = bestOpen ? 1 : 0;
    }
    return least;
  }

  private void consider(
      double[] mix, double count, boolean opened, double cost, double total, Revenue revenue) {
    double net = cost - ROUNDING * Math.abs(cost) - (1 + ROUNDING) * revenue.at(usable * total);
    if (net < least) {
      least = net;
      bestMix = mix;
      bestCount = count;
      bestOpen = opened;
      capacity = usable * total;
    }
  }
}
