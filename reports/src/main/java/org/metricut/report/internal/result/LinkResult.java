package org.metricut.report.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.metricut.model.CapacityModule;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;

/**
 * What a design means for one link, in one period or in all of them together.
 *
 * @param before its capacity until then
 * @param retired the installed capacity that is taken out of service
 * @param capacity what it has in the end
 * @param causes one for each period in which modules are bought
 * @param metric what it is routed by; empty unless the routing is by shortest paths
 */
public record LinkResult(
    Link link,
    List<Purchase> bought,
    double before,
    double retired,
    double capacity,
    LinkLoads loads,
    List<Cause> causes,
    Optional<LinkMetric> metric) {

  /** What a purchase does to its link. */
  public enum Change {
    NEW_ROUTE("new route"),
    UPGRADE("upgrade"),
    REPLACEMENT("replacement");

    public final String words;

    Change(String words) {
      this.words = words;
    }
  }

  /** Copies of one module. */
  public record Purchase(CapacityModule module, double count) {
    public double cost() {
      return count * module.cost();
    }

    /** The catalogue's name, or else the capacity. */
    String label() {
      return module.name().isEmpty() ? Figures.amount(module.capacity()) : module.name();
    }

    /** The same, with the capacity's unit. */
    public String label(UnitLabels units) {
      return module.name().isEmpty() ? units.traffic(module.capacity()) : module.name();
    }
  }

  /** That of the modules bought, not discounted. */
  public double cost() {
    return bought.stream().mapToDouble(Purchase::cost).sum();
  }

  public double boughtCapacity() {
    return bought.stream()
        .mapToDouble(purchase -> purchase.count() * purchase.module().capacity())
        .sum();
  }

  /** Empty if nothing is bought. */
  public Optional<Change> change() {
    return bought.isEmpty()
        ? Optional.empty()
        : Optional.of(
            retired > 0 ? Change.REPLACEMENT : before > 0 ? Change.UPGRADE : Change.NEW_ROUTE);
  }

  /** Such as "2 x 100, 1 x 400". */
  public String purchases() {
    return bought.stream()
        .map(purchase -> Figures.amount(purchase.count()) + " x " + purchase.label())
        .collect(Collectors.joining(", "));
  }
}
