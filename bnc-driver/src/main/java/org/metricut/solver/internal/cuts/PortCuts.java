package org.metricut.solver.internal.cuts;

import java.util.List;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.SupplyColumns;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Residual capacity inequalities (Magnanti, Mirchandani and Vachani, 1993) on a node's ports of one
 * speed. Let U(m) say that a bundle at the node has its m-th new member, and let C be the node's
 * new cards, of at most K ports each. Any set T of members needs q = ⌈(|T| − free)/K⌉ cards, of
 * which the last gives only r = |T| − free − (q − 1)·K of its ports. So
 *
 * <pre>Σ T U(m) ≤ free + (q − 1)·K + r·(C − q + 1).</pre>
 *
 * <p>The most violated T is that of the members whose U is above the fractional part of C (Atamtürk
 * and Rajan, 2002). Without these cuts the LP pays for a card port by port.
 */
final class PortCuts implements CutFamily {
  private final List<SupplyColumns.Ports> sites;
  private final WorkMeter work;

  PortCuts(TreeContext context, Variables variables) {
    sites = variables.ports();
    work = context.work;
  }

  @Override
  public String name() {
    return Component.PORT.label();
  }

  @Override
  public void separate(CutRound round) {
    for (SupplyColumns.Ports site : sites) {
      separate(site, round);
    }
    work.spend(100L * sites.size());
  }

  private void separate(SupplyColumns.Ports site, CutRound round) {
    double[] value = round.point.value;
    double cards = 0;
    for (int j : site.cards()) {
      cards += value[j];
    }
    double full = Math.floor(cards + CutRound.LEAST_VIOLATION);
    double fraction = Math.max(0, cards - full);
    double rest = -site.free() - full * site.mostPorts();
    double used = rest;
    int[] counted = new int[site.bundles().size()];
    for (int b = 0; b < counted.length; b++) {
      List<SupplyColumns.Level> levels = site.bundles().get(b);
      double atLeast = 0;
      for (int i = levels.size() - 1; i >= 0 && counted[b] == 0; i--) {
        atLeast += value[levels.get(i).variable()];
        counted[b] = atLeast > fraction + CutRound.LEAST_VIOLATION ? levels.get(i).members() : 0;
      }
      for (SupplyColumns.Level level : levels) {
        used += Math.min(counted[b], level.members()) * value[level.variable()];
      }
      rest += counted[b];
    }
    if (rest <= 0
        || rest >= site.mostPorts()
        || used <= rest * fraction + CutRound.LEAST_VIOLATION) {
      return;
    }
    double[] dense = new double[value.length];
    for (int j : site.cards()) {
      dense[j] = rest;
    }
    for (int b = 0; b < counted.length; b++) {
      for (SupplyColumns.Level level : site.bundles().get(b)) {
        dense[level.variable()] = -Math.min(counted[b], level.members());
      }
    }
    work.spend(2L * dense.length);
    round.offer(MasterRow.of(dense, full * (rest - site.mostPorts()) - site.free(), name()));
  }
}
