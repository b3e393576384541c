package org.metricut.solver.internal.heuristics;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.relaxation.AlternatingDirections;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;

/**
 * Turns the linear relaxation into a design. It takes the steps of {@link AlternatingDirections},
 * but each link must choose a level that can be bought, as in the heuristic of Takapoui, Moehle,
 * Boyd and Bemporad (2020). Over an attempt of n steps, overloads are charged ever more steeply:
 *
 * <pre>softness at step i = first softness · (1/100)^(i/n).</pre>
 *
 * <p>So at first links change their purchases often and the flows follow, and in the end both hold
 * still. After the first few attempts, most work on one region of the best design and pin the rest
 * until near the end. The tree's point knows more than the linear relaxation, so it guides them: a
 * region lies around a node, or where the point and the design differ, and links that neither uses
 * are mostly pinned too.
 */
final class Annealing {
  /**
   * The steps of the first attempt, which are few so that a design comes early. Later attempts on
   * the whole network grow by half, up to the most.
   */
  static final int FEWEST_STEPS = 40;

  /** Longer attempts end no better. */
  private static final int MOST_STEPS = 400;

  /** The steps of an attempt on a region, in which fewer links have to settle. */
  private static final int REGION_STEPS = 100;

  /**
   * This many attempts take the whole network, and after them one in every so many, since regions
   * alone keep near the best design.
   */
  private static final int FIRST_ATTEMPTS = 5;

  private static final int WHOLE_PERIOD = 20;

  /**
   * The first softness, times the geometric mean of a link's capacity and its smallest module. At
   * that, purchases still change freely.
   */
  private static final double FIRST_SOFTNESS = 4.5;

  /** Overloads add up over scenarios, so the softness grows with this power of their number. */
  private static final double SCENARIO_POWER = 0.3;

  /** What is left of the softness at the end, when hardly a link changes any more. */
  private static final double COOLING = 1 / 100.0;

  /** Each attempt's softness is within this factor of the best attempt's, to learn a better one. */
  private static final double VARIATION = 2.5;

  /**
   * An attempt counts as the best if it saves this fraction. Stiff attempts change little, and
   * would win by many tiny savings.
   */
  private static final double TELLING = 1e-3;

  /** Undamped multipliers settle soonest, but overshoot. No value suits all problems. */
  private static final double LEAST_DAMPING = 0.3;

  private static final double MOST_DAMPING = 0.8;

  /** The fraction of links in a region. It is drawn at random, to try small and large changes. */
  private static final double SMALLEST_REGION = 0.15;

  private static final double LARGEST_REGION = 0.6;

  /**
   * This fraction of the regions around a node leave out the links that the LP does not want. The
   * others give those links a chance.
   */
  private static final double GUIDED = 0.8;

  /** After this fraction of an attempt, links outside the region may adapt to what it changed. */
  private static final double PINNED_FRACTION = 0.7;

  private final Instance instance;
  private final LinearRelaxation relaxation;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private @Nullable AlternatingDirections state;
  private double goodSoftness;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double softness;
  private double damping;
  private int wholeSteps;
  private int attempts;
  private int steps;
  private int done;

  Annealing(
      Instance instance,
      LinearRelaxation relaxation,
      Incumbent incumbent,
      SplittableRandom random) {
    this.instance = instance;
    this.relaxation = relaxation;
    this.incumbent = incumbent;
    this.random = random;
    goodSoftness =
        FIRST_SOFTNESS
            * Math.sqrt(relaxation.features.meanModule() * relaxation.features.meanCapacity())
            * Math.pow(instance.searched.size(), SCENARIO_POWER);
  }

  /** Takes one step, and returns the levels and flows if it ends a promising attempt. */
  Optional<AlternatingDirections> step(Point point) {
    AlternatingDirections now = state == null ? begin(point) : state;
    if (done > PINNED_FRACTION * steps) {
      now.release();
    }
    now.purchase(softness * Math.pow(COOLING, done / (double) steps), damping);
    state = ++done < steps ? now : null;
    boolean promising =
        state == null
            && (attempts <= FIRST_ATTEMPTS
                || now.cost() < incumbent.cost() * (1 - Tolerances.PRECISION));
    return promising ? Optional.of(now) : Optional.empty();
  }

  private AlternatingDirections begin(Point point) {
    AlternatingDirections start = relaxation.state();
    softness = goodSoftness * (attempts == 0 ? 1 : Math.pow(VARIATION, random.nextDouble(-1, 1)));
    damping = attempts == 0 ? 1 : random.nextDouble(LEAST_DAMPING, MOST_DAMPING);
    Optional<RoutedDesign> best = incumbent.best();
    if (best.isEmpty() || attempts < FIRST_ATTEMPTS || attempts % WHOLE_PERIOD == 0) {
      wholeSteps = Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, wholeSteps + wholeSteps / 2));
      steps = wholeSteps;
      best.filter(design -> attempts > 0)
          .ifPresent(design -> start.pin(design, unwanted(design, point)));
    } else {
      pinOutsideRegion(start, best.get(), point);
      steps = REGION_STEPS;
    }
    attempts++;
    done = 0;
    return start;
  }

  private void pinOutsideRegion(AlternatingDirections start, RoutedDesign best, Point point) {
    boolean byPoint = random.nextBoolean();
    double[] rank =
        byPoint ? agreement(best, point) : Regions.distanceFromRandomNode(instance.graph, random);
    start.pin(best, Regions.beyond(rank, random.nextDouble(SMALLEST_REGION, LARGEST_REGION)));
    if (!byPoint && random.nextDouble() < GUIDED) {
      start.pin(best, unwanted(best, point));
    }
  }

  /** By link: lower where the point is further from the design, with some noise. */
  private double[] agreement(RoutedDesign best, Point point) {
    double[] capacity = best.capacity();
    double[] rank = new double[instance.links];
    for (int e = 0; e < rank.length; e++) {
      double modules = Math.abs(capacity[e] - point.capacity[e]) / relaxation.features.meanModule();
      rank[e] = -Math.min(1, modules) * random.nextDouble();
    }
    return rank;
  }

  /** The links on which neither the design nor the point buys anything. */
  private int[] unwanted(RoutedDesign best, Point point) {
    return IntStream.range(0, instance.links)
        .filter(e -> best.purchases[e].capacity == 0 && point.capacity[e] == instance.installed[e])
        .toArray();
  }

  /** Learns what the last attempt's design cost. */
  void achieved(double cost) {
    if (cost < bestCost * (1 - TELLING)) {
      goodSoftness = softness;
    }
    bestCost = Math.min(bestCost, cost);
  }
}
