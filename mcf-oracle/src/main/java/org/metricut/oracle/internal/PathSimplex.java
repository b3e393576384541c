package org.metricut.oracle.internal;

import java.util.Arrays;

/**
 * The exact path LP: a primal simplex with column generation and key paths (Dantzig and Van Slyke's
 * generalised upper bounds).
 *
 * <p>It minimises Σ cost(load), where each resource costs one price a unit up to its bound and a
 * higher one beyond. Prices 0 and 1 ask for the least total overload. Paths that carry flow need
 * not be basic, so it starts from any routing and keeps no basis between calls. Its results are
 * never trusted: loads are added up afresh, and its duals are only lengths to evaluate.
 */
final class PathSimplex {
  /** Entries of the inverse are ratios of small integers: below this they are rounding errors. */
  static final double ZERO = 1e-11;

  private static final double LEAST_PIVOT = 1e-8;
  private static final double LEAST_GAIN = 1e-8;

  /** The weight of the tie-break among shortest paths, far below any true difference. */
  private static final double TIE_BREAK = 1e-11;

  /** The duals, as lengths by resource; infinite where barred. */
  final double[] length;

  private final Commodities commodities;
  private final PathFlows flows;
  private final PathFinder finder;
  private final Meter meter;
  private final WorkingBasis basis;
  private final PivotDirection direction;
  private final int[] key;
  private final boolean[] beyond;
  private final double[] searchLength;
  private final double[] dependence;
  private final int[] crossing;
  private final double[] crossingStep;
  private double[] bound;
  private double[] low;
  private double[] high;
  private double meanLoad;
  private int overloaded;
  private boolean stopWhenFitting;
  private long pivotsLeft;

  PathSimplex(PathFlows flows, PathFinder finder, Meter meter) {
    this.flows = flows;
    this.finder = finder;
    this.meter = meter;
    commodities = flows.commodities;
    int resources = flows.load.length;
    key = new int[commodities.count];
    basis = new WorkingBasis(resources, meter);
    direction = new PivotDirection(flows, basis, key, meter);
    length = new double[resources];
    beyond = new boolean[resources];
    searchLength = new double[resources];
    dependence = new double[resources + 1];
    crossing = new int[resources];
    crossingStep = new double[resources];
    bound = length;
    low = length;
    high = length;
  }

  /** From 1 on an empty link to 20 on a full one: among equally short paths, roomy ones win. */
  static double crowding(double spare, double typical) {
    return spare <= 0 ? 20 : 1 + 19 * typical / (typical + 20 * spare);
  }

  /**
   * Improves the routing until it is optimal, which it returns, or the pivots run out.
   *
   * @param low the price up to the bound, at most about 1; infinite for a barred resource
   * @param stopWhenFitting whether any routing within the bounds will do
   */
  boolean solve(double[] bound, double[] low, double[] high, boolean stopWhenFitting, long pivots) {
    this.bound = bound;
    this.low = low;
    this.high = high;
    this.stopWhenFitting = stopWhenFitting;
    pivotsLeft = pivots;
    start();
    for (int group = 0, quiet = 0;
        quiet < commodities.groups && !done();
        group = (group + 1) % commodities.groups) {
      long before = pivotsLeft;
      price(group);
      quiet = pivotsLeft == before ? quiet + 1 : 0;
    }
    for (int r = 0; r < length.length; r++) {
      length[r] = Math.max(length[r], low[r]);
    }
    return pivotsLeft > 0;
  }

  private boolean done() {
    return pivotsLeft <= 0 || (stopWhenFitting && overloaded == 0);
  }

  private void start() {
    basis.clear();
    overloaded = 0;
    meanLoad = 0;
    for (int r = 0; r < length.length; r++) {
      beyond[r] = false;
      setSide(r, flows.load[r] > bound[r]);
      meanLoad += flows.load[r] / length.length;
    }
    for (int k = 0; k < key.length; k++) {
      key[k] = flows.first[k];
      for (int p = key[k]; p != PathFlows.NONE; p = flows.next[p]) {
        key[k] = flows.flow[p] > flows.flow[key[k]] ? p : key[k];
      }
    }
  }

