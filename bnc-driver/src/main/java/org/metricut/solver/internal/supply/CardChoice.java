package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metricut.model.LineCard;
import org.metricut.model.Problem;
import org.metricut.solver.internal.instance.Instance;

/**
 * Chooses one node's cards exactly, by dynamic programming. No card is bought before a port is
 * lacking, so the ports bought so far tell the period, and with it the price, of the next card. A
 * state is that number of ports, with the number of cards where slots are short.
 */
final class CardChoice {
  private final Problem problem;
  private final int periods;
  private final List<LineCard> cards;
  private final int[][] cardsOf;

  /** Cards in the order bought, as a list that runs backwards. */
  private record Order(@Nullable Order before, int card, int period, int count, double cost) {
    static final Order NONE = new Order(null, -1, -1, 0, 0);
  }

  CardChoice(Problem problem, List<LineCard> cards, int[][] cardsOf) {
    this.problem = problem;
    this.cards = cards;
    this.cardsOf = cardsOf;
    periods = Instance.periodsOf(problem);
  }

  int mostPorts(int speed) {
    return Arrays.stream(cardsOf[speed]).map(card -> cards.get(card).ports()).max().orElse(0);
  }

  /**
   * The cheapest cards within the slots. If there are none, the cheapest of any number.
   *
   * @param lacking the ports to be added by then, at position speed·periods + period
   */
  Sites.Fitting cheapest(int[] lacking, int slots) {
    double unsold = 0;
    double fewest = 0;
    for (int speed = 0; speed < cardsOf.length; speed++) {
      double ports = lacking[speed * periods + periods - 1];
      if (cardsOf[speed].length == 0) {
        unsold += ports;
      } else {
        fewest += Math.ceil(ports / mostPorts(speed));
      }
    }
    Order best = search(lacking, false, Integer.MAX_VALUE);
    if (best.count() > slots && fewest <= slots) {
      best = search(lacking, true, slots);
    }
    int[][] bought = new int[periods][cards.size()];
    for (Order order = best; order.before() != null; order = order.before()) {
      bought[order.period()][order.card()]++;
    }
    return new Sites.Fitting(best.cost(), unsold + Math.max(0, fewest - slots), bought);
  }

  private Order search(int[] lacking, boolean counting, int slots) {
    Map<Integer, Order> done = Map.of(0, Order.NONE);
    for (int speed = 0; speed < cardsOf.length; speed++) {
      int[] needed = Arrays.copyOfRange(lacking, speed * periods, (speed + 1) * periods);
      done =
          cardsOf[speed].length == 0 ? done : extend(done, cardsOf[speed], needed, counting, slots);
    }
    return Collections.min(done.values(), Comparator.comparingDouble(Order::cost));
  }

  /** Adds cards of one speed to each of some orders, which are by their count if that matters. */
  private Map<Integer, Order> extend(
      Map<Integer, Order> start, int[] onSale, int[] needed, boolean counting, int slots) {
    int last = needed[periods - 1];
    TreeMap<Integer, Map<Integer, Order>> byPorts = new TreeMap<>(Map.of(0, start));
    for (int period = 0; byPorts.firstKey() < last; ) {
      Map.Entry<Integer, Map<Integer, Order>> state = byPorts.pollFirstEntry();
      while (needed[period] <= state.getKey()) {
        period++;
      }
      for (int card : onSale) {
        int ports = (int) Math.min(last, (long) state.getKey() + cards.get(card).ports());
        double cost = problem.discountFactor(period) * cards.get(card).cost();
        Map<Integer, Order> next = byPorts.computeIfAbsent(ports, reached -> new TreeMap<>());
        for (Order order : state.getValue().values()) {
          if (order.count() < slots) {
            next.merge(
                counting ? order.count() + 1 : 0,
                new Order(order, card, period, order.count() + 1, order.cost() + cost),
                (one, other) -> other.cost() < one.cost() ? other : one);
          }
        }
      }
    }
    return byPorts.firstEntry().getValue();
  }
}
