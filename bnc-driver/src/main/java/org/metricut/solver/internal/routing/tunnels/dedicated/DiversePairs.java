package org.metricut.solver.internal.routing.tunnels.dedicated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.AllowedPaths;
import org.metricut.solver.internal.routing.tunnels.Outage;
import org.metricut.solver.internal.routing.tunnels.State;
import org.metricut.solver.internal.routing.tunnels.Tunnel;

/**
 * Pairs of allowed paths that share no link, and of which no risk hits both.
 *
 * <p>Suurballe's pair is the shortest if it keeps to the risk groups and the limits on paths.
 * Otherwise the problem is NP-hard (Hu, 2003). Then a few first paths are tried, each with the
 * shortest second path that avoids its risks. A connection that has no pair yet gets an exact
 * search: each path is the shortest by itself, and a risk that hits both is barred to one or to the
 * other.
 */
final class DiversePairs {
  /** The exact search may take exponential time, so it gives up after this many branchings. */
  private static final int MOST_BRANCHINGS = 2000;

  private final Graph graph;
  private final AllowedPaths paths;
  private final State state;

  /** By link, the failures of several links that it is part of. */
  private final List<List<Risk>> risksAt;

  private final Map<List<Integer>, Risk> risks = new HashMap<>();
  private final double[] scratch;

  /** A failure, and the connections that must survive it. */
  private record Risk(Outage outage, BitSet connections) {}

  /** A pair; or none, and whether that is proved. */
  private record Outcome(@Nullable Tunnel pair, boolean complete) {}

  DiversePairs(Graph graph, AllowedPaths paths, State state) {
    this.graph = graph;
    this.paths = paths;
    this.state = state;
    risksAt = Stream.<List<Risk>>generate(ArrayList::new).limit(graph.links).toList();
    scratch = new double[graph.resources];
  }

  /** Adds a failure, for the connections that have a volume in it. */
  void addRisk(Outage outage, double[] volume) {
    List<Integer> links =
        Arrays.stream(outage.resources).map(graph::link).distinct().sorted().boxed().toList();
    Risk risk = risks.get(links);
    if (risk == null) {
      risk = new Risk(outage, new BitSet());
      risks.put(links, risk);
      for (int link : links) {
        risksAt.get(link).add(risk);
      }
    }
    IntStream.range(0, volume.length).filter(k -> volume[k] > 0).forEach(risk.connections()::set);
  }

  boolean allows(int k, Tunnel pair) {
    int commodity = state.connection(k).commodity();
    int[] working = pair.working();
    int[] backup = pair.backup();
    return paths.allows(commodity, working)
        && paths.allows(commodity, backup)
        && areDiverse(k, working, Tunnel.of(backup));
  }

  private boolean areDiverse(int k, int[] one, Tunnel other) {
    for (int r : one) {
      int link = graph.link(r);
      if (other.crosses(graph.resource(link, true)) || other.crosses(graph.resource(link, false))) {
        return false;
      }
      for (Risk risk : risksAt.get(link)) {
        if (risk.connections().get(k) && risk.outage().hits(other)) {
          return false;
        }
      }
    }
    return true;
  }

  /** See {@link org.metricut.solver.internal.routing.tunnels.TunnelScheme#shortest}. */
  @Nullable Tunnel shortest(int k, double[] lengths, @Nullable Tunnel present) {
    return search(k, lengths, present).pair();
  }

  boolean isBlocked(int k, double[] lengths) {
    Outcome outcome = search(k, lengths, null);
    return outcome.pair() == null && outcome.complete();
  }

  private Outcome search(int k, double[] lengths, @Nullable Tunnel present) {
    int commodity = state.connection(k).commodity();
    int[][] disjoint = paths.shortestPair(commodity, lengths);
    Tunnel best = disjoint == null ? null : Tunnel.of(disjoint[0], disjoint[1]);
    if (disjoint == null || allows(k, Objects.requireNonNull(best))) {
      return new Outcome(best, true);
    }
    List<int @Nullable []> firsts = new ArrayList<>(List.of(disjoint[0], disjoint[1]));
    firsts.add(paths.shortest(commodity, lengths));
    if (present != null) {
      firsts.addAll(List.of(present.working(), present.backup()));
    }
    best = null;
    for (int[] first : firsts) {
      Tunnel pair =
          first != null && paths.allows(commodity, first) ? withSecond(k, first, lengths) : null;
      best =
          pair != null && (best == null || pair.length(lengths) < best.length(lengths))
              ? pair
              : best;
    }
    return best != null || present != null
        ? new Outcome(best, false)
        : new Branching(k, lengths).run();
  }

