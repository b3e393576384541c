package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Problem;
import org.metricut.verify.Bill;
import org.metricut.verify.Verifier;

/**
 * A design's cost, split by whether it is still to be decided, and by when it is spent.
 *
 * @param periods never empty
 * @param anyway the fixed costs of installed links, which every design has
 */
public record Spending(List<Spend> periods, double anyway) {
  /**
   * The money spent in one period, not discounted.
   *
   * @param setup the fixed costs of the links that get their first capacity
   * @param factor what this period's spending counts
   */
  public record Spend(double modules, double cards, double setup, double routing, double factor) {
    public double total() {
      return modules + cards + routing + setup;
    }

    public double discounted() {
      return factor * total();
    }
  }

  public static Spending of(Problem problem, Design design, Bill bill) {
    List<Link> links = problem.network().links();
    List<Spend> periods = new ArrayList<>();
    Design before = Design.EMPTY;
    for (Bill own : bill.periods().isEmpty() ? List.of(bill) : bill.periods()) {
      Design after = problem.inPeriod(design, periods.size());
      double setup = 0;
      for (Link link : links) {
        boolean opens =
            link.installedCapacity() == 0 && before.capacity(link) == 0 && after.capacity(link) > 0;
        setup += opens ? fixedCost(problem, link) : 0;
      }
      double factor = problem.discountFactor(periods.size());
      periods.add(new Spend(own.modules(), own.equipment(), setup, own.routing(), factor));
      before = after;
    }
    return new Spending(
        periods,
        links.stream()
            .filter(link -> link.installedCapacity() > 0)
            .mapToDouble(link -> fixedCost(problem, link))
            .sum());
  }

  /** What a link costs once it has any capacity. */
  public static double fixedCost(Problem problem, Link link) {
    return link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
  }

  /** What an order pays, beside its modules, for giving its link the first capacity. */
  public static double setup(Problem problem, LinkResult order) {
    boolean opens = order.before() == 0 && order.link().installedCapacity() == 0;
    return opens ? fixedCost(problem, order.link()) : 0;
  }

  /** What a period leaves of its budget, if it has one. Rounding errors do not make it negative. */
  public OptionalDouble left(Problem problem, int period) {
    double spent = periods.get(period).total();
    return problem.budget(period).stream()
        .map(
            budget ->
                Math.abs(budget - spent) <= Verifier.DEFAULT_TOLERANCE * budget
                    ? 0
                    : budget - spent)
        .findAny();
  }

  /** The cost without what installed links cost anyway. Like the cost, it is discounted. */
  public double toSpend() {
    return periods.stream().mapToDouble(Spend::discounted).sum();
  }

  /** The money that is paid out in all periods. */
  public double undiscounted() {
    return periods.stream().mapToDouble(Spend::total).sum();
  }

  /** Whether some period counts less than the first. */
  public boolean isDiscounted() {
    return periods.stream().anyMatch(spend -> spend.factor() != 1);
  }
}
