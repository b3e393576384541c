package org.metricut.solver.internal.strategy;

import java.util.Optional;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.OracleMode;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Objective;

/**
 * Chooses a {@link Strategy}. It alone knows what counts as a large network. Tests override its
 * thresholds, to try each choice on problems that an exact model can solve.
 */
public class Strategist {
  /** The one that users get. */
  public static final Strategist USUAL = new Strategist();

  /** Commodities times scenarios. Beyond this, paths are too many to keep or to route exactly. */
  private static final long LARGE = 500_000;

  /** The same on a network of any size, with all scenarios. Below it, screening gains nothing. */
  private static final long LARGE_BY_SCENARIOS = 2_000_000;

  /** With fewer nodes, one scenario is quick for any method. */
  private static final int FEWEST_LARGE_NODES = 64;

  /** The exact step grows faster than the commodities, so few scenarios do not make up for many. */
  private static final int FEWEST_COUNTED = 16;

  /** About one scenario binds for each link. With this many, searching them all is mostly waste. */
  private static final int SCENARIOS_PER_LINK = 6;

  /** Fewer scenarios are quick to search, and an active set would only restart its trees. */
  private static final int FEWEST_SCREENED = 200;

  /** Commodities times resources. Beyond this, pricing would take longer than the oracle. */
  private static final long MOST_LENGTHS = 1_000_000;

  /**
   * Where modules dwarf the demands, each commodity brings rows of its own into the LP. With more
   * commodities than this for each resource, cuts on the capacities get further in the same time.
   */
  private static final int COMMODITIES_PER_RESOURCE = 2;

  /** From this many links, a root on capacities alone takes longer than one with flows. */
  private static final int MANY_LINKS = 200;

  /** From this linear fraction the LP needs few linking rows, whereas cuts approach it slowly. */
  private static final double NEARLY_LINEAR = 0.9;

  /** All workers wait for the slowest at each node, so more would add little. */
  private static final int MOST_WORKERS = 4;

  /** A fraction of the usual heap. Nodes beyond it start from the root's LP. */
  private static final long BYTES_FOR_NODES = 400_000_000;

  /** The root's cuts serve the whole tree, so it gathers this many violations and partitions. */
  private static final int ROOT_VIOLATIONS = 20;

  private static final int ROOT_CONTRACTIONS = 20;

  /** On a large network a partition takes long, and seldom beats the cutsets. */
  private static final int LARGE_ROOT_CONTRACTIONS = 2;

  /** With this many modules on a link, rounding adds only a few percent to its cost. */
  private static final double MANY_MODULES = 10;

  /** Commodities times scenarios. Below this, cuts from nothing are done before the relaxation. */
  private static final long WORTH_RELAXING_FIRST = 31_250;

  /**
   * The least softness, as a fraction of the mean capacity: flows and lengths then converge alike.
   */
  private static final double SOFTNESS = 0.5;

  /** All s scenarios resist a capacity that falls, so the softness is at least √s over this. */
  private static final double STIFFNESS = 3;

  /** A large network moves few sources in a step, and gains nothing from softer links. */
  private static final double LARGE_STIFFNESS = 8;

  /** The sources that move there. Choosing them costs about as much as moving so many. */
  private static final int FEWEST_TREES = 3;

  private static final int NODES_PER_TREE = 30;

  /** Whether so many scenarios cannot all bind that the search should start with a few. */
  protected boolean screens(Instance instance) {
    return areMany(instance.searched.size(), instance.links) && isLargeByScenarios(instance);
  }

  /** The same before any scenario is left out for another, as under shortest paths. */
  public static boolean hasManyScenarios(Problem problem) {
    int links = Instance.periodsOf(problem) * problem.network().links().size();
    return areMany(problem.scenarios().size(), links);
  }

  private static boolean areMany(int scenarios, int links) {
    return scenarios > Math.max(FEWEST_SCREENED, SCENARIOS_PER_LINK * links);
  }

  /** Whether a problem gets the methods for large networks. */
  protected boolean isLarge(Instance instance) {
    return instance.graph.nodes >= FEWEST_LARGE_NODES
        && (long) instance.commodities.count * Math.max(FEWEST_COUNTED, instance.searched.size())
            > LARGE;
  }

  /** A small network gets them too if it has scenarios enough, and so does its active set. */
  private boolean isLarge(Instance instance, SolverSettings settings) {
    return isLarge(instance) || (isLargeByScenarios(instance) && settings.engine() != Engine.OWN);
  }

  private static boolean isLargeByScenarios(Instance instance) {
    long size = (long) instance.commodities.count * instance.problem.scenarios().size();
    return hasManyScenarios(instance.problem) && size > LARGE_BY_SCENARIOS;
  }

  /** Whether a master that can hold the flows does better with them. */
  protected boolean flowsPay(Features features) {
    Instance instance = features.instance();
    // Cuts on the capacities price routing poorly, hardly see limits on paths, and take long to
    // shape many links.
    boolean cutsAreSlow =
        instance.hasRoutingCost
            || !instance.commodities.unrestricted()
            || instance.links >= MANY_LINKS;
    return (features.linearFraction() >= NEARLY_LINEAR && features.modulesAreSmall())
        || (cutsAreSlow
            && instance.commodities.count <= COMMODITIES_PER_RESOURCE * instance.graph.resources);
  }

  /** See {@link Strategy#bytesForNodes}. */
  protected long bytesForNodes() {
    return BYTES_FOR_NODES;
  }

  /** The oracle's part, for questions outside a search. */
  public final OracleStrategy oracle(Instance instance) {
    return oracle(instance, SolverSettings.DEFAULT, false);
  }

