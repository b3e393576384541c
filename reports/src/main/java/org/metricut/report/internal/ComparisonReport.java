package org.metricut.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.html.ComparisonPage;
import org.metricut.report.internal.json.ComparisonJson;
import org.metricut.report.internal.json.ResultFiles;
import org.metricut.report.internal.lists.ComparisonLists;
import org.metricut.report.internal.result.PlanComparison;
import org.metricut.report.internal.result.StoredResult;
import org.metricut.report.internal.sheets.ResultWorkbook;
import org.metricut.report.internal.words.ComparisonWords;
import org.metricut.report.internal.words.Conclusion;

/** A comparison of stored results. */
public record ComparisonReport(PlanComparison comparison) implements Content {
  private static final int WORKBOOK_VERSION = 1;

  /** Reads result files, and the results in folders. */
  public static ComparisonReport of(List<Path> results) {
    List<String> leftOut = new ArrayList<>();
    Map<String, StoredResult> plans = ResultFiles.read(results, leftOut::add);
    return new ComparisonReport(PlanComparison.of(plans, leftOut));
  }

  @Override
  public List<Path> inputs() {
    return comparison.plans().stream().map(plan -> plan.result().file()).distinct().toList();
  }

  @Override
  public JsonObject json() {
    return ComparisonJson.of(comparison);
  }

  @Override
  public String html() {
    return ComparisonPage.of(comparison);
  }

  @Override
  public Optional<Supplier<byte[]>> workbook() {
    return Optional.of(this::sheets);
  }

  private byte[] sheets() {
    Conclusion conclusion = ComparisonWords.of(comparison);
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    facts.add(Map.entry("Verdict", conclusion.headline()));
    conclusion.sentences().forEach(sentence -> facts.add(Map.entry("", sentence)));
    comparison.warnings().forEach(warning -> facts.add(Map.entry("Warning", warning)));
    ComparisonWords.settings(comparison)
        .forEach((plan, words) -> facts.add(Map.entry("Settings", plan + " has " + words)));
    facts.addAll(ComparisonWords.notes(comparison).entrySet());
    return ResultWorkbook.of(
            facts,
            WORKBOOK_VERSION,
            List.of(
                ComparisonLists.plans(comparison),
                ComparisonLists.differences(comparison),
                ComparisonLists.shared(comparison)))
        .bytes();
  }
}
