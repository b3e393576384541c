package org.metricut.solver.internal.engine;

import static org.metricut.solver.internal.engine.ScipLibrary.require;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.Deadline;

/**
 * One branch-and-cut tree in SCIP, with routability as a constraint handler.
 *
 * <p>SCIP is never given a solution, only the best design's cost as its objective limit. A node
 * whose integer point the callbacks cannot cut off is closed, and its bound is kept. So a design
 * that is accepted, undecided or dearer than it looked can never make the reported bound too high.
 */
final class ScipTree {
  /** Below SCIP's integrality and linear handlers: only their solutions reach the oracle. */
  private static final int LAST = -9_000_000;

  /** Above the integrality handler, which branches. */
  private static final int BEFORE_BRANCHING = 1;

  /** SCIP's time limit falls just after ours, so that the callbacks end the search first. */
  private static final double LATE_SECONDS = 0.2;

  /** Enforcing rounds at one node after which the LP's tolerance is taken to hide the cuts. */
  private static final int MOST_ENFORCING_ROUNDS = 5000;

  private static final int WORK_PER_NODE = 100_000;
  private static final int WORK_PER_PIVOT_AND_ROW = 40;

  private final Master master;
  private final TreeCallbacks callbacks;
  private final Scip scip;
  private final ScipLibrary.Separate separate =
      (s, h, c, n, u, result) -> answer(result, ScipLibrary.DID_NOT_FIND, () -> separate(h));
  private final ScipLibrary.EnforceLp enforceLp =
      (s, h, c, n, u, i, result) -> answer(result, ScipLibrary.CUTOFF, () -> enforce(h, true));
  private final ScipLibrary.EnforcePseudo enforcePseudo =
      (s, h, c, n, u, i, tooDear, result) ->
          answer(
              result,
              ScipLibrary.CUTOFF,
              () -> tooDear != 0 ? ScipLibrary.DID_NOT_RUN : enforce(h, false));
  private final ScipLibrary.Check check =
      (s, h, c, n, solution, i, r, p, a, result) ->
          answer(result, ScipLibrary.INFEASIBLE, () -> check(solution));
  private final ScipLibrary.Lock lock =
      (s, h, c, type, positive, negative) -> lock(type, positive + negative);

  // A second handler sees each fractional point before it is branched on. It has no constraint.
  private final ScipLibrary.EnforceLp judgeLp =
      (s, h, c, n, u, i, result) -> answer(result, ScipLibrary.FEASIBLE, () -> judge(h));
  private final ScipLibrary.EnforcePseudo passPseudo =
      (s, h, c, n, u, i, tooDear, result) -> answer(result, ScipLibrary.FEASIBLE, this::passPseudo);
  private final ScipLibrary.Check passSolution =
      (s, h, c, n, solution, i, r, p, a, result) ->
          answer(result, ScipLibrary.FEASIBLE, () -> ScipLibrary.FEASIBLE);
  private final ScipLibrary.Lock lockNothing =
      (s, h, c, type, positive, negative) -> ScipLibrary.OKAY;

  private @Nullable Throwable thrown;
  private double closedBound = Double.POSITIVE_INFINITY;
  private double limit = Double.POSITIVE_INFINITY;
  private long node = -1;
  private int round;
  private int enforcingRound;
  private int judgingRound;

  /** The point of the node in hand that the callbacks were last given to judge or enforce. */
  private Optional<Point> last = Optional.empty();

  private long children;
  private double[] lastEnforced = new double[0];
  private long pivots;
  private long work;

  ScipTree(Master master, TreeCallbacks callbacks, Scip scip) {
    this.master = master;
    this.callbacks = callbacks;
    this.scip = scip;
  }

  void solve(Deadline deadline) {
    scip.load(master.model);
    scip.holdUntilFreed(this);
    long self = addHandler("routability", LAST, enforceLp, enforcePseudo, check, lock);
    require(
        ScipLibrary.SCIPsetConshdlrSepa(scip.pointer, self, separate, 0, 1, Scip.TOP_PRIORITY, 0));
    addHandler("verdict", BEFORE_BRANCHING, judgeLp, passPseudo, passSolution, lockNothing);
    passCutoff();
    int returnCode = scip.solve(deadline, LATE_SECONDS);
    if (thrown != null) {
      throw ScipTree.<RuntimeException>unchanged(thrown);
    }
    noteBranching();
    require(returnCode);
    int status = ScipLibrary.SCIPgetStatus(scip.pointer);
    boolean exhausted =
        status == ScipLibrary.STATUS_OPTIMAL || status == ScipLibrary.STATUS_INFEASIBLE;
    callbacks.proceed(
        exhausted ? closedBound : bound(), ScipLibrary.SCIPgetNNodes(scip.pointer), work);
  }

  /** Adds a constraint handler that needs no constraints, and returns it. */
  private long addHandler(
      String name,
      int priority,
      ScipLibrary.EnforceLp onLp,
      ScipLibrary.EnforcePseudo onPseudo,
      ScipLibrary.Check onCheck,
      ScipLibrary.Lock onLock) {
    long[] handler = new long[1];
    require(
        ScipLibrary.SCIPincludeConshdlrBasic(
            scip.pointer,
            handler,
            name,
            name,
            priority,
            LAST,
            -1,
            0,
            onLp,
            onPseudo,
            onCheck,
            onLock,
            0));
    return handler[0];
  }

