package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The paths of one source's commodities, each with its share of the commodity's volume. */
public final class SourcePaths implements SourceFlow {
  /** Resources from source to target. Routings share these arrays. */
  public final int[][] path;

  /** The shares of a commodity's paths add up to 1. */
  public final double[] share;

  private final int firstCommodity;
  private final int[] firstPath;

  /** The source's commodity i has the paths from firstPath[i] up to firstPath[i + 1]. */
  SourcePaths(int firstCommodity, int[] firstPath, int[][] path, double[] share) {
    this.firstCommodity = firstCommodity;
    this.firstPath = firstPath;
    this.path = path;
    this.share = share;
  }

  /** The first path of commodity k. Its paths end where those of k + 1 begin. */
  public int first(int k) {
    return firstPath[k - firstCommodity];
  }

  /** Gathers paths in any order of commodities, and drops the dust among them. */
  static final class Builder {
    private final IntArrayList commodity = new IntArrayList();
    private final List<int[]> paths = new ArrayList<>();
    private final DoubleArrayList amounts = new DoubleArrayList();

    void add(int k, int[] resources, double amount) {
      commodity.add(k);
      paths.add(resources);
      amounts.add(amount);
    }

    /**
     * The paths so far, which are those of the commodities from first up to end. It starts anew.
     */
    SourcePaths build(int first, int end) {
      double[] total = new double[end - first];
      for (int i = 0; i < paths.size(); i++) {
        total[commodity.getInt(i) - first] += amounts.getDouble(i);
      }
      int[] firstPath = new int[total.length + 1];
      double[] kept = new double[total.length];
      for (int i = 0; i < paths.size(); i++) {
        int at = commodity.getInt(i) - first;
        if (amounts.getDouble(i) > Tolerances.DUST * total[at]) {
          firstPath[at]++;
          kept[at] += amounts.getDouble(i);
        }
      }
      for (int at = 0; at < total.length; at++) {
        firstPath[at + 1] += firstPath[at];
      }
      int[][] path = new int[firstPath[total.length]][];
      double[] share = new double[path.length];
      // Filling each commodity's range from its end leaves the starts behind.
      for (int i = paths.size() - 1; i >= 0; i--) {
        int at = commodity.getInt(i) - first;
        if (amounts.getDouble(i) > Tolerances.DUST * total[at]) {
          path[--firstPath[at]] = paths.get(i);
          share[firstPath[at]] = amounts.getDouble(i) / kept[at];
        }
      }
      commodity.clear();
      paths.clear();
      amounts.clear();
      return new SourcePaths(first, firstPath, path, share);
    }
  }
}
