package org.metricut.solver.internal;

import java.time.Duration;
import java.util.function.BiPredicate;
import org.metricut.model.Problem;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.run.Incumbent;

/** A solve of another form of a run's problem, of which the run's listeners hear nothing. */
final class SideRun {
  private SideRun() {}

  /** Settings with what decides a design and a stop, for at most this long. */
  static SolverSettings.Builder settings(SolverSettings run, double seconds) {
    SolverSettings.Builder side =
        SolverSettings.builder()
            .timeLimit(Duration.ofNanos(1 + (long) (1e9 * seconds)))
            .threads(run.threads())
            .seed(run.seed())
            .engine(run.engine())
            .oracle(run.oracle());
    run.disabled().forEach(side::disable);
    run.cancellation().ifPresent(side::cancellation);
    run.lazyConstraints().forEach(side::lazyConstraint);
    return side;
  }

  /** Searches for as long as that is worthwhile, given the incumbent and the work so far. */
  static Run.Outcome solve(
      Problem problem,
      Scope scope,
      SolverSettings settings,
      BiPredicate<Incumbent, Long> worthwhile) {
    Run.Hooks hooks =
        new Run.Hooks() {
          @Override
          public Instance compile(Problem whole) {
            return new Instance(whole, scope);
          }

          @Override
          public boolean proceed(Incumbent incumbent, long work) {
            return worthwhile.test(incumbent, work);
          }
        };
    return Run.relax(problem, settings, hooks);
  }
}
