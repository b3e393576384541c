package org.metricut.model;

import org.metricut.model.internal.Require;

/**
 * A card on sale for any node. It takes one slot, and adds ports for modules of one capacity.
 *
 * @param name unique among the cards
 * @param speed the capacity of the modules that its ports take
 */
public record LineCard(String name, double speed, int ports, double cost) {
  /** Refuses a card without a name, speed or port, or with a negative cost. */
  public LineCard {
    Require.id("card", name);
    Require.positive("the speed of card " + name, speed);
    Require.positive("the number of ports of card " + name, ports);
    cost = Require.nonNegative("the cost of card " + name, cost);
  }
}