  private void setSide(int r, boolean above) {
    overloaded += (above ? 1 : 0) - (beyond[r] ? 1 : 0);
    beyond[r] = above;
    length[r] = above ? high[r] : low[r];
  }

  /** Tries the paths that a group's commodities have, and then their shortest ones. */
  private void price(int group) {
    boolean searched = false;
    int first = commodities.groupStart[group];
    int end = commodities.groupStart[group + 1];
    for (int k = first; k < end && !done(); k++) {
      if (key[k] == PathFlows.NONE) {
        continue;
      }
      priceOwnPaths(k);
      double keyLength = PathFlows.length(flows.path[key[k]], length);
      if (keyLength > LEAST_GAIN && !searched) {
        search(group);
        searched = true;
      }
      if (keyLength > LEAST_GAIN && finder.distance(k) < keyLength - LEAST_GAIN) {
        // The tree may be a few pivots old, so the path is priced again.
        int p = flows.findOrAdd(k, finder.traced, 0, finder.trace(k));
        if (!enter(p) && flows.flow[p] == 0 && p != key[k] && basis.rowOf(p) < 0) {
          flows.remove(p);
        }
      }
    }
    meter.spend((long) PathFlows.WORK_PER_PATH * (end - first));
  }

  private void priceOwnPaths(int k) {
    for (int p = flows.first[k]; p != PathFlows.NONE && !done(); ) {
      // A pivot may unlink any path, so the walk starts again.
      p = p != key[k] && enter(p) ? flows.first[k] : flows.next[p];
    }
  }

  private void search(int group) {
    for (int r = 0; r < length.length; r++) {
      searchLength[r] =
          (length[r] > 0 ? length[r] : 0)
              + TIE_BREAK * crowding(bound[r] - flows.load[r], meanLoad);
    }
    finder.search(group, searchLength);
  }

  /**
   * Moves flow onto or off a path if that pays, and then frees the tight resources that should be.
   */
  private boolean enter(int p) {
    double reduced =
        PathFlows.length(flows.path[p], length)
            - PathFlows.length(flows.path[key[flows.commodity[p]]], length);
    if (!(reduced < -LEAST_GAIN || (reduced > LEAST_GAIN && flows.flow[p] > 0))
        || basis.rowOf(p) >= 0) {
      return false;
    }
    direction.ofPath(p, reduced < 0 ? 1 : -1);
    boolean dualsChanged = pivot(p, -1, Math.abs(reduced));
    while (dualsChanged) {
      findDuals();
      dualsChanged = !done() && release();
    }
    return true;
  }

  /** Lets the load of the tight resource whose dual is furthest outside its prices move. */
  private boolean release() {
    int column = -1;
    double gain = LEAST_GAIN;
    for (int i = 0; i < basis.size; i++) {
      int r = basis.resource[i];
      double outside = Math.max(low[r] - length[r], length[r] - high[r]);
      if (outside > gain) {
        gain = outside;
        column = i;
      }
    }
    if (column < 0) {
      return false;
    }
    int r = basis.resource[column];
    boolean up = length[r] > high[r];
    direction.ofResource(column, up ? 1 : -1);
    setSide(r, up);
    return pivot(PathFlows.NONE, column, gain);
  }

  /** Steps along the direction while that pays, and returns whether the duals have changed. */
  private boolean pivot(int entering, int released, double slope) {
    pivotsLeft--;
    int blockingPath = direction.blockingPath(LEAST_PIVOT);
    double step = direction.longestStep;
    int blockingResource = -1;
    boolean crossed = false;
    double gain = slope;
    for (int count = findCrossings(step); count > 0 && blockingResource < 0; count--) {
      int nearest = 0;
      for (int i = 1; i < count; i++) {
        nearest = crossingStep[i] < crossingStep[nearest] ? i : nearest;
      }
      int r = crossing[nearest];
      gain -= Math.abs(direction.load[r]) * (high[r] - low[r]);
      if (gain <= LEAST_GAIN) {
        blockingResource = r;
        step = crossingStep[nearest];
      } else {
        setSide(r, !beyond[r]);
        crossed = true;
        crossing[nearest] = crossing[count - 1];
        crossingStep[nearest] = crossingStep[count - 1];
      }
    }
    if (blockingResource < 0 && blockingPath == PathFlows.NONE) {
      pivotsLeft = 0; // Flows are bounded, so the inverse has drifted.
      return false;
    }
    direction.move(step);
    if (blockingResource >= 0) {
      tighten(entering, released, blockingResource);
      return true;
    }
    return dropPath(entering, released, blockingPath) || crossed;
  }