  /** Throws what user code threw, even a checked exception that it hid from the compiler. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> RuntimeException unchanged(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Runs a callback's body. Nothing may be thrown into C, so SCIP is interrupted instead. */
  private int answer(Pointer result, int fallback, IntSupplier body) {
    int value = fallback;
    try {
      value = thrown == null ? body.getAsInt() : fallback;
    } catch (Throwable t) {
      thrown = t;
    }
    if (thrown != null) {
      scip.interrupt();
    }
    result.setInt(0, value);
    return ScipLibrary.OKAY;
  }

  private int lock(int type, int locks) {
    int returnCode = ScipLibrary.OKAY;
    for (int j = 0; j < scip.variables.length && returnCode == ScipLibrary.OKAY; j++) {
      returnCode =
          ScipLibrary.SCIPaddVarLocksType(scip.pointer, scip.variables[j], type, locks, locks);
    }
    return returnCode;
  }

  private int separate(long self) {
    if (!report()) {
      return ScipLibrary.DID_NOT_FIND;
    }
    List<MasterRow> cuts =
        callbacks.separateAndPass(
            master.point(scip.values(0)), ScipLibrary.SCIPgetDepth(scip.pointer), round++);
    passCutoff();
    if (cuts.isEmpty()) {
      return ScipLibrary.DID_NOT_FIND;
    }
    return !add(self, cuts)
        ? ScipLibrary.CUTOFF
        : callbacks.isRising() ? ScipLibrary.NEW_ROUND : ScipLibrary.SEPARATED;
  }

  private int judge(long self) {
    report();
    last = Optional.empty();
    if (ScipLibrary.SCIPgetNLPBranchCands(scip.pointer) == 0) {
      return ScipLibrary.FEASIBLE;
    }
    Point point = master.point(scip.values(0));
    List<MasterRow> cuts = callbacks.judge(point, judgingRound++);
    last = cuts.isEmpty() ? Optional.of(point) : Optional.empty();
    return cuts.isEmpty()
        ? ScipLibrary.FEASIBLE
        : add(self, cuts) ? ScipLibrary.SEPARATED : ScipLibrary.CUTOFF;
  }

  private int passPseudo() {
    report();
    last = Optional.empty();
    return ScipLibrary.FEASIBLE;
  }

  /** Tells the callbacks if the node that SCIP has left was branched. */
  private void noteBranching() {
    long now = scip.children();
    if (now > children) {
      children = now;
      callbacks.onBranching(last);
    }
    last = Optional.empty();
  }

  private int enforce(long self, boolean hasLp) {
    report();
    double[] values = scip.values(0);
    boolean stuck =
        hasLp && (Arrays.equals(values, lastEnforced) || ++enforcingRound > MOST_ENFORCING_ROUNDS);
    lastEnforced = hasLp ? values : lastEnforced;
    Point point = master.point(values);
    TreeCallbacks.Enforcement enforcement = callbacks.enforce(point);
    last = Optional.of(point);
    passCutoff();
    boolean cut = !enforcement.cuts().isEmpty();
    if (cut && hasLp && !stuck) {
      return add(self, enforcement.cuts()) ? ScipLibrary.SEPARATED : ScipLibrary.CUTOFF;
    }
    if (!enforcement.settled() && ScipLibrary.SCIPgetNPseudoBranchCands(scip.pointer) > 0) {
      return ScipLibrary.INFEASIBLE;
    }
    if (cut && !hasLp && enforcingRound++ == 0) {
      return ScipLibrary.SOLVE_LP;
    }
    // With every whole number fixed, a cut leaves nothing in the node unless real numbers can move.
    if (!cut || master.hasContinuous()) {
      closedBound =
          Math.min(
              closedBound,
              Math.max(point.cost(), master.cost(ScipLibrary.SCIPgetLocalDualbound(scip.pointer))));
    }
    return ScipLibrary.CUTOFF;
  }

  /** SCIP comes across integer points in strong branching, and when presolving fixes everything. */
  private int check(long solution) {
    Point point = master.point(scip.values(solution));
    if (point.cost() < callbacks.cutoff() && callbacks.enforce(point).cuts().isEmpty()) {
      closedBound = Math.min(closedBound, point.cost());
    }
    return ScipLibrary.INFEASIBLE;
  }

  private boolean add(long self, List<MasterRow> cuts) {
    return cuts.stream().allMatch(cut -> scip.addCut(self, master.inColumns(cut)));
  }

  private void passCutoff() {
    if (callbacks.cutoff() < limit) {
      limit = callbacks.cutoff();
      require(ScipLibrary.SCIPsetObjlimit(scip.pointer, master.objective(limit)));
    }
  }

  private boolean report() {
    long nodes = ScipLibrary.SCIPgetNNodes(scip.pointer);
    if (nodes != node) {
      work += WORK_PER_NODE * (nodes - node);
      node = nodes;
      noteBranching();
      judgingRound = 0;
      round = 0;
      enforcingRound = 0;
      lastEnforced = new double[0];
    }
    long total = scip.pivots();
    work +=
        (total - pivots)
            * WORK_PER_PIVOT_AND_ROW
            * (ScipLibrary.SCIPgetNLPRows(scip.pointer) + scip.variables.length);
    pivots = total;
    boolean proceed = callbacks.proceed(bound(), nodes, work);
    if (!proceed) {
      scip.interrupt();
    }
    return proceed;
  }

  private double bound() {
    double objective = ScipLibrary.SCIPgetDualbound(scip.pointer);
    return Math.min(
        closedBound,
        objective <= -ScipLibrary.INFINITY
            ? 0
            : objective >= ScipLibrary.INFINITY
                ? Double.POSITIVE_INFINITY
                : master.cost(objective));
  }
}
