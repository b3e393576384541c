package org.metricut.cli.output;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Costs;
import org.metricut.model.Problem;
import org.metricut.model.internal.Names;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;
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
    result.costs().ifPresent(costs -> costs(facts, costs, money));
    plan.ifPresent(
        found -> facts.row("To spend", Figures.amount(Spend.of(found).toSpend()), money));
    result.lowerBound().ifPresent(bound -> facts.row("Lower bound", Figures.amount(bound), money));
    result.gap().ifPresent(gap -> facts.row("Gap", Figures.gap(gap)));
    facts.row("Time", Figures.seconds(result.elapsed())).print(out);
    plan.ifPresent(found -> purchases(out, found, brief.units()));
    plan.filter(found -> brief.tuned())
        .ifPresent(found -> MetricWork.of(brief, result, found).print(out));
    skipped(out, brief.problem());
  }

  public static void check(PrintWriter out, Brief brief, CheckResult result, Plan plan) {
    head(out, brief, Conclusion.of(brief, result, plan));
    loads(out, brief, result, plan);
  }

  public static void tune(PrintWriter out, Brief brief, TuneResult result, Plan plan) {
    head(out, brief, Conclusion.of(brief, result, plan));
    loads(out, brief, result.check(), plan);
    MetricWork.of(result, plan).print(out);
  }

  private static void loads(PrintWriter out, Brief brief, CheckResult result, Plan plan) {
    String rate = brief.units().rate();
    TextTable table =
        new TextTable("lllrrrrl")
            .row("Link", "From", "To", "Capacity", "Normal load", "Worst load", "Use", "Worst in")
            .units("", "", "", rate, rate, rate);
    for (LinkResult link : plan.links()) {
      if (link.capacity() > 0) {
        table.row(
            link.link().id(),
            link.link().source(),
            link.link().target(),
            Figures.amount(link.capacity()),
            Figures.load(link.normalLoad()),
            Figures.load(link.worstLoad()),
            Figures.percent(link.worstUtilization()),
            link.worstScenario().orElse(""));
      }
    }
    table.print(out);
    List<String> failing =
        result.scenarios().stream()
            .filter(scenario -> !scenario.routable())
            .sorted(Comparator.comparingDouble(CheckResult.ScenarioHeadroom::headroom))
            .map(CheckResult.ScenarioHeadroom::scenario)
            .toList();
    if (!failing.isEmpty() && result.scenarios().size() > 1) {
      out.println();
      out.println(
          "It does not fit in %s of %s scenarios, worst first: %s"
              .formatted(
                  failing.size(), result.scenarios().size(), Names.some(failing, MOST_SCENARIOS)));
    }
    skipped(out, plan.problem());
  }

  public static void verify(PrintWriter out, Brief brief, Verification verification) {
    boolean valid = verification.feasible();
    head(
        out,
        brief,
        new Conclusion(
            valid,
            valid ? "The solution is valid" : "The solution is not valid",
            verification.faults()));
    TextTable facts = new TextTable("lrl");
    costs(facts, verification.costs(), brief.units().money());
    facts.print(out);
    skipped(out, brief.problem());
  }

  /** The problem's size in one line. */
  public static String size(Problem problem) {
    int matrices = problem.matrices().size();
    long demands = problem.matrices().stream().mapToLong(matrix -> matrix.demands().size()).sum();
    return String.join(
        ", ",
        Figures.count(problem.network().nodes().size(), "node"),
        Figures.count(problem.network().links().size(), "link"),
        Figures.count(demands, "demand") + (matrices > 1 ? " in " + matrices + " matrices" : ""),
        Figures.count(problem.scenarios().size(), "scenario"));
  }

  /** The kinds of cost that are not zero, under their names for planners. */
  public static Map<String, Double> costsByKind(Costs costs) {
    Map<String, Double> kinds = new LinkedHashMap<>();
    kinds.put("New modules", costs.modules());
    kinds.put("Link setup", costs.setup());
    kinds.put("Installed capacity", costs.installed());
    kinds.put("Routing", costs.routing());
    kinds.values().removeIf(cost -> cost == 0);
    return kinds;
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

  private static void costs(TextTable table, Costs costs, String money) {
    table.row("Cost", Figures.amount(costs.total()), money);
    costsByKind(costs).forEach((kind, cost) -> table.row("  " + kind, Figures.amount(cost), money));
  }

  private static void purchases(PrintWriter out, Plan plan, UnitLabels units) {
    out.println();
    List<LinkResult> upgraded =
        plan.links().stream().filter(link -> !link.bought().isEmpty()).toList();
    if (upgraded.isEmpty()) {
      out.println("Nothing needs to be bought.");
      return;
    }
    out.println(
        "Buy on " + upgraded.size() + " of " + Figures.count(plan.links().size(), "link") + ":");
    TextTable table =
        new TextTable("llllrrrr")
            .row("Link", "From", "To", "Modules", "Cost", "Installed", "Capacity", "Worst load")
            .units("", "", "", "", units.money(), units.rate(), units.rate(), units.rate());
    for (LinkResult link : upgraded) {
      table.row(
          link.link().id(),
          link.link().source(),
          link.link().target(),
          link.purchases(),
          Figures.amount(link.cost()),
          Figures.amount(link.link().installedCapacity()),
          Figures.amount(link.capacity()),
          Figures.load(link.worstLoad()));
    }
    table.print(out);
  }
}
