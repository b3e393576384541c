package org.metricut.solver.internal.routing.ecmp.loads;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.AllTraffic;

/**
 * A problem compiled for shortest-path routing. It takes no scenario for another, and turns no
 * demand round: under ECMP neither is sound. Immutable.
 */
public final class EcmpInstance {
  /** No demand is dropped. Never write it. */
  static final BitSet NONE_DROPPED = new BitSet();

  public final Problem problem;
  public final Arcs arcs;
  final List<Scenario> scenarios;
  final Sink[] sinks;
  final int matrices;

  /** By scenario. */
  final int[] matrixOf;

  final int[][] failedLinks;

  /** By matrix: its scenarios in which something fails. A failure is a position in this list. */
  final int[][] failures;

  /** By matrix and link: the failures that take it down. */
  final int[][][] failuresOfLink;

  /** By sink: the failures that drop some of its demands, with those demands. */
  final List<Int2ObjectMap<BitSet>> dropped = new ArrayList<>();

  public final boolean hasFailures;

  /** The most traffic in any matrix. */
  final double totalTraffic;

  /** Compiles a problem. */
  public EcmpInstance(Problem problem) {
    this(problem, problem.scenarios());
  }

  /** Compiles some of its scenarios, among them the normal ones. They are numbered afresh. */
  public EcmpInstance(Problem problem, List<Scenario> scenarios) {
    this.problem = problem;
    this.scenarios = scenarios;
    Network network = problem.network();
    arcs = new Arcs(problem);

    List<TrafficMatrix> traffic = AllTraffic.matrices(scenarios);
    List<String> names = traffic.stream().map(TrafficMatrix::name).toList();
    matrices = names.size();
    matrixOf = scenarios.stream().mapToInt(s -> names.indexOf(s.matrix().name())).toArray();
    failedLinks =
        scenarios.stream()
            .map(s -> s.failedLinks().stream().mapToInt(network::linkIndex).toArray())
            .toArray(int[][]::new);
    failures = new int[matrices][];
    failuresOfLink = new int[matrices][][];
    List<Sink> all = new ArrayList<>();
    for (int m = 0; m < matrices; m++) {
      int matrix = m;
      failures[m] =
          IntStream.range(0, scenarios.size())
              .filter(s -> matrixOf[s] == matrix && !scenarios.get(s).isNormal())
              .toArray();
      failuresOfLink[m] = byLink(failures[m]);
      Map<String, List<Demand>> byTarget = new LinkedHashMap<>();
      for (Demand demand : traffic.get(m).demands()) {
        byTarget.computeIfAbsent(demand.target(), id -> new ArrayList<>()).add(demand);
      }
      int period = scenarios.get(IntArrayList.wrap(matrixOf).indexOf(m)).period();
      byTarget
          .values()
          .forEach(demands -> all.add(new Sink(problem, arcs, period, matrix, demands)));
    }
    hasFailures = Arrays.stream(failures).anyMatch(list -> list.length > 0);
    sinks = all.toArray(Sink[]::new);
    all.forEach(sink -> dropped.add(droppedBy(sink)));
    totalTraffic =
        traffic.stream()
            .mapToDouble(matrix -> matrix.demands().stream().mapToDouble(Demand::volume).sum())
            .max()
            .orElse(0);
  }

  private int[][] byLink(int[] scenarios) {
    List<IntArrayList> lists = Stream.generate(IntArrayList::new).limit(arcs.linksEach).toList();
    for (int failure = 0; failure < scenarios.length; failure++) {
      for (int link : failedLinks[scenarios[failure]]) {
        lists.get(link).add(failure);
      }
    }
    return lists.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  private Int2ObjectMap<BitSet> droppedBy(Sink sink) {
    Int2ObjectMap<BitSet> byFailure = new Int2ObjectOpenHashMap<>();
    for (int failure = 0; failure < failures[sink.matrix].length; failure++) {
      Scenario scenario = scenarios.get(failures[sink.matrix][failure]);
      if (scenario.failedNodes().isEmpty() && scenario.skippedDemands().isEmpty()) {
        continue;
      }
      BitSet demands = new BitSet();
      for (int k = 0; k < sink.demands.length; k++) {
        if (!scenario.carries(sink.demands[k])) {
          demands.set(k);
        }
      }
      if (!demands.isEmpty()) {
        byFailure.put(failure, demands);
      }
    }
    return byFailure;
  }

  /** A rough figure for the memory of one {@link EcmpRouting}. */
  public long bytesOfRouting() {
    long bytes = 1 + 8L * arcs.resourcesEach * matrixOf.length;
    for (Sink sink : sinks) {
      bytes += 8L * arcs.count + 16L * arcs.nodes + 200L * failures[sink.matrix].length;
    }
    return bytes;
  }

  /** A scenario's position among the failures of its matrix; negative if nothing fails. */
  int failure(int scenario) {
    return Arrays.binarySearch(failures[matrixOf[scenario]], scenario);
  }
}
