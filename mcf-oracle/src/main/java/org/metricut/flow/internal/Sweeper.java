package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Visits every group once, in random order: grows its tree, finds its moves and makes them.
 *
 * <p>Groups go in batches. While one thread makes a batch's moves, in order and under current
 * lengths, the others search the next batch under a copy of the lengths. Batches and copies are the
 * same for any number of threads, and so is the result.
 */
final class Sweeper {
  /** Fewer batches to a sweep would search under lengths that are too stale. */
  private static final int BATCHES = 32;

  private static final int LARGEST_BATCH = 64;

  /** A link counts as narrow beside another if it has less than this fraction of its capacity. */
  private static final double NARROW = 0.1;

  /** The sum of the lengths over the last sweep, in which the noise of single moves cancels. */
  final double[] lengthSum;

  private final FlowInstance instance;
  private final FlowRun run;
  private final Flow flow;
  private final Potential potential;
  private final LineSearch lineSearch;
  private final double tolerance;
  private final int batch;
  private final Moves[] moves;
  private final int[] order;
  private final double[] length;
  private final Random random = new Random(0);

  Sweeper(FlowRun run, Flow flow, Potential potential, double tolerance) {
    this.run = run;
    this.flow = flow;
    this.potential = potential;
    instance = flow.instance;
    lineSearch = new LineSearch(instance, potential);
    this.tolerance = tolerance;
    order = IntStream.range(0, flow.groups.length).toArray();
    batch = Math.max(1, Math.min(LARGEST_BATCH, order.length / BATCHES));
    moves = new Moves[2 * batch];
    Arrays.setAll(moves, index -> new Moves());
    length = new double[instance.rows];
    lengthSum = new double[instance.rows];
  }

  /** One sweep, or part of one if the run is stopped. Each batch's moves are made in passes. */
  void sweep(int passes) {
    IntArrays.shuffle(order, random);
    Arrays.fill(lengthSum, 0);
    for (int first = 0; first < order.length + batch && !run.isStopped(); first += batch) {
      copyLengths();
      if (passes > 1 && random.nextBoolean()) {
        shunNarrowLinks();
      }
      int start = first;
      int searched = Math.max(0, Math.min(batch, order.length - first));
      run.forEach(
          searched + 1,
          instance.graph.arcHead.length,
          (worker, task) -> {
            if (task == 0) {
              makeMoves(Math.max(0, start - batch), Math.min(start, order.length), passes);
            } else {
              findMoves(worker, start + task - 1);
            }
          });
      run.countTrees(searched);
    }
  }

  private void copyLengths() {
    potential.copyLengths(length);
    // A concurrent flow's lengths all shrink as its congestion falls, which must not count.
    double scale = instance.concurrent ? 1 / instance.volume(length) : 1;
    for (int row = 0; row < length.length; row++) {
      lengthSum[row] += scale * length[row];
    }
  }

  /**
   * A shortest path through a narrow link takes little flow, and hides a slightly longer one that
   * would take much. So a slow run sometimes lengthens the links that are narrow beside a random
   * one, for the search only.
   */
  private void shunNarrowLinks() {
    double narrow = NARROW * instance.capacity[random.nextInt(instance.graph.resources)];
    for (int row = 0; row < instance.graph.resources; row++) {
      if (instance.capacity[row] < narrow) {
        length[row] *= narrow / instance.capacity[row];
      }
    }
  }

  private void findMoves(int worker, int position) {
    int index = order[position];
    instance
        .router(worker)
        .findMoves(
            instance.groups.get(index),
            flow.groups[index],
            length,
            tolerance,
            0,
            moves[position % moves.length]);
  }

  private void makeMoves(int from, int to, int passes) {
    for (int pass = 0; pass < passes; pass++) {
      for (int position = from; position < to; position++) {
        int index = order[position];
        lineSearch.apply(
            instance.groups.get(index), flow.groups[index], moves[position % moves.length]);
      }
    }
  }
}
