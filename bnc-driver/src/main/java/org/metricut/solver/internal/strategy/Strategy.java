package org.metricut.solver.internal.strategy;

import java.util.Locale;
import java.util.Map;
import org.metricut.model.internal.Numbers;
import org.metricut.solver.Component;

/**
 * How one branch-and-cut searches its problem. The {@link Strategist} makes it, and gives the
 * reasons.
 *
 * @param screens whether the tree searches only the scenarios that bind, and the rest are screened
 * @param generalCuts whether SCIP keeps its own cuts and conflict analysis
 * @param workers the threads that share the nodes of our own tree
 * @param bytesForNodes the memory in which that keeps the LPs of its open nodes
 * @param trims whether a rounded design is then made smaller, one purchase at a time
 * @param shares the jobs that run beside the tree, each with its work as a multiple of the tree's.
 *     A relaxation takes less while its bound is behind.
 */
public record Strategy(
    Features features,
    boolean screens,
    Tree tree,
    boolean generalCuts,
    int workers,
    long bytesForNodes,
    OracleStrategy oracle,
    Cuts cuts,
    Relaxation relaxation,
    boolean trims,
    Map<Task, Double> shares) {
  /** The tree that starts. */
  public enum Tree {
    SCIP,
    PORTABLE,
    /** Our own, on capacities alone. Only where the user names it. */
    OWN,
    /** Our own, with flow variables. */
    OWN_WITH_FLOWS
  }

  /** The jobs that can run beside a tree, with the component that switches each off. */
  public enum Task {
    RELAXATION(Component.RELAXATION),
    ROUNDING(Component.ROUNDING),
    TOP_UP(Component.ROUNDING),
    ANNEALING(Component.ANNEALING),
    LOCAL_SEARCH(Component.LOCAL_SEARCH),
    PLAN_SEARCH(Component.LOCAL_SEARCH),
    SUB_MIP(Component.SUB_MIP),
    LINKING(Component.LINKING);

    public final Component component;

    Task(Component component) {
      this.component = component;
    }
  }

  /**
   * How far the search for cuts goes.
   *
   * @param rootViolations the violated scenarios after which a round at the root ends
   * @param rootContractions the partitions that it tries
   * @param scansWholePool whether old inequalities are rounded anew often, and not just recent ones
   * @param seedsWalks whether cutsets are sought in short walks from sets that gave cuts before
   */
  public record Cuts(
      int rootViolations, int rootContractions, boolean scansWholePool, boolean seedsWalks) {}

  /**
   * How the linear relaxation on the flows is solved.
   *
   * @param goesFirst whether it runs before the tree
   * @param softness the overload at which a link charges its unit cost
   * @param mostTrees the sources that move in a step
   * @param reportsAtOnce whether even its first steps give a bound and a design
   */
  public record Relaxation(
      boolean goesFirst, double softness, int mostTrees, boolean reportsAtOnce) {}

  /** A job's share; 0 if it does not run. */
  public double share(Task task) {
    return shares.getOrDefault(task, 0.0);
  }

  /** One line for the log. */
  @Override
  public String toString() {
    return "%s: %stree %s%s; nodes judged by %s; %sjobs %s"
        .formatted(
            features,
            screens ? "an active set of scenarios, and if that does not close the gap " : "",
            label(tree),
            tree == Tree.SCIP && generalCuts ? " with general cuts" : "",
            oracle,
            relaxation.goesFirst() ? "relaxation first; " : "",
            shares.entrySet().stream()
                .map(job -> label(job.getKey()) + " " + Numbers.plain(job.getValue()))
                .toList());
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
