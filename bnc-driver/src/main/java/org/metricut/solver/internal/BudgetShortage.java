package org.metricut.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.work.Deadline;

/**
 * Finds the first period whose budget does not suffice, in a problem that is known to have no
 * design, and the least amount that is seen to do. It solves the problem with the budgets up to
 * each period in turn, and with no limit in the later ones.
 */
final class BudgetShortage {
  /** The time for all solves together, and what they may take beyond the run's limit. */
  private static final double MOST_SECONDS = 20;

  private static final double GRACE_SECONDS = 2;

  /** One solve may take this part of the time that is left, so that others follow a hard one. */
  private static final double PART_FOR_EACH = 0.4;

  /** An amount for people to type has so many digits, and is rounded up. */
  private static final MathContext DIGITS = new MathContext(8, RoundingMode.CEILING);

  private final Stages stages;
  private final Problem problem;
  private final Deadline clock;

  /** 1 in each period, or 0 to ask about the orders alone. */
  private final double[] traffic;

  private BudgetShortage(Stages stages) {
    this.stages = stages;
    problem = stages.problem;
    Deadline own = stages.run.deadline;
    clock = own.until(Math.min(MOST_SECONDS, own.secondsLeft() + GRACE_SECONDS));
    traffic = new double[stages.run.instance.periods];
  }

  /** The reason that a user is given, in place of that of the search. */
  static Infeasibility explain(Infeasibility why, Stages stages) {
    return stages.problem.hasBudgets()
        ? new BudgetShortage(stages).explain(why)
        : stages.withRemedies(why);
  }

  private Infeasibility explain(Infeasibility why) {
    boolean ordersAlone =
        problem.orders().stream().anyMatch(Order::isPlaced)
            && ask(
                    traffic.length,
                    OptionalDouble.empty(),
                    Optional.empty(),
                    clock.part(PART_FOR_EACH))
                .reason()
                .isPresent();
    Arrays.fill(traffic, ordersAlone ? 0 : 1);
    Stages.Answer before =
        ask(0, OptionalDouble.empty(), Optional.empty(), clock.part(PART_FOR_EACH));
    if (before.reason().isPresent()) {
      return stages.withRemedies(before.reason().get());
    }
    for (int p = 0; p < traffic.length && before.design().isPresent(); p++) {
      Stages.Answer with =
          p == traffic.length - 1
              ? null
              : ask(p, problem.budget(p), solution(before), clock.part(PART_FOR_EACH));
      if (with == null || with.reason().isPresent()) {
        return tooSmall(p, leastAmount(p, before), ordersAlone);
      }
      before = with;
    }
    return stages.withRemedies(why);
  }

  /** Whether there is a design within the budgets before a period, and another amount in it. */
  private Stages.Answer ask(
      int period, OptionalDouble amount, Optional<Solution> start, double seconds) {
    List<OptionalDouble> budgets =
        IntStream.range(0, traffic.length)
            .mapToObj(
                p -> p < period ? problem.budget(p) : p == period ? amount : OptionalDouble.empty())
            .toList();
    return stages.any(Variant.eased(problem, traffic, budgets), start, seconds, List.of());
  }

  private static Optional<Solution> solution(Stages.Answer answer) {
    return answer.design().map(RoutedDesign.Verified::solution);
  }

  /** The search is for the largest value, so it is over the amount's negative. */
  private Bisection leastAmount(int period, Stages.Answer known) {
    Bisection search =
        new Bisection(
            -known.spend()[period],
            Double.NEGATIVE_INFINITY,
            -problem.budget(period).orElse(0),
            SolverSettings.DEFAULT.gap());
    search.run(
        (value, seconds) -> {
          Stages.Answer answer = ask(period, OptionalDouble.of(-value), solution(known), seconds);
          answer.design().ifPresent(any -> search.reach(-answer.spend()[period]));
          return answer;
        },
        clock,
        true);
    return search;
  }

  private Infeasibility tooSmall(int period, Bisection search, boolean ordersAlone) {
    String when =
        problem.periods().isEmpty() ? "" : " of period " + problem.periods().get(period).name();
    String unit = (" " + problem.network().meta().getOrDefault("currency", "")).stripTrailing();
    String budget =
        "budget%s, %s%s".formatted(when, Numbers.plain(problem.budget(period).orElse(0)), unit);
    String amount =
        BigDecimal.valueOf(-search.reached)
                .round(new MathContext(DIGITS.getPrecision() + 4))
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString()
            + unit;
    String later =
        period < traffic.length - 1 ? " The later budgets may be too small as well." : "";
    return new Reason(
        ordersAlone
            ? Message.format(
                "The placed orders alone cost %s, which is more than the %s.%s",
                amount, budget, later)
            : Message.format(
                "The %s, does not suffice. The least amount known to do is %s%s.%s To see what the budgets buy, use %s.",
                budget,
                amount,
                period > 0 ? ", with the earlier budgets as they are" : "",
                later,
                Setting.BEST_WITHIN_BUDGET));
  }

  private record Reason(Message unworded) implements Infeasibility, Message.Source {
    @Override
    public String message() {
      return unworded.toString();
    }

    @Override
    public Optional<String> scenario() {
      return Optional.empty();
    }

    @Override
    public List<String> demandsCutOff() {
      return List.of();
    }

    @Override
    public Map<String, Double> links() {
      return Map.of();
    }

    @Override
    public double traffic() {
      return 0;
    }

    @Override
    public double capacity() {
      return 0;
    }
  }
}
