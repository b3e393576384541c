package org.metricut.verify;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.metricut.model.Costs;
import org.metricut.model.Problem;

/** A solution's cost by kind and by period. */
public final class Bill {
  private final Costs links;
  private final double equipment;
  private final List<Bill> periods;

  /** Takes the costs of the links, without any cards. */
  Bill(Costs links, double equipment) {
    this(links, equipment, List.of());
  }

  private Bill(Costs links, double equipment, List<Bill> periods) {
    this.links = links;
    this.equipment = equipment;
    this.periods = periods;
  }

  /** The bill of a problem's periods together. */
  static Bill discounted(Problem problem, List<Bill> periods) {
    ToDoubleFunction<ToDoubleFunction<Bill>> sum =
        kind -> {
          double total = 0;
          for (int p = 0; p < periods.size(); p++) {
            total += problem.discountFactor(p) * kind.applyAsDouble(periods.get(p));
          }
          return total;
        };
    return new Bill(
        new Costs(
            sum.applyAsDouble(Bill::modules),
            sum.applyAsDouble(Bill::setup),
            sum.applyAsDouble(Bill::installed),
            sum.applyAsDouble(Bill::routing)),
        sum.applyAsDouble(Bill::equipment),
        problem.periods().isEmpty() ? List.of() : List.copyOf(periods));
  }

  /** The modules bought. */
  public double modules() {
    return links.modules();
  }

  /** The line cards bought. */
  public double equipment() {
    return equipment;
  }

  /** The setup cost of each link, in the first period in which it has capacity. */
  public double setup() {
    return links.setup();
  }

  /** The installed cost of each link, in the first period in which it has capacity. */
  public double installed() {
    return links.installed();
  }

  /** Each link's routing cost times its peak load, in every period. */
  public double routing() {
    return links.routing();
  }

  /** The sum of all kinds. */
  public double total() {
    return costs().total();
  }

  /**
   * The bill of each of the problem's periods, not discounted; the figures of this one are. Empty
   * if the problem has none.
   */
  public List<Bill> periods() {
    return periods;
  }

  Costs costs() {
    return new Costs(modules() + equipment, setup(), installed(), routing());
  }

  @Override
  public String toString() {
    return "Bill[" + links + ", equipment=" + equipment + "]";
  }
}
