package org.metricut.solver.internal.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.supply.Supply;

/** The one list of the heuristics. */
public final class Heuristics {
  /** Where links need several modules, annealing finds the best designs. */
  private static final Shares SMALL_MODULES = new Shares(2, 0.3, 0.15);

  /**
   * With several scenarios its steps are dear, and failure cutsets guide the others well. That does
   * not hold where the relaxation goes first.
   */
  private static final Shares SMALL_MODULES_AND_SCENARIOS = new Shares(0.75, 0.6, 0.3);

  private static final Shares LARGE_MODULES = new Shares(0.25, 0.6, 0.3);

  /** On a large network rounding gives most for its work, and annealing nothing. */
  private static final Shares LARGE_NETWORK = new Shares(0, 0.2, 0.1);

  /** A plan's small trees are slow, and its local search finds nearly all its designs. */
  private static final double PLAN_SUB_MIP = 0.1;

  /** The local search moves one module at a time, which gets nowhere among more than these. */
  private static final double MOST_FOR_LOCAL_SEARCH = 1e7;

  /** Of the tree's work. */
  private record Shares(double annealing, double localSearch, double subMip) {}

  private Heuristics() {}

  /**
   * Those that suit the problem, in the order of their turns.
   *
   * @param subMips runs small trees, if the engine can
   */
  public static List<Job> of(
      RunContext context,
      LinearRelaxation relaxation,
      Optional<SubMipHeuristic.Tree> subMips,
      SplittableRandom random) {
    Supply supply = context.supply();
    if (!supply.isSeparable()) {
      return forPlan(context, supply, relaxation, subMips, random);
    }
    Shares shares =
        context.instance().large
            ? LARGE_NETWORK
            : !relaxation.modulesAreSmall
                ? LARGE_MODULES
                : context.instance().searched.size() > 1 && !relaxation.goesFirst
                    ? SMALL_MODULES_AND_SCENARIOS
                    : SMALL_MODULES;
    LocalSearchHeuristic localSearch =
        new LocalSearchHeuristic(context, shares.localSearch(), random);
    // Built even if unused, so that leaving it out leaves the others' random numbers alone.
    Job annealing =
        new AnnealingHeuristic(
            context, relaxation, shares.annealing(), localSearch::suggest, random);
    List<Job> jobs = new ArrayList<>();
    jobs.add(
        context.instance().large
            ? new TopUpHeuristic(context, localSearch::suggest, random)
            : new RoundingHeuristic(context, relaxation, localSearch::suggest, random));
    if (supply.isDiscrete()
        || IntStream.range(0, context.instance().links)
            .anyMatch(e -> supply.catalogue(e).openingCost > 0)) {
      jobs.add(annealing);
    }
    if (supply.isDiscrete()) {
      if (context.incumbent().best().stream()
          .flatMap(design -> Arrays.stream(design.purchases))
          .flatMapToDouble(purchase -> Arrays.stream(purchase.counts))
          .allMatch(count -> count <= MOST_FOR_LOCAL_SEARCH)) {
        jobs.add(localSearch);
      }
      subMips.ifPresent(
          tree -> jobs.add(new SubMipHeuristic(context, shares.subMip(), tree, random)));
    }
    return jobs;
  }

  /**
   * Annealing, trimming and the plain local search change one purchase at a time, which a plan
   * cannot.
   */
  private static List<Job> forPlan(
      RunContext context,
      Supply supply,
      LinearRelaxation relaxation,
      Optional<SubMipHeuristic.Tree> subMips,
      SplittableRandom random) {
    List<Job> jobs = new ArrayList<>();
    jobs.add(
        context.instance().large
            ? new TopUpHeuristic(context, design -> {}, random)
            : new RoundingHeuristic(context, relaxation, design -> {}, random));
    if (supply.isDiscrete()) {
      jobs.add(new PlanSearchHeuristic(context, supply, random));
      subMips.ifPresent(tree -> jobs.add(new SubMipHeuristic(context, PLAN_SUB_MIP, tree, random)));
    }
    return jobs;
  }
}
