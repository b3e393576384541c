package org.metricut.solver.internal.routing.ecmp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.routing.PurchaseMip;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.work.Deadline;

/**
 * Offers the incumbent designs for a routed setting, with more or less effort. Each way returns
 * what the setting's designs cost at least.
 */
final class Offering {
  private final RoutedSetting routed;
  private final SearchSpace given;
  private final Covering covering;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final long mostNodes;

  /** By setting, the bound that a brief MIP gave, so that it is not asked the same twice. */
  private final Map<IntArrayList, Double> priced = new HashMap<>();

  /** The best setting that was tried, whether or not it gave a design. */
  Scored nearest;

  Offering(
      RoutedSetting routed,
      SearchSpace given,
      Covering covering,
      Incumbent incumbent,
      Deadline deadline,
      long mostNodes) {
    this.mostNodes = mostNodes;
    this.routed = routed;
    this.given = given;
    this.covering = covering;
    this.incumbent = incumbent;
    this.deadline = deadline;
    nearest = Scored.of(routed, given);
  }

  /** Covers it link by link, and bounds it by the MIP's relaxation. */
  double relaxed(String origin) {
    PurchaseMip.Covered quick = linkByLink(origin);
    if (quick.isSettled(incumbent.cost())) {
      return quick.bound();
    }
    Double known = priced.get(key(routed.setting()));
    return known != null ? known : covering.relaxation(routed, quick);
  }

  /** Covers it link by link, and then by a brief MIP if that may do better than the best. */
  double briefly(String origin) {
    PurchaseMip.Covered quick = linkByLink(origin);
    // With no nodes allowed, a MIP runs only for a first design.
    return quick.isSettled(incumbent.cost()) || (mostNodes == 0 && incumbent.best().isPresent())
        ? quick.bound()
        : priced.computeIfAbsent(
            key(routed.setting()), key -> byMip(quick, PlainMip.Limits.brief(deadline), origin));
  }

  double byMip(PlainMip.Limits limits, String origin) {
    return byMip(linkByLink(origin), limits, origin);
  }

  private double byMip(PurchaseMip.Covered quick, PlainMip.Limits limits, String origin) {
    // A MIP that finds nothing below a cutoff in its time gives no bound. So the best setting's,
    // whose bound matters most, has none.
    boolean isBest =
        incumbent
            .best()
            .filter(
                best -> key(((EcmpWitness) best.witness).setting()).equals(key(routed.setting())))
            .isPresent();
    PurchaseMip.Covered covered =
        covering.byMip(routed, quick, isBest ? Double.POSITIVE_INFINITY : incumbent.cost(), limits);
    covered.design().ifPresent(design -> incumbent.offer(design, origin));
    return covered.bound();
  }

  private PurchaseMip.Covered linkByLink(String origin) {
    if (routed.score().beats(nearest.score(), 0)) {
      nearest = Scored.of(routed, given);
    }
    PurchaseMip.Covered quick = covering.linkByLink(routed);
    quick.design().ifPresent(design -> incumbent.offer(design, origin));
    return quick;
  }

  private IntArrayList key(MetricSetting setting) {
    return IntArrayList.wrap(setting.inService(routed.instance.arcs));
  }
}
