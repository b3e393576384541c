package org.metricut.oracle.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The routing being worked on: a linked list of paths for each commodity, and their loads. */
final class PathFlows {
  static final int NONE = -1;
  static final int WORK_PER_PATH = 12;

  final Commodities commodities;
  final int[] first;
  final double[] load;
  int[] next = new int[0];
  int[] commodity = new int[0];
  int[][] path = new int[0][];
  double[] flow = new double[0];

  private final SourceFlows forms;
  private final Meter meter;
  private int slots;
  private int free = NONE;

  PathFlows(Commodities commodities, SourceFlows forms, Meter meter) {
    this.forms = forms;
    this.commodities = commodities;
    this.meter = meter;
    first = new int[commodities.count];
    load = new double[commodities.graph.resources];
  }

  static double length(int[] resources, double[] length) {
    double sum = 0;
    for (int r : resources) {
      sum += length[r];
    }
    return sum;
  }

  void clear() {
    Arrays.fill(first, NONE);
    slots = 0;
    free = NONE;
  }

  /**
   * Takes over the paths of an earlier routing that avoid the resources of infinite length, and
   * puts commodities left without any on shortest paths. Returns false if one has no path at all.
   */
  boolean start(
      @Nullable FixedRouting earlier, Traffic traffic, double[] length, PathFinder finder) {
    clear();
    // Under other volumes, paths that carried nothing may come into use.
    boolean broken = earlier != null && earlier.traffic.volume != traffic.volume;
    for (int r = 0; earlier != null && r < length.length; r++) {
      broken |= earlier.load[r] > 0 && length[r] == Double.POSITIVE_INFINITY;
    }
    for (int group = 0; group < commodities.groups; group++) {
      boolean searched = false;
      SourcePaths paths = earlier == null ? null : forms.paths(earlier, group);
      for (int k = commodities.groupStart[group]; k < commodities.groupStart[group + 1]; k++) {
        if (traffic.volume[k] == 0) {
          continue;
        }
        if (paths != null) {
          for (int p = paths.first(k); p < paths.first(k + 1); p++) {
            if (!broken || length(paths.path[p], length) < Double.POSITIVE_INFINITY) {
              add(k, paths.path[p], paths.share[p]);
            }
          }
        }
        if (first[k] == NONE) {
          if (!searched) {
            finder.search(group, length);
            searched = true;
          }
          if (finder.distance(k) == Double.POSITIVE_INFINITY) {
            return false;
          }
          add(k, Arrays.copyOf(finder.traced, finder.trace(k)), traffic.volume[k]);
        }
      }
    }
    settle(traffic);
    return true;
  }

  /** Adds a path without touching the loads, and returns its slot. */
  int add(int k, int[] resources, double amount) {
    int p = free;
    if (p == NONE) {
      p = slots++;
      if (p == flow.length) {
        int size = Math.max(2 * p, first.length + 1);
        next = Arrays.copyOf(next, size);
        commodity = Arrays.copyOf(commodity, size);
        path = Arrays.copyOf(path, size);
        flow = Arrays.copyOf(flow, size);
      }
    } else {
      free = next[p];
    }
    next[p] = first[k];
    first[k] = p;
    commodity[p] = k;
    path[p] = resources;
    flow[p] = amount;
    return p;
  }

  /** The slot of the commodity's path with these resources, added without flow if it is new. */
  int findOrAdd(int k, int[] resources, int from, int to) {
    for (int p = first[k]; p != NONE; p = next[p]) {
      if (Arrays.equals(path[p], 0, path[p].length, resources, from, to)) {
        return p;
      }
    }
    return add(k, Arrays.copyOfRange(resources, from, to), 0);
  }

  void remove(int p) {
    int k = commodity[p];
    if (first[k] == p) {
      first[k] = next[p];
    } else {
      int before = first[k];
      while (next[before] != p) {
        before = next[before];
      }
      next[before] = next[p];
    }
    next[p] = free;
    free = p;
  }

  /** Drops dust, scales each commodity's flows to its volume, and adds the loads up afresh. */
  void settle(Traffic traffic) {
    Arrays.fill(load, 0);
    for (int k = 0; k < first.length; k++) {
      if (first[k] != NONE && next[first[k]] == NONE) {
        flow[first[k]] = traffic.volume[k];
      } else if (first[k] != NONE) {
        rescale(k, traffic.volume[k]);
      }
      for (int p = first[k]; p != NONE; p = next[p]) {
        double amount = flow[p];
        for (int r : path[p]) {
          load[r] += amount;
        }
      }
    }
    meter.spend(2L * WORK_PER_PATH * slots);
  }

  private void rescale(int k, double volume) {
    double least = Tolerances.DUST * total(k);
    for (int p = first[k], following; p != NONE; p = following) {
      following = next[p];
      if (flow[p] <= least) {
        remove(p);
      }
    }
    double factor = volume / total(k);
    for (int p = first[k]; p != NONE; p = next[p]) {
      flow[p] *= factor;
    }
  }

  private double total(int k) {
    double total = 0;
    for (int p = first[k]; p != NONE; p = next[p]) {
      total += flow[p];
    }
    return total;
  }

  /** A copy of the routing, which must be {@linkplain #settle settled}. */
  FixedRouting fix(Traffic traffic) {
    SourceFlow[] sources = new SourceFlow[commodities.groups];
    Arrays.setAll(
        sources,
        group -> fix(traffic, commodities.groupStart[group], commodities.groupStart[group + 1]));
    meter.spend((long) WORK_PER_PATH * slots);
    return new FixedRouting(traffic, sources, load.clone());
  }

  private SourcePaths fix(Traffic traffic, int from, int to) {
    int[] firstPath = new int[to - from + 1];
    int count = 0;
    for (int k = from; k < to; k++) {
      for (int p = first[k]; p != NONE; p = next[p]) {
        count++;
      }
      firstPath[k - from + 1] = count;
    }
    int[][] paths = new int[count][];
    double[] shares = new double[count];
    for (int k = from; k < to; k++) {
      int slot = firstPath[k - from + 1];
      for (int p = first[k]; p != NONE; p = next[p]) {
        paths[--slot] = path[p];
        shares[slot] = flow[p] / traffic.volume[k];
      }
    }
    return new SourcePaths(from, firstPath, paths, shares);
  }
}
