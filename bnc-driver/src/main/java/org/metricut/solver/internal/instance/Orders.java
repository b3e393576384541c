package org.metricut.solver.internal.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Reachability;

/** A problem's orders, by the positions of {@link Instance#links}. Immutable. */
public final class Orders {
  private final Problem problem;
  private final int linksEach;

  /** Where nothing may be bought: by an order, or since the link is not yet there. */
  private final BitSet barred = new BitSet();

  private final Map<Integer, List<Order>> placed = new HashMap<>();

  /** The graph's links that have any order. */
  private final BitSet bound = new BitSet();

  /** Compiles them. */
  public Orders(Problem problem) {
    this.problem = problem;
    List<Link> links = problem.network().links();
    linksEach = links.size();
    int all = linksEach * Instance.periodsOf(problem);
    IntStream.range(0, all)
        .filter(e -> !problem.isAvailable(links.get(e % linksEach), e / linksEach))
        .forEach(barred::set);
    for (Order order : problem.orders()) {
      int e = problem.periodOf(order) * linksEach + problem.network().linkIndex(order.link());
      if (order.isPlaced()) {
        placed.computeIfAbsent(e, any -> new ArrayList<>()).add(order);
        continue;
      }
      for (int end = order.period().isPresent() ? e + 1 : all; e < end; e += linksEach) {
        barred.set(e);
      }
    }
    barred.stream().forEach(e -> bound.set(e % linksEach));
    placed.keySet().forEach(e -> bound.set(e % linksEach));
  }

  /** Whether there are none. */
  public boolean isEmpty() {
    return bound.isEmpty();
  }

  /** Whether one of the graph's links has any, in any period. */
  public boolean binds(int link) {
    return bound.get(link);
  }

  /** Whether nothing may be bought for a link in its period. */
  public boolean bars(int e) {
    return barred.get(e);
  }

  /** Whether anything may be bought for a link in its period, or before. */
  public boolean allowsAnyBy(int e) {
    return e >= 0 && (!bars(e) || allowsAnyBy(e - linksEach));
  }

  /** How many modules of a capacity are ordered for a link in its period. */
  public double placed(int e, double moduleCapacity) {
    return placed.getOrDefault(e, List.of()).stream()
        .filter(order -> Numbers.same(order.moduleCapacity(), moduleCapacity))
        .mapToDouble(Order::count)
        .sum();
  }

  /** Whether a link has capacity in its period, or can be given some. */
  public boolean canCarry(int e) {
    Link link = link(e);
    return Reachability.canCarry(link)
        && problem.isAvailable(link, e / linksEach)
        && (link.installedCapacity() > 0 || allowsAnyBy(e));
  }

  /** The network in which the links that can have no capacity in a period are empty and frozen. */
  public Network networkIn(int period) {
    List<Link> links =
        IntStream.range(period * linksEach, (period + 1) * linksEach)
            .mapToObj(
                e ->
                    canCarry(e)
                        ? link(e)
                        : link(e).toBuilder().installedCapacity(0).frozen(true).build())
            .toList();
    return isEmpty() ? problem.network() : problem.network().toBuilder().links(links).build();
  }

  /**
   * What is installed on a link in its period. A uniform bundle that the first period's order
   * replaces is gone in every plan, so the new one may be as small as that order.
   */
  double installed(int e) {
    Link link = link(e);
    return problem.isAvailable(link, e / linksEach) && !replacesAtOnce(e % linksEach)
        ? link.installedCapacity()
        : 0;
  }

  /** Whether the first period's order for one of the graph's links retires its bundle. */
  public boolean replacesAtOnce(int link) {
    double speed = link(link).memberSpeed().orElse(0);
    return problem.uniformBundles()
        && link(link).installedCapacity() > 0
        && placed.getOrDefault(link, List.of()).stream()
            .anyMatch(order -> !Numbers.same(order.moduleCapacity(), speed));
  }

  private Link link(int e) {
    return problem.network().links().get(e % linksEach);
  }
}
