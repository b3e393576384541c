package org.metricut.solver.internal.routing.ecmp;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.metricut.solver.internal.routing.ecmp.loads.Forks;

/** Draws the random changes that a search tries. */
final class RandomMoves {
  /**
   * The chances that a change of a metric undoes one, or is made at a fork, where it is sure to
   * move traffic. The rest are random steps, which reach what forks do not.
   */
  private static final double REVERT = 0.05;

  private static final double AT_FORK = 0.45;

  /** The chance that a move at a fork makes a tie, which moves less than a new shortest path. */
  private static final double TIE = 0.8;

  /** The chance that a change is followed by one that relieves what it has filled. */
  private static final double FOLLOW_UP = 0.3;

  /** A change that leaves more detours than this to work out is too dear to follow up. */
  private static final int MOST_OUTDATED = 400;

  /** With no change left to make, the chance of undoing one first to see where it is best spent. */
  private static final double EXCHANGE = 0.4;

  /** The chance that parallel links with the same metric change together, and keep their tie. */
  private static final double TOGETHER = 0.7;

  /** Where metrics are tuned, no more than this fraction of the moves open or close candidates. */
  private static final double MOST_TOGGLES = 0.5;

  /**
   * A link opens with a metric between these multiples of the way around it. Shorter than that way,
   * it attracts traffic; longer, it serves only in failures.
   */
  private static final double SHORTEST_OPENING = 0.3;

  private static final double LONGEST_OPENING = 1.3;

  /** A random step may be this many units in any case, so that small metrics can grow. */
  private static final int LEAST_REACH = 3;

  private final RoutedSetting routed;
  private final SearchSpace space;
  private final SplittableRandom random;
  private final Forks forks;
  private final double toggleChance;

  /** The running sums of the goal's heat, at the last setting that was kept. */
  private final double[] heatUpTo;

  /** The same for the setting on trial. */
  private final double[] trialHeatUpTo;

  RandomMoves(RoutedSetting routed, SearchSpace space, SplittableRandom random) {
    this.routed = routed;
    this.space = space;
    this.random = random;
    forks = new Forks(routed.instance, random);
    heatUpTo = new double[routed.instance.arcs.resources];
    trialHeatUpTo = new double[heatUpTo.length];
    double each = (double) space.candidates.length / Math.max(1, space.tunable.length);
    toggleChance = space.tunes() ? Math.min(MOST_TOGGLES, each) : 1;
  }

  /** Notes where there is most to gain. Call it when the last setting scored has been kept. */
  void aim() {
    addUpHeat(heatUpTo);
  }

  private void addUpHeat(double[] upTo) {
    double[] heat = routed.goal.heat();
    double sum = 0;
    for (int r = 0; r < heat.length; r++) {
      sum += heat[r];
      upTo[r] = sum;
    }
  }

  private boolean isCounted(int link) {
    return space.today.open[link] && space.differs(routed.metric, link);
  }

  /** Puts a change on trial, and says whether it found one. */
  boolean tryOne() {
    if (random.nextDouble() < toggleChance) {
      toggle();
      return true;
    }
    if (space.isSpent(routed.metric) && random.nextDouble() < EXCHANGE && revert()) {
      followUp();
      return true;
    }
    double draw = random.nextDouble();
    boolean found = draw < REVERT ? revert() : draw < REVERT + AT_FORK ? atFork(heatUpTo) : step();
    if (found && random.nextDouble() < FOLLOW_UP && routed.routing().outdated() <= MOST_OUTDATED) {
      followUp();
    }
    return found;
  }

  private void followUp() {
    routed.score();
    addUpHeat(trialHeatUpTo);
    atFork(trialHeatUpTo);
  }

  /**
   * Opens or closes a candidate, and at times does the opposite to another, or picks its period.
   */
  private void toggle() {
    int link = pick(space.candidates);
    if (routed.periods > 1 && random.nextBoolean()) {
      routed.serve(link, random.nextInt(1, routed.periods + 1));
      return;
    }
    int other = pick(space.candidates);
    if (routed.open[other] != routed.open[link] && random.nextBoolean()) {
      toggle(other);
    }
    toggle(link);
  }

