package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.flow.internal.Moves;

/**
 * Moves a routing some way towards the least {@link Overloads}, with the flow library's moves.
 *
 * <p>On a large network few sources are worth a tree. What a source could gain is what it pays,
 * less what it would pay on shortest paths, and {@link ClusterDistances} gives that for all at
 * once. Only those that could gain most are moved, so the others stay shared with the routing
 * before.
 */
final class OverloadDescent {
  /** A gain below this fraction of what all sources pay is not worth a tree. */
  private static final double LEAST_GAIN = 1e-9;

  /** A load that falls below this fraction of what it was may be mostly rounding error. */
  private static final double CANCELLED = 1e-5;

  /**
   * Where only some sources move, each goes this far beyond its least charge, and converges sooner.
   */
  private static final double OVER_RELAXATION = 1.4;

  /** Sources are weighed until the rest can have no more than this fraction of all the gain. */
  private static final double UNSEEN = 0.3;

  private final Commodities commodities;
  private final ScenarioFlows scenario;
  private final SourceFlows forms;
  private final ClusterDistances clusters;
  private final Meter meter;
  private final Overloads overloads;
  private final Moves moves = new Moves();

  /** The loads of the source that was last asked whether it pays. Weighing others spoils them. */
  private final double[] own;

  /** The sources in order of the volumes last seen. Most scenarios share theirs. */
  private int[] byVolume = new int[0];

  private double[] sortedVolume = new double[0];

  OverloadDescent(
      Commodities commodities, ScenarioFlows scenario, ClusterDistances clusters, Meter meter) {
    this.commodities = commodities;
    this.scenario = scenario;
    this.clusters = clusters;
    this.meter = meter;
    forms = scenario.forms;
    overloads = new Overloads(commodities.graph.resources);
    own = new double[commodities.graph.resources];
  }

  /** Moves a routing of the scenario at hand, whose failed links have infinite weights. */
  FixedRouting descend(
      FixedRouting routing,
      double[] aim,
      double[] weight,
      int mostTrees,
      Predicate<double[]> enough) {
    overloads.start(routing.load, aim, weight);
    meter.spend(20L * aim.length);
    double paid = overloads.paid();
    if (paid == 0) {
      return routing;
    }
    if (!clusters.suits() || mostTrees >= commodities.groups) {
      return sweep(routing, enough);
    }
    double[] shortest = clusters.bySource(routing.traffic, overloads.length);
    double least = LEAST_GAIN * paid;
    if (paid - Arrays.stream(shortest).sum() <= least) {
      return routing;
    }
    double[] gain = gains(routing, shortest, paid);
    double[] load = routing.load.clone();
    int[] order =
        IntStream.range(0, gain.length).filter(g -> gain[g] > least / mostTrees).toArray();
    IntArrays.stableSort(order, (a, b) -> Double.compare(gain[b], gain[a]));
    SourceFlow[] sources = routing.sources.clone();
    double[] added = new double[load.length];
    double[] removed = new double[load.length];
    int trees = 0;
    for (int i = 0; i < order.length && trees < mostTrees; i++) {
      int g = order[i];
      if (pays(sources[g], routing.traffic, g)) {
        trees++;
        SourceFlow moved = move(sources[g], routing.traffic, g, OVER_RELAXATION);
        if (moved != null) {
          forms.weigh(sources[g], routing.traffic, g, overloads.length, removed);
          forms.weigh(moved, routing.traffic, g, overloads.length, added);
          sources[g] = moved;
          if (enough.test(overloads.load)) {
            break;
          }
        }
      }
    }
    for (int r = 0; r < load.length; r++) {
      double unmoved = load[r] - removed[r];
      load[r] = unmoved + added[r];
      if (load[r] < CANCELLED * removed[r]) {
        return scenario.routing(sources);
      }
    }
    return new FixedRouting(routing.traffic, sources, load);
  }

  /**
   * By source, what it pays beyond its shortest paths. The sum is known, and most of it lies with
   * the sources that have most traffic. So those are weighed first, and the others left at 0.
   */
  private double[] gains(FixedRouting routing, double[] shortest, double paid) {
    double[] gain = new double[shortest.length];
    double unseen = paid - Arrays.stream(shortest).sum();
    double negligible = UNSEEN * unseen;
    for (int g : heaviestFirst(routing.traffic)) {
      if (unseen <= negligible) {
        break;
      }
      gain[g] =
          forms.weigh(routing.sources[g], routing.traffic, g, overloads.length, own) - shortest[g];
      unseen -= gain[g];
      meter.spend(scenario.sourceWork());
    }
    return gain;
  }

  private int[] heaviestFirst(Traffic traffic) {
    if (traffic.volume != sortedVolume) {
      sortedVolume = traffic.volume;
      double[] volume = new double[commodities.groups];
      int[] start = commodities.groupStart;
      Arrays.setAll(volume, g -> Arrays.stream(sortedVolume, start[g], start[g + 1]).sum());
      byVolume = IntStream.range(0, volume.length).toArray();
      IntArrays.stableSort(byVolume, (a, b) -> Double.compare(volume[b], volume[a]));
    }
    return byVolume;
  }

  private FixedRouting sweep(FixedRouting routing, Predicate<double[]> enough) {
    SourceFlow[] sources = routing.sources.clone();
    for (int g = 0; g < sources.length; g++) {
      if (pays(sources[g], routing.traffic, g)) {
        sources[g] =
            Objects.requireNonNullElse(move(sources[g], routing.traffic, g, 1), sources[g]);
        if (enough.test(overloads.load)) {
          break;
        }
      }
    }
    return scenario.routing(sources);
  }

  private boolean pays(SourceFlow source, Traffic traffic, int g) {
    meter.spend(scenario.sourceWork());
    Arrays.fill(own, 0);
    return forms.weigh(source, traffic, g, overloads.length, own) > 0;
  }

  /** The source's flow after its moves, or null if it stays as it is. */
  private @Nullable SourceFlow move(SourceFlow source, Traffic traffic, int g, double step) {
    GroupFlow flow = forms.open(source, traffic, g);
    scenario
        .instance
        .router(0)
        .findMoves(
            forms.group(traffic, g),
            flow,
            overloads.searchLengths(own),
            0,
            overloads.slack(),
            moves);
    meter.spend(
        scenario.treeWork() + 3 * scenario.sourceWork() + 10L * moves.boundary[2 * moves.count]);
    boolean moved = overloads.apply(flow, moves, step);
    if (moved && step == 1) {
      // Later moves have changed the lengths of the earlier, and a second pass needs no tree.
      overloads.apply(flow, moves, step);
    }
    return moved ? scenario.fix(flow, g) : null;
  }
}