  /** The oracle's part, for a search. */
  public final OracleStrategy oracle(Objective objective, SolverSettings settings) {
    Instance instance = objective.instance();
    return oracle(instance, settings, !objective.supply().isDiscrete() || instance.hasRoutingCost);
  }

  private OracleStrategy oracle(Instance instance, SolverSettings settings, boolean continuous) {
    return isLarge(instance, settings)
        ? OracleStrategy.forLarge(instance, settings)
        : OracleStrategy.forSmall(instance, settings, continuous);
  }

  /** Refuses, before any work is done, a problem that the tree named cannot take. */
  public final void requirePossible(Objective objective, SolverSettings settings) {
    Optional<String> obstacle =
        beyondOwnTree(objective).or(() -> settings.keep().map(plan -> "a kept plan"));
    if (settings.engine() == Engine.OWN && obstacle.isPresent()) {
      Message others = Setting.ENGINE.with(Engine.AUTO, Engine.SCIP);
      throw Message.format(
              "%s cannot take %s; use %s", Setting.ENGINE.with(Engine.OWN), obstacle.get(), others)
          .refusal();
    }
  }

  /** What calls for general cuts, of which our own tree has none. */
  private Optional<String> beyondOwnTree(Objective objective) {
    if (isLarge(objective.instance())) {
      return Optional.of("a network this large");
    } else if (!objective.supply().isSeparable()) {
      return Optional.of("periods, uniform bundles or ports, nor budgets or orders");
    } else if (!objective.instance().problem.constraints().isEmpty()) {
      return Optional.of("side constraints");
    }
    return objective.supply().lazy().isEmpty() ? Optional.empty() : Optional.of("lazy constraints");
  }

  /** The whole strategy, given whether the first routing gave a design. */
  public final Strategy choose(
      Objective objective,
      SolverSettings settings,
      OracleStrategy oracle,
      Features features,
      boolean hasDesign) {
    Instance instance = objective.instance();
    boolean large = isLarge(instance, settings);
    boolean separable = objective.supply().isSeparable();
    Strategy.Relaxation relaxation = relaxation(objective, settings, features);
    Strategy.Tree tree = tree(objective, settings, features, hasDesign);
    return new Strategy(
        features,
        screens(instance),
        tree,
        large || beyondOwnTree(objective).isPresent(),
        workers(instance, settings),
        bytesForNodes(),
        oracle,
        large
            ? new Strategy.Cuts(ROOT_VIOLATIONS, LARGE_ROOT_CONTRACTIONS, true, true)
            // A search for cuts is quick here, and mostly finds more than old inequalities give.
            : new Strategy.Cuts(
                Math.max(ROOT_VIOLATIONS, instance.searched.size() / 4),
                ROOT_CONTRACTIONS,
                !separable,
                false),
        relaxation,
        separable && objective.supply().isDiscrete(),
        JobShares.of(objective.supply(), settings, features, tree, large, relaxation.goesFirst()));
  }

  private Strategy.Tree tree(
      Objective objective, SolverSettings settings, Features features, boolean hasDesign) {
    Instance instance = objective.instance();
    boolean named = settings.engine() == Engine.OWN;
    boolean possible =
        settings.engine() == Engine.AUTO
            && !settings.disabled().contains(Component.OWN_TREE)
            && hasDesign
            && beyondOwnTree(objective).isEmpty()
            && objective.supply().columns().variables().stream()
                .anyMatch(variable -> variable.integer() && variable.upper() > 0);
    boolean admitsFlows =
        !settings.disabled().contains(Component.FLOW_VARIABLES)
            && settings.oracle() != OracleMode.FPTAS
            && instance.searched.size() == 1
            && instance.commodities.onlyLimited()
            && (long) instance.commodities.count * instance.graph.resources <= MOST_LENGTHS;
    if ((named || possible) && admitsFlows && flowsPay(features)) {
      return Strategy.Tree.OWN_WITH_FLOWS;
    }
    return named
        ? Strategy.Tree.OWN
        : settings.engine() == Engine.PORTABLE ? Strategy.Tree.PORTABLE : Strategy.Tree.SCIP;
  }

  /**
   * Several scenarios keep the threads busy by themselves. A user's code expects to see every node
   * on the calling thread, and a node limit must be met exactly.
   */
  private static int workers(Instance instance, SolverSettings settings) {
    boolean alone =
        instance.searched.size() > 1
            || settings.nodeLimit().isPresent()
            || !settings.separators().isEmpty()
            || !settings.heuristics().isEmpty();
    return alone ? 1 : Math.min(MOST_WORKERS, settings.threads());
  }

  /**
   * The relaxation goes first where cutting planes from nothing would take longer than all the
   * rest. On directed links cutsets alone soon get as far, and a plan is too far from it to gain.
   */
  private Strategy.Relaxation relaxation(
      Objective objective, SolverSettings settings, Features features) {
    Instance instance = objective.instance();
    boolean large = isLarge(instance, settings);
    int scenarios = instance.searched.size();
    boolean cutsAreSlow =
        features.meanCapacity() >= MANY_MODULES * features.meanModule()
            && scenarios > 1
            && instance.graph.kind != Graph.Kind.DIRECTED
            && (long) instance.commodities.count * scenarios >= WORTH_RELAXING_FIRST;
    return new Strategy.Relaxation(
        !settings.disabled().contains(Component.RELAXATION)
            && objective.supply().isSeparable()
            && (large || cutsAreSlow),
        Math.max(SOFTNESS, Math.sqrt(scenarios) / (large ? LARGE_STIFFNESS : STIFFNESS))
            * features.meanCapacity(),
        large ? instance.graph.nodes / NODES_PER_TREE + FEWEST_TREES : Integer.MAX_VALUE,
        large);
  }
}
