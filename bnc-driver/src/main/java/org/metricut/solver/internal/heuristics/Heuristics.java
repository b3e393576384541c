package org.metricut.solver.internal.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.Strategy.Task;

/** The one list of the heuristics. */
public final class Heuristics {
  private Heuristics() {}

  /**
   * Those that the strategy has chosen, in the order of their turns.
   *
   * @param subMips runs small trees, if the engine can
   */
  public static List<Job> of(
      TreeContext context,
      LinearRelaxation relaxation,
      Optional<SubMipHeuristic.Tree> subMips,
      SplittableRandom random) {
    // Built even if unused, so that switching one off leaves the others' random numbers alone.
    LocalSearchHeuristic localSearch = new LocalSearchHeuristic(context, random);
    Consumer<RoutedDesign> results = localSearch::suggest;
    List<Job> jobs = new ArrayList<>();
    jobs.add(new TopUpHeuristic(context, results, random));
    jobs.add(new RoundingHeuristic(context, relaxation, results, random));
    if (context.supply.isSeparable()) {
      jobs.add(new AnnealingHeuristic(context, relaxation, results, random));
      jobs.add(localSearch);
    } else if (context.strategy.share(Task.PLAN_SEARCH) > 0) {
      jobs.add(new PlanSearchHeuristic(context, random));
    }
    subMips.ifPresent(tree -> jobs.add(new SubMipHeuristic(context, tree, random)));
    return jobs.stream().filter(job -> job.share() > 0).toList();
  }
}
