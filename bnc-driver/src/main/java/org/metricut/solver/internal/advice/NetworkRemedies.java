package org.metricut.solver.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.TuningLimits;
import org.metricut.model.internal.Variant;
import org.metricut.solver.Infeasibility;

/** The {@link Remedy remedies} that give more: capacity, links, ports, or other metrics. */
final class NetworkRemedies {
  private NetworkRemedies() {}

  /** For a check: more on the links that are in service. */
  static Optional<Variation> addCapacity(Variation now, Infeasibility why) {
    String phrase = "add capacity";
    if (now.design().isEmpty() || now.changes().containsKey(phrase)) {
      return Optional.empty();
    }
    Problem problem = now.problem();
    Design design = now.design().orElseThrow();
    Design.Builder larger = design.toBuilder();
    List<Design> stages =
        IntStream.range(0, Math.max(1, design.periods().size())).mapToObj(design::until).toList();
    double ample = ample(problem);
    for (Link link : problem.network().links()) {
      IntStream.range(0, stages.size())
          .filter(period -> stages.get(period).capacity(link) > 0)
          .findFirst()
          .ifPresent(
              period ->
                  (design.periods().isEmpty() ? larger : larger.period(period))
                      .buy(link.id(), ample, 1));
    }
    return Optional.of(now.on(larger.build()).by(phrase));
  }

  /** For a check: whatever is on sale. */
  static Optional<Variation> solve(Variation now, Infeasibility why) {
    return now.design()
        .map(design -> new Variation(now.problem(), Optional.empty(), now.tunes(), now.changes()))
        .map(next -> next.by("let %s choose what to buy", Setting.SOLVE));
  }

  static Optional<Variation> allowSeveralModules(Variation now, Infeasibility why) {
    Message modular = Setting.CAPACITY.with(CapacityModel.MODULAR);
    return now.design().isPresent() || now.problem().model().capacities() != CapacityModel.EXPLICIT
        ? Optional.empty()
        : Optional.of(
            now.on(Variant.of(now.problem()).capacities(CapacityModel.MODULAR))
                .by("allow several modules on a link with %s", modular));
  }

  /** On the links that are too small, or where the reason names none, on all. */
  static Optional<Variation> putOnSale(Variation now, Infeasibility why) {
    if (now.design().isPresent()) {
      return Optional.empty();
    }
    Predicate<Link> named = link -> why.links().isEmpty() || why.links().containsKey(link.id());
    double ample = ample(now.problem());
    UnaryOperator<Link.Builder> selling = link -> link.frozen(false).module(ample, 1);
    Predicate<Link> single =
        named.and(link -> now.problem().model().capacities() == CapacityModel.EXPLICIT);
    Predicate<Link> frozen = named.and(Link::frozen);
    Predicate<Link> bare = named.and(link -> link.modules().isEmpty());
    Predicate<Link> small = link -> link.modules().stream().allMatch(m -> m.capacity() < ample);
    return onLinks(now, frozen.and(bare.negate()), link -> link.frozen(false), "unfreeze %s")
        .or(() -> onLinks(now, frozen, selling, "unfreeze %s, with modules on sale there"))
        .or(() -> onLinks(now, bare, selling, "offer modules on %s with %s", Setting.MODULES))
        .or(() -> onLinks(now, single.and(small), selling, "offer larger modules on %s"));
  }

  /** A link for the first demand that has no path. */
  static Optional<Variation> addLink(Variation now, Infeasibility why) {
    Set<String> cutOff = Set.copyOf(why.demandsCutOff());
    Optional<Demand> first =
        RuleRemedies.demands(now).stream().filter(d -> cutOff.contains(d.id())).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    Demand demand = first.orElseThrow();
    Network network = now.problem().network();
    double ample = ample(now.problem());
    // Under a lower metric the link would draw other traffic, and perhaps overload its neighbours.
    int metric = TuningLimits.of(now.problem(), Design.EMPTY).largest();
    Link link =
        Link.builder("new link " + network.links().size(), demand.source(), demand.target())
            .installedCapacity(ample)
            .memberSpeed(ample)
            .frozen(true)
            .metric(LinkMetric.of(metric))
            .build();
    String ends = "from " + demand.source() + " to " + demand.target();
    String phrase =
        now.problem().routing() == RoutingKind.ECMP
            ? "add a link %s, with the metric " + metric
            : "add a link %s";
    boolean again = now.names(phrase).contains(ends);
    return Optional.of(
        now.on(network.toBuilder().link(link).build())
            .at(phrase, List.of(again ? "another " + ends : ends)));
  }

