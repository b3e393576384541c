package org.metricut.solver.internal.cuts;

import java.util.Optional;
import org.metricut.flow.FlowMethod;
import org.metricut.oracle.internal.Effort;
import org.metricut.solver.Component;
import org.metricut.solver.OracleMode;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Variables;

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
  private static final int ROOT_CONTRACTIONS = 20;
  private static final int LARGE_ROOT_CONTRACTIONS = 2;
  private static final int ROUTED_CONTRACTIONS = 4;
  private static final int ROOT_VIOLATIONS = 20;
  private static final int NODE_VIOLATIONS = 2;
  private static final int DESIGN_VIOLATIONS = 3;

  /** Scenarios tried at a fractional point before the rest wait for the next one. */
  private static final int CALLS = 4;

  /** While the other families find more cuts than this, the early root does without the oracle. */
  private static final int PLENTY = 5;

  /**
   * Rounds of relief, before the concurrent flow. More would cost as much as the steps after it.
   */
  private static final int NODE_ROUNDS = 1;

  private static final int POINT_ROUNDS = 2;
  private static final int LARGE_DESIGN_ROUNDS = 12;

  /** Where a routing must fit a large network, the exact step takes over from this accuracy. */
  private static final double FINE = 0.03;

  /** The accuracy below the root. A finer one finds shallow, dense cuts, which slow the LPs. */
  private static final double NODE_EPSILON = 0.1;

  /** Before branching every scenario is asked, so ε grows with the root of their number. */
  private static final double BRANCHING_EPSILON = 0.2;

  private static final double COARSEST = 0.5;

  /** The paper's schedule takes time in 1/ε², so it hands over sooner. */
  private static final double PAPER_EPSILON = 0.2;

  private static final CutEffort.OracleUse NO_ORACLE =
      new CutEffort.OracleUse(-1, Effort.EXACT, 0, 0);

  private final SolverSettings settings;
  private final int nodes;
  private final int scenarios;
  private final boolean continuous;
  private final boolean large;

  /** Whether fractional points come with flows, in which case the oracle would find nothing. */
  private final boolean routed;

  /** Scales the efforts to the problem. */
  public SeparationSettings(Variables variables, SolverSettings settings, boolean routed) {
    this.routed = routed;
    Instance instance = variables.instance;
    this.settings = settings;
    nodes = instance.graph.nodes;
    scenarios = instance.searched.size();
    large = instance.large;
    continuous = !variables.discrete || instance.hasRoutingCost;
  }

  /** For the heuristics' designs, which mostly differ little from one that fits. */
  public static Effort designEffort(SolverSettings settings, Instance instance) {
    return designEffort(settings, instance.large);
  }

  /**
   * Relief seldom makes a small design fit, and the exact step's cuts steer the heuristics better.
   */
  private static Effort designEffort(SolverSettings settings, boolean large) {
    return toFit(settings, large, large ? LARGE_DESIGN_ROUNDS : 0);
  }

  /** On a small network the exact step is sooner done than the tuned method, and cuts better. */
  private static Effort toFit(SolverSettings settings, boolean large, int rounds) {
    Effort effort = effort(settings, Effort.Goal.FIT, rounds, FINE);
    return large || settings.oracle() == OracleMode.FPTAS
        ? effort
        : new Effort(effort.goal(), effort.rounds(), Optional.empty(), FINE);
  }

  private static Effort effort(
      SolverSettings settings, Effort.Goal goal, int rounds, double epsilon) {
    if (settings.disabled().contains(Component.FPTAS)) {
      return new Effort(goal, 0, Optional.empty(), epsilon);
    }
    return settings.oracle() != OracleMode.FPTAS
        ? new Effort(goal, rounds, Optional.of(FlowMethod.TUNED), epsilon)
        : new Effort(goal, 0, Optional.of(FlowMethod.PAPER), Math.max(PAPER_EPSILON, epsilon));
  }

  private Effort nodeEffort(double epsilon) {
    return effort(
        settings, Effort.Goal.WITHIN_EPSILON, large ? POINT_ROUNDS : NODE_ROUNDS, epsilon);
  }

  /** Relief finds a large root's cuts, and nothing depends on a verdict there. */
  private Effort rootEffort() {
    return large && tuned() && !settings.disabled().contains(Component.FPTAS)
        ? Effort.relief(POINT_ROUNDS)
        : toFit(settings, large, POINT_ROUNDS);
  }

  private boolean tuned() {
    return settings.oracle() != OracleMode.FPTAS;
  }

  /**
   * For a round at the root.
   *
   * @param early whether cutsets and partitions alone still raise the bound fast
   * @param thorough whether every scenario must be tried
   */
  public CutEffort root(boolean early, boolean thorough) {
    // Two walks a node, or a scenario where there are many. Flows leave fewer cutsets violated.
    int walks = routed ? 1 + nodes / 2 : 2 * Math.max(nodes, Math.min(scenarios, 4 * nodes));
    CutEffort.OracleUse oracle =
        new CutEffort.OracleUse(
            early && tuned() ? PLENTY : Integer.MAX_VALUE,
            rootEffort(),
            large ? ROOT_VIOLATIONS : Math.max(ROOT_VIOLATIONS, scenarios / 4),
            thorough ? Integer.MAX_VALUE : CALLS);
    return new CutEffort(
        ROOT_EFFICACY,
        Math.max(ROOT_CUTS, nodes),
        walks,
        large ? LARGE_ROOT_CONTRACTIONS : routed ? ROUTED_CONTRACTIONS : ROOT_CONTRACTIONS,
        false,
        routed ? NO_ORACLE : oracle);
  }

  /** Only a node's first round searches for new sets; later ones use the pool and the oracle. */
  public CutEffort node(int round) {
    CutEffort.OracleUse oracle =
        new CutEffort.OracleUse(0, nodeEffort(NODE_EPSILON), NODE_VIOLATIONS, CALLS);
    return new CutEffort(
        NODE_EFFICACY,
        NODE_CUTS,
        round == 0 ? 1 + nodes / 4 : 0,
        round == 0 ? 1 : 0,
        false,
        routed ? NO_ORACLE : oracle);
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
            nodeEffort(Math.min(COARSEST, BRANCHING_EPSILON * Math.sqrt(scenarios))),
            cutting ? NODE_VIOLATIONS : Integer.MAX_VALUE,
            Integer.MAX_VALUE));
  }

  /** For the relaxation's point, near which the master's first rows should hold it. */
  public CutEffort forSeeding() {
    return new CutEffort(ROOT_EFFICACY, 3 * nodes, 4 * nodes, 0, false, NO_ORACLE);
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
    Effort effort = continuous || exactOnly ? Effort.EXACT : designEffort(settings, large);
    return new CutEffort(
        DESIGN_EFFICACY,
        NODE_CUTS,
        0,
        0,
        true,
        new CutEffort.OracleUse(0, effort, DESIGN_VIOLATIONS, Integer.MAX_VALUE));
  }
}
