package org.metricut.cli.output;

import java.io.PrintWriter;
import java.util.List;
import org.metricut.cli.output.Listing.Kind;
import org.metricut.model.Problem;

/** The order list of a summary: for each period its modules, and then its cards. */
final class OrderSummary {
  private OrderSummary() {}

  static void print(PrintWriter out, Plan plan) {
    List<SiteOrder> sites = plan.cards().isEmpty() ? List.of() : SiteOrder.of(plan);
    for (PeriodPlan period : plan.periods()) {
      String when = plan.hasPeriods() ? " in period " + period.name() : "";
      out.println();
      if (period.orders().isEmpty() && period.cards().isEmpty()) {
        out.println("Nothing needs to be bought" + when + ".");
      }
      if (!period.orders().isEmpty()) {
        out.println(
            "Buy on %s of %s%s:"
                .formatted(
                    period.orders().size(), Figures.count(plan.links().size(), "link"), when));
        modules(plan, period).compact().print(out);
      }
      if (!period.cards().isEmpty()) {
        out.println("Line cards" + when + ":");
        cards(plan, period, sites).print(out);
      }
    }
    if (plan.hasUnprovedNeeds()) {
      out.println(Cause.NOT_PROVED);
    }
  }

  private static Listing modules(Plan plan, PeriodPlan period) {
    Problem problem = plan.problem();
    UnitLabels units = UnitLabels.of(problem.network());
    Listing list =
        new Listing("Modules")
            .column("Link", Kind.LINK)
            .column("From", Kind.TEXT)
            .column("To", Kind.TEXT)
            .column("Modules", Kind.TEXT)
            .money(units.money(), "Cost")
            .amounts(
                units.rate(), plan.hasPeriods() ? "Before" : "Installed", "Retired", "Capacity")
            .column("Worst load", units.rate(), Kind.LOAD)
            .column("Needed for", Kind.TEXT);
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
          Cause.words(order.causes(), problem));
    }
    return list;
  }

  private static Listing cards(Plan plan, PeriodPlan period, List<SiteOrder> sites) {
    Listing list =
        new Listing("Line cards")
            .column("Site", Kind.TEXT)
            .column("Cards", Kind.TEXT)
            .money(UnitLabels.of(plan.problem().network()).money(), "Cost")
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
