package org.metricut.solver.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.oracle.internal.Step;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Engine;
import org.metricut.solver.Heuristic;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.StatisticsRecorder;

/**
 * Runs the branch-and-cut with splittable flows on behalf of a problem with stricter routing. Its
 * bounds hold for that problem too, and go to that problem's incumbent as they rise.
 */
final class SplittableBound {
  /**
   * Beyond its budget, the root may go on for this many budgets, since it gives most of the bound.
   */
  private static final int ROOT_PATIENCE = 4;

  private final Problem problem;
  private final SolverSettings settings;
  private final Incumbent incumbent;
  private final StatisticsRecorder statistics;
  private final Set<Design> proposals = new LinkedHashSet<>();
  private final Map<String, Long> oracleCalls = new LinkedHashMap<>();
  private Optional<Run.Outcome> last = Optional.empty();
  private Engine engine = Engine.NONE;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound;
  private boolean cutShort = true;

  SplittableBound(
      Problem strict, SolverSettings settings, Incumbent incumbent, StatisticsRecorder statistics) {
    problem = strict.withRouting(RoutingKind.SPLITTABLE, strict.metricSource());
    this.settings = settings;
    this.incumbent = incumbent;
    this.statistics = statistics;
    bound = incumbent.bound();
    Arrays.stream(Step.values()).forEach(step -> oracleCalls.put(step.label(), 0L));
  }

  /** Searches for about this much work, and at most this long. */
  void search(double work, double seconds) {
    SolverSettings.Builder inner = settings(seconds);
    run(inner, (own, done) -> done.doubleValue() < work * (own.nodes() > 1 ? 1 : ROOT_PATIENCE));
  }

  /** Only routes on the largest design, which shows whether any can carry the traffic. */
  void tryLargest(double seconds) {
    run(settings(seconds).nodeLimit(0), (own, done) -> false);
  }

  /** Whether a longer search might raise the bound to the cost of the strict problem's design. */
  boolean mayProve() {
    return cutShort && incumbent.best().isPresent() && !isBelowReach(cost);
  }

  /** Searches until it has proved that design optimal, or found one that shows that it cannot. */
  void tryToProve(Design design, double seconds) {
    run(settings(seconds).start(design), (own, done) -> !isBelowReach(own.cost()));
  }

  private boolean isBelowReach(double splittableCost) {
    return splittableCost < incumbent.cost() * (1 - Math.max(settings.gap(), Tolerances.PRECISION));
  }

  private SolverSettings.Builder settings(double seconds) {
    SolverSettings.Builder inner =
        SolverSettings.builder()
            .timeLimit(Duration.ofNanos((long) (1e9 * seconds)))
            // Its own designs may be cheaper, so its gap must leave room for the strict problem's.
            .gap(settings.gap() / 2)
            .threads(settings.threads())
            .seed(settings.seed())
            .engine(engine == Engine.PORTABLE ? engine : settings.engine())
            .oracle(settings.oracle());
    settings.nodeLimit().ifPresent(inner::nodeLimit);
    settings.cancellation().ifPresent(inner::cancellation);
    settings.disabled().forEach(inner::disable);
    settings.separators().forEach(inner::separator);
    for (Heuristic heuristic : settings.heuristics()) {
      inner.heuristic(
          state -> {
            Optional<Design> proposal = heuristic.propose(state);
            proposal.ifPresent(proposals::add);
            return proposal;
          });
    }
    return inner;
  }

  private void run(SolverSettings.Builder inner, BiPredicate<Incumbent, Long> worthwhile) {
    Run.Hooks hooks =
        new Run.Hooks() {
          @Override
          public boolean proceed(Incumbent own, long work) {
            incumbent.raiseBound(own.bound(), own.nodes());
            return !incumbent.isProved() && worthwhile.test(own, work);
          }
        };
    Run.Outcome outcome = statistics.time("bound", () -> Run.relax(problem, inner.build(), hooks));
    last = Optional.of(outcome);
    engine = outcome.engine() == Engine.NONE ? engine : outcome.engine();
    outcome.warnings().forEach(incumbent::warn);
    cost = Math.min(cost, outcome.cost());
    bound = Math.max(bound, outcome.bound());
    cutShort = !outcome.finished();
    outcome.design().ifPresent(proposals::add);
    incumbent.raiseBound(outcome.bound());
    statistics.countRun(outcome.statistics());
    outcome
        .statistics()
        .oracleCalls()
        .forEach((step, calls) -> oracleCalls.merge(step, calls, Long::sum));
  }

  /**
   * The designs that the user's heuristics proposed, and the best splittable one. Each comes once.
   */
  List<Design> takeProposals() {
    List<Design> taken = List.copyOf(proposals);
    proposals.clear();
    return taken;
  }

  /**
   * The cost of the best splittable design known. The strict problem's own design is one too, but
   * counts only if it is proved to be as good: otherwise nothing is known, and this is infinite.
   */
  double cost() {
    double strict = incumbent.cost();
    boolean telling = isBelowReach(cost) || !isBelowReach(bound) || !cutShort;
    return telling ? Math.min(cost, strict) : Double.POSITIVE_INFINITY;
  }

  /** What every design costs at least, under any routing. */
  double bound() {
    return bound;
  }

  /** Why not even splittable flows fit any design, if that was shown. */
  Optional<Infeasibility> infeasibility(Deadline deadline) {
    return last.flatMap(Run.Outcome::infeasibility)
        .map(why -> PortShortage.instead(why, problem, settings, deadline));
  }

  /** The last tree that ran. */
  Engine engine() {
    return engine;
  }

  Map<String, Long> oracleCalls() {
    return oracleCalls;
  }
}
