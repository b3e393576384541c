package org.metricut.cli.summary;

import java.io.PrintWriter;
import java.util.List;
import org.metricut.cli.terminal.Warnings;
import org.metricut.report.internal.EstimateReport;
import org.metricut.report.internal.lists.MeasuredLists;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.MeasuredWords;
import org.metricut.solver.EstimateResult;

/** What {@code estimate} prints, and what {@code check} adds where loads were measured. */
public final class MeasuredSummary {
  private static final int MOST_LOADS = 5;
  private static final int MOST_CONTRADICTIONS = 10;

  private MeasuredSummary() {}

  public static void estimate(
      PrintWriter out, EstimateReport report, EstimateResult result, Warnings warnings) {
    PosedProblem posed = report.posed();
    Summaries.head(
        out,
        MeasuredWords.size(posed.problem().network()),
        MeasuredWords.ofEstimate(posed, result),
        warnings,
        MeasuredWords.assumptions(posed, result));
    details(out, report.measured());
  }

  static void check(PrintWriter out, PosedProblem posed, MeasuredLoads loads) {
    out.println();
    out.println(MeasuredWords.TITLE + ":");
    MeasuredWords.ofCheck(posed, loads).forEach(out::println);
    if (loads.comparison().isPresent()) {
      out.println();
      details(out, loads);
    }
  }

  private static void details(PrintWriter out, MeasuredLoads loads) {
    List<String> faults = MeasuredWords.contradictions(loads);
    if (!faults.isEmpty()) {
      out.println(
          "Measurements that contradict the others"
              + (faults.size() > MOST_CONTRADICTIONS ? " (--json lists all):" : ":"));
      TextTable lines = new TextTable("l");
      faults.stream().limit(MOST_CONTRADICTIONS).forEach(lines::row);
      lines.print(out);
      out.println();
    }
    long measured = loads.directions().stream().filter(way -> way.measured().isPresent()).count();
    if (measured > 0) {
      out.println("The loads that differ most (--report lists all):");
      TextTable.of(MeasuredLists.loads(loads, (int) Math.min(measured, MOST_LOADS))).print(out);
    }
  }
}
