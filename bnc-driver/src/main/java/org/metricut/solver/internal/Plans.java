package org.metricut.solver.internal;

import org.metricut.oracle.internal.Effort;
import org.metricut.solver.Component;
import org.metricut.solver.OracleMode;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Tune;

/** How hard to look for cuts in each place. */
final class Plans {
  private final SolverSettings settings;
  private final int nodes;
  private final int scenarios;
  private final boolean continuous;

  Plans(Instance instance, SolverSettings settings) {
    this.settings = settings;
    nodes = instance.graph.nodes;
    scenarios = instance.searched.size();
    continuous = instance.linear || instance.hasRoutingCost;
  }

  /** For the heuristics' designs, which mostly differ little from one that fits. */
  static Effort designEffort(SolverSettings settings) {
    return effort(settings, 0, Tune.i("dRounds", 1), true);
  }

  private static Effort effort(SolverSettings settings, int phases, int rounds, boolean exact) {
    boolean fptas = !settings.disabled().contains(Component.FPTAS);
    return settings.oracle() == OracleMode.FPTAS
        ? new Effort(fptas ? 8 * phases : 0, 0, exact)
        : new Effort(fptas ? phases : 0, rounds, exact);
  }

  Separation.Plan root() {
    return new Separation.Plan(
        Tune.d("rEff", 1e-3),
        Tune.i("rCuts", 50),
        true,
        (int) (Tune.d("rWalks", 2) * Math.max(nodes, Math.min(scenarios, 4 * nodes))),
        Tune.i("rCon", 20),
        effort(settings, Tune.i("rPhases", 1), Tune.i("rRounds", 2), Tune.on("rExact", true)),
        Tune.i("rViol", 20),
        Tune.i("rCalls", 1000),
        Tune.i("rAsk", 50));
  }

  Separation.Plan node(int depth, int round, boolean nested) {
    boolean search =
        round < Tune.i("nSearchRounds", 1) && depth <= Tune.i("nDepth", 1000) && !nested;
    return new Separation.Plan(
        Tune.d("nEff", 2e-2),
        Tune.i("nCuts", 15),
        search && Tune.on("nPool", true),
        search ? (int) (Tune.d("nWalks", 0.25) * nodes) : 0,
        search ? Tune.i("nCon", 1) : 0,
        effort(settings, Tune.i("nPhases", 1), Tune.i("nRounds", 2), Tune.on("nExact", false)),
        Tune.i("nViol", 2),
        round < Tune.i("nAskRounds", 100) ? Tune.i("nCalls", 4) : 0,
        Tune.i("nAsk", 0));
  }

  /**
   * Real variables would creep towards feasibility under approximate lengths, so they get exact
   * ones.
   */
  Separation.Plan design(boolean exactOnly) {
    return new Separation.Plan(
        1e-5,
        Tune.i("eCuts", 10),
        false,
        0,
        0,
        continuous || exactOnly
            ? new Effort(0, 0, true)
            : effort(settings, Tune.i("ePhases", 1), Tune.i("dRounds", 1), true),
        Tune.i("eViol", 3),
        Integer.MAX_VALUE,
        0);
  }
}
