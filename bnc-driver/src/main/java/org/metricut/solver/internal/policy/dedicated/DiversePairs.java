package org.metricut.solver.internal.policy.dedicated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.AllowedPaths;
import org.metricut.solver.internal.tunnels.Outage;
import org.metricut.solver.internal.tunnels.State;
import org.metricut.solver.internal.tunnels.Tunnel;

/**
 * Pairs of allowed paths that share no link, and of which no risk hits both.
 *
 * <p>Suurballe's pair is the shortest if it keeps to the risk groups and the limits on paths.
 * Otherwise the problem is NP-hard (Hu, 2003). Then a few first paths are tried, each with the
 * shortest second path that avoids its risks. A connection that has no pair yet gets a search of
 * all first paths, which gives up a start as soon as its risks leave no second path.
 */
final class DiversePairs {
  /** Steps of that search, after which it has neither a pair nor a proof. */
  private static final long MOST_STEPS = 200_000;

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

  /** See {@link org.metricut.solver.internal.tunnels.Scheme#shortest}. */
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
    return best != null || present != null ? new Outcome(best, false) : searchAll(k, lengths);
  }

  private Outcome searchAll(int k, double[] lengths) {
    List<Tunnel> found = new ArrayList<>();
    AllowedPaths.Visitor visitor =
        new AllowedPaths.Visitor() {
          @Override
          public boolean continues(int[] resources, int hops) {
            return second(k, Arrays.copyOf(resources, hops), lengths) != null;
          }

          @Override
          public boolean visit(int[] path) {
            Optional.ofNullable(withSecond(k, path, lengths)).ifPresent(found::add);
            return found.isEmpty();
          }
        };
    boolean complete =
        paths.enumerate(state.connection(k).commodity(), lengths, MOST_STEPS, visitor);
    return new Outcome(found.isEmpty() ? null : found.get(0), complete);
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
