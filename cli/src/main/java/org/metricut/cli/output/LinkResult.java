package org.metricut.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.metricut.model.CapacityModule;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;

/**
 * What a plan means for one link.
 *
 * @param cost that of the modules bought
 * @param capacity installed and bought
 * @param normalLoad the largest load while nothing fails
 * @param worstLoad the largest load in any scenario
 * @param worstScenario the first scenario with that load; empty if the link is never used
 * @param metric what it is routed by; empty unless the routing is by shortest paths
 */
public record LinkResult(
    Link link,
    List<Purchase> bought,
    double cost,
    double capacity,
    double normalLoad,
    double worstLoad,
    Optional<String> worstScenario,
    Optional<LinkMetric> metric) {

  /** Copies of one module. */
  record Purchase(CapacityModule module, double count) {
    double cost() {
      return count * module.cost();
    }

    /** The catalogue's name, or else the capacity. */
    String label() {
      return module.name().isEmpty() ? Figures.amount(module.capacity()) : module.name();
    }
  }

  public double boughtCapacity() {
    return bought.stream()
        .mapToDouble(purchase -> purchase.count() * purchase.module().capacity())
        .sum();
  }

  /** Not a number on a link without capacity. */
  public double worstUtilization() {
    return capacity > 0 ? worstLoad / capacity : Double.NaN;
  }

  /** Such as "2 x 100, 1 x 400". */
  public String purchases() {
    return bought.stream()
        .map(purchase -> Figures.amount(purchase.count()) + " x " + purchase.label())
        .collect(Collectors.joining(", "));
  }
}
