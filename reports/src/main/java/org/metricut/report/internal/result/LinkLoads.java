package org.metricut.report.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.Scenario;
import org.metricut.report.internal.format.Figures;
import org.metricut.verify.Verifier;

/**
 * A link's loads over some scenarios.
 *
 * @param normal the largest load while nothing fails
 * @param worst the largest load in any scenario
 * @param worstScenario the first scenario with that load; empty if the link is never used
 * @param utilization the largest share that a load takes of its own period's capacity; not a number
 *     on a link without any
 * @param breach the load that is furthest over its scenario's ceiling, which need not be the
 *     largest
 */
public record LinkLoads(
    double normal,
    double worst,
    Optional<Scenario> worstScenario,
    double utilization,
    Optional<Breach> breach) {
  /** Loads this close count as equal, so that rounding errors do not choose the worst scenario. */
  private static final double TIE = 1e-9;

  /** A load over its ceiling, and its share of the capacity. */
  public record Breach(Scenario scenario, double load, double utilization) {
    /** That share, such as "72%". */
    public String percent() {
      return Figures.percentOver(utilization, scenario.share());
    }

    private double excess() {
      return utilization / scenario.share();
    }
  }

  /** Takes one period's scenarios, with the link's load in each. */
  static LinkLoads of(List<Scenario> scenarios, double[] loads, double capacity) {
    double normal = 0;
    double worst = 0;
    for (int s = 0; s < loads.length; s++) {
      worst = Math.max(worst, loads[s]);
      normal = scenarios.get(s).isNormal() ? Math.max(normal, loads[s]) : normal;
    }
    Optional<Scenario> first = Optional.empty();
    for (int s = 0; s < loads.length && first.isEmpty(); s++) {
      if (loads[s] > 0 && loads[s] >= worst * (1 - TIE)) {
        first = Optional.of(scenarios.get(s));
      }
    }
    Optional<Breach> breach =
        IntStream.range(0, capacity > 0 ? loads.length : 0)
            .filter(s -> isOver(loads[s], capacity, scenarios.get(s)))
            .mapToObj(s -> new Breach(scenarios.get(s), loads[s], loads[s] / capacity))
            .reduce(LinkLoads::worse);
    return new LinkLoads(
        normal, worst, first, capacity > 0 ? worst / capacity : Double.NaN, breach);
  }

  /** Whether a load passes its scenario's ceiling, as the verifier judges that. */
  public static boolean isOver(double load, double capacity, Scenario scenario) {
    return load > scenario.share() * (1 + Verifier.DEFAULT_TOLERANCE) * capacity;
  }

  private static Breach worse(Breach earlier, Breach later) {
    return earlier.excess() >= later.excess() * (1 - TIE) ? earlier : later;
  }

  /** These together with those of a later period. */
  LinkLoads and(LinkLoads later) {
    return new LinkLoads(
        Math.max(normal, later.normal),
        Math.max(worst, later.worst),
        worst >= later.worst * (1 - TIE) ? worstScenario : later.worstScenario,
        Double.isNaN(utilization) || later.utilization > utilization
            ? later.utilization
            : utilization,
        Stream.concat(breach.stream(), later.breach.stream()).reduce(LinkLoads::worse));
  }

  /** The full name of the worst scenario. */
  public Optional<String> worstName() {
    return worstScenario.map(Scenario::name);
  }
}
