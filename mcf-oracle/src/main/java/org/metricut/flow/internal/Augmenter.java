package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metricut.flow.LengthUpdate;
import org.metricut.graph.internal.Graph;

/**
 * The step that the paper's algorithms share: send flow along a shortest path, and lengthen its
 * links and the budgets it draws on.
 *
 * <p>The paper's δ underflows a double near ε = 0.01. Only ratios of lengths matter, so they are
 * kept at a moderate size, beside the logarithm of the factor that gives the paper's.
 */
final class Augmenter {
  /** Lengths are scaled down by this much at a time, far from both ends of a double's range. */
  private static final double RESCALE = 1e20;

  /**
   * No weight falls below this fraction of the volume. Raising a length keeps every bound valid.
   */
  private static final double LEAST_WEIGHT = 1e-100;

  final double[] length;
  final Router router;

  /** What has been sent: by row, and by group. */
  final double[] load;

  final GroupFlow[] sent;
  private final FlowInstance instance;
  private final Graph graph;
  private final FlowRun run;
  private final double step;
  private final boolean exponential;
  private final IntArrayList path = new IntArrayList();
  private final double[] pathCost;
  private final double firstVolume;
  private double volume;
  private double congestion;
  private double logScale;

  /** Starts at the lengths exp(logScale)·length, with the paper's ε as the step. */
  Augmenter(Bounds bounds, Options options, double step, double[] length, double logScale) {
    instance = bounds.instance;
    graph = instance.graph;
    run = bounds.run;
    this.step = step;
    this.length = length;
    this.logScale = logScale;
    exponential = options.lengthUpdate() == LengthUpdate.EXPONENTIAL;
    router = instance.router(0);
    load = new double[instance.rows];
    sent = instance.groups.stream().map(router::tally).toArray(GroupFlow[]::new);
    pathCost = new double[instance.budgets];
    firstVolume = instance.volume(length);
    volume = firstVolume;
  }

  void growTree(int index) {
    router.search(instance.groups.get(index), length);
    run.countTrees(1);
  }

  /** Sends what the member's path in the last tree allows, up to a limit; returns the amount. */
  double augment(int index, int member, double limit) {
    trace(index, member);
    return send(index, member, limit);
  }

  /** Finds the member's path in the last tree, and returns its present length, budgets aside. */
  double trace(int index, int member) {
    router.trace(instance.groups.get(index), member, path);
    double sum = 0;
    for (int i = 0; i < path.size(); i++) {
      sum += length[path.getInt(i)];
    }
    return sum;
  }

  /** Sends what the path last traced allows, up to a limit; returns the amount. */
  double send(int index, int member, double limit) {
    Group group = instance.groups.get(index);
    double amount = limit;
    Arrays.fill(pathCost, 0);
    for (int i = 0; i < path.size(); i++) {
      amount = Math.min(amount, instance.capacity[path.getInt(i)]);
      for (int budget = 0; budget < pathCost.length; budget++) {
        pathCost[budget] += group.costs[budget][graph.link(path.getInt(i))];
      }
    }
    for (int budget = 0; budget < pathCost.length; budget++) {
      if (pathCost[budget] > 0) {
        amount = Math.min(amount, instance.capacity[graph.resources + budget] / pathCost[budget]);
      }
    }
    router.send(group, member, amount, sent[index]);
    for (int i = 0; i < path.size(); i++) {
      charge(path.getInt(i), amount);
    }
    for (int budget = 0; budget < pathCost.length; budget++) {
      if (pathCost[budget] > 0) {
        charge(graph.resources + budget, amount * pathCost[budget]);
      }
    }
    if (volume > RESCALE * firstVolume) {
      rescale();
    }
    return amount;
  }

  private void charge(int row, double amount) {
    double capacity = instance.capacity[row];
    double fraction = step * amount / capacity;
    double growth = length[row] * (exponential ? Math.expm1(fraction) : fraction);
    length[row] += growth;
    volume += growth * capacity;
    load[row] += amount;
    congestion = Math.max(congestion, load[row] / capacity);
  }

  private void rescale() {
    for (int row = 0; row < instance.rows; row++) {
      length[row] =
          Math.max(length[row] / RESCALE, LEAST_WEIGHT * firstVolume / instance.capacity[row]);
    }
    volume = instance.volume(length);
    logScale += Math.log(RESCALE);
  }

  /** The logarithm of the factor from these lengths to the paper's. */
  double logScale() {
    return logScale;
  }

  /** The logarithm of the paper's D(l). */
  double logVolume() {
    return Math.log(volume) + logScale;
  }

  /** Whether the paper's D(l) has reached 1. */
  boolean isFull() {
    return logVolume() >= 0;
  }

  /** Offers the flow so far, whose value before scaling to the capacities is given. */
  void offerFlow(Bounds bounds, Options options, double rawValue) {
    double value = rawValue / congestion;
    // A copy costs as much as many steps, so small gains wait unless they end the run.
    boolean decisive =
        options.accepts(value, bounds.upperBound())
            && !options.accepts(bounds.value(), bounds.upperBound());
    if (decisive || value > bounds.value() * (1 + step / 10)) {
      bounds.offerFlow(value, () -> new Flow(instance, at -> sentSoFar(at)));
    }
  }

  private GroupFlow sentSoFar(int index) {
    GroupFlow copy = sent[index].copy();
    copy.compact();
    return copy.copy();
  }
}
