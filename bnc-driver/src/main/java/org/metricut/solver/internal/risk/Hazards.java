package org.metricut.solver.internal.risk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.Design;
import org.metricut.model.Fibre;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Require;
import org.metricut.model.internal.Setting;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.internal.instance.Instance;

/** What can fail in a network, with the rates that its tables or else the settings give. */
final class Hazards {
  private static final int MOST_NAMES = 5;

  final List<Hazard> all = new ArrayList<>();
  final List<String> neverFailing = new ArrayList<>();
  final List<Message> warnings = new ArrayList<>();

  private final Network network;
  private final RiskSettings settings;

  /** By link and period. */
  private final double[] capacity;

  private final List<String> withoutRepair = new ArrayList<>();
  private boolean rated;
  private boolean cutsUsed;

  /** Throws {@link org.metricut.model.InputException} if rates or repair times are missing. */
  Hazards(Problem problem, Design design, List<RiskGroup> groups, RiskSettings settings) {
    network = problem.network();
    Instance.requireKnownLinks(network, design);
    capacity = Instance.capacities(problem, design);
    this.settings = settings;
    Map<String, Fibre> fibres = new HashMap<>();
    network.links().forEach(link -> link.fibres().forEach(id -> fibres.put(id, Fibre.named(id))));
    network.fibres().forEach(fibre -> fibres.replace(fibre.id(), fibre));
    groups.forEach(
        group -> Optional.ofNullable(fibres.get(group.name())).ifPresent(own -> add(own, group)));
    network.links().forEach(this::add);
    List<String> uncut = List.copyOf(neverFailing);
    groups.stream()
        .filter(group -> !fibres.containsKey(group.name()) && everCarries(group.links()))
        .forEach(group -> neverFailing.add("group:" + group.name()));
    network.nodes().forEach(this::add);
    requireFigures();
    if (!uncut.isEmpty()) {
      warnings.add(
          Message.format(
              "no failure rate is known for %s, so %s. Give failures_per_year, even if it is 0, or %s",
              Names.some(uncut, MOST_NAMES),
              uncut.size() == 1 ? "it never fails" : "they never fail",
              settings.cutsPer1000Km().isPresent() ? "length_km" : Setting.CUTS_PER_1000KM));
    } else if (settings.cutsPer1000Km().isPresent() && !cutsUsed) {
      warnings.add(
          Message.format(
              "%s has no effect, since every fibre and link has a rate", Setting.CUTS_PER_1000KM));
    }
  }

  private void add(Fibre fibre, RiskGroup group) {
    OptionalDouble rate = fibre.failuresPerYear();
    if (rate.isEmpty()) {
      rate = byLength(fibre.cutsPer1000Km(), fibre.lengthKm());
    }
    add("group:" + fibre.id(), group.links(), List.of(), rate, fibre.repairHours());
  }

  private void add(Link link) {
    OptionalDouble rate = link.failuresPerYear();
    if (rate.isEmpty()) {
      if (!link.fibres().isEmpty()) {
        return;
      }
      rate = byLength(OptionalDouble.empty(), GreatCircle.lengthOf(network, link));
    }
    add("link:" + link.id(), List.of(link.id()), List.of(), rate, link.repairHours());
  }

  private void add(Node node) {
    add(
        "node:" + node.id(),
        List.of(),
        List.of(node.id()),
        figure(network.failuresPerYear(), node),
        figure(network.repairHours(), node));
  }

  private void add(
      String name,
      List<String> links,
      List<String> nodes,
      OptionalDouble rate,
      OptionalDouble ownRepair) {
    rated |= rate.isPresent();
    OptionalDouble repair = ownRepair.isPresent() ? ownRepair : settings.repairHours();
    if (nodes.isEmpty() && !everCarries(links)) {
      return;
    }
    if (rate.isEmpty()) {
      neverFailing.add(name);
    } else if (repair.isEmpty() && rate.getAsDouble() > 0) {
      withoutRepair.add(name);
    } else {
      Hazard hazard = new Hazard(name, links, nodes, rate.getAsDouble(), repair.orElse(0));
      Require.nonNegative("the time that " + name + " is down", hazard.odds());
      all.add(hazard);
    }
  }

  private static OptionalDouble figure(Map<String, Double> byNode, Node node) {
    return Stream.ofNullable(byNode.get(node.id())).mapToDouble(Double::doubleValue).findAny();
  }

  private OptionalDouble byLength(OptionalDouble ownCuts, OptionalDouble km) {
    OptionalDouble cuts = ownCuts.isPresent() ? ownCuts : settings.cutsPer1000Km();
    if (cuts.isEmpty() || km.isEmpty()) {
      return OptionalDouble.empty();
    }
    cutsUsed |= ownCuts.isEmpty();
    return OptionalDouble.of(cuts.getAsDouble() * km.getAsDouble() / 1000);
  }

  private void requireFigures() {
    if (!rated) {
      throw (settings.cutsPer1000Km().isPresent()
              ? Message.format(
                  "there are no failure rates, since %s finds no length to apply to; give the fibres, or the links that list none, length_km or failures_per_year",
                  Setting.CUTS_PER_1000KM)
              : Message.format(
                  "there are no failure rates; give fibres, links or nodes failures_per_year, or use %s with their length_km",
                  Setting.CUTS_PER_1000KM))
          .refusal();
    } else if (!withoutRepair.isEmpty()) {
      throw Message.format(
              "no repair time is known for %s; give repair_hours, or use %s",
              Names.some(withoutRepair, MOST_NAMES), Setting.REPAIR_HOURS)
          .refusal();
    }
  }

  private boolean everCarries(List<String> links) {
    int each = network.links().size();
    return IntStream.range(0, capacity.length / each).anyMatch(period -> carries(links, period));
  }

  private boolean carries(List<String> links, int period) {
    int first = period * network.links().size();
    return links.stream().anyMatch(id -> capacity[first + network.linkIndex(id)] > 0);
  }

  /** Those that matter in a period. A link that is not there yet cannot fail. */
  List<Hazard> in(int period) {
    return all.stream()
        .filter(hazard -> !hazard.nodes().isEmpty() || carries(hazard.links(), period))
        .toList();
  }
}
