package org.metricut.solver.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Variables;

/**
 * What the tree can branch on, with the bounds of the node in hand: the master's variables, and
 * then some sums of whole ones. Many designs differ only in which module they buy for a link, and a
 * branch on their sum rules them out together.
 */
final class Decisions {
  /** A value this near to a whole number counts as one. */
  private static final double WHOLE = 1e-6;

  /** With more sizes than this, further sums slow the LPs by more than their branches gain. */
  private static final int FEW_SIZES = 4;

  final Variables variables;
  final int count;
  final List<int[]> sums;
  final double[] lower;
  final double[] upper;
  private final double[] rootLower;
  private final double[] rootUpper;
  private @Nullable Change changes;

  /** New bounds for one decision, after earlier changes. */
  record Change(@Nullable Change earlier, int decision, double lower, double upper) {}

  Decisions(Master master, double cutoff) {
    variables = master.variables;
    sums = sums(master);
    count = variables.count + sums.size();
    lower = Arrays.copyOf(master.lower, count);
    upper = Arrays.copyOf(master.upper, count);
    Instance instance = variables.instance;
    for (int j = 0; j < variables.count; j++) {
      if (j == variables.detourCost) {
        upper[j] = cutoff / variables.size[j];
      } else if (Double.isInfinite(upper[j])) {
        // What is left is a load.
        upper[j] =
            instance.mostTraffic
                * Arrays.stream(instance.ceilings).max().orElse(1)
                / variables.size[j];
      }
    }
    for (int s = 0; s < sums.size(); s++) {
      upper[variables.count + s] = Arrays.stream(sums.get(s)).mapToDouble(j -> upper[j]).sum();
    }
    rootLower = lower.clone();
    rootUpper = upper.clone();
  }

  /** On each link, the modules from each size up; where the sizes are many, just all of them. */
  private static List<int[]> sums(Master master) {
    Variables variables = master.variables;
    List<int[]> sums = new ArrayList<>();
    for (int e = 0; e < variables.instance.links; e++) {
      int[] bySize =
          IntStream.range(variables.firstModule[e], variables.firstModule[e + 1])
              .filter(j -> variables.integer[j] && master.lower[j] < master.upper[j])
              .boxed()
              .sorted(Comparator.comparingDouble(j -> variables.size[j]))
              .mapToInt(j -> j)
              .toArray();
      for (int from = 0;
          from < bySize.length - 1 && (from == 0 || bySize.length <= FEW_SIZES);
          from++) {
        sums.add(Arrays.copyOfRange(bySize, from, bySize.length));
      }
    }
    return sums;
  }

  boolean isInteger(int decision) {
    return decision >= variables.count || variables.integer[decision];
  }

  boolean isFractional(int decision, double value) {
    return isInteger(decision) && Math.abs(value - Math.rint(value)) > WHOLE;
  }

  /** What tells the node in hand from the root. */
  @Nullable Change changes() {
    return changes;
  }

  /** Narrows the node in hand. */
  void narrow(int decision, double least, double most) {
    changes = new Change(changes, decision, least, most);
    lower[decision] = Math.max(lower[decision], least);
    upper[decision] = Math.min(upper[decision], most);
  }

  /** Narrows all nodes from the next on. */
  void narrowAll(int decision, double least, double most) {
    rootLower[decision] = Math.max(rootLower[decision], least);
    rootUpper[decision] = Math.min(rootUpper[decision], most);
  }

  /** Turns to another node, and returns whether its bounds leave any room. */
  boolean turnTo(@Nullable Change last) {
    changes = last;
    System.arraycopy(rootLower, 0, lower, 0, count);
    System.arraycopy(rootUpper, 0, upper, 0, count);
    boolean room = true;
    for (Change change = last; change != null; change = change.earlier()) {
      int j = change.decision();
      lower[j] = Math.max(lower[j], change.lower());
      upper[j] = Math.min(upper[j], change.upper());
      room &= lower[j] <= upper[j];
    }
    return room;
  }

  /** Whether no design of the node in hand gives a link any capacity. */
  boolean closes(int link) {
    boolean bought = false;
    for (int j = variables.firstModule[link]; j < variables.firstModule[link + 1]; j++) {
      bought |= upper[j] > 0;
    }
    int open = variables.open[link];
    return variables.instance.installed[link] == 0
        && (!bought || (open != Variables.NONE && upper[open] == 0));
  }
}
