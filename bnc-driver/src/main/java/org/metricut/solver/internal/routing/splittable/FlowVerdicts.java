package org.metricut.solver.internal.routing.splittable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.OracleAnswer;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Verdict;
import org.metricut.solver.internal.strategy.Strategist;

/** Decides scenarios one by one, with the tolerance of {@link Headroom}, but seeks no headroom. */
final class FlowVerdicts {
  private final Instance instance;
  private final RoutabilityOracle oracle;
  private final double[][] usable;

  /** Where the oracle starts: the first routing that fits. Most others differ little from it. */
  private @Nullable FixedRouting start;

  FlowVerdicts(Check check) {
    instance = new Instance(check.problem, check.capacity);
    usable =
        instance.usable(
            Arrays.stream(check.capacity).map(own -> own * (1 + ScenarioGrowth.MARGIN)).toArray());
    // Paths over large links leave the most room.
    double[] preference = Arrays.stream(usable[0]).map(own -> own > 0 ? 1 / own : 1).toArray();
    oracle =
        FlowOracles.single(
            instance,
            Strategist.USUAL.oracle(instance),
            preference,
            new Meter(check.deadline::passed));
  }

  List<Verdict> all() {
    List<Verdict> verdicts = new ArrayList<>();
    try {
      instance.scenarios.forEach(scenario -> verdicts.add(decide(scenario)));
    } catch (Meter.Stopped stopped) {
      verdicts.addAll(
          Collections.nCopies(instance.scenarios.size() - verdicts.size(), Verdict.UNDECIDED));
    }
    return verdicts;
  }

  private Verdict decide(CompiledScenario scenario) {
    double[] room = usable[scenario.ceilingIndex()];
    OracleAnswer answer =
        oracle.decide(
            scenario.traffic(), room, start, new double[room.length], ScenarioGrowth.DECIDING);
    if (answer.fits()) {
      start = start == null ? answer.routing() : start;
      return Verdict.FITS;
    }
    return answer.metric() == null ? Verdict.UNDECIDED : Verdict.FAILS;
  }
}
