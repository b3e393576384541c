package org.metricut.report.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A stored result in the units and periods of a comparison.
 *
 * @param rateFactor what brings its capacities to the comparison's unit
 * @param moneyFactor likewise for its costs
 * @param periods the comparison's name for each of its periods
 */
public record ComparedPlan(
    String name, StoredResult result, double rateFactor, double moneyFactor, List<String> periods) {
  /** Fewer than a double has, so that 0.4 Tbit/s and 400 Gbit/s are one module. */
  private static final MathContext DIGITS = new MathContext(14);

  /** The period's name is empty if there are none. */
  public record Line(String period, String link, double module) {}

  /** What an order line buys. The module's name may be empty. */
  public record Item(String name, double count, double unitCost) {}

  public OptionalDouble cost() {
    return money(result.cost());
  }

  /** Discounted, like the cost. */
  public OptionalDouble toSpend() {
    return money(result.spend());
  }

  public double equipmentCost() {
    return scaled(result.equipmentCost(), moneyFactor);
  }

  /** By period, and not discounted. It lacks those that the result does not tell. */
  public Map<String, Double> spend() {
    Map<String, Double> spend = new LinkedHashMap<>();
    for (int p = 0; p < periods.size(); p++) {
      String period = periods.get(p);
      money(result.periods().get(p).spend()).ifPresent(amount -> spend.put(period, amount));
    }
    return spend;
  }

  Map<Line, Item> orders() {
    Map<Line, Item> orders = new HashMap<>();
    for (int p = 0; p < periods.size(); p++) {
      for (StoredResult.Bought bought : result.periods().get(p).modules()) {
        orders.merge(
            new Line(periods.get(p), bought.link(), capacity(bought.capacity())),
            new Item(bought.name(), bought.count(), scaled(bought.unitCost(), moneyFactor)),
            (one, other) -> new Item(one.name(), one.count() + other.count(), one.unitCost()));
      }
    }
    return orders;
  }

  double capacity(double own) {
    return scaled(own, rateFactor);
  }

  private OptionalDouble money(OptionalDouble own) {
    return own.stream().map(amount -> scaled(amount, moneyFactor)).findAny();
  }

  private static double scaled(double value, double factor) {
    double product = value * factor;
    return factor == 1 || !Double.isFinite(product)
        ? product
        : BigDecimal.valueOf(product).round(DIGITS).doubleValue();
  }
}
