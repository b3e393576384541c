package org.metricut.cli.summary;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.Warnings;
import org.metricut.model.Problem;
import org.metricut.model.internal.Names;
import org.metricut.report.internal.PlanReport;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.lists.DesignLists;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.Headrooms;
import org.metricut.report.internal.result.NextHops;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Spending;
import org.metricut.report.internal.words.Assumptions;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.ProblemWords;
import org.metricut.report.internal.words.TunedMetrics;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;
import org.metricut.verify.Bill;
import org.metricut.verify.Verification;

/** What {@code solve}, {@code check}, {@code tune} and {@code verify} print for a planner. */
public final class Summaries {
  private static final int MOST_SCENARIOS = 10;

  /** Maintenance cuts something off in hundreds of scenarios. */
  private static final int MOST_SKIPPED = 10;

  private Summaries() {}

  public static void solve(
      PrintWriter out, PlanReport report, SolveResult result, Warnings warnings) {
    PosedProblem posed = report.posed();
    Optional<DesignResult> design = report.design();
    head(out, posed, report.conclusion(), warnings);
    String money = posed.units().money();
    TextTable facts = new TextTable("lrl").row("Status", result.status().name());
    design.ifPresent(
        found -> {
          costs(facts, found.verification().bill(), found.spending(), money);
          facts.row(toSpend(found.spending()), Figures.amount(found.spending().toSpend()), money);
        });
    Figures.lowerBound(result)
        .ifPresent(bound -> facts.row("Lower bound", Figures.amount(bound), money));
    boolean shortfall = Headrooms.fallShort(posed.problem(), result);
    result
        .gap()
        .ifPresent(
            gap -> facts.row(shortfall ? "Gap of the first headroom" : "Gap", Figures.gap(gap)));
    facts
        .row("Tree", Figures.tree(result))
        .row("Time", Figures.seconds(result.elapsed()))
        .print(out);
    design.ifPresent(found -> spendByPeriod(out, posed.problem(), found.spending()));
    design.ifPresent(found -> WorkOrders.orders(out, found));
    design
        .filter(found -> posed.tuned())
        .ifPresent(found -> WorkOrders.metrics(out, TunedMetrics.of(posed, result, found)));
    skipped(out, posed.problem());
  }

  public static void check(
      PrintWriter out, PlanReport report, CheckResult result, Warnings warnings) {
    head(out, report.posed(), report.conclusion(), warnings);
    loads(out, result, report.design().orElseThrow());
    report.measured().ifPresent(loads -> MeasuredSummary.check(out, report.posed(), loads));
  }

  public static void tune(
      PrintWriter out, PlanReport report, TuneResult result, Warnings warnings) {
    DesignResult design = report.design().orElseThrow();
    head(out, report.posed(), report.conclusion(), warnings);
    loads(out, result.check(), design);
    WorkOrders.metrics(out, TunedMetrics.of(result, design));
  }

  private static void loads(PrintWriter out, CheckResult result, DesignResult design) {
    Listing loads = DesignLists.fullestLoads(design);
    if (loads.rows().isEmpty()) {
      out.println("No link has any capacity.");
    } else {
      if (design.periods().size() > 1) {
        out.println("Each link in the period in which it is fullest:");
      }
      TextTable.of(loads.compact()).print(out);
    }
    scenarios(out, result, true);
    scenarios(out, result, false);
    skipped(out, design.problem());
  }

  /** Lists the scenarios that are not known to fit, either with a verdict or without one. */
  private static void scenarios(PrintWriter out, CheckResult result, boolean decided) {
    List<String> failing =
        result.scenarios().stream()
            .filter(scenario -> !scenario.routable() && scenario.decided() == decided)
            .sorted(Comparator.comparingDouble(CheckResult.ScenarioHeadroom::headroom))
            .map(CheckResult.ScenarioHeadroom::scenario)
            .toList();
    if (!failing.isEmpty() && result.scenarios().size() > 1) {
      out.println();
      out.println(
          "%s in %s of %s scenarios, worst first: %s"
              .formatted(
                  decided ? "It does not fit" : "It is undecided",
                  failing.size(),
                  result.scenarios().size(),
                  Names.some(failing, MOST_SCENARIOS)));
    }
  }

  public static void verify(
      PrintWriter out,
      PosedProblem posed,
      Verification verification,
      Spending spending,
      Warnings warnings) {
    boolean valid = verification.feasible();
    head(
        out,
        posed,
        new Conclusion(
            valid,
            valid ? "The solution is valid" : "The solution is not valid",
            valid
                ? NextHops.proviso(verification).stream().toList()
                : Flags.texts(verification.faults())),
        warnings);
    TextTable facts = new TextTable("lrl");
    costs(facts, verification.bill(), spending, posed.units().money());
    facts.print(out);
    spendByPeriod(out, posed.problem(), spending);
    skipped(out, posed.problem());
  }

  private static void skipped(PrintWriter out, Problem problem) {
    List<String> lines = ProblemWords.skipped(problem);
    if (!lines.isEmpty()) {
      out.println();
      out.println("Demands skipped because a failure cuts them off (--json lists all):");
      lines.stream().limit(MOST_SKIPPED).forEach(line -> out.println("  " + line));
      if (lines.size() > MOST_SKIPPED) {
        out.println("  and in " + Figures.count(lines.size() - MOST_SKIPPED, "other scenario"));
      }
    }
  }

  private static void head(
      PrintWriter out, PosedProblem posed, Conclusion conclusion, Warnings warnings) {
    head(out, ProblemWords.size(posed.problem()), conclusion, warnings, Assumptions.of(posed));
  }

  static void head(
      PrintWriter out,
      String size,
      Conclusion conclusion,
      Warnings warnings,
      Map<String, String> assumptions) {
    out.println(size);
    out.println();
    out.println(conclusion.headline() + ".");
    conclusion.sentences().forEach(out::println);
    warnings.print(out);
    out.println();
    out.println("Assumed:");
    TextTable assumed = new TextTable("ll");
    assumptions.forEach(assumed::row);
    assumed.print(out);
    out.println();
  }

  /** The cost, and its kinds that are not zero. */
  private static void costs(TextTable table, Bill bill, Spending spending, String money) {
    Map<String, Double> kinds = new LinkedHashMap<>();
    kinds.put("New modules", bill.modules());
    kinds.put("Line cards", bill.equipment());
    kinds.put("Link setup", bill.setup());
    kinds.put("Installed capacity", bill.installed());
    kinds.put("Routing", bill.routing());
    kinds.values().removeIf(cost -> cost == 0);
    table.row(
        spending.isDiscounted() ? "Cost, discounted" : "Cost", Figures.amount(bill.total()), money);
    kinds.forEach((kind, cost) -> table.row("  " + kind, Figures.amount(cost), money));
  }

  private static String toSpend(Spending spending) {
    return spending.isDiscounted() ? "To spend, discounted" : "To spend";
  }

  private static void spendByPeriod(PrintWriter out, Problem problem, Spending spending) {
    if (spending.periods().size() > 1 || problem.hasBudgets()) {
      out.println();
      TextTable.of(DesignLists.spend(problem, spending).compact()).print(out);
    }
  }
}
