package org.metricut.solver.internal.routing.ecmp;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Run;

/**
 * Finds the cheapest design under given metrics by trying every choice of candidates.
 *
 * <p>A choice fixes the loads, and leaves a small MIP of modules, cards and periods. Each choice is
 * first bounded by that MIP's relaxation. Then the one with the least bound gets a brief MIP, and
 * if its bound is still the least, a full one. So the least bound holds for all, at any time.
 */
final class Enumeration {
  private static final String ORIGIN = "enumeration";

  private final RoutedSetting routed;
  private final Covering covering;
  private final Run run;
  private final boolean proves;
  private final Queue<Choice> open = new PriorityQueue<>(Comparator.comparingDouble(Choice::bound));
  private final Choices choices;
  private boolean allBounded;

  /** What has last bounded a choice. */
  private enum Stage {
    RELAXATION,
    BRIEF_MIP,
    FULL_MIP
  }

  private record Choice(MetricSetting setting, double bound, Stage stage) {}

  /** One that is to prove nothing has no full MIPs, and leaves the run's bound alone. */
  Enumeration(Run run, EcmpDesigns designs, boolean proves) {
    this.run = run;
    this.proves = proves;
    routed = designs.routed;
    covering = designs.covering;
    choices = new Choices(routed, designs.given);
  }

  /** Takes all its steps at once. */
  void run() {
    for (boolean more = true; more; ) {
      more = advance().isEmpty();
    }
  }

  /**
   * Bounds one choice. At the end it returns what every design under the given metrics costs at
   * least: infinite if there is none.
   */
  OptionalDouble advance() {
    Incumbent incumbent = run.incumbent;
    allBounded = allBounded || !choices.next();
    if (!allBounded) {
      double bound = covering.relaxed(ORIGIN);
      if (bound < incumbent.cost()) {
        open.add(new Choice(routed.setting(), bound, Stage.RELAXATION));
      }
      return OptionalDouble.empty();
    }
    Choice least = open.poll();
    if (least == null || least.bound() >= incumbent.cost()) {
      return OptionalDouble.of(incumbent.cost());
    }
    if (proves) {
      incumbent.raiseBound(least.bound());
    }
    long nodes = proves ? run.settings.nodeLimit().orElse(Long.MAX_VALUE) : 0;
    double gap = run.incumbent.gap();
    boolean brief = least.stage() == Stage.RELAXATION;
    boolean enough =
        least.stage() == Stage.FULL_MIP
            || nodes == 0
            || least.bound() >= incumbent.cost() * (1 - gap);
    if ((!brief && enough) || run.deadline.secondsLeft() == 0) {
      return OptionalDouble.of(least.bound());
    }
    routed.moveTo(least.setting());
    double bound =
        brief
            ? covering.briefly(ORIGIN)
            : covering.byMip(
                new PlainMip.Limits(nodes, run.deadline.secondsLeft(), gap / 2), ORIGIN);
    open.add(
        new Choice(
            least.setting(),
            Math.max(least.bound(), bound),
            brief ? Stage.BRIEF_MIP : Stage.FULL_MIP));
    return OptionalDouble.empty();
  }

  /**
   * Takes a routed setting through all choices of candidates in the order of a Gray code: one link
   * at a time. Nothing else may move it meanwhile.
   */
  static final class Choices {
    private final RoutedSetting routed;
    private final SearchSpace given;
    private final boolean[] falling;
    private boolean started;

    Choices(RoutedSetting routed, SearchSpace given) {
      this.routed = routed;
      this.given = given;
      falling = new boolean[given.candidates.length];
    }

    /** Moves to the next choice, and says whether there was one. */
    boolean next() {
      if (!started) {
        started = true;
        routed.moveTo(given.today);
        return true;
      }
      // The first candidate that can go on in its direction does. Those before it turn round.
      for (int i = 0; i < falling.length; i++) {
        int link = given.candidates[i];
        if (routed.served(link) != (falling[i] ? 0 : routed.periods)) {
          routed.serve(link, routed.served(link) + (falling[i] ? -1 : 1));
          routed.keep();
          return true;
        }
        falling[i] = !falling[i];
      }
      return false;
    }
  }
}
