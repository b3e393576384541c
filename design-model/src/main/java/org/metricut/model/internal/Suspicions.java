package org.metricut.model.internal;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;

/**
 * Finds what is legal in a topology and its traffic, but looks like a mistake. {@link PriceChecks}
 * and {@link RepeatedLinks} have the checks that not every question depends on.
 */
public final class Suspicions {
  /** Units of bit rate are this far apart. */
  private static final double UNIT_STEP = 1000;

  private static final int MOST_NAME_SEARCHES = 200;

  private final Network network;
  private final Collection<List<Demand>> traffic;
  private final Findings found = new Findings();

  private Suspicions(Network network, Collection<List<Demand>> traffic) {
    this.network = network;
    this.traffic = traffic;
  }

  /** Those that could change an answer. A frozen link is taken to be empty on purpose. */
  public static List<Message> of(Network network, Collection<List<Demand>> traffic) {
    return new Suspicions(network, traffic).check(link -> !link.frozen());
  }

  /** All that are worth a look. */
  public static List<Message> all(Network network, Collection<List<Demand>> traffic) {
    return new Suspicions(network, traffic).check(link -> true);
  }

  private List<Message> check(Predicate<Link> shouldCarry) {
    checkNodes();
    Set<String> outOfService = Provenance.of(network).outOfService();
    found.addLinks(
        "links with nothing installed and nothing on sale",
        network,
        shouldCarry.and(link -> !Reachability.canCarry(link) && !outOfService.contains(link.id())));
    found.addLinks(
        "measured loads above their link's capacity, which suggests mixed units",
        network,
        link ->
            Math.max(link.measuredLoad().orElse(0), link.measuredReverseLoad().orElse(0))
                > link.installedCapacity());
    if (traffic.stream().allMatch(List::isEmpty)) {
      found.add(
          Message.format(
              "there is no traffic; give some with %s, or make some with %s",
              Setting.TRAFFIC, Setting.GENERATE_TRAFFIC));
    } else {
      checkPaths();
      checkSizes();
    }
    return found.list();
  }

  private void checkNodes() {
    Connectivity graph = new Connectivity(network, link -> true);
    List<String> names = network.nodes().stream().map(Node::id).toList();
    if (graph.componentSizes().size() > 1) {
      found.add("the network is in " + graph.componentSizes().size() + " parts that no link joins");
    }
    found.add("nodes without a link", names.stream().filter(name -> graph.degree(name) == 0));
    found.add(
        "names that differ only in case, accents or spacing",
        LookAlikes.groups(names).stream().map(group -> String.join(" / ", group)));
    // A misspelling in a table of links makes a node with one link.
    List<String> settled = names.stream().filter(name -> graph.degree(name) > 1).toList();
    found.add(
        "nodes with one link that may be misspelt",
        names.stream()
            .filter(name -> graph.degree(name) == 1)
            .limit(MOST_NAME_SEARCHES)
            .flatMap(
                name -> LookAlikes.slipFor(name, settled).map(n -> name + " / " + n).stream()));
  }

  private void checkPaths() {
    Connectivity usable = new Connectivity(network, Reachability::canCarry);
    if (usable.componentSizes().size() > 1) {
      found.add(
          "demands that no links can carry, whatever is bought",
          demands()
              .filter(demand -> !Exits.namesGroup(network, demand) && !usable.joins(demand))
              .map(Demand::id)
              .distinct());
    }
  }

  private void checkSizes() {
    DoubleSummaryStatistics sizes =
        network.links().stream()
            .flatMap(
                link ->
                    Stream.concat(
                        Stream.of(link.installedCapacity()),
                        link.modules().stream().map(CapacityModule::capacity)))
            .mapToDouble(Double::doubleValue)
            .filter(size -> size > 0)
            .summaryStatistics();
    if (sizes.getCount() == 0) {
      return;
    }
    DoubleSummaryStatistics volumes = demands().mapToDouble(Demand::volume).summaryStatistics();
    if (volumes.getMax() > UNIT_STEP * sizes.getMax()) {
      found.add(units("the largest demand", volumes.getMax(), "largest", sizes.getMax()));
    } else if (volumes.getSum() * UNIT_STEP < sizes.getMin()) {
      found.add(units("all traffic together", volumes.getSum(), "smallest", sizes.getMin()));
    }
  }

  private static String units(String what, double traffic, String which, double capacity) {
    return "%s is %s and the %s capacity %s; are they in the same unit?"
        .formatted(what, Numbers.rounded(traffic), which, Numbers.rounded(capacity));
  }

  private Stream<Demand> demands() {
    return traffic.stream().flatMap(List::stream);
  }
}
