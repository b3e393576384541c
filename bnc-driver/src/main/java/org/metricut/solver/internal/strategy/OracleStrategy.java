package org.metricut.solver.internal.strategy;

import java.util.Optional;
import org.metricut.flow.FlowMethod;
import org.metricut.oracle.internal.Effort;
import org.metricut.solver.Component;
import org.metricut.solver.OracleMode;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;

/**
 * How splittable flows are found and kept. This part of a {@link Strategy} comes first, since the
 * rest is chosen from the first routing.
 *
 * @param keepsPaths whether routings are stored path by path, and not made again when read
 * @param reroutesExactly whether designs are rerouted by min-cost flows, and not by relief
 * @param poolSize how many inequalities are kept, to be tried before the oracle is asked
 * @param staleCongestion above which a scenario's last routing is a worse start than another's
 * @param verifyingTime the time to keep back for verifying, in multiples of the first routing's
 * @param design for whole designs; it ends with the exact step
 * @param quick for a question that had better stay open than take long
 * @param point for fractional points below the root
 * @param root for the root's points
 * @param thoroughRoot for a point of the root at which that found no cut
 */
public record OracleStrategy(
    boolean keepsPaths,
    boolean reroutesExactly,
    int poolSize,
    double staleCongestion,
    double verifyingTime,
    Effort design,
    Effort quick,
    Effort point,
    Effort root,
    Effort thoroughRoot) {
  /** The accuracy at fractional points. A finer one takes more phases than its cuts save. */
  private static final double EPSILON = 0.2;

  /** Where a routing must fit, the exact step takes over from the tuned method at this accuracy. */
  private static final double FINE = 0.03;

  /** Rounds of relief before the concurrent flow. More would cost as much as the steps after it. */
  private static final int NODE_ROUNDS = 1;

  private static final int POINT_ROUNDS = 2;

  /** On a large network relief settles most designs, given this many rounds, or a quick look. */
  private static final int DESIGN_ROUNDS = 12;

  private static final int QUICK_ROUNDS = 6;

  /** For each period. Larger pools cost more to scan than the calls that they save. */
  private static final int POOL = 1000;

  /** On a large network a call costs more, and each link has cuts of its own. */
  private static final int POOL_PER_LINK = 16;

  /** The tree jumps about, so a scenario's own routing may be from a point far away. */
  private static final double STALE = 2;

  /**
   * Verifying visits each source in each scenario, as the first routing did in those searched, but
   * follows paths that grow with the network. It takes about as long for each so many nodes.
   */
  private static final double NODES_PER_ROUTING_TIME = 100;

  /** Adding up each source's flow instead takes this part of the first routing's time. */
  private static final double VERIFYING_BY_SOURCE = 0.4;

  private static final Effort SCHEME_THEN_EXACT =
      new Effort(Effort.Goal.FIT, 0, Optional.of(FlowMethod.PAPER), EPSILON);

  /**
   * The exact step is sooner done than an approximation of a whole design, and its cuts steer the
   * heuristics better.
   *
   * @param continuous whether the master has real variables, which an approximation would leave up
   *     to ε short of their optimum
   */
  static OracleStrategy forSmall(Instance instance, SolverSettings settings, boolean continuous) {
    boolean relieves = settings.oracle() == OracleMode.TUNED;
    Effort point = point(settings, relieves ? NODE_ROUNDS : 0);
    Effort relief = new Effort(Effort.Goal.FIT, POINT_ROUNDS, Optional.empty(), 0);
    return new OracleStrategy(
        true,
        true,
        instance.periods * POOL,
        STALE,
        0,
        Effort.EXACT,
        Effort.EXACT,
        point,
        unlessOff(settings, relieves ? relief : continuous ? SCHEME_THEN_EXACT : point),
        unlessOff(settings, relieves ? relief : Effort.EXACT));
  }

  /**
   * Relief moves only a few sources, where the scheme routes them all, so it goes first. The exact
   * step gets only the designs that the others leave open.
   */
  static OracleStrategy forLarge(Instance instance, SolverSettings settings) {
    boolean relieves = settings.oracle() != OracleMode.FPTAS;
    Effort point = point(settings, relieves ? POINT_ROUNDS : 0);
    Effort tuned = new Effort(Effort.Goal.FIT, DESIGN_ROUNDS, Optional.of(FlowMethod.TUNED), FINE);
    // Nothing depends on a verdict at the root.
    Effort root = unlessOff(settings, relieves ? Effort.relief(POINT_ROUNDS) : point);
    return new OracleStrategy(
        false,
        false,
        instance.periods * Math.max(POOL, POOL_PER_LINK * instance.graph.links),
        Double.POSITIVE_INFINITY,
        verifyingTime(instance),
        unlessOff(settings, relieves ? tuned : SCHEME_THEN_EXACT),
        Effort.relief(QUICK_ROUNDS),
        point,
        root,
        root);
  }

  /** A scenario that borrows the routing of another may have to be verified path by path. */
  private static double verifyingTime(Instance instance) {
    double byPath = instance.graph.nodes / NODES_PER_ROUTING_TIME;
    double borrowing = (double) instance.scenarios.size() / instance.searched.size() - 1;
    return (instance.isVerifiedBySource() ? VERIFYING_BY_SOURCE : byPath) + borrowing * byPath;
  }

  private static Effort point(SolverSettings settings, int rounds) {
    FlowMethod method = settings.oracle() == OracleMode.TUNED ? FlowMethod.TUNED : FlowMethod.PAPER;
    return settings.disabled().contains(Component.FPTAS)
        ? new Effort(Effort.Goal.WITHIN_EPSILON, 0, Optional.empty(), EPSILON)
        : new Effort(Effort.Goal.WITHIN_EPSILON, rounds, Optional.of(method), EPSILON);
  }

  private static Effort unlessOff(SolverSettings settings, Effort approximate) {
    return settings.disabled().contains(Component.FPTAS) ? Effort.EXACT : approximate;
  }

  /** The steps that judge a node. */
  @Override
  public String toString() {
    return (point.rounds() > 0 ? "relief, then " : "")
        + point
            .method()
            .map(method -> method == FlowMethod.PAPER ? "Fleischer's scheme" : "the tuned scheme")
            .orElse("the exact step");
  }
}
