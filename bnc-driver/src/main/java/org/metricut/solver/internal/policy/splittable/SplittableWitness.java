package org.metricut.solver.internal.policy.splittable;

import java.util.Map;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.flows.Solutions;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.Witness;

/**
 * Splittable flows as the witness of a design. A dominated scenario borrows the routing of the one
 * that dominates it, unless it has its own.
 *
 * @param own routings by position among all the problem's scenarios
 */
record SplittableWitness(
    Instance instance, SplittableFlows searched, Map<Integer, FixedRouting> own)
    implements Witness {
  @Override
  public double[] peakLoads() {
    return searched.peakLoads();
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
    return Solutions.of(
        instance,
        design,
        index -> Optional.of(own.getOrDefault(index, searched.of(instance.dominating[index]))));
  }

  @Override
  public Optional<SplittableFlows> flows() {
    return Optional.of(searched);
  }
}
