package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.metricut.model.Design;
import org.metricut.model.LineCard;
import org.metricut.model.Network;
import org.metricut.model.Node;

/** Copies of one card for a site. */
public record CardOrder(String node, LineCard card, int count) {
  /** Those of a design, in the order of the nodes and of the cards on sale. */
  static List<CardOrder> of(Network network, Design design) {
    List<CardOrder> orders = new ArrayList<>();
    for (Node node : network.nodes()) {
      Map<String, Integer> bought = design.cards().getOrDefault(node.id(), Map.of());
      for (LineCard card : network.equipment().cards()) {
        int count = bought.getOrDefault(card.name(), 0);
        if (count > 0) {
          orders.add(new CardOrder(node.id(), card, count));
        }
      }
    }
    return orders;
  }

  public double cost() {
    return count * card.cost();
  }
}
