package org.metricut.report.internal.format;

import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.Network;

/**
 * A network's units, as people read them. Each is empty if no file or option states it.
 *
 * @param rate that of capacities and traffic
 * @param money that of costs
 */
public record UnitLabels(String rate, String money) {
  public static UnitLabels of(Network network) {
    return new UnitLabels(
        RateUnit.shown(network.meta().getOrDefault(Units.RATE_KEY, "")).strip(),
        network.meta().getOrDefault(Units.MONEY_KEY, "").strip());
  }

  /** A capacity or an amount of traffic, with its unit. */
  public String traffic(double value) {
    return (Figures.amount(value) + " " + rate).strip();
  }

  /** Traffic in the few digits of a forecast, with its unit. */
  public String load(double value) {
    return (Figures.load(value) + " " + rate).strip();
  }

  /** A cost, with its unit. */
  public String cost(double value) {
    return (Figures.amount(value) + " " + money).strip();
  }

  public JsonObject addTo(JsonObject result) {
    return result
        .put("unit", rate.isEmpty() ? null : rate)
        .put("currency", money.isEmpty() ? null : money);
  }
}
