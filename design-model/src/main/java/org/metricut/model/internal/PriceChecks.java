package org.metricut.model.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;

/** Finds likely mistakes in the catalogue and in the lengths that prices may rest on. */
public final class PriceChecks {
  /** A node's coordinates are those of its town, so a short link may well be below the distance. */
  private static final double SLACK_KM = 10;

  /** No land is this close to longitude 0 and latitude 0. */
  private static final double OPEN_SEA_KM = 500;

  private PriceChecks() {}

  /**
   * Those that could change a design. A node at 0, 0 whose neighbours are all close by is the
   * corner of a sketch, and does not stand for a place that is unknown.
   */
  public static List<Message> of(Network network) {
    Set<String> misplaced = new HashSet<>();
    for (Link link : network.links()) {
      double km = GreatCircle.km(network, link).orElse(0);
      if (km == 0 || km > OPEN_SEA_KM) {
        misplaced.add(link.source());
        misplaced.add(link.target());
      }
    }
    return check(network, misplaced::contains);
  }

  /** All that are worth a look. */
  public static List<Message> all(Network network) {
    return check(network, node -> true);
  }

  private static List<Message> check(Network network, Predicate<String> mayBeMisplaced) {
    Findings found = new Findings();
    if (network.links().stream().allMatch(link -> link.modules().isEmpty())) {
      found.add(
          Message.format(
              "no modules are on sale; to design the network, give a catalogue with %s",
              Setting.MODULES));
    }
    found.addLinks(
        "links with a module that costs nothing",
        network,
        link -> !link.frozen() && link.modules().stream().anyMatch(module -> module.cost() == 0));
    found.addLinks(
        "links much shorter than the distance between their ends",
        network,
        link ->
            link.lengthKm().isPresent()
                && link.lengthKm().getAsDouble() + SLACK_KM
                    < 0.9 * GreatCircle.km(network, link).orElse(0));
    if (network.geographical()) {
      found.add(
          "nodes at longitude 0 and latitude 0",
          network.nodes().stream()
              .filter(n -> n.coordinates().filter(at -> at.x() == 0 && at.y() == 0).isPresent())
              .map(Node::id)
              .filter(mayBeMisplaced));
    }
    return found.list();
  }
}
