package org.metricut.model.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;

/** Describes the links that join the same two nodes. They are often meant, and so no doubt. */
public final class RepeatedLinks {
  private RepeatedLinks() {}

  /** Names the links that run beside an earlier one, in its direction. */
  public static List<Message> parallel(Network network) {
    Findings found = new Findings();
    Set<List<String>> ends = new HashSet<>();
    found.addLinks(
        "links parallel to an earlier one",
        network,
        link -> !ends.add(List.of(link.source(), link.target())));
    return found.list();
  }

  /**
   * Names the links that have an opposite twin, unless {@link Twins#doubt} speaks of them.
   *
   * @param stated the kind of link, if an option names it
   */
  public static List<Message> twins(Network network, Optional<LinkModel> stated) {
    long twins = Twins.count(network);
    if (twins == 0 || (stated.isEmpty() && Twins.areDoubted(network))) {
      return List.of();
    }
    if (twins == network.links().size()) {
      return List.of(
          stated.isPresent() || Provenance.of(network).model().links() == LinkModel.DIRECTED
              ? Message.concat(
                  "every link is listed in both directions, and each direction is a link of its own")
              : Message.format(
                  "every link is listed in both directions; if they are one-way, use %s",
                  Setting.LINKS.with(LinkModel.DIRECTED)));
    }
    Findings found = new Findings();
    found.addLinks("links listed in both directions", network, Twins.hasTwin(network.links()));
    return found.list();
  }
}
