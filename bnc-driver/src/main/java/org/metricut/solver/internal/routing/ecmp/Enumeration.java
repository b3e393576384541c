package org.metricut.solver.internal.routing.ecmp;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.run.Incumbent;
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
  private final SearchSpace given;
  private final Offering offering;
  private final Incumbent incumbent;
  private final Deadline deadline;

  /** What has last bounded a choice. */
  private enum Stage {
    RELAXATION,
    BRIEF_MIP,
    FULL_MIP
  }

  private record Choice(MetricSetting setting, double bound, Stage stage) {}

  Enumeration(
      RoutedSetting routed,
      SearchSpace given,
      Offering offering,
      Incumbent incumbent,
      Deadline deadline) {
    this.routed = routed;
    this.given = given;
    this.offering = offering;
    this.incumbent = incumbent;
    this.deadline = deadline;
  }

  /**
   * Returns what every design under the given metrics costs at least: infinite if there is none.
   *
   * @param nodes of each full MIP; with 0 there are none
   * @param gap at which the best design is good enough
   * @param onBound hears of that bound as it rises
   */
  double run(long nodes, double gap, DoubleConsumer onBound) {
    Queue<Choice> open = new PriorityQueue<>(Comparator.comparingDouble(Choice::bound));
    visitAll(
        () -> {
          double bound = offering.relaxed(ORIGIN);
          if (bound < incumbent.cost()) {
            open.add(new Choice(routed.setting(), bound, Stage.RELAXATION));
          }
          incumbent.report();
        });
    for (Choice least = open.poll();
        least != null && least.bound() < incumbent.cost();
        least = open.poll()) {
      onBound.accept(least.bound());
      boolean brief = least.stage() == Stage.RELAXATION;
      boolean enough =
          least.stage() == Stage.FULL_MIP
              || nodes == 0
              || least.bound() >= incumbent.cost() * (1 - gap);
      if ((!brief && enough) || deadline.secondsLeft() == 0) {
        return least.bound();
      }
      routed.moveTo(least.setting());
      double bound =
          brief
              ? offering.briefly(ORIGIN)
              : offering.byMip(new PlainMip.Limits(nodes, deadline.secondsLeft(), gap / 2), ORIGIN);
      open.add(
          new Choice(
              least.setting(),
              Math.max(least.bound(), bound),
              brief ? Stage.BRIEF_MIP : Stage.FULL_MIP));
    }
    return incumbent.cost();
  }

  /**
   * Takes the routed setting through the choices in the order of a Gray code: one link at a time.
   */
  void visitAll(Runnable visit) {
    routed.moveTo(given.today);
    visit.run();
    boolean[] falling = new boolean[given.candidates()];
    for (int i = next(falling); i < falling.length; i = next(falling)) {
      int link = given.candidates[i];
      routed.serve(link, routed.served(link) + (falling[i] ? -1 : 1));
      routed.keep();
      visit.run();
    }
  }

  /** The first candidate that can go on in its direction. Those before it turn round. */
  private int next(boolean[] falling) {
    int i = 0;
    for (;
        i < falling.length
            && routed.served(given.candidates[i]) == (falling[i] ? 0 : routed.periods);
        i++) {
      falling[i] = !falling[i];
    }
    return i;
  }
}
