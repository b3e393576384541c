package org.metricut.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Costs;
import org.metricut.model.Problem;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.verify.Verification;

/** What {@code solve}, {@code check} and {@code verify} print for a planner. */
final class Summaries {
  private static final int MOST_SCENARIOS = 10;
  private static final int MOST_NAMES = 8;

  private Summaries() {}

  static void solve(PrintWriter out, Problem problem, SolveResult result, Optional<Plan> plan) {
    head(out, problem, Verdict.of(result));
    TextTable facts = new TextTable("lr").row("Status", result.status().name());
    result.costs().ifPresent(costs -> costs(facts, costs));
    result.lowerBound().ifPresent(bound -> facts.row("Lower bound", Figures.amount(bound)));
    result.gap().ifPresent(gap -> facts.row("Gap", Figures.gap(gap)));
    facts.row("Time", Figures.seconds(result.elapsed())).print(out);
    plan.ifPresent(found -> purchases(out, found));
    skipped(out, problem);
  }

  static void check(PrintWriter out, CheckResult result, Plan plan) {
    head(out, plan.problem(), Verdict.of(result));
    TextTable table =
        new TextTable("lllrrrrl")
            .row("Link", "From", "To", "Capacity", "Normal load", "Worst load", "Use", "Worst in");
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
                  failing.size(),
                  result.scenarios().size(),
                  Figures.some(failing, MOST_SCENARIOS)));
    }
    skipped(out, plan.problem());
  }

  static void verify(PrintWriter out, Problem problem, Verification verification) {
    boolean valid = verification.feasible();
    head(
        out,
        problem,
        new Verdict(
            valid,
            valid ? "The solution is valid" : "The solution is not valid",
            verification.faults()));
    TextTable facts = new TextTable("lr");
    costs(facts, verification.costs());
    facts.print(out);
    skipped(out, problem);
  }

  /** The problem's size in one line. */
  static String size(Problem problem) {
    int matrices = problem.matrices().size();
    long demands = problem.matrices().stream().mapToLong(matrix -> matrix.demands().size()).sum();
    return String.join(
        ", ",
        Figures.count(problem.network().nodes().size(), "node"),
        Figures.count(problem.network().links().size(), "link"),
        Figures.count(demands, "demand") + (matrices > 1 ? " in " + matrices + " matrices" : ""),
        Figures.count(problem.scenarios().size(), "scenario"),
        "model " + problem.model().code());
  }

  /** The kinds of cost that are not zero, under their names for planners. */
  static Map<String, Double> costsByKind(Costs costs) {
    Map<String, Double> kinds = new LinkedHashMap<>();
    kinds.put("New modules", costs.modules());
    kinds.put("Link setup", costs.setup());
    kinds.put("Installed capacity", costs.installed());
    kinds.put("Routing", costs.routing());
    kinds.values().removeIf(cost -> cost == 0);
    return kinds;
  }

  /** For each scenario that leaves demands out, its name and theirs. */
  static List<String> skipped(Problem problem) {
    return problem.scenarios().stream()
        .filter(scenario -> !scenario.skippedDemands().isEmpty())
        .map(
            scenario ->
                scenario.name() + ": " + Figures.some(scenario.skippedDemands(), MOST_NAMES))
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

  private static void head(PrintWriter out, Problem problem, Verdict verdict) {
    out.println(size(problem));
    out.println();
    out.println(verdict.headline() + ".");
    verdict.sentences().forEach(out::println);
    out.println();
  }

  private static void costs(TextTable table, Costs costs) {
    table.row("Cost", Figures.amount(costs.total()));
    costsByKind(costs).forEach((kind, cost) -> table.row("  " + kind, Figures.amount(cost)));
  }

  private static void purchases(PrintWriter out, Plan plan) {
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
            .row("Link", "From", "To", "Modules", "Cost", "Installed", "Capacity", "Worst load");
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
