package org.metricut.report.internal.html;

import java.util.List;
import java.util.stream.Collectors;
import org.metricut.report.internal.format.Release;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.MeasuredWords;
import org.metricut.solver.EstimateResult;

/** The report of an estimate: one HTML file with no script, which can load nothing. */
public final class EstimatePage {
  private EstimatePage() {}

  public static String of(PosedProblem posed, EstimateResult result, MeasuredLoads loads) {
    Conclusion conclusion = MeasuredWords.ofEstimate(posed, result);
    List<String> warnings = posed.say(posed.warnings());
    String assumptions =
        MeasuredWords.assumptions(posed, result).entrySet().stream()
            .map(
                topic ->
                    "<div>%s%s</div>"
                        .formatted(
                            Markup.element("dt", topic.getKey()),
                            Markup.element("dd", topic.getValue())))
            .collect(Collectors.joining("\n"));
    return HtmlReport.part("estimate.html")
        .replace("{{style}}", HtmlReport.part("style.css"))
        .replace("{{name}}", Markup.escaped(posed.name()))
        .replace("{{size}}", MeasuredWords.size(posed.problem().network()))
        .replace("{{verdict}}", conclusion.good() ? "" : "bad")
        .replace("{{headline}}", Markup.escaped(conclusion.headline()))
        .replace("{{sentences}}", Markup.escaped(String.join(" ", conclusion.sentences())))
        .replace("{{hidden}}", warnings.isEmpty() ? "hidden" : "")
        .replace("{{warnings}}", Markup.items(warnings))
        .replace("{{assumptions}}", assumptions)
        .replace("{{version}}", Release.number())
        .replace("{{measured}}", MeasuredSection.of(loads, List.of()));
  }
}
