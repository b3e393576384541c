package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metricut.model.LineCard;
import org.metricut.solver.internal.instance.Instance;

/**
 * Chooses one node's cards exactly, by dynamic programming. No card is bought before a port is
 * lacking, so the ports bought so far tell the period, and with it the price, of the next card. A
 * state is that number of ports, with the number of cards where slots are short.
 */
final class CardChoice {
  private final Instance instance;
  private final int periods;
  private final List<LineCard> cards;
  private final int[][] cardsOf;

  /** Cards in the order bought, as a list that runs backwards. Count and cost are totals. */
  private record Order(@Nullable Order before, int card, int period, int count, double cost) {
    static final Order NONE = new Order(null, -1, -1, 0, 0);
  }

  CardChoice(Instance instance, List<LineCard> cards, int[][] cardsOf) {
    this.instance = instance;
    this.cards = cards;
    this.cardsOf = cardsOf;
    periods = instance.periods;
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
      bought[order.period()][order.card()] += order.count() - order.before().count();
    }
    return priced(bought, unsold + Math.max(0, fewest - slots));
  }

  /** Takes counts by period and card. */
  Sites.Fitting priced(int[][] bought, double excess) {
    double[] spend = new double[periods];
    double cost = 0;
    for (int p = 0; p < periods; p++) {
      for (int card = 0; card < cards.size(); card++) {
        spend[p] += bought[p][card] * cards.get(card).cost();
      }
      cost += spend[p] == 0 ? 0 : instance.discountFactor(p) * spend[p];
    }
    return new Sites.Fitting(cost, excess, bought, spend);
  }

  /** Whether such counts give the ports that are lacking, within the slots. */
  boolean suffices(int[][] bought, int[] lacking, int slots) {
    long count = 0;
    for (int speed = 0; speed < cardsOf.length; speed++) {
      long ports = 0;
      for (int p = 0; p < periods; p++) {
        for (int card : cardsOf[speed]) {
          ports += (long) bought[p][card] * cards.get(card).ports();
          count += bought[p][card];
        }
        if (ports < lacking[speed * periods + p]) {
          return false;
        }
      }
    }
    return count <= slots;
  }

  private Order search(int[] lacking, boolean counting, int slots) {
    Map<Integer, Order> done = Map.of(0, Order.NONE);
    for (int speed = 0; speed < cardsOf.length; speed++) {
      int[] needed = Arrays.copyOfRange(lacking, speed * periods, (speed + 1) * periods);
      done = cardsOf[speed].length == 0 ? done : extend(done, speed, needed, counting, slots);
    }
    return Collections.min(done.values(), Comparator.comparingDouble(Order::cost));
  }

  /** Adds cards of one speed to each of some orders, which are by their count if that matters. */
  private Map<Integer, Order> extend(
      Map<Integer, Order> start, int speed, int[] needed, boolean counting, int slots) {
    int[] onSale = cardsOf[speed];
    int last = needed[periods - 1];
    int bulk =
        Arrays.stream(onSale)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    card -> cards.get(card).cost() / cards.get(card).ports()))
            .orElseThrow();
    // Among as many cards as the bulk card has ports, some add up to whole bulk cards, which cost
    // no more. So in one period the others give fewer ports than this, and the rest is bulk.
    long open = onSale.length == 1 ? 0 : (long) cards.get(bulk).ports() * mostPorts(speed);
    TreeMap<Integer, Map<Integer, Order>> byPorts = new TreeMap<>(Map.of(0, start));
    for (int period = 0; byPorts.firstKey() < last; ) {
      Map.Entry<Integer, Map<Integer, Order>> state = byPorts.pollFirstEntry();
      while (needed[period] <= state.getKey()) {
        period++;
      }
      long certain =
          counting ? 0 : (needed[period] - state.getKey() - open) / cards.get(bulk).ports();
      int copies = (int) Math.max(1, certain);
      for (int card : certain > 0 ? new int[] {bulk} : onSale) {
        int ports = (int) Math.min(last, state.getKey() + (long) copies * cards.get(card).ports());
        double cost = copies * instance.discountFactor(period) * cards.get(card).cost();
        Map<Integer, Order> next = byPorts.computeIfAbsent(ports, reached -> new TreeMap<>());
        for (Order order : state.getValue().values()) {
          if (order.count() < slots) {
            next.merge(
                counting ? order.count() + 1 : 0,
                new Order(order, card, period, order.count() + copies, order.cost() + cost),
                (one, other) -> other.cost() < one.cost() ? other : one);
          }
        }
      }
    }
    return byPorts.firstEntry().getValue();
  }
}
