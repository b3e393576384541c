package org.metricut.cli.output;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.metricut.model.Problem;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Names;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;
import org.metricut.verify.Bill;
import org.metricut.verify.Verification;

/** What {@code solve}, {@code check}, {@code tune} and {@code verify} print for a planner. */
public final class Summaries {
  private static final int MOST_SCENARIOS = 10;
  private static final int MOST_NAMES = 8;

  private Summaries() {}

  public static void solve(PrintWriter out, Brief brief, SolveResult result, Optional<Plan> plan) {
    head(out, brief, Conclusion.of(brief, result, plan));
    String money = brief.units().money();
    TextTable facts = new TextTable("lrl").row("Status", result.status().name());
    plan.ifPresent(
        found -> {
          costs(facts, found.verification().bill(), found.budget(), money);
          facts.row(toSpend(found.budget()), Figures.amount(found.budget().toSpend()), money);
        });
    lowerBound(result).ifPresent(bound -> facts.row("Lower bound", Figures.amount(bound), money));
    result.gap().ifPresent(gap -> facts.row("Gap", Figures.gap(gap)));
    facts.row("Tree", tree(result)).row("Time", Figures.seconds(result.elapsed())).print(out);
    plan.ifPresent(found -> spendByPeriod(out, brief.problem(), found.budget()));
    plan.ifPresent(found -> OrderSummary.print(out, found));
    plan.filter(found -> brief.tuned())
        .ifPresent(found -> MetricWork.of(brief, result, found).print(out));
    skipped(out, brief.problem());
  }

  /** The tree that ran. */
  public static String tree(SolveResult result) {
    return result.engine().name().toLowerCase(Locale.ROOT);
  }

  /** The lower bound as it is shown, which is never above what was proved. */
  public static OptionalDouble lowerBound(SolveResult result) {
    double cost = result.cost().orElse(Double.POSITIVE_INFINITY);
    return result.lowerBound().stream().map(bound -> Figures.bound(bound, cost)).findAny();
  }

  public static void check(PrintWriter out, Brief brief, CheckResult result, Plan plan) {
    head(out, brief, Conclusion.of(brief, result, plan));
    loads(out, result, plan);
  }

  public static void tune(PrintWriter out, Brief brief, TuneResult result, Plan plan) {
    head(out, brief, Conclusion.of(brief, result, plan));
    loads(out, result.check(), plan);
    MetricWork.of(result, plan).print(out);
  }

  private static void loads(PrintWriter out, CheckResult result, Plan plan) {
    Listing loads = PlanLists.fullestLoads(plan);
    if (loads.rows().isEmpty()) {
      out.println("No link has any capacity.");
    } else {
      if (plan.periods().size() > 1) {
        out.println("Each link in the period in which it is fullest:");
      }
      loads.compact().print(out);
    }
    scenarios(out, result, true);
    scenarios(out, result, false);
    skipped(out, plan.problem());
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
      PrintWriter out, Brief brief, Verification verification, Budget budget) {
    boolean valid = verification.feasible();
    head(
        out,
        brief,
        new Conclusion(
            valid,
            valid ? "The solution is valid" : "The solution is not valid",
            valid
                ? MetricAssumptions.nextHops(verification).stream().toList()
                : Flags.texts(verification.faults())));
    TextTable facts = new TextTable("lrl");
    costs(facts, verification.bill(), budget, brief.units().money());
    facts.print(out);
    spendByPeriod(out, brief.problem(), budget);
    skipped(out, brief.problem());
  }

  /** The problem's size in one line. Its demands are those of the last period. */
  public static String size(Problem problem) {
    int periods = problem.periods().size();
    List<TrafficMatrix> matrices =
        periods == 0 ? problem.matrices() : problem.periods().get(periods - 1).matrices();
    long demands = matrices.stream().mapToLong(matrix -> matrix.demands().size()).sum();
    return String.join(
        ", ",
        Figures.count(problem.network().nodes().size(), "node"),
        Figures.count(problem.network().links().size(), "link"),
        Figures.count(demands, "demand")
            + (matrices.size() > 1 ? " in " + matrices.size() + " matrices" : ""),
        Figures.count(problem.scenarios().size(), "scenario")
            + (periods > 0 ? " in " + Figures.count(periods, "period") : ""));
  }

  /** For each scenario that leaves demands out, its name and theirs. */
  public static List<String> skipped(Problem problem) {
    return problem.scenarios().stream()
        .filter(scenario -> !scenario.skippedDemands().isEmpty())
        .map(scenario -> scenario.name() + ": " + Names.some(scenario.skippedDemands(), MOST_NAMES))
        .toList();
  }

  private static void skipped(PrintWriter out, Problem problem) {
    List<String> lines = skipped(problem);
    if (!lines.isEmpty()) {
      out.println();
      out.println("Demands skipped because a failure cuts them off (--json lists all):");
      lines.forEach(line -> out.println("  " + line));
    }
  }

  private static void head(PrintWriter out, Brief brief, Conclusion conclusion) {
    out.println(size(brief.problem()));
    out.println();
    out.println(conclusion.headline() + ".");
    conclusion.sentences().forEach(out::println);
    brief.warnings().print(out);
    out.println();
    out.println("Assumed:");
    TextTable assumed = new TextTable("ll");
    brief.assumptions().forEach(assumed::row);
    assumed.print(out);
    out.println();
  }

  /** The cost, and its kinds that are not zero. */
  private static void costs(TextTable table, Bill bill, Budget budget, String money) {
    Map<String, Double> kinds = new LinkedHashMap<>();
    kinds.put("New modules", bill.modules());
    kinds.put("Line cards", bill.equipment());
    kinds.put("Link setup", bill.setup());
    kinds.put("Installed capacity", bill.installed());
    kinds.put("Routing", bill.routing());
    kinds.values().removeIf(cost -> cost == 0);
    table.row(
        budget.isDiscounted() ? "Cost, discounted" : "Cost", Figures.amount(bill.total()), money);
    kinds.forEach((kind, cost) -> table.row("  " + kind, Figures.amount(cost), money));
  }

  private static String toSpend(Budget budget) {
    return budget.isDiscounted() ? "To spend, discounted" : "To spend";
  }

  private static void spendByPeriod(PrintWriter out, Problem problem, Budget budget) {
    if (budget.periods().size() > 1) {
      out.println();
      PlanLists.spend(problem, budget).compact().print(out);
    }
  }
}
