package org.metricut.solver.internal.cuts;

import org.metricut.oracle.internal.Effort;
import org.metricut.solver.OracleMode;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.strategy.Strategy;

/**
 * How hard to look for cuts in each place. The root is searched thoroughly, as its cuts serve the
 * whole tree. At other nodes each row slows every LP below, so only a few deep cuts are wanted.
 */
public final class SeparationSettings {
  private static final double ROOT_EFFICACY = 1e-3;
  private static final double NODE_EFFICACY = 2e-2;

  /** Any cut that the LP can tell from its own tolerance must remove an infeasible design. */
  private static final double DESIGN_EFFICACY = 1e-5;

  private static final int ROOT_CUTS = 50;
  private static final int NODE_CUTS = 15;

  /** Flows leave fewer inequalities violated, so with them the partition search makes few runs. */
  private static final int ROUTED_CONTRACTIONS = 4;

  /** The oracle stops at so many violations, as their cuts will move the point anyway. */
  private static final int NODE_VIOLATIONS = 2;

  private static final int DESIGN_VIOLATIONS = 3;

  /**
   * A walk of the cutset search starts at one node, so their number goes by the network's nodes.
   * Where scenarios outnumber nodes, the root goes by those, up to so many for each node. Flows
   * leave fewer cutsets violated.
   */
  private static final int ROOT_WALKS_PER_NODE = 2;

  private static final int MOST_SCENARIOS_PER_NODE = 4;
  private static final int NODES_PER_ROUTED_WALK = 2;
  private static final int NODES_PER_WALK_BELOW_ROOT = 4;

  /** The master is seeded only once, so that round can afford many walks and many cuts. */
  private static final int SEEDING_WALKS_PER_NODE = 4;

  private static final int SEEDING_CUTS_PER_NODE = 3;

  /** Scenarios tried at a fractional point before the rest wait for the next one. */
  private static final int CALLS = 4;

  /** While the other families find more cuts than this, the early root does without the oracle. */
  private static final int PLENTY = 5;

  private static final CutEffort.OracleUse NO_ORACLE =
      new CutEffort.OracleUse(-1, Effort.EXACT, 0, 0);

  private final OracleStrategy oracle;
  private final Strategy.Cuts cuts;
  private final boolean asksFirst;
  private final int nodes;
  private final int scenarios;
  private final boolean continuous;

  /** Whether fractional points come with flows, in which case the oracle would find nothing. */
  private final boolean routed;

  /** Scales the efforts to the problem. */
  public SeparationSettings(TreeContext context, boolean routed) {
    this.routed = routed;
    Instance instance = context.instance;
    oracle = context.strategy.oracle();
    cuts = context.strategy.cuts();
    asksFirst = context.run.settings.oracle() == OracleMode.FPTAS;
    nodes = instance.graph.nodes;
    scenarios = instance.searched.size();
    continuous = !context.supply.isDiscrete() || instance.hasRoutingCost;
  }

  /**
   * For a round at the root.
   *
   * @param early whether cutsets and partitions alone still raise the bound fast
   * @param thorough whether every scenario must be tried
   */
  public CutEffort root(boolean early, boolean thorough) {
    int places = Math.max(nodes, Math.min(scenarios, MOST_SCENARIOS_PER_NODE * nodes));
    int walks = routed ? 1 + nodes / NODES_PER_ROUTED_WALK : ROOT_WALKS_PER_NODE * places;
    CutEffort.OracleUse use =
        new CutEffort.OracleUse(
            early && !asksFirst ? PLENTY : Integer.MAX_VALUE,
            thorough ? oracle.thoroughRoot() : oracle.root(),
            cuts.rootViolations(),
            thorough ? Integer.MAX_VALUE : CALLS);
    return new CutEffort(
        ROOT_EFFICACY,
        Math.max(ROOT_CUTS, nodes),
        walks,
        Math.min(cuts.rootContractions(), routed ? ROUTED_CONTRACTIONS : Integer.MAX_VALUE),
        false,
        routed ? NO_ORACLE : use);
  }

  /** Only a node's first round searches for new sets; later ones use the pool and the oracle. */
  public CutEffort node(int round) {
    CutEffort.OracleUse use = new CutEffort.OracleUse(0, oracle.point(), NODE_VIOLATIONS, CALLS);
    return new CutEffort(
        NODE_EFFICACY,
        NODE_CUTS,
        round == 0 ? 1 + nodes / NODES_PER_WALK_BELOW_ROOT : 0,
        round == 0 ? 1 : 0,
        false,
        routed ? NO_ORACLE : use);
  }

  /**
   * For a point that is about to be branched on: the oracle alone, in every scenario.
   *
   * @param cutting whether it may stop at a few violations, since their cuts will move the point
   */
  public CutEffort beforeBranching(boolean cutting) {
    return new CutEffort(
        NODE_EFFICACY,
        NODE_CUTS,
        0,
        0,
        false,
        new CutEffort.OracleUse(
            Integer.MAX_VALUE,
            oracle.point(),
            cutting ? NODE_VIOLATIONS : Integer.MAX_VALUE,
            Integer.MAX_VALUE));
  }

  /** For the relaxation's point, near which the master's first rows should hold it. */
  public CutEffort forSeeding() {
    int walks = SEEDING_WALKS_PER_NODE * nodes;
    return new CutEffort(ROOT_EFFICACY, SEEDING_CUTS_PER_NODE * nodes, walks, 0, false, NO_ORACLE);
  }

  /** For the linking bound, whose flows make the oracle needless. */
  public CutEffort forLinkingBound() {
    return new CutEffort(
        NODE_EFFICACY, 2 * NODE_CUTS, nodes, ROUTED_CONTRACTIONS, false, NO_ORACLE);
  }

  /**
   * For an integer point. Real variables would only creep towards feasibility under approximate
   * lengths, so where there are any, the oracle goes straight to its exact step.
   */
  public CutEffort design(boolean exactOnly) {
    Effort effort = continuous || exactOnly ? Effort.EXACT : oracle.design();
    return new CutEffort(
        DESIGN_EFFICACY,
        NODE_CUTS,
        0,
        0,
        true,
        new CutEffort.OracleUse(0, effort, DESIGN_VIOLATIONS, Integer.MAX_VALUE));
  }
}
