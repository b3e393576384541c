package org.metricut.solver.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;

/** What an engine asks of the network design search. */
public interface TreeCallbacks {
  /** Cuts for a fractional point. The round counts the calls at this node, from 0. */
  List<MasterRow> separate(Point point, int depth, int round);

  /**
   * Cuts for a fractional point that would otherwise be branched on. The round counts the earlier
   * calls at this node that gave some.
   */
  default List<MasterRow> judge(Point point, int round) {
    return List.of();
  }

  /**
   * Gives heuristics and relaxations their turns at a fractional point, and returns any cuts that
   * come of that.
   */
  default List<MasterRow> pass(Point point, int depth) {
    return List.of();
  }

  /** Both of these, where the turns come once in each node below the root. */
  default List<MasterRow> separateAndPass(Point point, int depth, int round) {
    List<MasterRow> cuts = new ArrayList<>(separate(point, depth, round));
    if (depth == 0 || round == 0) {
      cuts.addAll(pass(point, depth));
    }
    return cuts;
  }

  /** Hears that a node was branched, with its last point if the callbacks have seen that. */
  default void onBranching(Optional<Point> last) {}

  /** Whether the engine's own cuts should wait, because ours still raise the bound fast. */
  boolean isRising();

  /** Takes an integer point, whose design is recorded if it is feasible. */
  Enforcement enforce(Point point);

  /** The cost from which designs are of no interest; infinite if all are. */
  double cutoff();

  /**
   * Takes the engine's state, and returns whether it should go on.
   *
   * @param bound for the designs below the cutoff; infinite if there are none
   * @param work the engine's own so far, in the units of the run's work meter
   */
  boolean proceed(double bound, long nodes, long work);

  /**
   * Cuts that remove an integer point. Without any, it is <em>settled</em> if the best design costs
   * no more than the point, or if its own design has been taken. Otherwise it is undecided.
   */
  record Enforcement(List<MasterRow> cuts, boolean settled) {}
}
