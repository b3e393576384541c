package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;

/** The node pairs that exchange traffic, grouped by source, and the paths that they may take. */
public final class Commodities {
  /** The hop limit of a commodity that has none. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public final Graph graph;
  public final int count;
  public final int[] source;
  public final int[] target;
  public final Diversity diversity;
  final int[] hopLimit;

  /** For each commodity its only allowed paths, as resources in order; empty if all are allowed. */
  final int[][][] listed;

  /** Group g, with one source, is the commodities groupStart[g] up to groupStart[g + 1]. */
  public final int[] groupStart;

  public final int groups;
  final boolean hopLimited;

  final PathLimits limits;

  /** About what limits and lists add to the work of searching all groups. */
  final long restrictionWork;

  /** Takes arrays by commodity, in which those of one source are adjacent. */
  public Commodities(Graph graph, int[] source, int[] target, int[] hopLimit, int[][][] listed) {
    this(graph, source, target, hopLimit, listed, PathLimits.NONE, Diversity.NONE);
  }

  /** The same commodities, with limits on their paths. */
  public Commodities with(PathLimits most) {
    return new Commodities(graph, source, target, hopLimit, listed, most, diversity);
  }

  /** The same commodities, of which some take pairs of paths. */
  public Commodities with(Diversity pairs) {
    return new Commodities(graph, source, target, hopLimit, listed, limits, pairs);
  }

  private Commodities(
      Graph graph,
      int[] source,
      int[] target,
      int[] hopLimit,
      int[][][] listed,
      PathLimits limits,
      Diversity diversity) {
    this.diversity = diversity;
    this.limits = limits;
    this.graph = graph;
    this.source = source;
    this.target = target;
    this.hopLimit = hopLimit;
    this.listed = listed;
    count = source.length;
    groupStart =
        IntStream.rangeClosed(0, source.length)
            .filter(k -> k == 0 || k == source.length || source[k] != source[k - 1])
            .toArray();
    groups = groupStart.length - 1;
    hopLimited = Arrays.stream(hopLimit).anyMatch(limit -> limit < graph.nodes - 1);
    restrictionWork =
        unrestricted()
            ? 0
            : (long) PathFlows.WORK_PER_PATH
                    * (4L * count + Arrays.stream(listed).mapToLong(paths -> paths.length).sum())
                + (listed.length > 0
                    ? 0
                    : diversity.paired().length * PathFinder.treeWork(graph) / 2);
  }

  /** How often a path may have to cross one resource: once, unless listed paths have loops. */
  public int mostCrossings() {
    int most = 1;
    int[] crossings = new int[graph.resources];
    for (int[][] paths : listed) {
      for (int[] path : paths) {
        for (int r : path) {
          most = Math.max(most, ++crossings[r]);
        }
        for (int r : path) {
          crossings[r] = 0;
        }
      }
    }
    return most;
  }

  /** Whether every commodity may take every path that the graph allows. */
  public boolean unrestricted() {
    return !hopLimited
        && listed.length == 0
        && limits.measures == 0
        && diversity.paired().length == 0;
  }

  /**
   * Whether the only rules are limits on a path's hops, km or ms, which a path without loops meets
   * best.
   */
  public boolean onlyLimited() {
    return listed.length == 0 && diversity.paired().length == 0;
  }
}
