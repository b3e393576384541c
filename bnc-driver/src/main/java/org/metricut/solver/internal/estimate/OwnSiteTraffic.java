package org.metricut.solver.internal.estimate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.Demand;

/**
 * What a fit has made of the prior's traffic between an exit and its own site. No load shows that
 * traffic until the exit fails. Only the site's totals can, and operators count them with it or
 * without it.
 */
final class OwnSiteTraffic {
  /** Totals with room for less than this share of it leave it out. Few guesses are so far off. */
  private static final double LEFT_OUT = 0.25;

  /** Below this share, either the guess is poor or the totals count only some of it. */
  private static final double DOUBTFUL = 0.5;

  /** The part of a given demand that enters and leaves at one site. */
  record Part(int column, int site, double fraction) {}

  private final List<Part> parts;
  private final double[] fitted;

  /** By given demand, its amount if it had changed as the traffic between sites has. */
  private final double[] expected;

  /** Takes the fit by column. */
  OwnSiteTraffic(List<Demand> given, Prior prior, double[] fitted) {
    parts = prior.matrix.ownSiteParts();
    this.fitted = fitted;
    double before = 0;
    double after = 0;
    BitSet own = prior.matrix.ownSiteColumns();
    for (int k = own.nextClearBit(0); k < given.size(); k = own.nextClearBit(k + 1)) {
      before += given.get(k).volume();
      after += fitted[k];
    }
    double scale = after > 0 ? after / before : prior.scale;
    expected = given.stream().mapToDouble(demand -> scale * demand.volume()).toArray();
  }

  /**
   * The sites whose totals clearly leave it out. Where all sites together do, that also speaks for
   * those with too little of it to tell. Takes the value of each row, or NaN.
   */
  BitSet uncountedSites(Measurements measured, double[] values) {
    int nodes = measured.outside;
    double[] found = bySite(fitted, nodes);
    double[] wanted = bySite(expected, nodes);
    boolean mostly = Arrays.stream(found).sum() < LEFT_OUT * Arrays.stream(wanted).sum();
    BitSet sites = new BitSet();
    for (int site = 0; site < nodes; site++) {
      boolean hasTotal =
          values[measured.ingressRow(site)] >= 0 || values[measured.egressRow(site)] >= 0;
      sites.set(site, hasTotal && found[site] < (mostly ? 1 : LEFT_OUT) * wanted[site]);
    }
    return sites;
  }

  private double[] bySite(double[] amounts, int nodes) {
    double[] sums = new double[nodes];
    parts.forEach(part -> sums[part.site()] += part.fraction() * amounts[part.column()]);
    return sums;
  }

  /** The demands that have some of it at these sites. */
  IntStream at(BitSet sites) {
    return parts.stream().filter(part -> sites.get(part.site())).mapToInt(Part::column).distinct();
  }

  /** The demands that have some of it, and fell far below the prior. */
  IntStream farBelowPrior() {
    return parts.stream()
        .mapToInt(Part::column)
        .distinct()
        .filter(k -> fitted[k] < DOUBTFUL * expected[k]);
  }
}
