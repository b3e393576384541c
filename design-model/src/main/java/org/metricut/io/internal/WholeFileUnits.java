package org.metricut.io.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;

/** For files whose values all have the units that their {@code meta} states, or none. */
public final class WholeFileUnits {
  private WholeFileUnits() {}

  /** Makes a network's units the problem's. It is read first, so nothing needs converting. */
  public static Network network(Network network, Path file, Reading reading) {
    Units.Source source = reading.units().source(file.toString());
    source.rate(1, rate(network));
    if (network.links().stream().anyMatch(WholeFileUnits::hasCosts)) {
      source.money(1, MoneyUnit.parse(network.meta().getOrDefault(Units.MONEY_KEY, "")));
    }
    return network;
  }

  private static boolean hasCosts(Link link) {
    return link.setupCost() + link.installedCost() + link.routingCost() > 0
        || !link.modules().isEmpty();
  }

  /** The demands of a file that was read for its traffic alone, in the problem's unit. */
  public static List<Demand> traffic(Network traffic, Network network, Path file, Reading reading) {
    Optional<RateUnit> unit = rate(traffic);
    String own = traffic.meta().getOrDefault(Units.RATE_KEY, "");
    String networks = network.meta().getOrDefault(Units.RATE_KEY, "");
    if (unit.isEmpty()
        && !own.isEmpty()
        && !networks.isEmpty()
        && !own.equalsIgnoreCase(networks)) {
      reading.warn(
          "%s: its unit '%s' cannot be converted to the network's '%s', so its values are read as they stand"
              .formatted(file, own, networks));
    }
    return demands(traffic.demands(), unit, file, reading);
  }

  /** Demands that are all in one unit, or all state none, in the problem's unit. */
  public static List<Demand> demands(
      List<Demand> demands, Optional<RateUnit> unit, Path file, Reading reading) {
    Units.Source source = reading.units().source(file.toString());
    if (demands.isEmpty() || source.rate(1, unit) == 1) {
      return demands;
    }
    try {
      return demands.stream()
          .map(d -> d.toBuilder().value(source.rate(d.value(), unit)).build())
          .toList();
    } catch (InputException e) {
      throw Message.format("%s: %s", file, Message.of(e)).refusal(e);
    }
  }

  private static Optional<RateUnit> rate(Network network) {
    return RateUnit.parseShort(network.meta().getOrDefault(Units.RATE_KEY, ""));
  }
}
