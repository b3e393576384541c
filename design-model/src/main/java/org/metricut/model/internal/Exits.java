package org.metricut.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.model.ExitGroup;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;

/**
 * Divides the demands that name a group among its exits, by the rules of {@link ExitGroup}. For one
 * thread.
 *
 * <p>Where both ends are groups, one that goes by shares is divided first, and the other then
 * chooses for each of its exits. Two that both take the nearest use the nearest pair.
 */
public final class Exits {
  /** Distances are compared in these units of a km, so that rounding errors break no tie. */
  private static final double GRAIN = 1e-6;

  private final Network network;
  private final BuildableGraph graph;
  private final double[] km;
  private final double[] kmToday;
  private final Map<String, double[]> fromToday = new HashMap<>();
  private final Map<String, double[]> fromBuilt = new HashMap<>();
  private final State intact;

  /** A fraction of a demand, between two nodes. If they are the same, it loads no link. */
  public record Part(String source, String target, double fraction) {}

  /** An exit that is left, and the parts that a demand would have if it took all. */
  private record Choice(ExitGroup.Exit exit, List<Part> parts) {}

  /** What a scenario leaves of the exits and of the paths to them. */
  public final class State {
    private final Set<String> down;
    private final BiPredicate<String, String> joins;
    private final boolean whole;

    private State(Set<String> down, BiPredicate<String, String> joins, boolean whole) {
      this.down = down;
      this.joins = joins;
      this.whole = whole;
    }

    /** The exits that are down, unless something is cut off. Equal sets give equal parts. */
    public Optional<Set<String>> downIfWhole() {
      return whole ? Optional.of(down) : Optional.empty();
    }

    /** A demand's parts; none if no exit is left for it. */
    public List<Part> parts(Demand demand) {
      return parts(demand.source(), demand.target());
    }

    private List<Part> parts(String source, String target) {
      Optional<ExitGroup> from = network.exitGroup(source);
      Optional<ExitGroup> to = network.exitGroup(target);
      if (from.isEmpty() && to.isEmpty()) {
        return joins.test(source, target) ? List.of(new Part(source, target, 1)) : List.of();
      }
      boolean atSource = from.isPresent() && (goesByShares(from) || !goesByShares(to));
      ExitGroup group = (atSource ? from : to).orElseThrow();
      List<Choice> left = new ArrayList<>();
      for (ExitGroup.Exit exit : group.exits()) {
        if (!down.contains(name(group.name(), exit.node()))) {
          left.add(
              new Choice(exit, atSource ? parts(exit.node(), target) : parts(source, exit.node())));
        }
      }
      left.removeIf(choice -> choice.parts().isEmpty());
      int best = left.stream().mapToInt(choice -> choice.exit().priority()).min().orElse(0);
      left.removeIf(choice -> choice.exit().priority() > best);
      return left.isEmpty() || group.rule() == ExitGroup.Rule.SHARE ? shared(left) : nearest(left);
    }
  }

  /**
   * Prepares for the scenarios of one network. A link that names a period is not one of today's.
   */
  public Exits(Network network, LinkModel links) {
    this(network, links, link -> link.availableFrom().isEmpty());
  }

  /** The same, given which links are there in the first period. */
  public Exits(Network network, LinkModel links, Predicate<Link> there) {
    this.network = network;
    graph = new BuildableGraph(network, links, true);
    km = PathMeasure.KM.ofLinks(network);
    kmToday =
        IntStream.range(0, km.length)
            .mapToDouble(
                e ->
                    network.links().get(e).installedCapacity() > 0
                            && there.test(network.links().get(e))
                        ? km[e]
                        : Double.POSITIVE_INFINITY)
            .toArray();
    intact = in(Scenario.builder(Scenario.NORMAL, new TrafficMatrix("none", List.of())).build());
  }

  /** An exit's name in scenarios. */
  public static String name(String group, String node) {
    return group + "/" + node;
  }

  /** Whether a demand of a problem's matrices starts or ends at an exit of a group. */
  public static boolean isPart(Demand demand) {
    return demand.sourceGroup().isPresent() || demand.targetGroup().isPresent();
  }

  /** Whether a demand names a group. */
  public static boolean namesGroup(Network network, Demand demand) {
    return network.nodeIndex(demand.source()) < 0 || network.nodeIndex(demand.target()) < 0;
  }

  /**
   * A demand's parts while nothing fails. There is at least one: if no exit can be reached at all,
   * the demand keeps those that it would like, and so makes its problem infeasible.
   */
  public List<Part> parts(Demand demand) {
    List<Part> parts = intact.parts(demand);
    return parts.isEmpty() ? new State(Set.of(), (from, to) -> true, true).parts(demand) : parts;
  }

  /** What a scenario leaves, in which the links of a failed node have failed too. */
  public State in(Scenario scenario) {
    Set<String> down = new HashSet<>(scenario.failedExits());
    for (ExitGroup group : network.exitGroups()) {
      group.exits().stream()
          .filter(exit -> scenario.failedNodes().contains(exit.node()))
          .forEach(exit -> down.add(name(group.name(), exit.node())));
    }
    Remainder left = new Remainder(graph, scenario);
    return new State(down, left.isWhole() ? (from, to) -> true : left::joins, left.isWhole());
  }

  private static boolean goesByShares(Optional<ExitGroup> end) {
    return end.filter(group -> group.rule() == ExitGroup.Rule.SHARE).isPresent();
  }

  private static List<Part> shared(List<Choice> choices) {
    double all = choices.stream().mapToDouble(choice -> choice.exit().share()).sum();
    List<Part> parts = new ArrayList<>();
    for (Choice choice : choices) {
      double fraction = all > 0 ? choice.exit().share() / all : 1.0 / choices.size();
      for (Part part : fraction > 0 ? choice.parts() : List.<Part>of()) {
        parts.add(new Part(part.source(), part.target(), fraction * part.fraction()));
      }
    }
    return parts;
  }

  /** Among exits that today's links do not reach, the links that could be built decide. */
  private List<Part> nearest(List<Choice> choices) {
    return Collections.min(
            choices,
            Comparator.<Choice>comparingDouble(choice -> distance(choice, kmToday, fromToday))
                .thenComparingDouble(choice -> distance(choice, km, fromBuilt)))
        .parts();
  }

  private double distance(Choice choice, double[] length, Map<String, double[]> known) {
    Part part = choice.parts().get(0);
    double[] from =
        known.computeIfAbsent(part.source(), id -> graph.distances(network.nodeIndex(id), length));
    return Math.rint(from[network.nodeIndex(part.target())] / GRAIN);
  }
}
