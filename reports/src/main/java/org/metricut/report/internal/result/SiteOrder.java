package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.CapacityModel;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.Numbers;

/**
 * What one period brings to a site's ports of one speed.
 *
 * @param ports those that the new modules take
 * @param links those whose modules take them
 * @param left the ports that are free afterwards; empty if they are not counted
 */
public record SiteOrder(
    PeriodResult period,
    String node,
    double speed,
    double ports,
    List<LinkResult> links,
    List<CardOrder> cards,
    OptionalDouble left) {

  /** By period, node and speed. Fractions of modules take no ports. */
  public static List<SiteOrder> of(DesignResult design) {
    if (design.problem().model().capacities() == CapacityModel.LINEAR) {
      return List.of();
    }
    Network network = design.problem().network();
    Map<String, List<SiteOrder>> earlier = new HashMap<>();
    List<SiteOrder> all = new ArrayList<>();
    for (PeriodResult period : design.periods()) {
      Map<String, List<LinkResult>> links = new HashMap<>();
      for (LinkResult order : period.orders()) {
        for (String end : List.of(order.link().source(), order.link().target())) {
          links.computeIfAbsent(end, id -> new ArrayList<>()).add(order);
        }
      }
      Map<String, List<CardOrder>> cards =
          period.cards().stream().collect(Collectors.groupingBy(CardOrder::node));
      for (Node node : network.nodes()) {
        List<LinkResult> ownLinks = links.getOrDefault(node.id(), List.of());
        List<CardOrder> ownCards = cards.getOrDefault(node.id(), List.of());
        List<SiteOrder> past = earlier.computeIfAbsent(node.id(), id -> new ArrayList<>());
        for (double speed : speeds(ownLinks, ownCards)) {
          OptionalDouble free = free(network, node.id(), speed, past);
          SiteOrder order = at(period, node.id(), speed, ownLinks, ownCards, free);
          past.add(order);
          all.add(order);
        }
      }
    }
    return all;
  }

  public List<String> linkIds() {
    return links.stream().map(result -> result.link().id()).toList();
  }

  /** A card is needed for what the modules in its site's ports are needed for. */
  public List<Cause> causes() {
    List<Cause> all = links.stream().flatMap(link -> link.causes().stream()).distinct().toList();
    return all.stream()
        .filter(cause -> !cards.isEmpty())
        .filter(cause -> cause.proved() || !all.contains(new Cause(cause.scenario(), true)))
        .toList();
  }

  private static SiteOrder at(
      PeriodResult period,
      String node,
      double speed,
      List<LinkResult> links,
      List<CardOrder> cards,
      OptionalDouble free) {
    List<LinkResult> using = links.stream().filter(link -> ports(link, speed) > 0).toList();
    List<CardOrder> fitting =
        cards.stream().filter(order -> Numbers.same(order.card().speed(), speed)).toList();
    double taken = using.stream().mapToDouble(link -> ports(link, speed)).sum();
    double added =
        fitting.stream().mapToDouble(order -> (double) order.count() * order.card().ports()).sum();
    OptionalDouble left = free.stream().map(before -> before + added - taken).findAny();
    return new SiteOrder(period, node, speed, taken, using, fitting, left);
  }

  private static double ports(LinkResult link, double speed) {
    return link.bought().stream()
        .filter(purchase -> Numbers.same(purchase.module().capacity(), speed))
        .mapToDouble(LinkResult.Purchase::count)
        .sum();
  }

  private static OptionalDouble free(
      Network network, String node, double speed, List<SiteOrder> past) {
    OptionalInt today = network.equipment().freePorts(node, speed);
    return past.stream()
        .filter(order -> Numbers.same(order.speed(), speed))
        .map(SiteOrder::left)
        .reduce(today.stream().asDoubleStream().findAny(), (before, after) -> after);
  }

  private static List<Double> speeds(List<LinkResult> links, List<CardOrder> cards) {
    List<Double> speeds = new ArrayList<>();
    Stream.concat(
            links.stream()
                .flatMap(link -> link.bought().stream())
                .map(purchase -> purchase.module().capacity()),
            cards.stream().map(order -> order.card().speed()))
        .sorted()
        .forEachOrdered(
            speed -> {
              if (speeds.isEmpty() || !Numbers.same(speeds.get(speeds.size() - 1), speed)) {
                speeds.add(speed);
              }
            });
    return speeds;
  }
}
