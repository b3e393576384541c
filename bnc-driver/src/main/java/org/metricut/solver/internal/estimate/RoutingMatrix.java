package org.metricut.solver.internal.estimate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.internal.Exits;

/**
 * The matrix A with a column for each demand, and the rows of {@link Measurements}: the share of
 * the demand that each measurement counts. It is never written out. A product walks each target's
 * shortest paths once, and so costs about the number of pairs, however long their paths are.
 *
 * <p>Traffic that leaves at the site where it enters counts in no load. It counts in both the
 * totals there, unless they are known to leave it out.
 */
final class RoutingMatrix {
  private final Measurements measured;
  private final ShortestPaths paths;
  private final List<Parts> byTarget;
  private final List<OwnSiteTraffic.Part> ownSiteParts = new ArrayList<>();
  private int columns;

  /** The parts of demands that end at one node. */
  private static final class Parts {
    final IntArrayList columns = new IntArrayList();
    final IntArrayList sources = new IntArrayList();
    final DoubleArrayList fractions = new DoubleArrayList();

    void add(int column, int source, double fraction) {
      columns.add(column);
      sources.add(source);
      fractions.add(fraction);
    }
  }

  /**
   * Starts with a column for each demand. A part that has no path today counts nowhere.
   *
   * @param uncounted the sites whose totals leave out the parts that stay there
   */
  RoutingMatrix(Problem problem, Measurements measured, List<Demand> demands, BitSet uncounted) {
    this.measured = measured;
    paths = measured.paths;
    byTarget = Stream.generate(Parts::new).limit(paths.nodes).toList();
    Network network = problem.network();
    Exits exits = new Exits(network, problem.model().links(), link -> problem.isAvailable(link, 0));
    for (Demand demand : demands) {
      for (Exits.Part part : exits.parts(demand)) {
        int source = network.nodeIndex(part.source());
        int target = network.nodeIndex(part.target());
        if (source == target) {
          ownSiteParts.add(new OwnSiteTraffic.Part(columns, source, part.fraction()));
        }
        if (paths.joins(source, target) && !(source == target && uncounted.get(source))) {
          byTarget.get(target).add(columns, source, part.fraction());
        }
      }
      columns++;
    }
  }

  int columns() {
    return columns;
  }

  List<OwnSiteTraffic.Part> ownSiteParts() {
    return ownSiteParts;
  }

  /** The demands that have such a part. */
  BitSet ownSiteColumns() {
    BitSet own = new BitSet();
    ownSiteParts.forEach(part -> own.set(part.column()));
    return own;
  }

  /** Adds a column for a pair that a path joins. */
  void add(int source, int target) {
    byTarget.get(target).add(columns++, source, 1);
  }

  /** The nodes from which some column sends traffic to a target. */
  BitSet sourcesOf(int target) {
    BitSet sources = new BitSet();
    byTarget.get(target).sources.intStream().forEach(sources::set);
    return sources;
  }

  /** A x: what each row would measure of these amounts. */
  double[] simulate(double[] amounts) {
    double[] rows = new double[measured.rows];
    double[] waiting = new double[paths.nodes];
    for (int target = 0; target < paths.nodes; target++) {
      Parts parts = byTarget.get(target);
      int[] column = parts.columns.elements();
      int[] source = parts.sources.elements();
      double[] fraction = parts.fractions.elements();
      Arrays.fill(waiting, 0);
      double all = 0;
      for (int i = 0; i < parts.columns.size(); i++) {
        double amount = amounts[column[i]] * fraction[i];
        waiting[source[i]] += amount;
        rows[measured.ingressRow(source[i])] += amount;
        all += amount;
      }
      rows[measured.egressRow(target)] = all;
      paths.forward(target, waiting, rows);
    }
    return rows;
  }

  /** Aᵀ y: what a unit of each column pays at these prices of the rows. */
  double[] price(double[] prices) {
    double[] paid = new double[columns];
    double[] fromNode = new double[paths.nodes];
    for (int target = 0; target < paths.nodes; target++) {
      Parts parts = byTarget.get(target);
      int[] column = parts.columns.elements();
      int[] source = parts.sources.elements();
      double[] fraction = parts.fractions.elements();
      paths.price(target, prices, fromNode);
      double leaving = prices[measured.egressRow(target)];
      for (int i = 0; i < parts.columns.size(); i++) {
        paid[column[i]] +=
            fraction[i] * (prices[measured.ingressRow(source[i])] + fromNode[source[i]] + leaving);
      }
    }
    return paid;
  }

  /** By column, whether any of these rows counts it. */
  BitSet seenBy(IntPredicate rows) {
    double[] marks = new double[measured.rows];
    Arrays.setAll(marks, row -> rows.test(row) ? 1 : 0);
    double[] paid = price(marks);
    BitSet seen = new BitSet();
    for (int k = 0; k < columns; k++) {
      seen.set(k, paid[k] > 0);
    }
    return seen;
  }
}
