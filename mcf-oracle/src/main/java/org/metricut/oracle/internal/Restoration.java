package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * Routes a failure so that little moves. The traffic on paths that have not failed stays where it
 * is, and the rest takes the shortest routes through the capacity that is left. Only if that is not
 * enough does the exact step move other traffic, and it stops as soon as everything fits.
 *
 * <p>One instance serves one thread.
 */
public final class Restoration {
  /** Overload costs this many times all lengths together, so that in practice none is left. */
  private static final double PROHIBITIVE = 1e3;

  private final RoutabilityOracle oracle;
  private final Commodities commodities;
  private final SourceFlows forms;
  private final SourcePaths.Builder builder = new SourcePaths.Builder();
  private final double[] length;

  /** Takes positive lengths by resource. */
  public Restoration(RoutabilityOracle oracle, Commodities commodities, double[] length) {
    this.oracle = oracle;
    this.commodities = commodities;
    this.length = length;
    forms = new SourceFlows(commodities);
  }

  /** The routing of least length within capacities by resource, if the traffic fits them. */
  public Optional<FixedRouting> shortest(Traffic traffic, double[] capacity) {
    return cheapest(traffic, capacity, capacity).filter(found -> found.fits(traffic, capacity));
  }

  private Optional<FixedRouting> cheapest(Traffic traffic, double[] capacity, double[] room) {
    double[] price = new double[length.length];
    Arrays.setAll(price, r -> capacity[r] > 0 ? length[r] : Double.POSITIVE_INFINITY);
    double[] overloadPrice = new double[length.length];
    Arrays.fill(overloadPrice, PROHIBITIVE * Arrays.stream(length).sum());
    return Optional.ofNullable(oracle.routeCheaply(traffic, room, price, overloadPrice, null))
        .map(RoutabilityOracle.Priced::routing);
  }

  /** A routing of a failure's traffic that is near the normal one, if it fits the capacities. */
  public Optional<FixedRouting> after(FixedRouting normal, Traffic traffic, double[] capacity) {
    double[] broken = new double[length.length];
    Arrays.setAll(broken, r -> capacity[r] > 0 ? 0 : 1);
    traffic.setFailed(commodities.graph, broken, 1);
    double[] displaced = traffic.volume.clone();
    double[] room = capacity.clone();
    SourcePaths[] before = new SourcePaths[commodities.groups];
    Arrays.setAll(before, g -> forms.paths(normal, g));
    boolean[] moves = new boolean[before.length];
    for (int g = 0; g < before.length; g++) {
      for (int k = commodities.groupStart[g]; k < commodities.groupStart[g + 1]; k++) {
        displaced[k] *= keep(before[g], k, traffic.volume[k], broken, room);
        moves[g] |= displaced[k] > 0;
      }
    }
    return cheapest(new Traffic(displaced, traffic.failedLinks), capacity, room)
        .map(detours -> joined(before, detours, moves, traffic, broken))
        .map(
            near ->
                near.fits(traffic, capacity)
                    ? near
                    : oracle
                        .decide(traffic, capacity, near, new double[length.length], Effort.EXACT)
                        .routing())
        .filter(found -> found.fits(traffic, capacity));
  }

  /** Takes a commodity's unbroken paths off the room, and returns the share that has none. */
  private double keep(SourcePaths paths, int k, double volume, double[] broken, double[] room) {
    double lost = paths.first(k) == paths.first(k + 1) ? 1 : 0;
    for (int p = paths.first(k); p < paths.first(k + 1); p++) {
      if (PathFlows.length(paths.path[p], broken) > 0) {
        lost += paths.share[p];
      } else {
        for (int r : paths.path[p]) {
          room[r] = Math.max(0, room[r] - paths.share[p] * volume);
        }
      }
    }
    oracle.meter().spend(3L * PathFlows.WORK_PER_PATH);
    return lost;
  }

  private FixedRouting joined(
      SourcePaths[] before,
      FixedRouting detours,
      boolean[] moves,
      Traffic traffic,
      double[] broken) {
    SourceFlow[] sources = new SourceFlow[before.length];
    double[] load = new double[length.length];
    for (int g = 0; g < sources.length; g++) {
      sources[g] = before[g];
      if (moves[g]) {
        add(before[g], g, traffic.volume, broken);
        add(forms.paths(detours, g), g, detours.traffic.volume, broken);
        sources[g] = builder.build(commodities.groupStart[g], commodities.groupStart[g + 1]);
      }
      forms.weigh(sources[g], traffic, g, broken, load);
    }
    return new FixedRouting(traffic, sources, load);
  }

  private void add(SourcePaths paths, int g, double[] volume, double[] broken) {
    for (int k = commodities.groupStart[g]; k < commodities.groupStart[g + 1]; k++) {
      for (int p = paths.first(k); p < paths.first(k + 1); p++) {
        if (PathFlows.length(paths.path[p], broken) == 0) {
          builder.add(k, paths.path[p], paths.share[p] * volume[k]);
        }
      }
    }
  }
}
