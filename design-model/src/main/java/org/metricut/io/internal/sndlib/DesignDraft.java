package org.metricut.io.internal.sndlib;

import static org.metricut.model.internal.Numbers.plain;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.solution.SolutionNames;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;

/** Turns link configurations, which count pre-installed capacity as a module, into purchases. */
final class DesignDraft {
  private final Network network;
  private final SolutionNames links;
  private final Design.Builder design = Design.builder();
  private final Map<String, Token> configured = new HashMap<>();
  private final Set<String> listInstalled = new HashSet<>();

  private final Map<Link, Map<Token, List<List<Token>>>> bundles = new LinkedHashMap<>();

  DesignDraft(Network network) {
    this.network = network;
    links = SolutionNames.ofLinks(network, ids -> Spelling.ofLinks(ids)::name);
  }

  void allowEarlier() {
    links.allowUnknown();
  }

  String link(Token id) {
    return links.find(id);
  }

  /** Adds a link's configuration: each module is its capacity and its count. */
  void configure(Token id, List<List<Token>> modules) {
    int index = network.linkIndex(link(id));
    if (index < 0) {
      buy(Link.builder(link(id), "from", "to").build(), 0, modules);
      return;
    }
    Link link = network.links().get(index);
    if (!links.isMember(id) && configured.put(link.id(), id) != null) {
      throw id.error("link " + id.quoted() + " is configured twice; merge the two");
    }
    if (links.memberCapacity(id).isPresent()) {
      bundles.computeIfAbsent(link, first -> new LinkedHashMap<>()).put(id, modules);
    } else {
      buy(link, link.installedCapacity(), modules);
    }
  }

  /** Earlier releases configured each member of a bundle, with its own pre-installed capacity. */
  private void settleBundles() {
    bundles.forEach(
        (link, entries) -> {
          boolean byMember = entries.keySet().stream().anyMatch(links::isMember);
          entries.forEach(
              (id, modules) ->
                  buy(
                      link,
                      links
                          .memberCapacity(id)
                          .filter(own -> byMember)
                          .orElse(link.installedCapacity()),
                      modules));
        });
    bundles.clear();
  }

  private void buy(Link link, double installed, List<List<Token>> modules) {
    Set<Double> capacities = new HashSet<>();
    for (List<Token> module : modules) {
      double capacity = module.get(0).nonNegative("a module's capacity");
      double count = module.get(1).nonNegative("a module's count");
      if (!capacities.add(capacity)) {
        throw module
            .get(0)
            .error("the link has two counts for capacity " + plain(capacity) + "; add them up");
      }
      if (capacity == 0) {
        continue;
      }
      if (capacity == installed && count >= 1) {
        listInstalled.add(link.id());
        // In decimal, so that a sliver bought on top keeps all its digits.
        BigDecimal bought = new BigDecimal(module.get(1).text()).subtract(BigDecimal.ONE);
        count = Math.max(0, bought.doubleValue());
      }
      design.buy(link.id(), capacity, count);
    }
  }

  /** Without its entry, no one can tell whether a count includes the pre-installed capacity. */
  void requireInstalledListed(Path file) {
    settleBundles();
    for (Link link : network.links()) {
      if (link.installedCapacity() > 0 && !listInstalled.contains(link.id())) {
        String fault =
            "link %s omits its pre-installed capacity; list %s as a module with a count of 1 or more"
                .formatted(link.id(), plain(link.installedCapacity()));
        Token place = configured.get(link.id());
        throw place == null ? new InputException(file + ": " + fault) : place.error(fault);
      }
    }
  }

  Design build() {
    settleBundles();
    return design.build();
  }
}
