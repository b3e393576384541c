package org.metricut.cli.summary;

import java.io.PrintWriter;
import java.util.List;
import org.metricut.cli.terminal.Warnings;
import org.metricut.report.internal.RiskReport;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.lists.RiskLists;
import org.metricut.report.internal.words.RiskWords;
import org.metricut.solver.RiskResult;

/** What {@code risk} prints. */
public final class RiskSummary {
  private static final int MOST_RISKS = 10;

  private static final int MOST_ELEMENTS = 5;

  private RiskSummary() {}

  public static void print(PrintWriter out, RiskReport report, Warnings warnings) {
    RiskResult result = report.result();
    Summaries.head(
        out,
        RiskWords.size(report.posed().problem()),
        RiskWords.conclusion(report.posed(), result),
        warnings,
        report.assumptions());
    RiskResult.Period worst = result.worst();
    boolean several = result.periods().size() > 1;
    if (several) {
      TextTable.of(RiskLists.periods(result)).print(out);
      out.println();
    }
    if (!worst.risks().isEmpty()) {
      out.println(
          "The failures that cause most hours"
              + (several ? " in period " + worst.name().orElseThrow() : "")
              + (worst.risks().size() > MOST_RISKS ? " (--json lists more):" : ":"));
      Listing culprits = RiskLists.culprits(worst, MOST_ELEMENTS);
      if (!culprits.rows().isEmpty()) {
        TextTable.of(culprits).print(out);
        out.println();
      }
      TextTable.of(RiskLists.risks(List.of(worst), MOST_RISKS)).print(out);
      out.println();
    }
    out.println(
        "Took %s in %s."
            .formatted(
                Figures.count(
                    result.periods().stream().mapToLong(RiskResult.Period::states).sum(), "state"),
                Figures.seconds(result.elapsed())));
  }
}
