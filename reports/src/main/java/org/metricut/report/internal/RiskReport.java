package org.metricut.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Variant;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.html.RiskPage;
import org.metricut.report.internal.json.RiskJson;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.lists.RiskLists;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.sheets.ResultWorkbook;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.RiskWords;
import org.metricut.solver.RiskResult;
import org.metricut.solver.RiskSettings;

/** The outcome of an analysis of risk. */
public final class RiskReport implements Content {
  /** Rises only when a sheet or a column changes its meaning. */
  private static final int WORKBOOK_VERSION = 1;

  private final PosedProblem posed;
  private final RiskResult result;
  private final Map<String, String> assumptions;

  /** Takes a problem from {@link #pose}. */
  public RiskReport(PosedProblem posed, RiskSettings settings, RiskResult result) {
    this.posed = posed.warned(result.warnings());
    this.result = result;
    assumptions = RiskWords.assumptions(posed, settings, result);
  }

  /** The problem with the doubts that it has once links fail, whatever it was asked to survive. */
  public static PosedProblem pose(PosedProblem asked) {
    Problem failing = Variant.of(asked.problem()).surviveLinkFailures().build();
    List<Message> added = new ArrayList<>(asked.warnings());
    added.removeAll(Message.behind(asked.problem().warnings()));
    return PosedProblem.of(asked.name(), failing, asked.unread())
        .in(asked.vocabulary())
        .warned(Message.strings(added));
  }

  /** The problem, with all the warnings. */
  public PosedProblem posed() {
    return posed;
  }

  public RiskResult result() {
    return result;
  }

  public Map<String, String> assumptions() {
    return assumptions;
  }

  @Override
  public JsonObject json() {
    return RiskJson.of(posed, result);
  }

  @Override
  public String html() {
    return RiskPage.of(posed, result, assumptions);
  }

  @Override
  public Optional<Supplier<byte[]>> workbook() {
    return Optional.of(this::sheets);
  }

  @Override
  public Optional<Supplier<byte[]>> csv() {
    return Optional.of(this::worstStates);
  }

  private byte[] sheets() {
    Conclusion conclusion = RiskWords.conclusion(posed, result);
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    facts.add(Map.entry("Network", posed.name() + ": " + RiskWords.size(posed.problem())));
    facts.add(Map.entry("Verdict", conclusion.headline()));
    conclusion.sentences().forEach(sentence -> facts.add(Map.entry("", sentence)));
    posed.say(posed.warnings()).forEach(warning -> facts.add(Map.entry("Warning", warning)));
    facts.addAll(assumptions.entrySet());
    List<Listing> lists =
        List.of(
            RiskLists.periods(result),
            RiskLists.risks(result.periods(), Integer.MAX_VALUE),
            RiskLists.elements(result, result.worst()));
    return ResultWorkbook.of(facts, WORKBOOK_VERSION, lists).bytes();
  }

  private byte[] worstStates() {
    return Content.utf8(
        out -> {
          CsvWriter table = new CsvWriter(out);
          table.row("period", "failed", "hours_per_year", "headroom");
          for (RiskResult.Period period : result.periods()) {
            for (RiskResult.Risk risk : period.risks()) {
              table.row(
                  period.name().orElse(""),
                  String.join("; ", risk.failed()),
                  risk.hoursPerYear(),
                  risk.headroom());
            }
          }
        });
  }
}
