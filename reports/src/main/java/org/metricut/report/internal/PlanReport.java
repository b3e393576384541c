package org.metricut.report.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.table.CsvWriter;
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

/** The outcome of a solve, a check or a tuning. */
public final class PlanReport implements Content {
  private final PosedProblem posed;
  private final Supplier<Optional<DesignResult>> design;
  private final Supplier<Conclusion> conclusion;
  private final Supplier<FirstPage> findFirstPage;
  private final Function<FirstPage, HtmlReport> html;
  private final Supplier<JsonObject> json;
  private final Optional<MeasuredLoads> measured;
  private @Nullable FirstPage firstPage;

  private PlanReport(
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
  public static PlanReport of(PosedProblem asked, SolveResult result, Optional<Duration> wait) {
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
    return new PlanReport(
        posed,
        () -> design,
        () -> Conclusion.of(posed, result, design),
        () -> FirstPage.of(posed, result, design, wait),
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
  public static PlanReport of(
      PosedProblem posed, CheckResult result, int threads, Optional<Duration> wait) {
    CheckedLoads loads = new CheckedLoads(posed.problem(), result, threads);
    Optional<MeasuredLoads> measured = MeasuredLoads.of(posed.problem());
    return new PlanReport(
        posed,
        () -> Optional.of(loads.onShortestRoutes()),
        () -> Conclusion.of(posed, result, loads.onShortestRoutes()),
        () -> FirstPage.of(posed, result, loads.onShortestRoutes(), wait),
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
  public static PlanReport of(
      PosedProblem asked, TuneResult result, int threads, Optional<Duration> wait) {
    PosedProblem posed = asked.tuned(true);
    DesignResult design = DesignResult.of(posed.problem(), result.check().solution(), threads);
    return new PlanReport(
        posed,
        () -> Optional.of(design),
        () -> Conclusion.of(posed, result, design),
        () -> FirstPage.of(posed, result, design, wait),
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

  @Override
  public JsonObject json() {
    JsonObject result = json.get().put("settings", ResultJson.settings(posed.problem()));
    return measured.map(loads -> MeasuredJson.addTo(result, loads)).orElse(result);
  }

  @Override
  public String html() {
    return html.apply(firstPage()).page();
  }

  @Override
  public Optional<Supplier<byte[]>> workbook() {
    return ifDesigned(found -> ResultWorkbook.of(posed, firstPage(), conclusion(), found).bytes());
  }

  @Override
  public Optional<Supplier<byte[]>> csv() {
    return ifDesigned(found -> Content.utf8(out -> LinkCsv.write(new CsvWriter(out), found)));
  }

  @Override
  public String lack() {
    return "there is no design to write";
  }

  /** Found once, and only for the files that show it, as it takes a check of its own. */
  private FirstPage firstPage() {
    if (firstPage == null) {
      firstPage = findFirstPage.get();
    }
    return firstPage;
  }

  private Optional<Supplier<byte[]>> ifDesigned(Function<DesignResult, byte[]> make) {
    return design().map(found -> () -> make.apply(found));
  }
}
