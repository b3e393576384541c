package org.metricut.report.internal.lists;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.metricut.report.internal.format.RiskFigures;
import org.metricut.solver.RiskResult;

/** The lists of an analysis of risk. */
public final class RiskLists {
  private RiskLists() {}

  /** Each period's answer. */
  public static Listing periods(RiskResult result) {
    Listing list =
        new Listing("Periods")
            .column("Period", Listing.Kind.PERIOD)
            .column("The traffic does not fit for", Listing.Kind.TEXT)
            .column("Availability, at least", Listing.Kind.TEXT);
    for (RiskResult.Period period : result.periods()) {
      list.row(
          Listing.NO_PERIOD,
          period.name().orElse(Listing.NOTHING),
          RiskFigures.hours(period),
          RiskFigures.availability(period));
    }
    return list.compact();
  }

  /** The first few elements that are down in most of a period's hours. */
  public static Listing culprits(RiskResult.Period period, int most) {
    Listing list =
        new Listing("Culprits")
            .column("Down, alone or with others", Listing.Kind.TEXT)
            .column("Hours a year", Listing.Kind.LOAD)
            .column("Share of all", Listing.Kind.SHARE);
    period.hoursByElement().entrySet().stream()
        .filter(element -> element.getValue() > 0)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(most)
        .forEach(
            element ->
                list.row(
                    Listing.NO_PERIOD,
                    element.getKey(),
                    element.getValue(),
                    element.getValue() / period.hoursPerYear()));
    return list;
  }

  /** The first few bad states of some periods. */
  public static Listing risks(List<RiskResult.Period> periods, int most) {
    Listing list =
        new Listing("Failures")
            .column("Period", Listing.Kind.PERIOD)
            .column("Down, with all else up", Listing.Kind.TEXT)
            .column("Hours a year", Listing.Kind.LOAD)
            .column("Would fit at", Listing.Kind.SHARE)
            .column("Note", Listing.Kind.TEXT);
    for (RiskResult.Period period : periods) {
      for (RiskResult.Risk risk : period.risks().stream().limit(most).toList()) {
        double headroom = risk.headroom().orElse(Double.NaN);
        list.row(
            Listing.NO_PERIOD,
            periods.size() > 1 ? period.name().orElseThrow() : Listing.NOTHING,
            RiskFigures.failed(risk),
            risk.hoursPerYear(),
            // Rounded down, so that what does not fit never reads 100%.
            headroom > 0 ? Math.floor(100 * headroom + 1e-9) / 100 : Listing.NOTHING,
            headroom == 0 ? "cut off" : Listing.NOTHING);
      }
    }
    return list.compact();
  }

  /**
   * The rates that were used, with the elements that are down in most of a period's hours first.
   */
  public static Listing elements(RiskResult result, RiskResult.Period period) {
    Listing list =
        new Listing("Rates")
            .column("Fibre, link or node", Listing.Kind.TEXT)
            .column("Failures a year", Listing.Kind.LOAD)
            .column("Repair", "h", Listing.Kind.LOAD)
            .column("Down in bad hours", Listing.Kind.LOAD);
    ToDoubleFunction<RiskResult.Element> hours =
        element -> period.hoursByElement().getOrDefault(element.name(), 0.0);
    result.elements().stream()
        .sorted(Comparator.comparingDouble(hours).reversed())
        .forEach(
            element ->
                list.row(
                    Listing.NO_PERIOD,
                    element.name(),
                    element.failuresPerYear(),
                    element.repairHours(),
                    hours.applyAsDouble(element)));
    return list;
  }
}
