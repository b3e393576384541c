package org.metricut.report.internal.html;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.Release;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.lists.RiskLists;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.RiskWords;
import org.metricut.solver.RiskResult;

/** The report of an analysis of risk: one HTML file with no script, which can load nothing. */
public final class RiskPage {
  /** So many states and elements fit on the first printed page, beside the assumptions. */
  private static final int FIRST_RISKS = 10;

  private static final int FIRST_ELEMENTS = 5;

  private RiskPage() {}

  public static String of(PosedProblem posed, RiskResult result, Map<String, String> assumptions) {
    Conclusion conclusion = RiskWords.conclusion(posed, result);
    List<String> warnings = posed.say(posed.warnings());
    RiskResult.Period worst = result.worst();
    boolean several = result.periods().size() > 1;
    String topics =
        assumptions.entrySet().stream()
            .map(
                topic ->
                    "<div>"
                        + Markup.element("dt", topic.getKey())
                        + Markup.element("dd", topic.getValue())
                        + "</div>")
            .collect(Collectors.joining("\n"));
    String others =
        result.periods().stream()
            .filter(period -> !period.name().equals(worst.name()))
            .map(period -> "<section class=\"whole\">" + risks(period, true) + "</section>")
            .collect(Collectors.joining("\n"));
    return HtmlReport.part("risk.html")
        .replace("{{style}}", HtmlReport.part("style.css"))
        .replace("{{name}}", Markup.escaped(posed.name()))
        .replace("{{size}}", RiskWords.size(posed.problem()))
        .replace("{{verdict}}", conclusion.good() ? "" : "bad")
        .replace("{{headline}}", Markup.escaped(conclusion.headline()))
        .replace("{{sentences}}", Markup.escaped(String.join(" ", conclusion.sentences())))
        .replace("{{hidden}}", warnings.isEmpty() ? "hidden" : "")
        .replace("{{warnings}}", Markup.items(warnings))
        .replace("{{periods}}", several ? Markup.table(RiskLists.periods(result)) : "")
        .replace("{{risks}}", risks(worst, several))
        .replace("{{assumptions}}", topics)
        .replace("{{others}}", others)
        .replace("{{in}}", Markup.escaped(in(worst, several)))
        .replace("{{rates}}", Markup.table(RiskLists.elements(result, worst)))
        .replace("{{rated}}", result.neverFailing().isEmpty() ? "hidden" : "")
        .replace("{{never}}", Markup.escaped(String.join(", ", result.neverFailing())))
        .replace(
            "{{states}}",
            Figures.count(
                result.periods().stream().mapToLong(RiskResult.Period::states).sum(), "state"))
        .replace("{{version}}", Release.number());
  }

  private static String in(RiskResult.Period period, boolean several) {
    return several ? " in period " + period.name().orElseThrow() : "";
  }

  private static String risks(RiskResult.Period period, boolean several) {
    String title = Markup.element("h2", "The failures that cause most hours" + in(period, several));
    if (period.risks().isEmpty()) {
      return title + Markup.element("p", "No state is known in which the traffic does not fit.");
    }
    double shown =
        period.risks().stream().limit(FIRST_RISKS).mapToDouble(RiskResult.Risk::hoursPerYear).sum();
    Listing culprits = RiskLists.culprits(period, FIRST_ELEMENTS);
    return title
        + (culprits.rows().isEmpty() ? "" : Markup.table(culprits))
        + Markup.table(RiskLists.risks(List.of(period), FIRST_RISKS))
        + Markup.element(
            "p class=\"muted\"",
            "These states make %s of the hours found. In each, the traffic would fit at the share of its size that is shown, unless some is cut off from all allowed paths."
                .formatted(Figures.percent(shown / period.hoursPerYear())));
  }
}
