package org.metricut.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metricut.model.internal.Exits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Require;
import org.metricut.model.internal.Setting;

/** What a problem must survive. */
record Survival(Set<Kind> kinds, List<RiskGroup> groups) {
  /** What can fail, or be out for works, one at a time. */
  enum Kind {
    LINKS,
    NODES,
    EXITS,
    MAINTENANCE
  }

  /** Takes the given risk groups, and adds one for each fibre. Those of one name are one. */
  static Survival of(Network network, Set<Kind> kinds, List<RiskGroup> given) {
    Require.index("risk group", given, RiskGroup::name);
    Map<String, Set<String>> links = new LinkedHashMap<>();
    for (RiskGroup group : given) {
      group.links().forEach(link -> network.requireLink("risk group", group.name(), link));
      links.put(group.name(), new LinkedHashSet<>(group.links()));
    }
    for (Link link : network.links()) {
      for (String fibre : link.fibres()) {
        links.computeIfAbsent(fibre, name -> new LinkedHashSet<>()).add(link.id());
      }
    }
    return new Survival(
        Set.copyOf(kinds),
        links.entrySet().stream()
            .map(group -> new RiskGroup(group.getKey(), List.copyOf(group.getValue())))
            .toList());
  }

  /** The links that are taken out for works. */
  List<Link> works(Network network) {
    return of(Kind.MAINTENANCE, network.links()).toList();
  }

  /** Each single failure, without works. The function starts a scenario of a name. */
  List<Scenario> failures(Network network, Function<String, Scenario.Builder> named) {
    Stream.Builder<Scenario.Builder> all = Stream.builder();
    of(Kind.LINKS, network.links())
        .forEach(link -> all.add(named.apply("link:" + link.id()).failLink(link.id())));
    of(Kind.NODES, network.nodes())
        .forEach(node -> all.add(named.apply("node:" + node.id()).failNode(node.id())));
    for (RiskGroup group : groups) {
      Scenario.Builder scenario = named.apply("group:" + group.name());
      group.links().forEach(scenario::failLink);
      all.add(scenario);
    }
    for (ExitGroup group : of(Kind.EXITS, network.exitGroups()).toList()) {
      for (ExitGroup.Exit exit : group.exits()) {
        String name = "exit:" + Exits.name(group.name(), exit.node());
        all.add(named.apply(name).failExit(group.name(), exit.node()));
      }
    }
    return all.build().map(Scenario.Builder::build).toList();
  }

  /** The number of scenarios for each matrix, found without making any. */
  long states(Network network) {
    long links = of(Kind.LINKS, network.links()).count();
    long single =
        links
            + of(Kind.NODES, network.nodes()).count()
            + groups.size()
            + of(Kind.EXITS, network.exitGroups()).mapToLong(group -> group.exits().size()).sum();
    long works = works(network).size();
    return (1 + single) * (1 + works) - Math.min(links, works);
  }

  /** A sentence for each exit or option of works that has no effect. */
  List<Message> idle(Network network, Set<String> namedGroups, double maintenanceTraffic) {
    List<Message> idle = new ArrayList<>();
    List<String> unnamed =
        network.exitGroups().stream()
            .map(ExitGroup::name)
            .filter(group -> !namedGroups.contains(group))
            .toList();
    if (!unnamed.isEmpty()) {
      idle.add(
          Message.format(
              "no demand starts or ends at the group %s, so its exits have no effect",
              String.join(" or ", unnamed)));
    }
    if (kinds.contains(Kind.EXITS) && network.exitGroups().isEmpty()) {
      idle.add(
          Message.format(
              "%s has no effect, since there are no exits; add %s",
              Setting.SURVIVE_EXITS, Setting.EXITS));
    }
    if (maintenanceTraffic != 1 && !kinds.contains(Kind.MAINTENANCE)) {
      idle.add(
          Message.format(
              "%s has no effect without %s",
              Setting.MAINTENANCE_TRAFFIC, Setting.SURVIVE_MAINTENANCE));
    }
    return idle;
  }

  private <T> Stream<T> of(Kind kind, List<T> all) {
    return kinds.contains(kind) ? all.stream() : Stream.empty();
  }
}
