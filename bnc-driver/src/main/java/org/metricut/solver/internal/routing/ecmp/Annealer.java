package org.metricut.solver.internal.routing.ecmp;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Simulated annealing over settings, on one thread.
 *
 * <p>It follows the goal's guide, plus a price for faults that rises while there are any and falls
 * while there are none. Each changed metric also counts, in proportion to the temperature. Without
 * that, all metrics drift together, and no single change can be undone at the end.
 */
final class Annealer {
  /**
   * The first and last temperature, in typical changes of the guide. At first such a change for the
   * worse is often taken, and in the end hardly ever.
   */
  private static final double HOT = 1;

  private static final double COLD = 0.04;

  /**
   * The price for faults changes by a small factor with each move, so that the search stays near
   * the edge of what is allowed. It keeps within limits from which it can soon return.
   */
  private static final double LEAST_PRESSURE = 1e-3;

  private static final double MOST_PRESSURE = 100;
  private static final double PRESSURE_STEP = 1.005;

  /**
   * A move that looks bad before its failures are routed gets a chance of this many temperatures,
   * over how bad it looks times the detours left to work out. On small networks that is a
   * certainty.
   */
  private static final double BENEFIT_OF_DOUBT = 5000;

  /** A first look is too rough to go by a temperature below this. */
  private static final double ROUGHNESS = 3e-4;

  final RoutedSetting routed;
  private final SearchSpace space;
  private final RandomMoves moves;
  private final SplittableRandom random;
  private Score current;
  private double distance;
  private Scored best;
  private double pressure = 1;
  private long tried;
  private List<Gain> gains = new ArrayList<>();

  /** A move that lowered the guide by so many temperatures. */
  record Gain(List<RoutedSetting.LinkState> links, double size) {}

  Annealer(RoutedSetting routed, SearchSpace space, SplittableRandom random) {
    this.routed = routed;
    this.space = space;
    this.random = random;
    moves = new RandomMoves(routed, space, random);
    current = routed.score();
    distance = space.distance(routed.metric);
    best = new Scored(routed.setting(), current, distance);
  }

  /** A chain that goes on from this one, with a routing of its setting in other scenarios. */
  Annealer on(RoutedSetting other) {
    Annealer next = new Annealer(other, space, random);
    next.pressure = pressure;
    next.tried = tried;
    return next;
  }

  /** The best setting that it has come upon. */
  Scored best() {
    return best;
  }

  /** How good the present setting is; less is better. */
  double standing() {
    return current.guide() + current.faults();
  }

  /** The moves that have paid since this was last asked. */
  List<Gain> takeGains() {
    List<Gain> taken = gains;
    gains = new ArrayList<>();
    return taken;
  }

  /** The moves tried so far. */
  long tried() {
    return tried;
  }

  /**
   * Anneals for this much work, from the present setting.
   *
   * @param heat a factor on the first temperature
   * @param cooled from 0 to 1
   * @param sharpness see {@link Goal#sharpen}
   * @param hints moves to try first, for up to half the work
   */
  void run(long work, double heat, double cooled, double sharpness, List<Gain> hints) {
    routed.goal.sharpen(sharpness);
    current = routed.score();
    distance = space.distance(routed.metric);
    moves.aim();
    double temperature = COLD * StrictMath.pow(heat * HOT / COLD, 1 - cooled) * routed.goal.scale();
    long end = routed.meter.work() + work;
    for (int i = 0; i < hints.size() && routed.meter.work() < end - work / 2; i++) {
      hints.get(i).links().forEach(routed::set);
      settle(space.changes(routed.metric) <= space.mostChanges && accepts(temperature));
    }
    for (; routed.meter.work() < end; tried++) {
      routed.meter.spend(100 + 2L * space.tunable.length);
      double before = current.guide();
      boolean taken = moves.tryOne() && isWorthFinishing(temperature) && accepts(temperature);
      if (before - current.guide() > temperature) {
        gains.add(new Gain(routed.onTrial(), (before - current.guide()) / temperature));
      }
      settle(taken);
      pressure =
          current.faults() > 0
              ? Math.min(MOST_PRESSURE, pressure * PRESSURE_STEP)
              : Math.max(LEAST_PRESSURE, pressure / PRESSURE_STEP);
    }
  }

  private void settle(boolean taken) {
    if (routed.settle(taken)) {
      moves.aim();
    }
  }

  /**
   * On large networks, routing the failures is nine tenths of a move, and most moves are far off.
   */
  private boolean isWorthFinishing(double temperature) {
    int outdated = routed.routing().outdated();
    return outdated == 0
        || current.faults() > 0
        || (routed.estimate().guide() - current.guide()) * outdated * random.nextDouble()
            <= BENEFIT_OF_DOUBT * Math.max(temperature, ROUGHNESS);
  }

  private boolean accepts(double temperature) {
    Score score = routed.score();
    double newDistance = space.distance(routed.metric);
    if (best.isBeatenBy(score, newDistance)) {
      best = new Scored(routed.setting(), score, newDistance);
    }
    double rise = score.guide() - current.guide() + pressure * (score.faults() - current.faults());
    double odds = rise / temperature + newDistance - distance;
    if (odds > 0 && random.nextDouble() >= StrictMath.exp(-odds)) {
      return false;
    }
    current = score;
    distance = newDistance;
    return true;
  }
}
