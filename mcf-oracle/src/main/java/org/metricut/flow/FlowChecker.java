package org.metricut.flow;

import java.util.ArrayList;
import java.util.List;

/**
 * Derives a result's value and upper bound again from its paths and lengths. It reads only the
 * public API and shares no code with the algorithms, down to having its own shortest paths.
 */
public final class FlowChecker {
  /**
   * What the certificates prove.
   *
   * @param value the value of the paths
   * @param upperBound the bound that the lengths give
   * @param faults each way in which the certificates are invalid or differ from the result's claims
   */
  public record Report(double value, double upperBound, List<String> faults) {
    /** Copies the list. */
    public Report {
      faults = List.copyOf(faults);
    }

    /** Whether there is no fault. */
    public boolean isValid() {
      return faults.isEmpty();
    }
  }

  private FlowChecker() {}

  /** Checks both certificates, to a relative tolerance of 10⁻⁹. */
  public static Report check(FlowResult result) {
    List<String> faults = new ArrayList<>();
    PathAudit paths = new PathAudit(result.problem(), result.paths(), faults);
    paths.compareWith(result);
    double bound =
        new LengthAudit(result.problem(), result::length, result::budgetPrice, faults).bound();
    PathAudit.compare("the upper bound", result.upperBound(), bound, 0, faults);
    return new Report(paths.value(), bound, faults);
  }
}
