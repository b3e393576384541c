package org.metricut.cli.summary;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.metricut.model.Link;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.lists.PeriodLists;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.SiteOrder;
import org.metricut.report.internal.words.TunedMetrics;

/** The end of a summary: what to buy, and which metrics to set. */
final class WorkOrders {
  private WorkOrders() {}

  /** For each period its modules, and then its cards. */
  static void orders(PrintWriter out, DesignResult design) {
    List<SiteOrder> sites = design.cards().isEmpty() ? List.of() : SiteOrder.of(design);
    for (PeriodResult period : design.periods()) {
      String when = design.hasPeriods() ? " in period " + period.name() : "";
      out.println();
      if (period.orders().isEmpty() && period.cards().isEmpty()) {
        out.println(
            (design.verification().feasible() ? "Nothing needs to be bought" : "Nothing is bought")
                + when
                + ".");
      }
      if (!period.orders().isEmpty()) {
        out.println(
            "Buy on %s of %s%s:"
                .formatted(
                    period.orders().size(), Figures.count(design.links().size(), "link"), when));
        TextTable.of(PeriodLists.modules(design, period).compact()).print(out);
      }
      if (!period.cards().isEmpty()) {
        out.println("Line cards" + when + ":");
        TextTable.of(PeriodLists.cards(design, period, sites)).print(out);
      }
    }
    if (design.hasUnprovedNeeds()) {
      out.println(Cause.NOT_PROVED);
    }
  }

  static void metrics(PrintWriter out, TunedMetrics tuned) {
    Map<String, String> costs = tuned.costs();
    List<TunedMetrics.Row> rows = tuned.rows();
    if (!costs.isEmpty()) {
      out.println();
      out.println("Cost of the best design found:");
      TextTable table = new TextTable("lr");
      costs.forEach(table::row);
      table.print(out);
    }
    out.println();
    out.println(tuned.title() + (rows.isEmpty() ? "." : ":"));
    if (!rows.isEmpty()) {
      TextTable table = new TextTable("lllrrl").row("Link", "From", "To", "Old", "New");
      for (TunedMetrics.Row row : rows) {
        Link link = row.link();
        table.row(
            link.id(),
            link.source(),
            link.target(),
            row.before().toString(),
            row.after().toString(),
            row.isNew() ? "new link" : "");
      }
      table.print(out);
      if (rows.stream()
          .flatMap(row -> Stream.of(row.before(), row.after()))
          .anyMatch(metric -> metric.forward() != metric.reverse())) {
        out.println("Of two metrics, the first leads from From to To, and the second back.");
      }
    }
  }
}
