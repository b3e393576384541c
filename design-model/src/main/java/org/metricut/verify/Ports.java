package org.metricut.verify;

import static org.metricut.model.internal.Numbers.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;

/** Prices a design's cards, and tests that each module has its ports and each card its slot. */
record Ports(Network network, Faults faults) {
  /** The cost of the cards of one period. */
  double price(Design order) {
    double cost = 0;
    for (Map.Entry<String, Map<String, Integer>> site : order.cards().entrySet()) {
      String node = site.getKey();
      if (network.nodeIndex(node) < 0) {
        faults.add(
            () -> "the design buys cards for node " + node + ", which the network does not have");
      }
      for (Map.Entry<String, Integer> bought : site.getValue().entrySet()) {
        List<LineCard> named =
            network.equipment().cards().stream()
                .filter(card -> card.name().equals(bought.getKey()))
                .toList();
        if (named.isEmpty()) {
          faults.add(
              () ->
                  "node %s gets the card %s, which is not on sale"
                      .formatted(node, bought.getKey()));
        } else {
          cost += bought.getValue() * named.get(0).cost();
        }
      }
    }
    return cost;
  }

  /**
   * Tests all that has been bought up to a period.
   *
   * @param when the period, as the end of a clause
   */
  void check(Design inPlace, String when) {
    Equipment equipment = network.equipment();
    inPlace
        .cards()
        .forEach(
            (node, cards) -> {
              long count = cards.values().stream().mapToLong(Integer::longValue).sum();
              Integer slots = equipment.slots().get(node);
              if (slots != null && count > slots) {
                faults.add(
                    () ->
                        "the new cards at node %s number %s%s, but its slots %s"
                            .formatted(node, count, when, slots));
              }
            });
    if (equipment.countsPorts()) {
      taken(inPlace)
          .forEach(
              (node, bySpeed) ->
                  bySpeed.forEach((speed, ports) -> check(inPlace, node, speed, ports, when)));
    }
  }

  /** By node and speed, the ports that the new modules take. */
  private Map<String, Map<Double, Double>> taken(Design inPlace) {
    Map<String, Map<Double, Double>> taken = new LinkedHashMap<>();
    for (Link link : network.links()) {
      for (Map.Entry<Double, Double> bought : inPlace.modules(link.id()).entrySet()) {
        for (String node : List.of(link.source(), link.target())) {
          Map<Double, Double> bySpeed = taken.computeIfAbsent(node, id -> new LinkedHashMap<>());
          double speed =
              bySpeed.keySet().stream()
                  .filter(known -> Numbers.same(known, bought.getKey()))
                  .findFirst()
                  .orElse(bought.getKey());
          bySpeed.merge(speed, Math.rint(bought.getValue()), Double::sum);
        }
      }
    }
    return taken;
  }

  private void check(Design inPlace, String node, double speed, double taken, String when) {
    OptionalInt free = network.equipment().freePorts(node, speed);
    Map<String, Integer> cards = inPlace.cards().getOrDefault(node, Map.of());
    double added =
        network.equipment().cards().stream()
            .filter(card -> Numbers.same(card.speed(), speed))
            .mapToDouble(card -> (double) card.ports() * cards.getOrDefault(card.name(), 0))
            .sum();
    if (free.isPresent() && taken > free.getAsInt() + added) {
      faults.add(
          () ->
              "node %s needs %s of its ports of speed %s%s, but has %s free and %s on new cards"
                  .formatted(
                      node, plain(taken), plain(speed), when, free.getAsInt(), plain(added)));
    }
  }
}
