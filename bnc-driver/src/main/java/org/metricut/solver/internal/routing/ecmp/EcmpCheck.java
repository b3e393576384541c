package org.metricut.solver.internal.routing.ecmp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Problem;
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
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EcmpCheck(EcmpInstance instance, EcmpRouting routing, double[] capacity) {
  /** Links whose utilisations are this close limit the headroom together. */
  private static final double TIE = 1e-9;

  /** The factor by which a scenario's traffic can grow. */
  double headroom(int scenario) {
    double most = Arrays.stream(utilizations(scenario)).max().orElse(0);
    double ceiling = instance.problem.scenarios().get(scenario).share();
    return routing.loads().stranded(scenario) > 0 ? 0 : ceiling / most;
  }

  static boolean fits(double headroom) {
    return headroom * (1 + Tolerances.PRECISION) >= 1;
  }

  /** The headroom of each scenario. */
  double[] headrooms() {
    return IntStream.range(0, instance.problem.scenarios().size())
        .mapToDouble(this::headroom)
        .toArray();
  }

  private double[] utilizations(int scenario) {
    double[] use = new double[instance.arcs.resources];
    for (int r = 0; r < use.length; r++) {
      double load = routing.loads().load(r, scenario);
      use[r] = load > 0 ? load / capacity[instance.arcs.link(r)] : 0;
    }
    return use;
  }

  /** The whole result. */
  Checked result(Design design, Deadline deadline) {
    Problem problem = instance.problem;
    LoadTable loads = routing.loads();
    List<CheckResult.ScenarioHeadroom> scenarios = new ArrayList<>();
    double[] headroom = headrooms();
    int binding = 0;
    for (int s = 0; s < headroom.length; s++) {
      String name = problem.scenarios().get(s).name();
      scenarios.add(
          new CheckResult.ScenarioHeadroom(name, fits(headroom[s]), headroom[s], headroom[s]));
      binding = headroom[s] < headroom[binding] * (1 - TIE) ? s : binding;
    }
    double least = Arrays.stream(headroom).min().orElseThrow();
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
    double[] use = utilizations(scenario);
    double most = Arrays.stream(use).max().orElse(0);
    return IntStream.range(0, use.length).filter(r -> use[r] >= most * (1 - TIE)).toArray();
  }
}
