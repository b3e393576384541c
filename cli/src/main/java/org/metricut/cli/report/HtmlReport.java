package org.metricut.cli.report;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.metricut.cli.output.Brief;
import org.metricut.cli.output.Checksums;
import org.metricut.cli.output.JsonObject;
import org.metricut.cli.output.Plan;
import org.metricut.cli.output.Resources;
import org.metricut.io.internal.AtomicFile;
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
          "map.js",
          "lists.js",
          "tables.js",
          "detail.js",
          "demands.js",
          "metrics.js",
          "plot.js",
          "page.js");

  private final JsonObject data;

  private HtmlReport(JsonObject data) {
    this.data = data;
  }

  public static HtmlReport solve(Brief brief, SolveResult result, Optional<Plan> plan) {
    return new HtmlReport(ReportData.solve(brief, result, plan));
  }

  public static HtmlReport check(Brief brief, CheckResult result, Plan plan) {
    return new HtmlReport(ReportData.check(brief, result, plan));
  }

  public static HtmlReport tune(Brief brief, TuneResult result, Plan plan) {
    return new HtmlReport(ReportData.tune(brief, result, plan));
  }

  public void write(Path file) {
    StringWriter json = new StringWriter();
    data.printCompact(json);
    String script = SCRIPTS.stream().map(HtmlReport::part).collect(Collectors.joining("\n"));
    String scriptHash =
        Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Checksums.of(script)));
    // The data goes in last, so that no name in it is taken for a placeholder. Without a "<" it
    // cannot end its element, and the script only ever shows it as text.
    String page =
        part("page.html")
            .replace("{{style}}", part("style.css"))
            .replace("{{scriptHash}}", scriptHash)
            .replace("{{script}}", script)
            .replace("{{data}}", json.toString().replace("<", "\\u003c"));
    AtomicFile.write(file, out -> out.write(page));
  }

  /** A browser hashes the script with plain line feeds, whatever the checkout has. */
  private static String part(String name) {
    return Resources.text(HtmlReport.class, name).replace("\r\n", "\n");
  }
}
