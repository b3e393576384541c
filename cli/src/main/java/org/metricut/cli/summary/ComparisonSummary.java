package org.metricut.cli.summary;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.report.internal.lists.ComparisonLists;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.result.PlanComparison;
import org.metricut.report.internal.words.ComparisonWords;
import org.metricut.report.internal.words.Conclusion;

/** What {@code compare} prints. */
public final class ComparisonSummary {
  private ComparisonSummary() {}

  public static void print(PrintWriter out, PlanComparison comparison, Warnings warnings) {
    Conclusion conclusion = ComparisonWords.of(comparison);
    out.println(StandardError.oneLine(conclusion.headline()) + ".");
    conclusion.sentences().forEach(out::println);
    warnings.print(out);
    out.println();
    TextTable.of(ComparisonLists.plans(comparison)).print(out);
    terms(out, "Settings that differ", ComparisonWords.settings(comparison));
    terms(out, "How to read this", ComparisonWords.notes(comparison));
    for (Listing list :
        List.of(ComparisonLists.differences(comparison), ComparisonLists.shared(comparison))) {
      if (!list.rows().isEmpty()) {
        heading(out, list.title());
        TextTable.of(list).print(out);
      }
    }
  }

  private static void terms(PrintWriter out, String title, Map<String, String> topics) {
    if (!topics.isEmpty()) {
      heading(out, title);
      TextTable table = new TextTable("ll");
      topics.forEach(table::row);
      table.print(out);
    }
  }

  private static void heading(PrintWriter out, String title) {
    out.println();
    out.println(title + ":");
  }
}
