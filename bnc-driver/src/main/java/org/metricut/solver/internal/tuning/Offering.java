package org.metricut.solver.internal.tuning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.work.Deadline;

/**
 * Offers the incumbent designs for a walker's setting, with more or less effort. Each way returns
 * what the setting's designs cost at least.
 */
final class Offering {
  private final Walker walker;
  private final Freedom given;
  private final Covering covering;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final long mostNodes;

  /** By setting, the bound that a brief MIP gave, so that it is not asked the same twice. */
  private final Map<IntArrayList, Double> priced = new HashMap<>();

  /** The best setting that was tried, whether or not it gave a design. */
  Scored nearest;

  Offering(
      Walker walker,
      Freedom given,
      Covering covering,
      Incumbent incumbent,
      Deadline deadline,
      long mostNodes) {
    this.mostNodes = mostNodes;
    this.walker = walker;
    this.given = given;
    this.covering = covering;
    this.incumbent = incumbent;
    this.deadline = deadline;
    nearest = Scored.of(walker, given);
  }

  /** Covers it link by link, and bounds it by the MIP's relaxation. */
  double relaxed(String origin) {
    Covering.Covered quick = linkByLink(origin);
    if (quick.isSettled(incumbent.cost())) {
      return quick.bound();
    }
    Double known = priced.get(key(walker.setting()));
    return known != null ? known : covering.relaxation(walker, quick);
  }

  /** Covers it link by link, and then by a brief MIP if that may do better than the best. */
  double briefly(String origin) {
    Covering.Covered quick = linkByLink(origin);
    // With no nodes allowed, a MIP runs only for a first design.
    return quick.isSettled(incumbent.cost()) || (mostNodes == 0 && incumbent.best().isPresent())
        ? quick.bound()
        : priced.computeIfAbsent(
            key(walker.setting()), key -> byMip(quick, PlainMip.Limits.brief(deadline), origin));
  }

  double byMip(PlainMip.Limits limits, String origin) {
    return byMip(linkByLink(origin), limits, origin);
  }

  private double byMip(Covering.Covered quick, PlainMip.Limits limits, String origin) {
    // A MIP that finds nothing below a cutoff in its time gives no bound. So the best setting's,
    // whose bound matters most, has none.
    boolean isBest =
        incumbent
            .best()
            .filter(
                best -> key(((EcmpWitness) best.witness).setting()).equals(key(walker.setting())))
            .isPresent();
    Covering.Covered covered =
        covering.byMip(walker, quick, isBest ? Double.POSITIVE_INFINITY : incumbent.cost(), limits);
    covered.design().ifPresent(design -> incumbent.offer(design, origin));
    return covered.bound();
  }

  private Covering.Covered linkByLink(String origin) {
    if (walker.score().beats(nearest.score(), 0)) {
      nearest = Scored.of(walker, given);
    }
    Covering.Covered quick = covering.linkByLink(walker);
    quick.design().ifPresent(design -> incumbent.offer(design, origin));
    return quick;
  }

  private IntArrayList key(Setting setting) {
    return IntArrayList.wrap(setting.inService(walker.instance.arcs));
  }
}
