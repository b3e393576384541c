package org.metricut.report.internal.html;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.report.internal.format.Release;
import org.metricut.report.internal.lists.ComparisonLists;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.result.PlanComparison;
import org.metricut.report.internal.words.ComparisonWords;
import org.metricut.report.internal.words.Conclusion;

/** The report of a comparison: one HTML file with no script, which can load nothing. */
public final class ComparisonPage {
  /** As many as fit a printed page beside the first. Further plans get further tables. */
  private static final int PLANS_IN_A_TABLE = 4;

  private ComparisonPage() {}

  public static String of(PlanComparison comparison) {
    Conclusion conclusion = ComparisonWords.of(comparison);
    Map<String, String> settings = ComparisonWords.settings(comparison);
    return HtmlReport.part("compare.html")
        .replace("{{style}}", HtmlReport.part("style.css"))
        .replace("{{verdict}}", conclusion.good() ? "" : "bad")
        .replace("{{headline}}", Markup.escaped(conclusion.headline()))
        .replace("{{sentences}}", Markup.escaped(String.join(" ", conclusion.sentences())))
        .replace("{{noWarnings}}", comparison.warnings().isEmpty() ? "hidden" : "")
        .replace("{{warnings}}", Markup.items(comparison.warnings()))
        .replace("{{plans}}", Markup.table(ComparisonLists.plans(comparison)))
        .replace("{{noSettings}}", settings.isEmpty() ? "hidden" : "")
        .replace("{{settings}}", terms(settings))
        .replace("{{notes}}", terms(ComparisonWords.notes(comparison)))
        .replace("{{noLines}}", conclusion.good() ? "" : "hidden")
        .replace("{{differences}}", tables(differences(comparison)))
        .replace("{{shared}}", tables(Stream.of(ComparisonLists.shared(comparison))))
        .replace("{{version}}", Release.number());
  }

  private static Stream<Listing> differences(PlanComparison comparison) {
    int designs = comparison.designs().size();
    return IntStream.iterate(1, from -> from < designs, from -> from + PLANS_IN_A_TABLE)
        .mapToObj(
            from ->
                ComparisonLists.differences(
                    comparison, from, Math.min(designs, from + PLANS_IN_A_TABLE)));
  }

  private static String tables(Stream<Listing> lists) {
    String html =
        lists
            .filter(list -> !list.rows().isEmpty())
            .map(Markup::table)
            .collect(Collectors.joining("\n"));
    return html.isEmpty() ? Markup.element("p", "There are none.") : html;
  }

  private static String terms(Map<String, String> topics) {
    return topics.entrySet().stream()
        .map(topic -> Markup.element("dt", topic.getKey()) + Markup.element("dd", topic.getValue()))
        .collect(Collectors.joining("\n"));
  }
}
