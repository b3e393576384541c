package org.metricut.solver.internal.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/** A splittable routing for each searched scenario. Immutable. */
public final class SplittableFlows {
  private final Instance instance;
  private final FixedRouting[] routings;

  /** Takes the routings in the order of {@link Instance#searched}. */
  public SplittableFlows(Instance instance, FixedRouting... routings) {
    this.instance = instance;
    this.routings = routings.clone();
  }

  /** The routing of a searched scenario. */
  public FixedRouting of(int searched) {
    return routings[searched];
  }

  /** Each link's largest load. */
  public double[] peakLoads() {
    return largest(scenario -> 1);
  }

  /** The capacity that each link needs for these loads, under the scenarios' ceilings. */
  public double[] requiredCapacity() {
    return largest(CompiledScenario::ceiling);
  }

  private double[] largest(ToDoubleFunction<CompiledScenario> divisor) {
    double[] largest = new double[instance.links];
    for (int s = 0; s < routings.length; s++) {
      double by = divisor.applyAsDouble(instance.searched.get(s));
      int first = instance.searched.get(s).firstLink();
      for (int e = 0; e < instance.graph.links; e++) {
        largest[first + e] = Math.max(largest[first + e], instance.load(routings[s], e) / by);
      }
    }
    return largest;
  }

  /** For each link that is used, the first scenario that needs most of it. */
  public List<CompiledScenario> neediest() {
    double[] most = requiredCapacity();
    List<CompiledScenario> neediest = new ArrayList<>();
    for (int s = 0; s < routings.length; s++) {
      CompiledScenario scenario = instance.searched.get(s);
      for (int e = 0; e < instance.graph.links; e++) {
        double needed = instance.load(routings[s], e) / scenario.ceiling();
        if (needed > 0 && needed == most[scenario.firstLink() + e]) {
          neediest.add(scenario);
          most[scenario.firstLink() + e] = 0;
        }
      }
    }
    return neediest;
  }

  /** Whether every routing is within these link capacities, under its scenario's ceiling. */
  public boolean fit(double[] capacity) {
    double[][] usable = instance.usable(capacity);
    for (int s = 0; s < routings.length; s++) {
      CompiledScenario scenario = instance.searched.get(s);
      if (!routings[s].fits(scenario.traffic(), usable[scenario.ceilingIndex()])) {
        return false;
      }
    }
    return true;
  }
}