  /** The exact search. Each side is the lengths that one path may use, with its shortest path. */
  private final class Branching {
    private final int k;
    private final int commodity;
    private final double[] lengths;
    private int left = MOST_BRANCHINGS;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Side(double[] lengths, int[] path) {}

    Branching(int k, double[] lengths) {
      this.k = k;
      this.lengths = lengths;
      commodity = state.connection(k).commodity();
    }

    Outcome run() {
      int[] path = paths.shortest(commodity, lengths);
      Tunnel pair = path == null ? null : search(new Side(lengths, path), new Side(lengths, path));
      return new Outcome(pair, left >= 0);
    }

    private @Nullable Tunnel search(Side one, Side other) {
      Tunnel pair = withSecond(k, one.path(), lengths);
      pair = pair == null ? withSecond(k, other.path(), lengths) : pair;
      if (pair != null || --left < 0) {
        return pair;
      }
      // The risk that leaves fewest ways on, and of those the longest, ends the search soonest.
      List<List<Side>> best = List.of();
      double most = Double.NEGATIVE_INFINITY;
      for (Outage risk : shared(one.path(), Tunnel.of(other.path()))) {
        List<List<Side>> children = new ArrayList<>();
        without(one, risk).ifPresent(side -> children.add(List.of(side, other)));
        if (!Arrays.equals(one.lengths(), other.lengths())) {
          without(other, risk).ifPresent(side -> children.add(List.of(one, side)));
        }
        if (children.isEmpty()) {
          return null;
        }
        double shortest = children.stream().mapToDouble(this::length).min().orElseThrow();
        if (best.isEmpty()
            || children.size() < best.size()
            || (children.size() == best.size() && shortest > most)) {
          best = children;
          most = shortest;
        }
      }
      for (int i = 0; i < best.size() && pair == null; i++) {
        pair = search(best.get(i).get(0), best.get(i).get(1));
      }
      return pair;
    }

    private double length(List<Side> sides) {
      return sides.stream().mapToDouble(side -> Tunnel.of(side.path()).length(lengths)).sum();
    }

    /** The groups that hit both paths, and then the links. */
    private Set<Outage> shared(int[] one, Tunnel other) {
      Set<Outage> shared = new LinkedHashSet<>();
      int[] links = Arrays.stream(one).map(graph::link).toArray();
      Arrays.stream(links)
          .mapToObj(risksAt::get)
          .flatMap(List::stream)
          .filter(risk -> risk.connections().get(k))
          .forEach(risk -> shared.add(risk.outage()));
      Arrays.stream(links).forEach(link -> shared.add(new Outage(graph, new int[] {link})));
      shared.removeIf(risk -> !risk.hits(other));
      return shared;
    }

    private Optional<Side> without(Side side, Outage risk) {
      double[] fewer = side.lengths().clone();
      risk.set(fewer, Double.POSITIVE_INFINITY);
      return Optional.ofNullable(paths.shortest(commodity, fewer))
          .map(path -> new Side(fewer, path));
    }
  }

  private @Nullable Tunnel withSecond(int k, int[] first, double[] lengths) {
    int[] second =
        Tunnel.of(first).length(lengths) < Double.POSITIVE_INFINITY
            ? second(k, first, lengths)
            : null;
    return second == null ? null : Tunnel.of(first, second);
  }

  /** The shortest path that shares no risk with some resources. */
  private int @Nullable [] second(int k, int[] first, double[] lengths) {
    System.arraycopy(lengths, 0, scratch, 0, scratch.length);
    for (int r : first) {
      int link = graph.link(r);
      scratch[graph.resource(link, true)] = Double.POSITIVE_INFINITY;
      scratch[graph.resource(link, false)] = Double.POSITIVE_INFINITY;
      for (Risk risk : risksAt.get(link)) {
        if (risk.connections().get(k)) {
          risk.outage().set(scratch, Double.POSITIVE_INFINITY);
        }
      }
    }
    return paths.shortest(state.connection(k).commodity(), scratch);
  }

  /** All the diverse pairs of some paths, unless there are more than so many. */
  Optional<List<Tunnel>> among(int k, List<Tunnel> single, int most) {
    List<Tunnel> found = new ArrayList<>();
    for (int i = 0; i < single.size() && found.size() <= most; i++) {
      for (int j = 0; j < i; j++) {
        if (areDiverse(k, single.get(j).resources, single.get(i))) {
          found.add(Tunnel.of(single.get(j).resources, single.get(i).resources));
        }
      }
    }
    return found.size() <= most ? Optional.of(found) : Optional.empty();
  }
}