  /** Lists the resources that reach their bound, from either side, within a step. */
  private int findCrossings(double step) {
    int count = 0;
    for (int i = 0; i < direction.touched; i++) {
      int r = direction.resources[i];
      double rate = direction.load[r];
      if (basis.columnOf[r] < 0 && (beyond[r] ? rate < -LEAST_PIVOT : rate > LEAST_PIVOT)) {
        double reach = Math.max(0, (bound[r] - flows.load[r]) / rate);
        if (reach < step) {
          crossing[count] = r;
          crossingStep[count++] = reach;
        }
      }
    }
    return count;
  }

  private int enteringColumn(int entering, int released) {
    if (entering == PathFlows.NONE) {
      return released;
    }
    basis.border(entering, direction.perUnit);
    return basis.size - 1;
  }

  private void tighten(int entering, int released, int r) {
    int column = enteringColumn(entering, released);
    Arrays.fill(dependence, 0, basis.size, 0);
    for (int j = 0; j < basis.size; j++) {
      int p = basis.path[j];
      int uses = count(flows.path[p], r) - count(flows.path[key[flows.commodity[p]]], r);
      if (uses != 0) {
        basis.addMultiple(dependence, basis.inverse[j], uses);
      }
    }
    meter.spend((long) PathFlows.WORK_PER_PATH * basis.size);
    setSide(r, false);
    basis.exchange(column, dependence, r);
  }

  private static int count(int[] resources, int wanted) {
    int count = 0;
    for (int r : resources) {
      count += r == wanted ? 1 : 0;
    }
    return count;
  }

  /** Takes out a path whose flow has reached zero, and returns whether the basis has changed. */
  private boolean dropPath(int entering, int released, int leaving) {
    int k = flows.commodity[leaving];
    boolean changed = false;
    if (leaving == key[k] && firstRowOf(k) < 0) {
      key[k] = entering;
    } else if (leaving != entering) {
      int column = enteringColumn(entering, released);
      int row = leaving == key[k] ? swapKey(k) : basis.rowOf(leaving);
      System.arraycopy(basis.inverse[row], 0, dependence, 0, basis.size);
      basis.exchange(column, dependence, -1);
      basis.drop(row, column);
      changed = true;
    }
    flows.remove(leaving);
    return changed;
  }

  private int firstRowOf(int k) {
    for (int j = 0; j < basis.size; j++) {
      if (flows.commodity[basis.path[j]] == k) {
        return j;
      }
    }
    return -1;
  }

  /** Makes a basic path the commodity's key, and returns the row that the old key now has. */
  private int swapKey(int k) {
    int row = firstRowOf(k);
    double[] entries = basis.inverse[row];
    for (int i = 0; i < basis.size; i++) {
      entries[i] = -entries[i];
    }
    for (int j = row + 1; j < basis.size; j++) {
      if (flows.commodity[basis.path[j]] == k) {
        basis.addMultiple(entries, basis.inverse[j], -1);
      }
    }
    int newKey = basis.path[row];
    basis.path[row] = key[k];
    key[k] = newKey;
    return row;
  }

  /** Gives the tight resources the lengths under which each basic path is as long as its key. */
  private void findDuals() {
    for (int i = 0; i < basis.size; i++) {
      length[basis.resource[i]] = 0;
      dependence[i] = 0;
    }
    int added = 0;
    for (int j = 0; j < basis.size; j++) {
      int p = basis.path[j];
      double excess =
          PathFlows.length(flows.path[p], length)
              - PathFlows.length(flows.path[key[flows.commodity[p]]], length);
      if (excess != 0) {
        basis.addMultiple(dependence, basis.inverse[j], -excess);
        added++;
      }
    }
    for (int i = 0; i < basis.size; i++) {
      length[basis.resource[i]] = Math.abs(dependence[i]) > ZERO ? dependence[i] : 0;
    }
    meter.spend(basis.size * (PathFlows.WORK_PER_PATH + added / 3L));
  }
}
