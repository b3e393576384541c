package org.metricut.solver.internal;

import java.util.Optional;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.OracleMode;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.supply.Supply;

/** Chooses, from a problem's features, the tree that searches it. */
enum TreeChoice {
  /** One of OR-Tools': SCIP's, or the portable engine. */
  ENGINE,
  /** Our own, on capacities alone. Only where the user names it. */
  CAPACITIES,
  /** Our own, with flow variables. */
  FLOWS;

  /** Commodities times resources. Beyond this, pricing would take longer than the oracle. */
  private static final long MOST_LENGTHS = 1_000_000;

  /**
   * Where modules dwarf the demands, each commodity brings rows of its own into the LP. With more
   * commodities than this for each resource, cuts on the capacities get further in the same time.
   */
  private static final int COMMODITIES_PER_RESOURCE = 2;

  /** From this many links, a root on capacities alone takes longer than one with flows. */
  private static final int MANY_LINKS = 200;

  /**
   * Where the first routing would cost this fraction even if capacity were sold in any amount, the
   * LP needs few linking rows, whereas cuts approach its optimum slowly.
   */
  private static final double NEARLY_LINEAR = 0.9;

  static TreeChoice of(RunContext context, SplittableFlows start, Run.Hooks hooks) {
    boolean named = context.settings().engine() == Engine.OWN;
    if ((named || mayTakeOwnTree(context))
        && admitsFlows(context)
        && hooks.flowsPay(flowsPay(context, start))) {
      return FLOWS;
    }
    return named ? CAPACITIES : ENGINE;
  }

  private static boolean mayTakeOwnTree(RunContext context) {
    SolverSettings settings = context.settings();
    return settings.engine() == Engine.AUTO
        && context.uses(Component.OWN_TREE)
        && context.incumbent().best().isPresent()
        && isPlain(context)
        && context.supply().columns().variables().stream()
            .anyMatch(variable -> variable.integer() && variable.upper() > 0);
  }

  /**
   * Whether the master has hardly any rows but the network's cuts, and is of modest size. It then
   * needs no general cuts, of which our own tree has none.
   */
  static boolean isPlain(RunContext context) {
    return beyondOwnTree(context.instance(), context.settings()).isEmpty();
  }

  /** Refuses, before any work is done, a problem that the tree named cannot take. */
  static void requirePossible(Problem problem, SolverSettings settings) {
    Optional<String> obstacle =
        settings.engine() == Engine.OWN
            ? beyondOwnTree(new Instance(problem), settings)
            : Optional.empty();
    if (obstacle.isPresent()) {
      Message others = Setting.ENGINE.with(Engine.AUTO, Engine.SCIP);
      throw Message.format(
              "%s cannot take %s; use %s", Setting.ENGINE.with(Engine.OWN), obstacle.get(), others)
          .refusal();
    }
  }

  private static Optional<String> beyondOwnTree(Instance instance, SolverSettings settings) {
    if (instance.large) {
      return Optional.of("a network this large");
    } else if (!Supply.of(instance).isSeparable()) {
      return Optional.of("periods, uniform bundles or ports");
    } else if (!instance.problem.constraints().isEmpty()) {
      return Optional.of("side constraints");
    }
    return settings.lazyConstraints().isEmpty()
        ? Optional.empty()
        : Optional.of("lazy constraints");
  }

  private static boolean admitsFlows(RunContext context) {
    Instance instance = context.instance();
    return context.uses(Component.FLOW_VARIABLES)
        && context.settings().oracle() != OracleMode.FPTAS
        && instance.searched.size() == 1
        && instance.commodities.onlyLimited()
        && (long) instance.commodities.count * instance.graph.resources <= MOST_LENGTHS;
  }

  private static boolean flowsPay(RunContext context, SplittableFlows start) {
    Instance instance = context.instance();
    // Cuts on the capacities price routing poorly, hardly see limits on paths, and take long to
    // shape many links.
    boolean cutsAreSlow =
        instance.hasRoutingCost
            || !instance.commodities.unrestricted()
            || instance.links >= MANY_LINKS;
    double sunk = context.supply().sunkCost();
    double linear = context.objective().relaxed(start.requiredCapacity(), start.peakLoads()) - sunk;
    double whole =
        context
                .objective()
                .total(context.supply().cover(start.requiredCapacity()), start.peakLoads())
            - sunk;
    boolean nearlyLinear =
        linear >= NEARLY_LINEAR * whole && new LinearRelaxation(context, start).modulesAreSmall;
    return nearlyLinear
        || (cutsAreSlow
            && instance.commodities.count <= COMMODITIES_PER_RESOURCE * instance.graph.resources);
  }
}
