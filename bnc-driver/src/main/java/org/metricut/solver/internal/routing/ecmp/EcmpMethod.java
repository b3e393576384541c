package org.metricut.solver.internal.routing.ecmp;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.metricut.model.Problem;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.routing.Verdict;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpRouting;
import org.metricut.solver.internal.run.Run;

/**
 * Routers split traffic equally among the next hops of its shortest paths under the IGP metrics.
 */
public final class EcmpMethod implements RoutingMethod {
  /** Links times scenarios for one set of verdicts. More share more detours, but take memory. */
  private static final int MOST_LOADS = 1 << 20;

  /** It takes all settings. */
  @Override
  public void requireCompatible(SolverSettings settings) {}

  /** Each thread anneals a chain of its own. */
  @Override
  public int mostThreads(Instance instance) {
    return Integer.MAX_VALUE;
  }

  @Override
  public RoutingSearch open(Run run) {
    return new EcmpSearch(run);
  }

  /** It is one exact pass, which only an interrupt ends. */
  @Override
  public Checked check(Check check) {
    MetricSetting setting = MetricSetting.of(check.problem, check.design);
    EcmpInstance instance = new EcmpInstance(check.problem);
    Meter meter = new Meter(Thread.currentThread()::isInterrupted);
    EcmpRouting routing = new EcmpRouting(instance, setting.inService(instance.arcs), meter);
    return new EcmpCheck(instance, routing, check.capacity)
        .result(setting.addTo(check.design, check.problem.network()), check.deadline);
  }

  @Override
  public List<Verdict> verdicts(Check check) {
    EcmpInstance instance = new EcmpInstance(check.problem);
    int[] metrics = MetricSetting.of(check.problem, check.design).inService(instance.arcs);
    try {
      EcmpRouting routing =
          EcmpRouting.ofCombinations(instance, metrics, new Meter(check.deadline::passed));
      return Arrays.stream(new EcmpCheck(instance, routing, check.capacity).headrooms())
          .mapToObj(headroom -> EcmpCheck.fits(headroom) ? Verdict.FITS : Verdict.FAILS)
          .toList();
    } catch (Meter.Stopped stopped) {
      return Collections.nCopies(check.problem.scenarios().size(), Verdict.UNDECIDED);
    }
  }

  @Override
  public int verdictsAtOnce(Problem problem) {
    return Math.max(1, MOST_LOADS / Math.max(1, problem.network().links().size()));
  }

  /** A link that comes back may draw more traffic than it can carry. */
  @Override
  public boolean gainsFromLinks() {
    return false;
  }
}
