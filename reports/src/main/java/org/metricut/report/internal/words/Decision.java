package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.Headrooms;
import org.metricut.report.internal.result.PlacedOrders;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.CheckResult;
import org.metricut.solver.SolveResult;
import org.metricut.solver.StopReason;
import org.metricut.solver.TuneResult;
import org.metricut.verify.Verifier;

/** What there is to sign, in one sentence, and what its reader must know beside it. */
final class Decision {
  /** After these, a longer search may find a better plan. */
  private static final Set<StopReason> CUT_SHORT =
      Set.of(StopReason.TIME_LIMIT, StopReason.NODE_LIMIT, StopReason.CANCELLED);

  private Decision() {}

  static Conclusion of(PosedProblem posed, SolveResult result, DesignResult design) {
    if (!posed.hasTraffic()) {
      return Conclusion.of(posed, result, Optional.of(design));
    }
    boolean fits = !Headrooms.fallShort(posed.problem(), result);
    Conclusion decision =
        fits
            ? new Conclusion(
                true, purchase(posed, result, design), List.of(saving(posed, result, design)))
            : BudgetWords.shortfall(posed, result, design);
    List<String> sentences = new ArrayList<>(decision.sentences());
    BudgetWords.changes(result).ifPresent(sentences::add);
    if (CUT_SHORT.contains(result.stopReason())) {
      sentences.add(Conclusion.stop(result.stopReason()));
    }
    double placed = PlacedOrders.cost(design);
    if (placed > 0) {
      sentences.add(
          "The spend includes modules for %s that are already ordered."
              .formatted(posed.units().cost(placed)));
    }
    if (design.spending().anyway() > 0) {
      sentences.add(
          "Beside this, the installed links cost %s whatever is decided."
              .formatted(posed.units().cost(design.spending().anyway())));
    }
    return new Conclusion(fits, decision.headline(), sentences);
  }

  private static String purchase(PosedProblem posed, SolveResult result, DesignResult design) {
    Problem problem = posed.problem();
    long links = design.links().stream().filter(link -> !link.bought().isEmpty()).count();
    int periods = problem.periods().size();
    String action =
        links == 0
            ? "Buy nothing"
            : "Spend %s%s%s on capacity for %s"
                .formatted(
                    posed.units().cost(design.spending().undiscounted()),
                    periods > 1 ? " over " + periods + " periods" : "",
                    problem.hasBudgets() ? ", within the budget," : "",
                    Figures.count(links, "link"));
    int metrics = result.metricChanges().size();
    return "%s%s%s the traffic fits%s"
        .formatted(
            action,
            metrics == 0 ? "" : " and change the metric of " + Figures.count(metrics, "link"),
            links == 0 && metrics == 0 ? ":" : ", so that",
            failures(problem));
  }

  private static String failures(Problem problem) {
    return problem.scenarios().stream().allMatch(Scenario::isNormal)
        ? " while nothing fails"
        : ", also in every failure planned for";
  }

  /** The distance from the cost to its bound, in money. */
  private static String saving(PosedProblem posed, SolveResult result, DesignResult design) {
    double cost = result.cost().orElseThrow();
    double most = cost - result.lowerBound().orElse(0);
    String rules = "that meets these rules" + Conclusion.proviso(posed.problem(), result);
    String discounted = design.spending().isDiscounted() ? ", after discounting" : "";
    if (most <= cost * Verifier.DEFAULT_TOLERANCE) {
      return "No plan %s is cheaper%s.".formatted(rules, discounted);
    }
    // A kept plan may have been preferred to a cheaper one that was found.
    String doubt = result.changedOrders().isPresent() ? "" : "; it may be that none is";
    return most >= design.spending().toSpend()
        ? "It is not known how much cheaper another plan could be."
        : "Another plan %s could be at most %s cheaper%s%s."
            .formatted(rules, posed.units().cost(Figures.roundedUp(most)), discounted, doubt);
  }

  /** Takes the check's own conclusion. */
  static Conclusion of(PosedProblem posed, CheckResult result, Conclusion conclusion) {
    if (!posed.hasTraffic()) {
      return conclusion;
    }
    return new Conclusion(
        conclusion.good(),
        conclusion.headline()
            + " "
            + ProblemWords.capacity(posed)
            + (result.routable() ? failures(posed.problem()) : ""),
        conclusion.sentences());
  }

  /** Takes the tuning's own conclusion. */
  static Conclusion of(PosedProblem posed, TuneResult result, Conclusion conclusion) {
    int changes = result.metricChanges().size();
    boolean fits = result.check().routable();
    String action =
        changes == 0
            ? "Keep today's metrics"
            : "Change the metric of " + Figures.count(changes, "link");
    String outcome =
        fits
            ? "fits" + failures(posed.problem())
            : changes == 0 ? "does not fit, and no better ones were found" : "still does not fit";
    return new Conclusion(fits, action + ": the traffic " + outcome, conclusion.sentences());
  }
}
