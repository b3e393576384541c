package org.metricut.solver.internal.routing.ecmp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpRouting;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;
import org.metricut.solver.internal.work.Deadline;

/**
 * Checks given capacities under shortest-path routing. The loads, and so the headroom, are exact.
 */
final class EcmpCheck {
  /** Links whose utilisations are this close limit the headroom together. */
  private static final double TIE = 1e-9;

  private final EcmpInstance instance;
  private final Problem problem;
  private final EcmpRouting routing;
  private final LoadTable loads;
  private final double[] capacity;

  /** Looks at a routing on these link capacities. */
  EcmpCheck(EcmpInstance instance, EcmpRouting routing, double[] capacity) {
    this.instance = instance;
    this.routing = routing;
    this.capacity = capacity;
    problem = instance.problem;
    loads = routing.loads();
  }

  /** The factor by which a scenario's traffic can grow. */
  double headroom(int scenario) {
    double most = 0;
    for (int r = 0; r < instance.arcs.resources; r++) {
      most = Math.max(most, utilization(r, scenario));
    }
    return loads.stranded(scenario) > 0 ? 0 : problem.scenarios().get(scenario).share() / most;
  }

  private double utilization(int resource, int scenario) {
    double load = loads.load(resource, scenario);
    return load > 0 ? load / capacity[instance.arcs.link(resource)] : 0;
  }

  /** The whole result. */
  Checked result(Design design, Deadline deadline) {
    List<CheckResult.ScenarioHeadroom> scenarios = new ArrayList<>();
    int binding = 0;
    for (Scenario scenario : problem.scenarios()) {
      double headroom = headroom(scenarios.size());
      boolean fits = headroom * (1 + Tolerances.PRECISION) >= 1;
      scenarios.add(new CheckResult.ScenarioHeadroom(scenario.name(), fits, headroom, headroom));
      if (headroom < scenarios.get(binding).headroom() * (1 - TIE)) {
        binding = scenarios.size() - 1;
      }
    }
    double least =
        scenarios.stream().mapToDouble(CheckResult.ScenarioHeadroom::headroom).min().orElseThrow();
    boolean routable = scenarios.stream().allMatch(CheckResult.ScenarioHeadroom::routable);
    int[] fullest = least > 0 && Double.isFinite(least) ? fullest(binding) : new int[0];
    Optional<Infeasibility> reason = Optional.empty();
    if (loads.stranded(binding) > 0) {
      reason = Optional.of(Overloads.stranded(problem, routing, binding));
    } else if (!routable && fullest.length > 0) {
      double size = capacity[instance.arcs.link(fullest[0])];
      reason = Optional.of(Overloads.overloaded(instance, loads, fullest[0], binding, size));
    }
    Solution solution = new Solution(design, Map.of());
    return new Checked(
        routable,
        true,
        Optional.empty(),
        least,
        least,
        List.copyOf(scenarios),
        Optional.of(scenarios.get(binding).scenario()).filter(name -> Double.isFinite(least)),
        Arrays.stream(fullest)
            .mapToObj(r -> problem.network().links().get(instance.arcs.networkLink(r)).id())
            .distinct()
            .toList(),
        solution,
        () -> solution,
        reason,
        deadline.elapsed());
  }

  private int[] fullest(int scenario) {
    double[] use =
        IntStream.range(0, instance.arcs.resources)
            .mapToDouble(r -> utilization(r, scenario))
            .toArray();
    double most = Arrays.stream(use).max().orElse(0);
    return IntStream.range(0, use.length).filter(r -> use[r] >= most * (1 - TIE)).toArray();
  }
}
