package org.metricut.solver.internal.flows;

import java.util.Map;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * Splittable flows as the witness of a design. A dominated scenario borrows the routing of the one
 * that dominates it, unless it has its own.
 *
 * @param own routings by position among all the problem's scenarios
 */
public record SplittableWitness(
    Instance instance, SplittableFlows searched, Map<Integer, FixedRouting> own)
    implements Witness {
  @Override
  public double[] peakLoads() {
    if (own.isEmpty()) {
      return searched.peakLoads();
    }
    double[] peak = new double[instance.links];
    for (CompiledScenario scenario : instance.scenarios) {
      for (int link = 0; link < instance.graph.links; link++) {
        int e = scenario.firstLink() + link;
        peak[e] = Math.max(peak[e], instance.load(routingOf(scenario.index()), link));
      }
    }
    return peak;
  }

  private FixedRouting routingOf(int scenario) {
    return own.getOrDefault(scenario, searched.of(instance.dominating[scenario]));
  }

  @Override
  public double[] requiredCapacity() {
    return searched.requiredCapacity();
  }

  @Override
  public boolean fits(double[] capacity) {
    return searched.fit(capacity);
  }

  @Override
  public Solution toSolution(Design design) {
    return Solutions.of(instance, design, index -> Optional.of(routingOf(index)));
  }

  @Override
  public Optional<SplittableFlows> flows() {
    return Optional.of(searched);
  }
}