  private void toggle(int link) {
    OptionalLong around =
        !routed.open[link] && space.mayTune(link) && random.nextBoolean()
            ? routed.routing().distanceAround((routed.periods - 1) * routed.open.length + link)
            : OptionalLong.empty();
    if (around.isEmpty()) {
      routed.toggle(link);
      return;
    }
    double wanted =
        (double) around.getAsLong() * random.nextDouble(SHORTEST_OPENING, LONGEST_OPENING);
    int metric = inRange(space.unit * Math.max(1, Math.round(wanted / space.unit)));
    routed.set(link, true, metric, metric);
  }

  /** A changed link at random, but not this one; -1 if there is none. */
  private int changedLink(int spared) {
    int chosen = -1;
    int seen = 0;
    for (int e : space.tunable) {
      if (e != spared && isCounted(e) && random.nextInt(++seen) == 0) {
        chosen = e;
      }
    }
    return chosen;
  }

  private boolean revert() {
    int link = changedLink(-1);
    if (link >= 0 && random.nextBoolean()) {
      IdleChanges.revertAround(routed, space, 2 * link + random.nextInt(2));
    } else if (link >= 0) {
      routed.copyMetrics(link, space.today);
    }
    return link >= 0;
  }

  /** Makes or breaks a tie, so that traffic leaves a link where that pays. */
  private boolean atFork(double[] upTo) {
    double draw = random.nextDouble() * upTo[upTo.length - 1];
    int resource = 0;
    while (resource < upTo.length && upTo[resource] <= draw) {
      resource++;
    }
    boolean together = random.nextDouble() < TOGETHER;
    Optional<Forks.Fork> found =
        resource < upTo.length ? forks.at(routed.routing(), resource, together) : Optional.empty();
    if (found.isEmpty()) {
      return false;
    }
    Forks.Fork fork = found.get();
    long amount = fork.slack() + (fork.slack() == 0 || random.nextDouble() > TIE ? space.unit : 0);
    boolean lowers = random.nextBoolean() && routed.metric[fork.unused()] > amount;
    return lowers ? shift(fork.unused(), -amount, together) : shift(fork.used(), amount, together);
  }

  /** Changes any metric, by a step of any size up to itself. */
  private boolean step() {
    int link = pick(space.tunable);
    int arc = 2 * link + (routed.instance.arcs.oneWay ? 0 : random.nextInt(2));
    double units = Math.max(LEAST_REACH, (double) routed.metric[arc] / space.unit);
    long amount = space.unit * (long) StrictMath.pow(units + 1, random.nextDouble());
    boolean down = routed.metric[arc] > amount && random.nextBoolean();
    return shift(arc, down ? -amount : amount, random.nextDouble() < TOGETHER);
  }

  private boolean shift(int arc, long amount, boolean together) {
    int before = routed.metric[arc];
    int after = inRange(before + amount);
    if (!canChange(arc) || after == before) {
      return false;
    }
    for (int other : together ? routed.instance.arcs.parallel(arc) : new int[] {arc}) {
      if (canChange(other) && routed.metric[other] == before) {
        int link = other / 2;
        boolean both = space.isSymmetric(link);
        routed.set(
            link,
            true,
            both || other % 2 == 0 ? after : routed.metric[2 * link],
            both || other % 2 == 1 ? after : routed.metric[2 * link + 1]);
      }
    }
    while (space.isLimited() && space.changes(routed.metric) > space.mostChanges) {
      routed.copyMetrics(changedLink(arc / 2), space.today);
    }
    return true;
  }

  private boolean canChange(int arc) {
    return space.mayTune(arc / 2) && routed.open[arc / 2];
  }

  private int inRange(long metric) {
    return (int) Math.max(1, Math.min(space.largest, metric));
  }

  private int pick(int[] items) {
    return items[random.nextInt(items.length)];
  }
}
