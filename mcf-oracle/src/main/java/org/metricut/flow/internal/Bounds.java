package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The best flow and the best lengths seen on one instance, whichever method found them. */
final class Bounds {
  /** Hears of each improvement. */
  interface Listener {
    void improved(double value, double upperBound);
  }

  final FlowInstance instance;
  final FlowRun run;
  private final Listener listener;
  private final IntArrayList disconnected = new IntArrayList();

  private Flow flow;
  private double value;
  private boolean repaired = true;

  private double[] length;
  private double upperBound;
  private boolean measured = true;

  /** Starts from no flow and even lengths, and finds the commodities that have no path. */
  Bounds(FlowInstance instance, FlowRun run, Listener listener) {
    this.instance = instance;
    this.run = run;
    this.listener = listener;
    flow = Flow.zero(instance);
    length = instance.evenLengths();
    upperBound = instance.volume(length) / divisor(length, true);
    disconnected.sort(null);
  }

  /** Starts from a flow that serves every commodity, and lengths that are only a guess. */
  Bounds(Flow start, double[] guess, FlowRun run) {
    instance = start.instance;
    this.run = run;
    listener = (lower, upper) -> {};
    flow = start;
    value = start.value() / instance.congestion(start.loads());
    length = guess;
    upperBound = Double.POSITIVE_INFINITY;
  }

  double value() {
    return value;
  }

  double upperBound() {
    return upperBound;
  }

  /** The best lengths, at any scale. */
  double[] lengths() {
    return length;
  }

  /** The best flow, at any scale. */
  Flow flow() {
    return flow;
  }

  /** Keeps a flow if its value, once scaled to the capacities, is the best so far. */
  void offerFlow(double feasibleValue, Supplier<Flow> copy) {
    if (feasibleValue > value) {
      flow = copy.get();
      value = feasibleValue;
      repaired = false;
      listener.improved(value, upperBound);
    }
  }

  /** Finds the bound that lengths prove, with one tree a group, and keeps them if it is best. */
  double offerLengths(double[] candidate) {
    double bound = instance.volume(candidate) / divisor(candidate, false);
    keep(candidate, bound, true);
    return bound;
  }

  /** Keeps lengths whose bound is known to be at most the one given, if that is the best. */
  void offerLengths(double[] candidate, double boundAtMost) {
    keep(candidate, boundAtMost, false);
  }

  /** Gives up the bound for lengths that are only a start for a later run. */
  void guess(double[] next) {
    length = next;
    upperBound = Double.POSITIVE_INFINITY;
    measured = true;
  }

  private void keep(double[] candidate, double bound, boolean exact) {
    if (bound < upperBound) {
      length = candidate.clone();
      upperBound = bound;
      measured = exact;
      listener.improved(value, upperBound);
    }
  }

  /** Whether the bounds are close enough, also after the flow's repair. */
  boolean meet(Options options) {
    if (options.accepts(value, upperBound)) {
      settle();
    }
    return options.accepts(value, upperBound);
  }

  FlowOutcome outcome() {
    settle();
    double volume = instance.volume(length);
    double[] scaled = length.clone();
    for (int row = 0; row < instance.rows; row++) {
      if (instance.capacity[row] > 0) {
        scaled[row] *= upperBound / volume;
      }
    }
    return new FlowOutcome(flow, scaled, upperBound, disconnected);
  }

  /** Turns the best flow and lengths into certificates, and takes the bounds from those. */
  private void settle() {
    if (!repaired) {
      repair(flow);
      flow.scale(1 / instance.congestion(flow.loads()));
      value = flow.value();
      repaired = true;
    }
    if (!measured) {
      upperBound = instance.volume(length) / divisor(length, false);
      measured = true;
    }
  }

  /** Repairs a flow in place; what it fails to deliver takes shortest paths. */
  void repair(Flow broken) {
    AtomicInteger grown = new AtomicInteger();
    run.forEach(
        broken.groups.length,
        instance.graph.arcHead.length,
        (worker, index) -> {
          if (instance
              .router(worker)
              .repair(instance.groups.get(index), broken.groups[index], length)) {
            grown.incrementAndGet();
          }
        });
    run.countTrees(grown.get());
  }

  /** Σ demand·distance, or the least distance/weight. */
  private double divisor(double[] candidate, boolean noteDisconnected) {
    double[] parts = new double[instance.groups.size()];
    run.forEach(
        parts.length,
        instance.graph.arcHead.length,
        (worker, index) -> {
          Group group = instance.groups.get(index);
          Router router = instance.router(worker);
          router.search(group, candidate);
          parts[index] =
              instance.concurrent
                  ? group.demandDistance(router)
                  : group.weightedDistance(router, group.nearest(router));
          if (noteDisconnected) {
            noteDisconnected(group, router);
          }
        });
    run.countTrees(parts.length);
    // Combined in the groups' order, so that the threads' timing changes nothing.
    double divisor = instance.concurrent ? 0 : Double.POSITIVE_INFINITY;
    for (double part : parts) {
      divisor = instance.concurrent ? divisor + part : Math.min(divisor, part);
    }
    return divisor;
  }

  private void noteDisconnected(Group group, Router router) {
    for (int member = 0; member < group.target.length; member++) {
      if (router.distance(group, member) == Double.POSITIVE_INFINITY) {
        synchronized (disconnected) {
          disconnected.add(group.commodity[member]);
        }
      }
    }
  }
}
