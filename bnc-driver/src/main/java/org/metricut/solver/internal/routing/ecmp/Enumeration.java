package org.metricut.solver.internal.routing.ecmp;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.work.Deadline;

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
  private final Offering offering;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final Limits limits;
  private final Queue<Choice> open = new PriorityQueue<>(Comparator.comparingDouble(Choice::bound));
  private final Choices choices;
  private boolean allBounded;

  /**
   * How far it goes.
   *
   * @param nodes of each full MIP; with 0 there are none
   * @param gap at which the best design is good enough
   * @param onBound hears of the bound as it rises
   */
  record Limits(long nodes, double gap, DoubleConsumer onBound) {}

  /** What has last bounded a choice. */
  private enum Stage {
    RELAXATION,
    BRIEF_MIP,
    FULL_MIP
  }

  private record Choice(MetricSetting setting, double bound, Stage stage) {}

  Enumeration(RoutedSetting routed, SearchSpace given, Offering offering, Run run, Limits limits) {
    this.routed = routed;
    this.offering = offering;
    this.limits = limits;
    incumbent = run.incumbent;
    deadline = run.deadline;
    choices = new Choices(routed, given);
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
    allBounded = allBounded || !choices.next();
    if (!allBounded) {
      double bound = offering.relaxed(ORIGIN);
      if (bound < incumbent.cost()) {
        open.add(new Choice(routed.setting(), bound, Stage.RELAXATION));
      }
      return OptionalDouble.empty();
    }
    Choice least = open.poll();
    if (least == null || least.bound() >= incumbent.cost()) {
      return OptionalDouble.of(incumbent.cost());
    }
    limits.onBound().accept(least.bound());
    boolean brief = least.stage() == Stage.RELAXATION;
    boolean enough =
        least.stage() == Stage.FULL_MIP
            || limits.nodes() == 0
            || least.bound() >= incumbent.cost() * (1 - limits.gap());
    if ((!brief && enough) || deadline.secondsLeft() == 0) {
      return OptionalDouble.of(least.bound());
    }
    routed.moveTo(least.setting());
    double bound =
        brief
            ? offering.briefly(ORIGIN)
            : offering.byMip(
                new PlainMip.Limits(limits.nodes(), deadline.secondsLeft(), limits.gap() / 2),
                ORIGIN);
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
      falling = new boolean[given.candidates()];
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
