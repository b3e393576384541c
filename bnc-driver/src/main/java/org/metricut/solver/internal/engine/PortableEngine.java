package org.metricut.solver.internal.engine;

import com.google.ortools.linearsolver.MPSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.Deadline;

/**
 * Searches through {@code MPSolver} alone. It cuts the relaxation until that tails off; then it
 * solves the MIP, cuts its optimum off if the traffic does not fit, and solves again.
 */
public final class PortableEngine {
  /** A cut that the last LP's point clears by more than this distance counts as slack. */
  private static final double SLACK = 1e-2;

  /** SCIP's usual tolerance for rows, and the one taken once that has hidden a cut. */
  private static final double USUAL_TOLERANCE = 1e-6;

  private static final double STRICT_TOLERANCE = 1e-9;

  private final Master master;
  private final TreeCallbacks callbacks;
  private final Deadline deadline;
  private final List<Master.ModelRow> cuts = new ArrayList<>();
  private double[] lastOptimum = new double[0];

  /** Whether the MIP has returned a point that its usual tolerance hides a fault of. */
  private boolean strict;

  private double bound;
  private long nodes;
  private long work;

  private PortableEngine(Master master, TreeCallbacks callbacks, Deadline deadline) {
    this.master = master;
    this.callbacks = callbacks;
    this.deadline = deadline;
  }

  /** Searches until a design is proved optimal, the callbacks say stop, or a limit is reached. */
  public static void search(
      Master master, TreeCallbacks callbacks, Deadline deadline, long seed, long nodeLimit) {
    PortableEngine engine = new PortableEngine(master, callbacks, deadline);
    engine.cutRelaxation();
    engine.nodes = 1;
    boolean open = true;
    while (callbacks.proceed(engine.bound, engine.nodes, engine.work)
        && open
        && engine.nodes < nodeLimit) {
      open = engine.cutOptimum(seed, nodeLimit);
    }
  }

  /** Leaves the cuts that bind at the end, as slack ones only slow each MIP down. */
  private void cutRelaxation() {
    try (MasterCopy lp = MasterCopy.lp(master, deadline)) {
      // Without presolve, GLOP starts from its last basis.
      lp.solver.setSolverSpecificParametersAsString(
          "use_preprocessing: false use_dual_simplex: true");
      List<MasterRow> all = new ArrayList<>();
      Optional<Point> last = Optional.empty();
      for (int round = 0; solve(lp) && lp.status == MPSolver.ResultStatus.OPTIMAL; round++) {
        Point point = lp.point();
        last = Optional.of(point);
        bound = Math.max(bound, master.cost(lp.solver.objective().value()));
        List<MasterRow> found =
            callbacks.proceed(bound, 1, work)
                ? callbacks.separateAndPass(point, 0, round)
                : List.of();
        if (found.isEmpty()) {
          break;
        }
        all.addAll(found);
        found.forEach(cut -> lp.add(master.inColumns(cut)));
      }
      last.ifPresent(point -> all.removeIf(cut -> cut.efficacy(point.value) < -SLACK));
      all.forEach(cut -> cuts.add(master.inColumns(cut)));
    }
  }

  /** Solves the MIP once, and returns whether its optimum was cut off. */
  private boolean cutOptimum(long seed, long nodeLimit) {
    double tolerance = strict ? STRICT_TOLERANCE : USUAL_TOLERANCE;
    try (MasterCopy mip = MasterCopy.mip(master, deadline, nodeLimit - nodes, 0, tolerance, seed)) {
      cuts.forEach(mip::add);
      boolean solved = solve(mip);
      bound = Math.max(bound, mip.bound());
      if (!solved) {
        boolean limited =
            mip.status == MPSolver.ResultStatus.NOT_SOLVED
                && nodeLimit < Long.MAX_VALUE
                && !deadline.passed();
        nodes = limited ? nodeLimit : nodes;
        return false;
      }
      nodes += Math.max(1, mip.solver.nodes());
      Point optimum = mip.point();
      callbacks.proceed(bound, nodes, work);
      TreeCallbacks.Enforcement enforcement = callbacks.enforce(optimum);
      List<MasterRow> found = new ArrayList<>(enforcement.cuts());
      // The same point again means that the solver's tolerance hides the cuts.
      boolean open = !found.isEmpty() && !Arrays.equals(optimum.value, lastOptimum);
      lastOptimum = optimum.value;
      if (open) {
        found.addAll(callbacks.separateAndPass(optimum, 1, 0));
      }
      found.forEach(cut -> cuts.add(master.inColumns(cut)));
      boolean tightens = !open && !enforcement.settled() && !strict;
      strict |= tightens;
      return open || tightens;
    }
  }

  private boolean solve(MasterCopy copy) {
    boolean solved = copy.solve(deadline.secondsLeft());
    work += copy.work;
    return solved;
  }
}
