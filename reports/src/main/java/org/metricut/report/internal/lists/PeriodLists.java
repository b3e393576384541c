package org.metricut.report.internal.lists;

import java.util.List;
import org.metricut.model.Problem;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.lists.Listing.Kind;
import org.metricut.report.internal.result.CardOrder;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.LinkResult;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.PlacedOrders;
import org.metricut.report.internal.result.SiteOrder;

/** What one period buys, in lists narrow enough for a terminal. */
public final class PeriodLists {
  private PeriodLists() {}

  public static Listing modules(DesignResult design, PeriodResult period) {
    Problem problem = design.problem();
    UnitLabels units = UnitLabels.of(problem.network());
    Listing list =
        new Listing("Modules")
            .column("Link", Kind.LINK)
            .column("From", Kind.TEXT)
            .column("To", Kind.TEXT)
            .column("Modules", Kind.TEXT)
            .money(units.money(), "Cost")
            .amounts(
                units.rate(), design.hasPeriods() ? "Before" : "Installed", "Retired", "Capacity")
            .column("Worst load", units.rate(), Kind.LOAD)
            .column("Needed for", Kind.TEXT)
            .column("Already ordered", Kind.TEXT);
    for (LinkResult order : period.orders()) {
      list.row(
          period.index(),
          order.link().id(),
          order.link().source(),
          order.link().target(),
          order.purchases(),
          order.cost(),
          order.before(),
          order.retired() > 0 ? order.retired() : Listing.NOTHING,
          order.capacity(),
          order.loads().worst(),
          Cause.words(order.causes(), problem),
          PlacedOrders.words(problem, period, order));
    }
    return list;
  }

  public static Listing cards(DesignResult design, PeriodResult period, List<SiteOrder> sites) {
    Listing list =
        new Listing("Line cards")
            .column("Site", Kind.TEXT)
            .column("Cards", Kind.TEXT)
            .money(UnitLabels.of(design.problem().network()).money(), "Cost")
            .column("For links", Kind.TEXT);
    for (SiteOrder site : sites) {
      for (CardOrder order : site.cards()) {
        if (site.period().index() == period.index()) {
          list.row(
              period.index(),
              site.node(),
              order.count() + " x " + order.card().name(),
              order.cost(),
              String.join(", ", site.linkIds()));
        }
      }
    }
    return list;
  }
}
