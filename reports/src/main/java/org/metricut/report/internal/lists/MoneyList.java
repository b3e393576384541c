package org.metricut.report.internal.lists;

import static org.metricut.report.internal.lists.Listing.NOTHING;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metricut.model.Problem;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.lists.Listing.Kind;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.Headrooms;
import org.metricut.report.internal.result.Outlay;
import org.metricut.report.internal.result.PeriodResult;
import org.metricut.report.internal.result.Spending;
import org.metricut.solver.SolveResult;

/** Each period's spend beside its budget, and the share of the traffic that it buys room for. */
public final class MoneyList {
  private MoneyList() {}

  /** It has only the columns that hold something. */
  public static Listing of(Outlay outlay) {
    DesignResult design = outlay.design();
    Optional<SolveResult> shortfall = outlay.shortfall();
    Problem problem = design.problem();
    Spending spending = design.spending();
    // Discounting matters to the choice of the cheapest plan, and so not where budgets fall short.
    boolean discounted = spending.isDiscounted() && shortfall.isEmpty();
    Listing list =
        new Listing("Spend")
            .column("Period", Kind.TEXT)
            .money(
                UnitLabels.of(problem.network()).money(),
                "To spend",
                "Budget",
                "Left",
                "Discounted")
            .column("Traffic that fits", Kind.SHARE)
            .column("At best", Kind.SHARE);
    for (PeriodResult period : design.periods()) {
      int p = period.index();
      Spending.Spend spend = spending.periods().get(p);
      list.row(
          p,
          period.name(),
          spend.total(),
          Listing.cell(problem.budget(p)),
          Listing.cell(spending.left(problem, p)),
          discounted ? spend.discounted() : NOTHING,
          shortfall.map(result -> Headrooms.fitting(result, p)).orElse(NOTHING),
          shortfall.map(result -> Headrooms.most(result, p)).orElse(NOTHING));
    }
    if (design.periods().size() > 1) {
      list.total(
          "Total",
          spending.undiscounted(),
          Listing.cell(total(problem, problem::budget)),
          Listing.cell(total(problem, p -> spending.left(problem, p))),
          discounted ? spending.toSpend() : NOTHING,
          NOTHING,
          NOTHING);
    }
    return list.compact();
  }

  /** Empty unless each period has a value. */
  static OptionalDouble total(Problem problem, IntFunction<OptionalDouble> value) {
    List<OptionalDouble> all =
        IntStream.range(0, problem.periods().size()).mapToObj(value).toList();
    return all.stream().allMatch(OptionalDouble::isPresent)
        ? OptionalDouble.of(all.stream().mapToDouble(OptionalDouble::getAsDouble).sum())
        : OptionalDouble.empty();
  }
}
