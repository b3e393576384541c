package org.metricut.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.html.HtmlReport;
import org.metricut.report.internal.json.MeasuredJson;
import org.metricut.report.internal.json.ResultJson;
import org.metricut.report.internal.result.CheckedLoads;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.sheets.LinkCsv;
import org.metricut.report.internal.sheets.ResultWorkbook;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.FirstPage;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;

/**
 * The outcome of a solve, a check or a tuning, ready to be written. Each file is written whole or
 * not at all, and a fault in writing is an {@link InputException}. It is not thread-safe.
 *
 * <pre>{@code
 * PosedProblem posed = PosedProblem.of("backbone", problem, data.unread());
 * Report report = Report.of(posed, Solver.solve(problem));
 * report.writeHtml(Path.of("backbone.html"));
 * }</pre>
 */
public final class Report {
  private final PosedProblem posed;
  private final Supplier<Optional<DesignResult>> design;
  private final Supplier<Conclusion> conclusion;
  private final Supplier<FirstPage> findFirstPage;
  private final Function<FirstPage, HtmlReport> html;
  private final Supplier<JsonObject> json;
  private final Optional<MeasuredLoads> measured;
  private @Nullable FirstPage firstPage;

  private Report(
      PosedProblem posed,
      Supplier<Optional<DesignResult>> design,
      Supplier<Conclusion> conclusion,
      Supplier<FirstPage> findFirstPage,
      Function<FirstPage, HtmlReport> html,
      Supplier<JsonObject> json,
      Optional<MeasuredLoads> measured) {
    this.posed = posed;
    this.design = design;
    this.conclusion = conclusion;
    this.findFirstPage = findFirstPage;
    this.html = html;
    this.json = json;
    this.measured = measured;
  }

  /** That of a solve. The doubts about its design and its search join the warnings. */
  public static Report of(PosedProblem asked, SolveResult result) {
    Problem problem = asked.problem();
    Optional<Solution> solution = result.solution();
    PosedProblem posed =
        asked
            .warned(solution.map(found -> problem.warnings(found.design())).orElse(List.of()))
            .warned(result.warnings());
    Optional<DesignResult> design =
        solution.map(
            found ->
                DesignResult.of(
                    problem, found, result.verification().orElseThrow(), result.needs()));
    return new Report(
        posed,
        () -> design,
        () -> Conclusion.of(posed, result, design),
        () -> FirstPage.of(posed, result, design),
        first -> HtmlReport.solve(posed, result, design, first),
        () -> ResultJson.solve(posed, result, design),
        Optional.empty());
  }

  /**
   * That of a check. Programs get the loads of least congestion, and people those on the shortest
   * routes.
   *
   * @param posed {@linkplain PosedProblem#on on} the design that was checked
   * @param threads those that add up the loads
   */
  public static Report of(PosedProblem posed, CheckResult result, int threads) {
    CheckedLoads loads = new CheckedLoads(posed.problem(), result, threads);
    Optional<MeasuredLoads> measured = MeasuredLoads.of(posed.problem());
    return new Report(
        posed,
        () -> Optional.of(loads.onShortestRoutes()),
        () -> Conclusion.of(posed, result, loads.onShortestRoutes()),
        () -> FirstPage.of(posed, result, loads.onShortestRoutes()),
        first -> HtmlReport.check(posed, result, loads.onShortestRoutes(), first, measured),
        () -> ResultJson.check(posed, result, loads.leastCongested()),
        measured);
  }

  /**
   * That of a tuning.
   *
   * @param asked {@linkplain PosedProblem#on on} the design whose metrics were tuned
   * @param threads those that add up the loads
   */
  public static Report of(PosedProblem asked, TuneResult result, int threads) {
    PosedProblem posed = asked.tuned(true);
    DesignResult design = DesignResult.of(posed.problem(), result.check().solution(), threads);
    return new Report(
        posed,
        () -> Optional.of(design),
        () -> Conclusion.of(posed, result, design),
        () -> FirstPage.of(posed, result, design),
        first -> HtmlReport.tune(posed, result, design, first),
        () -> ResultJson.tune(posed, result, design),
        Optional.empty());
  }

  /** The problem, with all the warnings that the files show. */
  public PosedProblem posed() {
    return posed;
  }

  /** The design as people are shown it. Empty if a solve found none. */
  public Optional<DesignResult> design() {
    return design.get();
  }

  /** In a check, the measured loads beside simulated ones, if any are measured. */
  public Optional<MeasuredLoads> measured() {
    return measured;
  }

  public Conclusion conclusion() {
    return conclusion.get();
  }

  /** A new object, to which the caller may add. */
  public JsonObject json() {
    JsonObject result = json.get();
    return measured.map(loads -> MeasuredJson.addTo(result, loads)).orElse(result);
  }

  /** Writes the report with a map, as one file that opens offline. */
  public void writeHtml(Path file) {
    html.apply(firstPage()).write(file);
  }

  /** Writes the spend, the order lists and the loads. It needs a {@link #design}. */
  public void writeWorkbook(Path file) {
    DesignResult found = designFor(file);
    ResultWorkbook.of(posed, firstPage(), conclusion(), found).write(file);
  }

  /** Writes each link's modules and loads as CSV. It needs a {@link #design}. */
  public void writeLinks(Path file) {
    LinkCsv.write(file, designFor(file));
  }

  /** Found once, and only for the files that show it, as it takes a check of its own. */
  private FirstPage firstPage() {
    if (firstPage == null) {
      firstPage = findFirstPage.get();
    }
    return firstPage;
  }

  private DesignResult designFor(Path file) {
    return design().orElseThrow(() -> new InputException(file + ": there is no design to write"));
  }
}
