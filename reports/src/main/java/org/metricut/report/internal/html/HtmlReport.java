package org.metricut.report.internal.html;

import java.io.StringWriter;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.format.Resources;
import org.metricut.report.internal.json.Checksums;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.FirstPage;
import org.metricut.report.internal.words.MeasuredWords;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;

/** The report: one HTML file that holds its style, script and data, and can load nothing. */
public final class HtmlReport {
  private static final List<String> SCRIPTS =
      List.of(
          "common.js",
          "symbols.js",
          "labels.js",
          "view.js",
          "map.js",
          "lists.js",
          "tables.js",
          "detail.js",
          "demands.js",
          "metrics.js",
          "plot.js",
          "first.js",
          "page.js");

  private static final String SIGNATURE =
      "<div class=\"signature\"><span>Approved by</span><span>Role</span><span>Date</span><span>Signature</span></div>";

  private final JsonObject data;

  /** The section on measured loads, if any. */
  private final String measured;

  /** Whether there is a design to sign for. */
  private final boolean designed;

  private HtmlReport(JsonObject data, String measured, boolean designed) {
    this.designed = designed;
    this.data = data;
    this.measured = measured;
  }

  public static HtmlReport solve(
      PosedProblem posed, SolveResult result, Optional<DesignResult> design, FirstPage first) {
    return new HtmlReport(ReportData.solve(posed, result, design, first), "", design.isPresent());
  }

  public static HtmlReport check(
      PosedProblem posed,
      CheckResult result,
      DesignResult design,
      FirstPage first,
      Optional<MeasuredLoads> measured) {
    return new HtmlReport(
        ReportData.check(posed, result, design, first),
        measured
            .map(loads -> MeasuredSection.of(loads, MeasuredWords.ofCheck(posed, loads)))
            .orElse(""),
        true);
  }

  public static HtmlReport tune(
      PosedProblem posed, TuneResult result, DesignResult design, FirstPage first) {
    return new HtmlReport(ReportData.tune(posed, result, design, first), "", true);
  }

  public String page() {
    StringWriter json = new StringWriter();
    data.printCompact(json);
    String script = SCRIPTS.stream().map(HtmlReport::part).collect(Collectors.joining("\n"));
    String scriptHash =
        Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Checksums.of(script)));
    // The data goes in last, so that no name in it is taken for a placeholder. Without a "<" it
    // cannot end its element, and the script only ever shows it as text.
    return part("page.html")
        .replace("{{style}}", part("style.css"))
        .replace("{{scriptHash}}", scriptHash)
        .replace("{{script}}", script)
        .replace("{{signature}}", designed ? SIGNATURE : "")
        .replace("{{measured}}", measured)
        .replace("{{data}}", json.toString().replace("<", "\\u003c"));
  }

  /** A browser hashes the script with plain line feeds, whatever the checkout has. */
  static String part(String name) {
    return Resources.text(HtmlReport.class, name).replace("\r\n", "\n");
  }
}
