package org.metricut.report.internal.lists;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.MeasuredLoads;

/** The list of measured against simulated loads. */
public final class MeasuredLists {
  /** The digits of a load that are shown. A difference has no decimals beyond those. */
  private static final int DIGITS = 4;

  private MeasuredLists() {}

  /** The first few directions of links, which are those that differ most. */
  public static Listing loads(MeasuredLoads loads, int most) {
    String unit = UnitLabels.of(loads.problem().network()).rate();
    Listing list =
        new Listing("Measured loads")
            .column("Link", Listing.Kind.LINK)
            .column("From", Listing.Kind.TEXT)
            .column("To", Listing.Kind.TEXT)
            .column("Measured", unit, Listing.Kind.LOAD)
            .column("Simulated", unit, Listing.Kind.LOAD)
            .column("Difference", unit, Listing.Kind.LOAD)
            .column("Note", Listing.Kind.TEXT);
    for (MeasuredLoads.Direction way : loads.directions().stream().limit(most).toList()) {
      boolean measured = way.measured().isPresent();
      list.row(
          Listing.NO_PERIOD,
          way.link(),
          way.from(),
          way.to(),
          measured ? way.measured().getAsDouble() : Listing.NOTHING,
          way.load(),
          measured ? difference(way) : Listing.NOTHING,
          !measured ? "not measured" : way.doubted() ? "in doubt" : Listing.NOTHING);
    }
    return list.compact();
  }

  private static double difference(MeasuredLoads.Direction way) {
    BigDecimal larger = BigDecimal.valueOf(Math.max(way.load(), way.measured().orElse(0)));
    int decimals = Math.max(0, DIGITS - larger.precision() + larger.scale());
    return BigDecimal.valueOf(way.difference())
        .setScale(decimals, RoundingMode.HALF_UP)
        .doubleValue();
  }
}
