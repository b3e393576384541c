package org.metricut.report.internal.words;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.Outlay;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Standing;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;

/**
 * What the one who signs must know, with which the report and the workbook open.
 *
 * @param worstLink before and after the decision, or just as things are
 * @param assumptions without what was unread
 */
public record FirstPage(
    Conclusion decision,
    Optional<Outlay> money,
    Map<String, String> worstLink,
    List<String> risks,
    Map<String, String> assumptions) {
  private static final String BEFORE = "Before";
  private static final String AFTER = "After";
  private static final String TODAY = "Today";
  private static final String INSTALLED =
      "On what is installed, with this traffic and these failures";

  /** That of a solve. It checks the installed network, which can take some seconds. */
  public static FirstPage of(
      PosedProblem posed,
      SolveResult result,
      Optional<DesignResult> found,
      Optional<Duration> wait) {
    Problem problem = posed.problem();
    if (found.isEmpty()) {
      return new FirstPage(
          Conclusion.of(posed, result, found),
          Optional.empty(),
          Map.of(TODAY, before(INSTALLED, problem, Design.EMPTY, wait)),
          List.of(),
          Assumptions.plain(posed));
    }
    DesignResult design = found.get();
    boolean changes =
        !design.solution().design().links().isEmpty() || !result.metricChanges().isEmpty();
    return of(
        posed,
        Decision.of(posed, result, design),
        design,
        Optional.of(result),
        Optional.of(Design.EMPTY)
            .filter(today -> changes)
            .map(today -> before(INSTALLED, problem, today, wait)),
        Standing.of(design, result));
  }

  /** That of a check. Beside a given design, it checks the installed network. */
  public static FirstPage of(
      PosedProblem posed, CheckResult result, DesignResult design, Optional<Duration> wait) {
    return of(
        posed,
        Decision.of(posed, result, Conclusion.of(posed, result, design)),
        design,
        Optional.empty(),
        Optional.of(Design.EMPTY)
            .filter(today -> !today.equals(posed.given()))
            .map(today -> before(INSTALLED, posed.problem(), today, wait)),
        Standing.of(design, result));
  }

  /** That of a tuning, which starts from the same capacities under the old metrics. */
  public static FirstPage of(
      PosedProblem posed, TuneResult result, DesignResult design, Optional<Duration> wait) {
    return of(
        posed,
        Decision.of(posed, result, Conclusion.of(posed, result, design)),
        design,
        Optional.empty(),
        Optional.of(posed.given())
            .filter(any -> !result.metricChanges().isEmpty())
            .map(given -> before("Under the old metrics", posed.problem(), given, wait)),
        Standing.of(design, result.check()));
  }

  /** Without an earlier worst link, nothing changes. */
  private static FirstPage of(
      PosedProblem posed,
      Conclusion decision,
      DesignResult design,
      Optional<SolveResult> solved,
      Optional<String> earlier,
      Standing after) {
    Problem problem = posed.problem();
    Map<String, String> worst = new LinkedHashMap<>();
    earlier.ifPresent(before -> worst.put(BEFORE, before));
    boolean installed = earlier.isEmpty() && posed.given().equals(Design.EMPTY);
    worst.put(installed ? TODAY : AFTER, LoadWords.worst(problem, after));
    List<String> risks = new ArrayList<>(Risks.of(posed, design, after));
    risks.removeAll(decision.sentences());
    return new FirstPage(
        decision, Outlay.of(design, solved), worst, risks, Assumptions.plain(posed));
  }

  private static String before(
      String what, Problem problem, Design design, Optional<Duration> wait) {
    String worst = Before.worstLink(problem, design, wait);
    return what + ": " + Character.toLowerCase(worst.charAt(0)) + worst.substring(1);
  }
}
