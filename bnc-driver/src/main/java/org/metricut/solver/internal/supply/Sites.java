package org.metricut.solver.internal.supply;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.InputException;
import org.metricut.model.LineCard;
import org.metricut.model.Node;
import org.metricut.model.internal.Numbers;
import org.metricut.solver.internal.instance.Instance;

/**
 * The cards that a node needs for the modules on its links. Answers are cached, so only one thread
 * may ask.
 */
final class Sites {
  /** Stands for ports that are not counted, and for a module whose speed has none that are. */
  static final int UNLIMITED = -1;

  /** Ports are counted in ints, with room to add to them. */
  private static final int MOST_PORTS = 1_000_000_000;

  /** The cache is emptied at this size, so that a long search does not fill the memory. */
  private static final int MOST_CACHED = 100_000;

  final List<LineCard> cards;

  /** Those at which some node's ports are counted. */
  final double[] speeds;

  /** By speed, the positions of its cards. */
  final int[][] cardsOf;

  /** By the graph's link and its module, the position of the speed. */
  final int[][] speedOf;

  /** By node and speed. */
  final int[][] free;

  /** By node; infinite if any number of cards may be added. */
  final double[] slots;

  /** By node, the graph's links that end there. */
  final int[][] linksAt;

  private final Instance instance;
  private final boolean remembers;
  private final CardChoice choice;
  private final Map<IntArrayList, Fitting> known = new HashMap<>();

  /**
   * A node's cards.
   *
   * @param cost discounted
   * @param excess the cards beyond its slots, and the ports that no card can give
   * @param cards by period and card, how many are bought then
   * @param spend by period, what those cost
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Fitting(double cost, double excess, int[][] cards, double[] spend) {}

  Sites(Supply supply) {
    instance = supply.instance;
    remembers = supply.mayBuyEarly;
    Equipment equipment = instance.equipment;
    List<Node> nodes = instance.problem.network().nodes();
    Graph graph = instance.graph;
    cards = equipment.cards();
    speeds = speeds(equipment);
    cardsOf = new int[speeds.length][];
    Arrays.setAll(
        cardsOf,
        s ->
            IntStream.range(0, cards.size())
                .filter(c -> position(cards.get(c).speed()) == s)
                .toArray());
    speedOf = new int[graph.links][];
    Arrays.setAll(
        speedOf,
        e -> supply.catalogue(e).modules.stream().mapToInt(m -> position(m.capacity())).toArray());
    free = new int[graph.nodes][speeds.length];
    slots = new double[graph.nodes];
    linksAt = instance.byNode(graph.linkSource, graph.linkTarget);
    for (int node = 0; node < graph.nodes; node++) {

      String id = nodes.get(node).id();
      Arrays.setAll(free[node], s -> equipment.freePorts(id, speeds[s]).orElse(UNLIMITED));
      Integer limit = equipment.slots().get(id);
      slots[node] = limit == null ? Double.POSITIVE_INFINITY : limit;
    }
    choice = new CardChoice(instance, cards, cardsOf);
  }

  private static double[] speeds(Equipment equipment) {
    DoubleArrayList speeds = new DoubleArrayList();
    Stream.concat(
            equipment.cards().stream().map(LineCard::speed),
            equipment.freePorts().values().stream().flatMap(listed -> listed.keySet().stream()))
        .filter(speed -> speeds.doubleStream().noneMatch(other -> Numbers.same(other, speed)))
        .forEachOrdered(speed -> speeds.add(speed.doubleValue()));
    return speeds.toDoubleArray();
  }

  private int position(double speed) {
    return IntStream.range(0, speeds.length)
        .filter(s -> Numbers.same(speeds[s], speed))
        .findFirst()
        .orElse(UNLIMITED);
  }

  /** The most ports on a card of a speed; 0 without any. */
  int mostPorts(int speed) {
    return choice.mostPorts(speed);
  }

  /** What a module's ports at both ends of its link would cost if cards were sold port by port. */
  double portPrice(int link, int module) {
    int speed = speedOf[link][module];
    return speed == UNLIMITED
        ? 0
        : 2
            * Arrays.stream(cardsOf[speed])
                .mapToDouble(c -> cards.get(c).cost() / cards.get(c).ports())
                .min()
                .orElse(0);
  }

  /** By node, period and card, how many a design buys. Cards that are not on sale are left out. */
  int[][][] cardsOf(Design design) {
    List<Node> nodes = instance.problem.network().nodes();
    int[][][] bought = new int[nodes.size()][instance.periods][cards.size()];
    for (int p = 0; p < instance.periods; p++) {
      Design order = instance.orderIn(design, p);
      for (int node = 0; node < bought.length; node++) {
        Map<String, Integer> own = order.cards().getOrDefault(nodes.get(node).id(), Map.of());
        Arrays.setAll(bought[node][p], card -> own.getOrDefault(cards.get(card).name(), 0));
      }
    }
    return bought;
  }

  /** Gives a design's purchases the cards that were chosen with them, where a budget may care. */
  void remember(int[][][] chosen, Purchase[] purchases) {
    for (int e = instance.lastPeriod(); e < purchases.length && remembers; e++) {
      purchases[e] = purchases[e].with(chosen);
    }
  }

  /**
   * The cards that give a node the ports for a design: the cheapest, unless those that were chosen
   * with its purchases do too, and spend less in some period.
   */
  Fitting fit(int node, Purchase[] purchases) {
    int periods = instance.periods;
    double[] taken = new double[speeds.length * periods];
    for (int link : linksAt[node]) {
      for (int module = 0; module < speedOf[link].length; module++) {
        int speed = speedOf[link][module];
        for (int p = 0; p < periods && speed != UNLIMITED; p++) {
          taken[speed * periods + p] += purchases[p * instance.graph.links + link].counts[module];
        }
      }
    }
    // The ports lacking, by speed and period, and then the slots.
    int[] key = new int[taken.length + 1];
    for (int i = 0; i < taken.length; i++) {
      int own = free[node][i / periods];
      if (own != UNLIMITED && taken[i] > MOST_PORTS) {
        throw new InputException(
            "node %s would need over a billion ports of speed %s; check that traffic and modules have the same unit"
                .formatted(
                    instance.problem.network().nodes().get(node).id(),
                    Numbers.plain(speeds[i / periods])));
      }
      int lacking = own == UNLIMITED ? 0 : (int) Math.ceil(taken[i] - own);
      key[i] = Math.max(lacking, i % periods == 0 ? 0 : key[i - 1]);
    }
    key[taken.length] = (int) slots[node];
    if (known.size() == MOST_CACHED) {
      known.clear();
    }
    Fitting cheapest =
        known.computeIfAbsent(
            IntArrayList.wrap(key), wrapped -> choice.cheapest(key, key[taken.length]));
    for (int link : linksAt[node]) {
      int[][][] chosen = purchases[instance.lastPeriod() + link].cards;
      if (chosen != null) {
        Fitting given = choice.priced(chosen[node], 0);
        boolean saves =
            IntStream.range(0, periods).anyMatch(p -> given.spend()[p] < cheapest.spend()[p]);
        return saves && choice.suffices(chosen[node], key, key[taken.length]) ? given : cheapest;
      }
    }
    return cheapest;
  }
}
