package org.metricut.solver.internal.risk;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.metricut.model.InputException;

/**
 * The states of elements that fail independently, in order of falling probability.
 *
 * <p>Any state is the likeliest one with some elements switched, and each switch multiplies the
 * probability by a ratio of at most 1. With the elements in order of that ratio, a depth-first walk
 * can leave a branch as soon as it is too unlikely. Each walk keeps one page of states, the
 * likeliest not yet given out, so memory stays bounded however many are taken.
 */
final class LikelyStates {
  /** A page ends at this share of its first state's probability, which prunes its walk at once. */
  private static final double SPAN = 0.7;

  /** It bounds the memory. Every walk passes all earlier states, so pages should not be short. */
  private static final int LONGEST_PAGE = 1 << 18;

  /** The elements that can be switched, in order, and their ratios. */
  private final int[] element;

  private final double[] ratio;
  private final BitSet usuallyDown = new BitSet();
  private final double likeliest;
  private final int[] path;

  /** The page while it is gathered, with the state that would be given out last at its head. */
  private final PriorityQueue<Found> kept =
      new PriorityQueue<>(
          (a, b) ->
              a.probability != b.probability
                  ? Double.compare(a.probability, b.probability)
                  : Long.compare(b.turn, a.turn));

  private final Deque<Found> page = new ArrayDeque<>();
  private final int pageLength;

  /** The probability of the likeliest state that no page has had; 0 if there is none. */
  private double beyond;

  /** The probability of the last state given out, and how many have had just that. */
  private double last = Double.POSITIVE_INFINITY;

  private long ties;
  private long tiesToSkip;
  private long turns;

  /** The positions of the elements that are down, in ascending order, and how likely that is. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record State(int[] down, double probability) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Found(int[] switched, double probability, long turn) {}

  /** Takes, by element, the probability that it is down over the probability that it is up. */
  LikelyStates(double[] odds) {
    this(odds, LONGEST_PAGE);
  }

  LikelyStates(double[] odds, int pageLength) {
    this.pageLength = pageLength;
    double[] ratios = Arrays.stream(odds).map(own -> Math.min(own, 1 / own)).toArray();
    element =
        IntStream.range(0, odds.length)
            .filter(e -> ratios[e] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(e -> -ratios[e]))
            .mapToInt(Integer::intValue)
            .toArray();
    ratio = Arrays.stream(element).mapToDouble(e -> ratios[e]).toArray();
    IntStream.range(0, odds.length).filter(e -> odds[e] > 1).forEach(usuallyDown::set);
    likeliest = Math.exp(-Arrays.stream(ratio).map(Math::log1p).sum());
    path = new int[element.length];
    if (likeliest < Double.MIN_NORMAL) {
      throw new InputException(
          "so much is down so often that no state is likely enough to count; are the failures for a year, and the repairs in hours?");
    }
    beyond = likeliest;
  }

  boolean hasNext() {
    if (page.isEmpty() && beyond > 0) {
      double floor = SPAN * beyond;
      beyond = 0;
      tiesToSkip = ties;
      walk(0, 0, likeliest, floor);
      while (!kept.isEmpty()) {
        page.addFirst(kept.remove());
      }
    }
    return !page.isEmpty();
  }

  /** The next state, if {@link #hasNext} has said that there is one. */
  State next() {
    Found found = page.removeFirst();
    ties = found.probability == last ? ties + 1 : 1;
    last = found.probability;
    BitSet down = (BitSet) usuallyDown.clone();
    for (int e : found.switched) {
      down.flip(e);
    }
    return new State(down.stream().toArray(), found.probability);
  }

  private void walk(int depth, int from, double probability, double floor) {
    // States that are equally likely are met, and given out, in the same order in every walk.
    if (probability < last || (probability == last && tiesToSkip-- <= 0)) {
      kept.add(new Found(Arrays.copyOf(path, depth), probability, turns++));
      if (kept.size() > pageLength) {
        beyond = Math.max(beyond, kept.remove().probability);
      }
    }
    for (int i = from; i < element.length; i++) {
      double next = probability * ratio[i];
      if (next < floor || (kept.size() == pageLength && next <= kept.element().probability)) {
        beyond = Math.max(beyond, next);
        return;
      }
      path[depth] = element[i];
      walk(depth + 1, i + 1, next, floor);
    }
  }
}
