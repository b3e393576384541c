package org.metricut.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.model.internal.Names;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.KeptPlan;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.supply.Changes;

/**
 * The cheapest plan, and then the one near its cost that changes the fewest lines of a kept plan.
 * The second is an ordinary solve, with a limit on the cost and a {@linkplain KeptPlan price} on
 * each change.
 */
final class NearestPlan {
  /** A change costs at least this fraction of a plan, so that an LP can tell it from rounding. */
  private static final double LEAST_PRICE = 1e-3;

  private NearestPlan() {}

  /** Solves the user's own problem, and then stays near the kept plan, if there is one. */
  static RunResult solve(Stages stages, Optional<Solution> start) {
    Run run = stages.run;
    List<ProgressListener> listeners = run.settings.listeners();
    RunResult cheapest =
        stages.solve(
            run.instance, start, stages.beforeKeeping().part(1), run.settings.gap(), listeners);
    if (run.settings.keep().isEmpty() || cheapest.design().isEmpty()) {
      return cheapest.of(stages);
    }
    double bound = cheapest.lowerBound().orElseThrow();
    List<ProgressListener> heard = new ArrayList<>();
    // The second search has costs of its own, so listeners go on hearing those of the first.
    for (ProgressListener user : listeners) {
      heard.add(
          now -> user.onProgress(new Progress(now.elapsed(), cheapest.cost(), bound, now.nodes())));
    }
    RunResult nearest =
        search(
            stages,
            stages.problem,
            cheapest.solution().orElseThrow(),
            cheapest.cost().orElseThrow(),
            bound,
            heard);
    RunResult result = cheapest.replacedBy(nearest).of(stages);
    return result.with(
        new RunResult.Decision(
            new double[0], new double[0], changes(run, result.solution().orElseThrow().design())));
  }

  /**
   * The second search, on a form of the problem. Its bounds and gap include the prices of changes.
   *
   * @param bound what every design of that form costs at least
   */
  static RunResult search(
      Stages stages,
      Problem form,
      Solution cheapest,
      double cost,
      double bound,
      List<ProgressListener> heard) {
    Run run = stages.run;
    Design kept = run.settings.keep().orElseThrow();
    warnOfWhatIsGone(run, kept);
    double most = cost * (1 + run.settings.keepWithin());
    double price = most > 0 ? 2 * (most - bound) + LEAST_PRICE * most : 1;
    // Costs differ by less than half that price, so a gap below the other half proves the count.
    double total = most + price * changes(run, cheapest.design()).orElseThrow();
    double gap = total > 0 ? Math.min(run.settings.gap(), price / 2 / total) : 0;
    Instance near = new Instance(form, Scope.of(form).near(new KeptPlan(kept, most, price)));
    return stages.solve(near, Optional.of(cheapest), run.deadline.part(1), gap, heard);
  }

  private static void warnOfWhatIsGone(Run run, Design kept) {
    Network network = run.instance.problem.network();
    List<String> gone = kept.links().stream().filter(id -> network.linkIndex(id) < 0).toList();
    if (!gone.isEmpty()) {
      run.incumbent.warn(
          "the kept plan buys for links that the network no longer has, which are left out of it: "
              + Names.some(gone, Explanation.NAMES_SHOWN));
    }
    List<String> unsold =
        network.links().stream()
            .filter(
                link ->
                    !run.instance.problem.modulesOnSale(link).stream()
                        .map(CapacityModule::capacity)
                        .toList()
                        .containsAll(kept.modules(link.id()).keySet()))
            .map(Link::id)
            .toList();
    if (!unsold.isEmpty()) {
      run.incumbent.warn(
          "the kept plan buys modules that are not on sale, whose lines must change, for %s; is it in the same unit?"
              .formatted(Names.some(unsold, Explanation.NAMES_SHOWN)));
    }
  }

  /** The lines in which a design differs from the kept plan, if there is one. */
  static OptionalInt changes(Run run, Design design) {
    return run.settings.keep().stream()
        .mapToInt(kept -> Changes.between(run.instance, kept, design))
        .findAny();
  }
}
