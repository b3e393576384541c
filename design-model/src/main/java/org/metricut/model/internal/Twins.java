package org.metricut.model.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Scenario;

/**
 * Links that join the same two nodes in opposite directions. Inventories often list one duplex link
 * that way. Read as two, it has twice its capacity and survives its own failure.
 */
public final class Twins {
  private static final Message CHOICES =
      Message.format(
          "Use %s if each pair is one duplex link, %s if each is one-way, or %s if each is a duplex link of its own",
          Setting.PAIR_LINKS,
          Setting.LINKS.with(LinkModel.DIRECTED),
          Setting.LINKS.with(LinkModel.BIDIRECTED));

  /** What twins mean where no option says. */
  public enum Treatment {
    /** They are meant: the network was built in code, or its format defines directions. */
    ACCEPT,
    /** They are meant as one-way links, but are the directions of circuits that fail as one. */
    DIRECTIONS,
    /** They have been folded into duplex links, which cannot be one-way. */
    FOLDED,
    /** They are doubted, as in tables that we wrote. */
    WARN,
    /** They are doubted, and refused if every link has one. */
    REFUSE
  }

  private Twins() {}

  /** The number of links for which some link runs the other way. */
  public static long count(Network network) {
    return count(network.links());
  }

  private static long count(List<Link> links) {
    return links.stream().filter(hasTwin(links)).count();
  }

  static Predicate<Link> hasTwin(List<Link> links) {
    Set<List<String>> ends = new HashSet<>();
    links.forEach(link -> ends.add(List.of(link.source(), link.target())));
    return link -> ends.contains(List.of(link.target(), link.source()));
  }

  /**
   * Whether half of the links have a twin, in a format that does not say what twins mean. An
   * inventory may list its candidates once, so the installed links are also counted by themselves.
   */
  static boolean areDoubted(Network network) {
    return !isSettled(network) && (areCommon(network.links()) || areCommon(installed(network)));
  }

  private static boolean areCommon(List<Link> links) {
    return !links.isEmpty() && 2 * count(links) >= links.size();
  }

  private static List<Link> installed(Network network) {
    return network.links().stream().filter(link -> link.installedCapacity() > 0).toList();
  }

  private static boolean isSettled(Network network) {
    Treatment twins = Provenance.of(network).twins();
    return twins == Treatment.ACCEPT || twins == Treatment.DIRECTIONS || twins == Treatment.FOLDED;
  }

  /** Refuses one-way links where twins are folded. */
  public static void requireDuplex(boolean folded, LinkModel links) {
    if (folded && links == LinkModel.DIRECTED) {
      throw Message.format(
              "%s makes duplex links, and directed links are one-way; ask for one of the two",
              Setting.PAIR_LINKS)
          .refusal();
    }
  }

  /** Refuses a network whose every link has a twin. Call it where no option says what they mean. */
  public static void requireMeaning(Network network) {
    int links = network.links().size();
    if (Provenance.of(network).twins() == Treatment.REFUSE
        && links > 0
        && count(network) == links) {
      throw everyLink(network).refusal();
    }
  }

  /** The doubt about the links' directions, if there is one while no option says what they mean. */
  public static Optional<Message> doubt(Network network) {
    if (areDoubted(network)) {
      boolean ofAll = areCommon(network.links());
      List<Link> links = ofAll ? network.links() : installed(network);
      return Optional.of(
          ofAll && count(links) == links.size()
              ? Message.concat(everyLink(network))
              : Message.format(
                  "%s of %s %s are listed in both directions, and each is read as a duplex link. %s",
                  count(links), links.size(), ofAll ? "links" : "installed links", CHOICES));
    }
    if (!isSettled(network)
        && Provenance.of(network).markedDirected()
        && !network.links().isEmpty()) {
      return Optional.of(
          Message.format(
              "the graph is directed, but each edge is read as a duplex link. Use %s to keep it one-way, or %s if that is right",
              Setting.LINKS.with(LinkModel.DIRECTED), Setting.LINKS.with(LinkModel.BIDIRECTED)));
    }
    return Optional.empty();
  }

  /** The doubt about failures that cut a circuit one way only, while no option asks for that. */
  public static Optional<Message> oneWayFailures(Network network, List<Scenario> scenarios) {
    if (Provenance.of(network).twins() != Treatment.DIRECTIONS) {
      return Optional.empty();
    }
    Predicate<Link> twinned = hasTwin(network.links());
    for (Scenario scenario : scenarios) {
      List<Link> failed =
          scenario.failedLinks().stream()
              .map(id -> network.links().get(network.linkIndex(id)))
              .toList();
      if (failed.stream().anyMatch(twinned.and(hasTwin(failed).negate()))) {
        return Optional.of(
            Message.format(
                "a failure such as %s cuts one direction of a link only, where routers drop both. Use %s to fail both%s, or %s if one is meant",
                scenario.name(),
                Setting.PAIR_LINKS,
                arePairable(network) ? "" : ", once the two directions have equal capacities",
                Setting.LINKS.with(LinkModel.DIRECTED)));
      }
    }
    return Optional.empty();
  }

  private static boolean arePairable(Network network) {
    Map<List<Object>, Integer> surplus = new HashMap<>();
    for (Link link : network.links().stream().filter(hasTwin(network.links())).toList()) {
      surplus.merge(
          List.of(link.source(), link.target(), link.installedCapacity()), 1, Integer::sum);
      surplus.merge(
          List.of(link.target(), link.source(), link.installedCapacity()), -1, Integer::sum);
    }
    return surplus.values().stream().allMatch(count -> count == 0);
  }

  private static Message everyLink(Network network) {
    Link first = network.links().get(0);
    return Message.format(
        "every link is listed in both directions, such as %s to %s and back. %s",
        first.source(), first.target(), CHOICES);
  }
}
