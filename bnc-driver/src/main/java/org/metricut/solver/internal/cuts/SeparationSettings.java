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

  /** Where a routing must fit, the exact step takes over from the tuned method at this accuracy. */
  private static final double FINE = 0.03;

  /** The accuracy at fractional points. A finer one takes more phases than its cuts save. */
  private static final double EPSILON = 0.2;

  private static final Effort SCHEME_THEN_EXACT =
      new Effort(Effort.Goal.FIT, 0, Optional.of(FlowMethod.PAPER), EPSILON);

  private static final CutEffort.OracleUse NO_ORACLE =
      new CutEffort.OracleUse(-1, Effort.EXACT, 0, 0);

  private final SolverSettings settings;
  private final Effort designEffort;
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
    designEffort = designEffort(settings, instance);
    continuous = !variables.discrete || instance.hasRoutingCost;
  }

  /**
   * For whole designs. On a small network the exact step is sooner done than an approximation, and
   * its cuts steer the heuristics better. On a large one it gets only what the others leave open.
   */
  public static Effort designEffort(SolverSettings settings, Instance instance) {
    if (!instance.large || settings.disabled().contains(Component.FPTAS)) {
      return Effort.EXACT;
    }
    return settings.oracle() == OracleMode.FPTAS
        ? SCHEME_THEN_EXACT
        : new Effort(Effort.Goal.FIT, LARGE_DESIGN_ROUNDS, Optional.of(FlowMethod.TUNED), FINE);
  }

  private Effort pointEffort() {
    if (settings.disabled().contains(Component.FPTAS)) {
      return new Effort(Effort.Goal.WITHIN_EPSILON, 0, Optional.empty(), EPSILON);
    }
    FlowMethod method = settings.oracle() == OracleMode.TUNED ? FlowMethod.TUNED : FlowMethod.PAPER;
    int rounds = !relieves() ? 0 : large ? POINT_ROUNDS : NODE_ROUNDS;
    return new Effort(Effort.Goal.WITHIN_EPSILON, rounds, Optional.of(method), EPSILON);
  }

  /** On a large network relief moves only a few sources, where the scheme routes them all. */
  private boolean relieves() {
    return settings.oracle() == OracleMode.TUNED || (large && settings.oracle() == OracleMode.AUTO);
  }

  private Effort rootEffort(boolean thorough) {
    if (settings.disabled().contains(Component.FPTAS)) {
      return Effort.EXACT;
    } else if (large) {
      // Nothing depends on a verdict there.
      return relieves() ? Effort.relief(POINT_ROUNDS) : pointEffort();
    } else if (relieves()) {
      return new Effort(Effort.Goal.FIT, POINT_ROUNDS, Optional.empty(), 0);
    }
    // Real variables would stay up to ε short of their optimum.
    return thorough ? Effort.EXACT : continuous ? SCHEME_THEN_EXACT : pointEffort();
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
            early && settings.oracle() != OracleMode.FPTAS ? PLENTY : Integer.MAX_VALUE,
            rootEffort(thorough),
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
    CutEffort.OracleUse oracle = new CutEffort.OracleUse(0, pointEffort(), NODE_VIOLATIONS, CALLS);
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
            pointEffort(),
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
    Effort effort = continuous || exactOnly ? Effort.EXACT : designEffort;
    return new CutEffort(
        DESIGN_EFFICACY,
        NODE_CUTS,
        0,
        0,
        true,
        new CutEffort.OracleUse(0, effort, DESIGN_VIOLATIONS, Integer.MAX_VALUE));
  }
}
