package org.metricut.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.ExitGroup;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.internal.Exits;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Reachability;

/** Takes the groups out of a network's demands, for what knows only nodes. */
public final class FixedExits {
  private FixedExits() {}

  /** The groups that the network's demands name. */
  public static List<String> namedGroups(Network network) {
    return network.demands().stream()
        .flatMap(demand -> Stream.of(demand.source(), demand.target()))
        .filter(end -> network.nodeIndex(end) < 0)
        .distinct()
        .toList();
  }

  /** The network with each such demand divided among its exits as it is while nothing fails. */
  public static Network of(Network network, LinkModel links) {
    List<String> groups = namedGroups(network);
    if (groups.isEmpty()) {
      return network;
    }
    groups.forEach(group -> requireLengths(network, network.exitGroup(group).orElseThrow()));
    Exits exits = new Exits(network, links);
    UniqueNames ids = new UniqueNames();
    network.demands().forEach(demand -> ids.reserve(demand.id()));
    List<Demand> divided = new ArrayList<>();
    for (Demand demand : network.demands()) {
      if (!Exits.namesGroup(network, demand)) {
        divided.add(demand);
        continue;
      }
      for (Exits.Part part : exits.parts(demand)) {
        if (!part.source().equals(part.target())) {
          String id =
              demand.id()
                  + suffix(demand.source(), part.source())
                  + suffix(demand.target(), part.target());
          divided.add(
              demand.toBuilder()
                  .id(ids.claim(id))
                  .ends(part.source(), part.target())
                  .value(demand.value() * part.fraction())
                  .build());
        }
      }
    }
    return network.toBuilder().demands(divided).build();
  }

  private static String suffix(String named, String node) {
    return named.equals(node) ? "" : "/" + node;
  }

  private static void requireLengths(Network network, ExitGroup group) {
    List<String> unknown =
        network.links().stream()
            .filter(
                link ->
                    Reachability.canCarry(link) && GreatCircle.lengthOf(network, link).isEmpty())
            .map(Link::id)
            .toList();
    if (group.rule() == ExitGroup.Rule.NEAREST && group.exits().size() > 1 && !unknown.isEmpty()) {
      throw new InputException(
          "group %s takes the nearest exit, but there is no length, and no longitude and latitude at both ends, for %s"
              .formatted(group.name(), Reading.some(unknown)));
    }
  }
}
