package org.metricut.report.internal.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.metricut.report.internal.format.UnitLabels;

/**
 * What the JSON of a solve or a check says. What its release did not write is empty.
 *
 * @param spend what is to spend, discounted like the cost
 * @param links by id; none if there is no design
 * @param periods none if there is no design, and one without a name if the problem had none
 * @param settings by their keys in the JSON, each as text
 */
public record StoredResult(
    Path file,
    Outcome outcome,
    UnitLabels units,
    OptionalDouble cost,
    OptionalDouble spend,
    OptionalDouble gap,
    double discount,
    Map<String, StoredLink> links,
    List<StoredPeriod> periods,
    List<String> warnings,
    Map<String, String> settings) {

  /**
   * A solve's status, or whether the traffic fits capacities that are not chosen for their cost.
   */
  public enum Outcome {
    OPTIMAL("optimal"),
    FEASIBLE("not proved optimal"),
    INFEASIBLE("no design exists"),
    UNKNOWN("no design was found"),
    FAILED("the run failed"),
    FITS("the traffic fits"),
    DOES_NOT_FIT("the traffic does not fit"),
    UNDECIDED("the traffic is not known to fit");

    public final String words;

    Outcome(String words) {
      this.words = words;
    }
  }

  /** A link before anything is bought. */
  public record StoredLink(String source, String target, double installed) {}

  /** Its spend and the cost of its cards are not discounted. */
  public record StoredPeriod(
      String name, OptionalDouble spend, List<Bought> modules, double cardCost) {}

  /** Modules of one capacity for a link. Their name may be empty. */
  public record Bought(String link, double capacity, String name, double count, double unitCost) {}

  public boolean hasDesign() {
    return !periods.isEmpty();
  }

  /** The modules and cards of all periods, not discounted. Every release tells that. */
  public double equipmentCost() {
    return periods.stream()
        .mapToDouble(
            period ->
                period.cardCost()
                    + period.modules().stream().mapToDouble(m -> m.count() * m.unitCost()).sum())
        .sum();
  }
}
