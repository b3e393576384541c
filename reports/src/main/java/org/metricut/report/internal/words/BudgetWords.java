package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.model.Link;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Names;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.Headrooms;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Standing;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Status;
import org.metricut.verify.Verifier;

/** Budgets, what they buy where they do not meet the rules, and orders, in words. */
public final class BudgetWords {
  private static final int MOST_PERIODS = 5;
  private static final int MOST_NAMES = 5;

  private BudgetWords() {}

  /** The outcome of a solve whose plan is only the best that the budgets buy. */
  static Conclusion shortfall(PosedProblem posed, SolveResult result, DesignResult design) {
    Problem problem = posed.problem();
    // A plan that met the rules would have all headroom in each period, so any bound refutes it.
    boolean proved = periods(problem).anyMatch(period -> Headrooms.bound(result, period) < 1);
    String headline =
        "%s: for %s, the traffic fits at %s"
            .formatted(
                proved
                    ? "The budget does not meet the rules"
                    : "No plan was found that meets the rules within the budget",
                posed.units().cost(design.spending().undiscounted()),
                byPeriod(
                    problem,
                    period ->
                        Headrooms.fitting(result, period) + (period == 0 ? " of its size" : "")));
    List<String> sentences = new ArrayList<>();
    Standing standing = Standing.of(design, result);
    standing.strains().stream()
        .findFirst()
        .filter(Standing.Strain::isOver)
        .ifPresent(
            worst ->
                sentences.add(
                    "With all the traffic, link " + LoadWords.strain(problem, worst) + "."));
    LoadWords.stranding(problem, standing).ifPresent(sentences::add);
    String proviso =
        problem.routing() == RoutingKind.ECMP && !posed.tuned() ? " under these metrics" : "";
    boolean several = problem.periods().size() > 1;
    if (periods(problem).allMatch(period -> Headrooms.isBest(result, period))) {
      boolean exact =
          periods(problem)
              .allMatch(period -> Headrooms.isWithin(result, period, Verifier.DEFAULT_TOLERANCE));
      sentences.add(
          "No plan within the budget carries %s%s%s."
              .formatted(
                  exact ? "more" : "even 0.1% more",
                  proviso,
                  several ? ", unless it carries less in an earlier period" : ""));
    } else if (!proved) {
      sentences.add(
          "The search ended before it could tell whether another plan within the budget carries it all.");
    } else {
      sentences.add(
          "Another plan within the budget could%s carry at most %s%s."
              .formatted(
                  proviso,
                  byPeriod(problem, period -> Headrooms.most(result, period)),
                  several ? ", unless it carried less in an earlier period" : ""));
    }
    return new Conclusion(false, headline, sentences);
  }

  /** The periods whose spend passes their budget, as in a design that is only checked. */
  static Optional<String> overspent(DesignResult design) {
    Problem problem = design.problem();
    UnitLabels units = UnitLabels.of(problem.network());
    List<String> over = new ArrayList<>();
    for (PeriodResult period : design.periods()) {
      double left = design.spending().left(problem, period.index()).orElse(0);
      if (left < 0) {
        over.add(units.cost(-left) + ScenarioWords.inPeriod(problem, period.index()));
      }
    }
    return Optional.of("The spend passes the budget by " + Names.some(over, MOST_PERIODS) + ".")
        .filter(any -> !over.isEmpty());
  }

  /** How a plan differs from the one that was to be kept, if there is one. */
  static Optional<String> changes(SolveResult result) {
    return result.changedOrders().stream()
        .mapToObj(
            count ->
                "It differs from the earlier plan in %s%s."
                    .formatted(
                        count == 0 ? "no order line" : Figures.count(count, "order line"),
                        count == 0
                            ? ""
                            : result.status() == Status.OPTIMAL
                                ? ", and no plan that costs about as little differs in fewer"
                                : ", which is not proved to be the fewest"))
        .findAny();
  }

  /** The assumptions about money, orders and links that come later. */
  static Map<String, String> topics(Problem problem) {
    Map<String, String> topics = new LinkedHashMap<>();
    topics.put("Budget", problem.hasBudgets() ? budgets(problem) : "");
    topics.put("Orders", orders(problem));
    topics.put("Later", later(problem));
    topics.values().removeIf(String::isEmpty);
    return topics;
  }

  private static String later(Problem problem) {
    Map<String, List<String>> byKind = new LinkedHashMap<>();
    for (Link link : problem.network().links()) {
      if (!problem.isAvailable(link, 0)) {
        byKind
            .computeIfAbsent(
                link.installedCapacity() > 0 ? "in service: " : "may be built: ",
                kind -> new ArrayList<>())
            .add(link.id() + " from period " + link.availableFrom().orElse(""));
      }
    }
    return byKind.entrySet().stream()
        .map(kind -> kind.getKey() + Names.some(kind.getValue(), MOST_NAMES))
        .collect(Collectors.joining("; "));
  }

  private static String budgets(Problem problem) {
    UnitLabels units = UnitLabels.of(problem.network());
    IntFunction<String> limit =
        period ->
            problem.budget(period).stream().mapToObj(units::cost).findAny().orElse("any amount");
    if (problem.periods().size() < 2) {
      return "at most " + limit.apply(0) + " is spent";
    }
    boolean alike = periods(problem).mapToObj(problem::budget).distinct().count() == 1;
    return "at most %s; nothing carries over"
        .formatted(alike ? limit.apply(0) + " in each period" : byPeriod(problem, limit));
  }

  private static String orders(Problem problem) {
    List<String> parts = new ArrayList<>();
    List<String> placed =
        problem.orders().stream().filter(Order::isPlaced).map(Order::link).distinct().toList();
    if (!placed.isEmpty()) {
      parts.add("modules are already ordered for " + Names.some(placed, MOST_NAMES));
    }
    List<String> barred =
        problem.orders().stream()
            .filter(order -> !order.isPlaced())
            .map(
                order -> order.link() + order.period().map(name -> " in period " + name).orElse(""))
            .distinct()
            .toList();
    if (!barred.isEmpty()) {
      parts.add("nothing may be bought for " + Names.some(barred, MOST_NAMES));
    }
    return String.join("; ", parts);
  }

  private static IntStream periods(Problem problem) {
    return IntStream.range(0, Math.max(1, problem.periods().size()));
  }

  /**
   * Such as "5 in period 1 and 7 in period 2". Of many periods it has the first few and the last.
   */
  private static String byPeriod(Problem problem, IntFunction<String> value) {
    List<String> all =
        periods(problem)
            .mapToObj(p -> value.apply(p) + ScenarioWords.inPeriod(problem, p))
            .toList();
    int last = all.size() - 1;
    if (last == 0) {
      return all.get(0);
    }
    return String.join(", ", all.subList(0, Math.min(last, MOST_PERIODS - 1)))
        + (last < MOST_PERIODS ? " and " : ", and so on to ")
        + all.get(last);
  }
}
