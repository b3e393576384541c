package org.metricut.solver.internal.strategy;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.strategy.Strategy.Task;
import org.metricut.solver.internal.supply.Supply;

/** Which jobs run beside the tree, and how much work each gets for a unit of the tree's. */
final class JobShares {
  /** Where links need several modules, annealing finds the best designs. */
  private static final Split SMALL_MODULES = new Split(2, 0.3, 0.15);

  /**
   * With several scenarios its steps are dear, and failure cutsets guide the others well. That does
   * not hold where the relaxation goes first.
   */
  private static final Split SMALL_MODULES_AND_SCENARIOS = new Split(0.75, 0.6, 0.3);

  /** Where one module is more than a link needs, the relaxation is a poor start for annealing. */
  private static final Split LARGE_MODULES = new Split(0.25, 0.6, 0.3);

  /** On a large network topping up gives most for its work, and annealing nothing. */
  private static final Split LARGE_NETWORK = new Split(0, 0.2, 0.1);

  private static final double TOP_UP = 1;

  /** A plan's small trees are slow, and its local search finds nearly all its designs. */
  private static final Split PLAN = new Split(0, 0.6, 0.1);

  /** Elsewhere rounding only supplies starts for the others. */
  private static final double ROUNDING = 0.15;

  /**
   * While a relaxation's bound leads, the tree adds little. On a large network its steps are long.
   */
  private static final double RELAXATION = 5;

  private static final double LARGE_RELAXATION = 0.3;
  private static final double LINKING = 3;

  /** The local search moves one module at a time, which gets nowhere among more than these. */
  private static final double MOST_FOR_LOCAL_SEARCH = 1e7;

  private record Split(double annealing, double localSearch, double subMip) {}

  private JobShares() {}

  static Map<Task, Double> of(
      Supply supply,
      SolverSettings settings,
      Features features,
      Strategy.Tree tree,
      boolean large,
      boolean relaxedFirst) {
    Instance instance = features.instance();
    Split usual =
        instance.searched.size() > 1 && !relaxedFirst ? SMALL_MODULES_AND_SCENARIOS : SMALL_MODULES;
    Split own =
        !supply.isSeparable()
            ? PLAN
            : large ? LARGE_NETWORK : features.modulesAreSmall() ? usual : LARGE_MODULES;
    Map<Task, Double> shares = new EnumMap<>(Task.class);
    shares.put(large ? Task.TOP_UP : Task.ROUNDING, large ? TOP_UP : ROUNDING);
    if (supply.isDiscrete()
        || IntStream.range(0, instance.links).anyMatch(e -> supply.catalogue(e).openingCost > 0)) {
      shares.put(Task.ANNEALING, own.annealing());
    }
    if (supply.isDiscrete()) {
      shares.put(Task.SUB_MIP, tree == Strategy.Tree.PORTABLE ? 0 : own.subMip());
      if (!supply.isSeparable()) {
        shares.put(Task.PLAN_SEARCH, own.localSearch());
      } else if (features.mostModules() <= MOST_FOR_LOCAL_SEARCH) {
        shares.put(Task.LOCAL_SEARCH, own.localSearch());
      }
    }
    // The relaxations do not see what ties the purchases of a plan together, and the linear one
    // says nothing new to a master with flows.
    if (supply.isSeparable()
        && features.modulesAreSmall()
        && tree != Strategy.Tree.OWN_WITH_FLOWS) {
      shares.put(Task.RELAXATION, large ? LARGE_RELAXATION : RELAXATION);
    }
    if (supply.isSeparable() && instance.searched.size() == 1) {
      shares.put(Task.LINKING, LINKING);
    }
    shares
        .entrySet()
        .removeIf(
            job -> job.getValue() == 0 || settings.disabled().contains(job.getKey().component));
    return Collections.unmodifiableMap(shares);
  }
}
