package org.metricut.verify;

import static org.metricut.model.internal.Numbers.plain;
import static org.metricut.model.internal.Numbers.rounded;

import java.util.HashMap;
import java.util.Map;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.SpendTerms;

/** Tests what a design buys against the catalogue and the side constraints, and prices it. */
final class Purchases {
  private final Problem problem;
  private final Model model;
  private final double tolerance;
  private final Faults faults;

  Purchases(Problem problem, double tolerance, Faults faults) {
    this.problem = problem;
    model = problem.model();
    this.tolerance = tolerance;
    this.faults = faults;
  }

  /** Tests the rules on what all periods buy together. */
  void checkTotals(Design design) {
    for (String id : design.links()) {
      if (problem.network().linkIndex(id) < 0) {
        faults.add(() -> "the design buys for link " + id + ", which the network does not have");
      }
    }
    for (Link link : problem.network().links()) {
      double copies = design.modules(link.id()).values().stream().mapToDouble(Math::rint).sum();
      if (model.capacities() == CapacityModel.EXPLICIT && copies > 1) {
        faults.add(() -> "link " + link.id() + " gets several modules, but the model allows one");
      }
      if (!Double.isFinite(design.capacity(link))) {
        faults.add(() -> "the capacity of link " + link.id() + " is too large to add up");
      }
    }
    problem.constraints().stream()
        .filter(constraint -> !SpendTerms.anyIn(constraint))
        .forEach(constraint -> check(constraint, design, new double[0]));
  }

  /** Tests the constraints that count spend, which is by period. */
  void checkSpend(Design design, double[] spend) {
    problem.constraints().stream()
        .filter(SpendTerms::anyIn)
        .forEach(constraint -> check(constraint, design, spend));
  }

  /**
   * Tests the modules of one period against the catalogue, and returns their cost.
   *
   * @param when the period, as the end of a clause
   */
  double price(Design order, String when) {
    double cost = 0;
    for (Link link : problem.network().links()) {
      Map<Double, Double> prices = new HashMap<>();
      double smallest = Double.POSITIVE_INFINITY;
      for (CapacityModule module : link.modules()) {
        prices.put(module.capacity(), module.cost());
        smallest = Math.min(smallest, module.capacity());
      }
      for (Map.Entry<Double, Double> bought : order.modules(link.id()).entrySet()) {
        double size = bought.getKey();
        double count = bought.getValue();
        double whole = Math.rint(count);
        cost += count * prices.getOrDefault(size, 0.0);
        if (link.frozen()) {
          refuse(link, size, count, when, "it is frozen");
        } else if (!prices.containsKey(size)) {
          refuse(link, size, count, when, "it lists no such module");
        } else if (model.capacities() == CapacityModel.SINGLE && size != smallest) {
          refuse(link, size, count, when, "the model allows only its smallest module");
        } else if (model.capacities() != CapacityModel.LINEAR
            // A count near 0 gets no slack: a sliver of a huge module is real capacity.
            && !(Math.abs(count - whole) <= tolerance * Math.min(1, whole))) {
          refuse(link, size, count, when, "the model allows only whole modules");
        }
      }
    }
    return cost;
  }

  private void refuse(Link link, double size, double count, String when, String reason) {
    faults.add(
        () ->
            "link %s gets %s of the module of capacity %s%s, but %s"
                .formatted(link.id(), plain(count), plain(size), when, reason));
  }

  private void check(SideConstraint constraint, Design design, double[] spend) {
    double sum = 0;
    double magnitude = 0;
    for (SideConstraint.Term term : constraint.terms()) {
      double value =
          term.coefficient()
              * (term.spendPeriod().isPresent()
                  ? spend[term.spendPeriod().getAsInt()]
                  : design.count(term.link(), term.moduleCapacity()));
      sum += value;
      magnitude += Math.abs(value);
    }
    double slack = tolerance * magnitude;
    boolean low = sum + slack < constraint.lower();
    if (low || !(sum - slack <= constraint.upper())) {
      String total = rounded(sum);
      String bound =
          low ? "least " + rounded(constraint.lower()) : "most " + rounded(constraint.upper());
      faults.add(
          () ->
              "constraint %s adds up to %s, but must be at %s"
                  .formatted(constraint.name(), total, bound));
    }
  }
}
