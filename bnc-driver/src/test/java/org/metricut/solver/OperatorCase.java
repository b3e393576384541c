package org.metricut.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.metricut.model.Demand;
import org.metricut.model.ExitGroup;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.TrafficClass;
import org.metricut.solver.ReferencePlanMip.State;

/**
 * A small plan with exits, fibres, latencies and works. It lists its states itself, by trying every
 * path, so that the reference checks how {@link Problem} makes its scenarios too.
 *
 * @param works the share of the traffic during works; 0 for no maintenance
 */
public record OperatorCase(
    PlanCase plan, boolean nodesFail, boolean exitsFail, double works, boolean skips) {
  /** What is down: links, nodes, and exits as group and node. */
  private record Down(Set<String> links, Set<String> nodes, Set<List<String>> exits) {
    static Down of(Collection<String> links) {
      return new Down(Set.copyOf(links), Set.of(), Set.of());
    }

    Down with(Link link) {
      Set<String> more = new HashSet<>(links);
      more.add(link.id());
      return new Down(more, nodes, exits);
    }
  }

  public Problem problem() {
    Problem.Builder problem = plan.builder();
    if (nodesFail) {
      problem.surviveNodeFailures();
    }
    if (exitsFail) {
      problem.surviveExitFailures();
    }
    if (works > 0) {
      problem.surviveMaintenance().maintenanceTraffic(works);
    }
    return (skips ? problem.skipDisconnected() : problem).build();
  }

  public Optional<ReferencePlanMip.Optimum> optimum() {
    Map<Integer, Collection<State>> known = new HashMap<>();
    return ReferencePlanMip.solve(plan, period -> known.computeIfAbsent(period, this::states));
  }

  private Collection<State> states(int period) {
    List<Link> links = plan.network().links();
    List<Down> failures = failures();
    Set<State> states = new LinkedHashSet<>();
    states.add(state(period, Down.of(List.of()), false, false));
    failures.forEach(down -> states.add(state(period, down, true, false)));
    for (Link link : works > 0 ? links : List.<Link>of()) {
      states.add(state(period, Down.of(List.of(link.id())), true, true));
      failures.forEach(down -> states.add(state(period, down.with(link), true, true)));
    }
    return states;
  }

  private List<Down> failures() {
    Network network = plan.network();
    List<Down> failures = new ArrayList<>();
    Map<String, List<String>> fibres = new TreeMap<>();
    for (Link link : network.links()) {
      if (plan.survives()) {
        failures.add(Down.of(List.of(link.id())));
      }
      link.fibres()
          .forEach(id -> fibres.computeIfAbsent(id, any -> new ArrayList<>()).add(link.id()));
    }
    fibres.values().forEach(over -> failures.add(Down.of(over)));
    for (Node node : nodesFail ? network.nodes() : List.<Node>of()) {
      Set<String> at =
          network.links().stream()
              .filter(link -> List.of(link.source(), link.target()).contains(node.id()))
              .map(Link::id)
              .collect(Collectors.toSet());
      failures.add(new Down(at, Set.of(node.id()), Set.of()));
    }
    for (ExitGroup group : exitsFail ? network.exitGroups() : List.<ExitGroup>of()) {
      for (ExitGroup.Exit exit : group.exits()) {
        failures.add(new Down(Set.of(), Set.of(), Set.of(List.of(group.name(), exit.node()))));
      }
    }
    return failures;
  }

  private State state(int period, Down down, boolean failure, boolean inWorks) {
    List<Link> up =
        plan.network().links().stream().filter(link -> !down.links().contains(link.id())).toList();
    List<Demand> demands = new ArrayList<>();
    for (Demand whole : ReferencePlanMip.traffic(plan, period, failure)) {
      if (down.nodes().contains(whole.source()) || down.nodes().contains(whole.target())) {
        continue;
      }
      for (Demand part : parts(whole, down, up, failure)) {
        List<List<Link>> paths = paths(up, part.source(), part.target());
        boolean dropped =
            (inWorks && paths.isEmpty())
                || (skips && failure && paths.stream().noneMatch(path -> allows(part, path)));
        if (!dropped) {
          demands.add(part.toBuilder().value(part.value() * (inWorks ? works : 1)).build());
        }
      }
    }
    return new State(down.links(), failure ? plan.failureCeiling() : plan.ceiling(), demands);
  }

  /** At most one end is a group. */
  private List<Demand> parts(Demand demand, Down down, List<Link> up, boolean failure) {
    Optional<ExitGroup> named =
        plan.network().exitGroups().stream()
            .filter(group -> List.of(demand.source(), demand.target()).contains(group.name()))
            .findAny();
    if (named.isEmpty()) {
      return List.of(demand);
    }
    ExitGroup group = named.get();
    Function<ExitGroup.Exit, String> from =
        exit -> demand.source().equals(group.name()) ? exit.node() : demand.source();
    Function<ExitGroup.Exit, String> to =
        exit -> demand.target().equals(group.name()) ? exit.node() : demand.target();
    List<ExitGroup.Exit> left =
        group.exits().stream()
            .filter(exit -> !down.nodes().contains(exit.node()))
            .filter(exit -> !down.exits().contains(List.of(group.name(), exit.node())))
            .filter(exit -> !paths(up, from.apply(exit), to.apply(exit)).isEmpty())
            .toList();
    List<ExitGroup.Exit> open = left.isEmpty() && !failure ? group.exits() : left;
    int first = open.stream().mapToInt(ExitGroup.Exit::priority).min().orElse(0);
    List<ExitGroup.Exit> best = open.stream().filter(exit -> exit.priority() == first).toList();
    if (group.rule() == ExitGroup.Rule.NEAREST) {
      List<Link> all = plan.network().links();
      List<Link> today = all.stream().filter(link -> link.installedCapacity() > 0).toList();
      best =
          best.stream()
              .sorted(Comparator.comparing(exit -> km(all, from.apply(exit), to.apply(exit))))
              .sorted(Comparator.comparing(exit -> km(today, from.apply(exit), to.apply(exit))))
              .limit(1)
              .toList();
    }
    double shares = best.stream().mapToDouble(ExitGroup.Exit::share).sum();
    return best.stream()
        .filter(exit -> !from.apply(exit).equals(to.apply(exit)))
        .map(
            exit ->
                demand.toBuilder()
                    .ends(from.apply(exit), to.apply(exit))
                    .value(demand.value() * exit.share() / shares)
                    .build())
        .toList();
  }

  private double km(List<Link> links, String from, String to) {
    return paths(links, from, to).stream()
        .mapToDouble(path -> path.stream().mapToDouble(link -> link.lengthKm().orElseThrow()).sum())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<List<Link>> paths(List<Link> links, String from, String to) {
    Network network = plan.network();
    Set<String> barred = new HashSet<>(network.withoutTransit());
    barred.removeAll(List.of(from, to));
    List<Link> open =
        links.stream()
            .filter(link -> !barred.contains(link.source()) && !barred.contains(link.target()))
            .toList();
    return SimplePaths.between(open, plan.model().links(), from, to).stream()
        .map(path -> path.stream().map(id -> network.links().get(network.linkIndex(id))).toList())
        .toList();
  }

  private static boolean allows(Demand demand, List<Link> path) {
    double km = path.stream().mapToDouble(link -> link.lengthKm().orElseThrow()).sum();
    double ms =
        path.stream()
            .mapToDouble(link -> link.latencyMs().orElse(link.lengthKm().orElseThrow() / 200))
            .sum();
    return km <= demand.maxKm().orElseThrow()
        && ms <= demand.maxMs().orElseThrow() + 1e-12
        && path.size() <= demand.maxHops().orElse(99);
  }

  /** A random plan, with a random mix of the operator's rules. */
  public static OperatorCase random(long seed, RoutingKind routing) {
    PlanCase plain = PlanCase.random(seed, routing);
    SplittableRandom random = new SplittableRandom(~seed);
    Network given = plain.network();
    List<String> nodes = given.nodes().stream().map(Node::id).toList();
    List<ExitGroup> groups = List.of(group("peers", nodes, random), group("caches", nodes, random));
    boolean fibres = random.nextInt(3) == 0;
    Network network =
        given.toBuilder()
            .exitGroups(groups)
            .links(given.links().stream().map(link -> link(link, fibres, random)).toList())
            .classes(given.classes().stream().map(kind -> limited(kind, random)).toList())
            .demands(given.demands().stream().map(demand -> demand(demand, random)).toList())
            .build();
    double works = random.nextBoolean() ? 0 : random.nextBoolean() ? 1 : 0.75;
    // The reference grows with the scenarios of all periods.
    int periods = Math.min(plain.periods(), works > 0 ? 1 + (int) (seed % 5) / 4 : 2);
    return new OperatorCase(
        plain.on(network, periods),
        random.nextInt(4) == 0,
        random.nextBoolean(),
        works,
        random.nextInt(3) == 0);
  }

  private static ExitGroup group(String name, List<String> nodes, SplittableRandom random) {
    ExitGroup.Builder group = ExitGroup.builder(name);
    int first = random.nextInt(nodes.size());
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      group.exit(
          nodes.get((first + i) % nodes.size()), random.nextInt(1, 4), 1 + random.nextInt(4) / 3);
    }
    return group.rule(random.nextBoolean() ? ExitGroup.Rule.SHARE : ExitGroup.Rule.NEAREST).build();
  }

  private static Link link(Link link, boolean fibres, SplittableRandom random) {
    Link.Builder copy = link.toBuilder();
    if (random.nextBoolean()) {
      copy.latencyMs(random.nextInt(1, 9) / 32.0);
    }
    return copy.fibres(
            fibres && random.nextInt(3) == 0 ? List.of("f" + random.nextInt(3)) : List.of())
        .build();
  }

  private static TrafficClass limited(TrafficClass kind, SplittableRandom random) {
    TrafficClass limited =
        random.nextInt(3) == 0 ? kind.withMaxMs(random.nextInt(6, 13) / 16.0) : kind;
    limited =
        random.nextInt(3) == 0 ? limited.withFailureMaxMs(random.nextInt(9, 17) / 16.0) : limited;
    return random.nextBoolean() ? limited.withFailureMaxKm(random.nextInt(11, 20) * 10) : limited;
  }

  private static Demand demand(Demand demand, SplittableRandom random) {
    Demand.Builder copy = demand.toBuilder();
    String group = random.nextBoolean() ? "peers" : "caches";
    switch (random.nextInt(3)) {
      case 0 -> copy.ends(group, demand.target());
      case 1 -> copy.ends(demand.source(), group);
      default -> {}
    }
    if (random.nextInt(4) == 0) {
      copy.maxMs(random.nextInt(4, 10) / 16.0);
      copy.failureMaxMs(random.nextInt(8, 17) / 16.0);
    }
    if (random.nextInt(6) == 0) {
      copy.failureMaxKm(random.nextInt(9, 18) * 10);
    }
    return copy.build();
  }
}