  static Optional<Variation> addSlots(Variation now, Infeasibility why) {
    Equipment equipment = now.problem().network().equipment();
    if (!mayLackPorts(now, why) || equipment.slots().isEmpty() || equipment.cards().isEmpty()) {
      return Optional.empty();
    }
    Equipment.Builder roomy = Equipment.builder();
    equipment.cards().forEach(roomy::card);
    equipment
        .freePorts()
        .forEach((node, free) -> free.forEach((speed, n) -> roomy.freePorts(node, speed, n)));
    return Optional.of(with(now, roomy.build()).by("add slots"));
  }

  static Optional<Variation> addPorts(Variation now, Infeasibility why) {
    return mayLackPorts(now, why)
        ? Optional.of(with(now, Equipment.NONE).by("add free ports"))
        : Optional.empty();
  }

  private static boolean mayLackPorts(Variation now, Infeasibility why) {
    return now.design().isEmpty()
        && now.problem().network().equipment().countsPorts()
        && why.links().isEmpty()
        && why.demandsCutOff().isEmpty();
  }

  private static Variation with(Variation now, Equipment equipment) {
    return now.on(now.problem().network().toBuilder().equipment(equipment).build());
  }

  /** Brings back the links that IS-IS leaves out. */
  static Optional<Variation> lowerLargestMetrics(Variation now, Infeasibility why) {
    Problem problem = now.problem();
    Design design = now.design().orElse(Design.EMPTY);
    Design.Builder lowered = design.toBuilder();
    List<Link> links = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Link link : problem.network().links()) {
      LinkMetric old = design.metrics().getOrDefault(link.id(), problem.metrics().get(link.id()));
      if (old == null || Math.max(old.forward(), old.reverse()) < LinkMetric.MAX) {
        links.add(link);
        continue;
      }
      LinkMetric metric =
          new LinkMetric(
              Math.min(old.forward(), TuningLimits.LAST_RESORT),
              Math.min(old.reverse(), TuningLimits.LAST_RESORT));
      lowered.metric(link.id(), metric);
      links.add(link.toBuilder().metric(metric).build());
      names.add(link.id());
    }
    if (names.isEmpty() || problem.routing() != RoutingKind.ECMP) {
      return Optional.empty();
    }
    Variation next = now.on(problem.network().toBuilder().links(links).build());
    return Optional.of(
        (now.design().isPresent() ? next.on(lowered.build()) : next)
            .at(
                "lower the metric of %s to "
                    + TuningLimits.LAST_RESORT
                    + (names.stream().anyMatch(design.metrics()::containsKey)
                        ? " in the design's file"
                        : ""),
                names));
  }

  static Optional<Variation> tune(Variation now, Infeasibility why) {
    if (now.tunes() || now.problem().routing() != RoutingKind.ECMP) {
      return Optional.empty();
    }
    Variation next = new Variation(now.problem(), now.design(), true, now.changes());
    return Optional.of(
        now.design().isPresent()
            ? next.by("let %s change any metrics", Setting.TUNE)
            : next.by("allow other metrics with %s", Setting.TUNE_METRICS));
  }

  private static Optional<Variation> onLinks(
      Variation now,
      Predicate<Link> chosen,
      UnaryOperator<Link.Builder> change,
      String phrase,
      Setting... settings) {
    Network network = now.problem().network();
    List<String> names = network.links().stream().filter(chosen).map(Link::id).toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    List<Link> links =
        network.links().stream()
            .map(link -> chosen.test(link) ? change.apply(link.toBuilder()).build() : link)
            .toList();
    return Optional.of(
        now.on(network.toBuilder().links(links).build()).at(phrase, names, settings));
  }

  /** A capacity that holds all the traffic, with its backups, under any of the ceilings. */
  private static double ample(Problem problem) {
    double most =
        problem.matrices().stream()
            .mapToDouble(matrix -> matrix.demands().stream().mapToDouble(Demand::volume).sum())
            .max()
            .orElse(0);
    return 2 * most / problem.scenarios().stream().mapToDouble(Scenario::share).min().orElse(1);
  }
}
