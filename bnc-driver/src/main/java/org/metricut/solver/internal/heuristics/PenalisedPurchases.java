package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.WorkMeter;

/** Purchases held against a set of inequalities, each with a penalty for being violated. */
final class PenalisedPurchases {
  final Purchase[] purchases;
  final double[] capacity;

  /**
   * A running total of the links' prices. It only steers the search: {@link Acceptance} prices what
   * it finds.
   */
  double cost;

  private final Instance instance;
  private final Supply supply;
  private final WorkMeter work;
  private final double flatPenalty;
  private final List<Inequality> rows = new ArrayList<>();
  private final IntArrayList[] rowsOf;

  /** By link, the weight and the bonus that it has in each of its rows, side by side. */
  private final DoubleArrayList[] termsOf;

  private final IntArrayList violated = new IntArrayList();
  private final double[] slack;
  private final double[] penalty;

  /** By row: one over what a small module adds to it, so that violations count in modules. */
  private final double[] scale;

  private final int[] violatedAt;

  PenalisedPurchases(TreeContext context, Purchase[] start, int mostRows, double flatPenalty) {
    this.flatPenalty = flatPenalty;
    instance = context.instance;
    supply = context.supply;
    work = context.work;
    purchases = start.clone();
    capacity = supply.capacity(purchases);
    cost = Arrays.stream(purchases).mapToDouble(purchase -> purchase.cost).sum();
    rowsOf = new IntArrayList[purchases.length];
    termsOf = new DoubleArrayList[purchases.length];
    Arrays.setAll(rowsOf, e -> new IntArrayList());
    Arrays.setAll(termsOf, e -> new DoubleArrayList());
    slack = new double[mostRows];
    penalty = new double[mostRows];
    scale = new double[mostRows];
    violatedAt = new int[mostRows];
  }

  boolean isFull() {
    return rows.size() == slack.length;
  }

  boolean isMet() {
    return violated.isEmpty();
  }

  Inequality randomViolated(SplittableRandom random) {
    return rows.get(violated.getInt(random.nextInt(violated.size())));
  }

  /** Adds an inequality that the purchases violate. */
  void add(Inequality inequality) {
    int row = rows.size();
    rows.add(inequality);
    double sum = 0;
    double step = 0;
    for (int i = 0; i < inequality.link.length; i++) {
      int e = inequality.link[i];
      LinkCatalogue catalogue = supply.catalogue(e);
      rowsOf[e].add(row);
      termsOf[e].add(inequality.weight[i]);
      termsOf[e].add(inequality.bonus[i]);
      sum += inequality.term(i, capacity[e]);
      step = Math.max(step, inequality.term(i, catalogue.larger(catalogue.nothing).capacity));
    }
    scale[row] = 1 / Math.min(step > 0 ? step : inequality.least, inequality.least);
    penalty[row] = 1;
    violatedAt[row] = -1;
    setSlack(row, sum - inequality.least * (1 - Tolerances.VIOLATION));
  }

  /** How much the total penalty would grow if a link had another purchase. */
  double penaltyChange(int link, Purchase purchase) {
    double change = purchase.capacity - purchases[link].capacity;
    double opening = opening(link, purchase);
    int[] of = rowsOf[link].elements();
    double[] terms = termsOf[link].elements();
    int count = rowsOf[link].size();
    double sum = 0;
    for (int i = 0; i < count; i++) {
      int row = of[i];
      double before = slack[row];
      double after = before + terms[2 * i] * change + terms[2 * i + 1] * opening;
      if (before < 0 || after < 0) {
        sum += penalty[row] * (shortfall(row, after) - shortfall(row, before));
      }
    }
    work.spend(20 + 2L * count);
    return sum;
  }

  /** Any violation counts for something, as it takes a whole module to mend. */
  private double shortfall(int row, double rowSlack) {
    return rowSlack < 0 ? flatPenalty - rowSlack * scale[row] : 0;
  }

  void set(int link, Purchase purchase) {
    double change = purchase.capacity - purchases[link].capacity;
    double opening = opening(link, purchase);
    double[] terms = termsOf[link].elements();
    for (int i = 0; i < rowsOf[link].size(); i++) {
      int row = rowsOf[link].getInt(i);
      setSlack(row, slack[row] + terms[2 * i] * change + terms[2 * i + 1] * opening);
    }
    work.spend(3L * rowsOf[link].size());
    cost += purchase.cost - purchases[link].cost;
    purchases[link] = purchase;
    capacity[link] = instance.installed[link] + purchase.capacity;
  }

  /**
   * The least capacity with which a link meets all its inequalities, as the others stand.
   *
   * @param mending whether violated ones count; if not, the answer is at most what it has
   */
  double needed(int link, boolean mending) {
    int[] of = rowsOf[link].elements();
    double[] terms = termsOf[link].elements();
    int count = rowsOf[link].size();
    double spare = capacity[link];
    boolean staysOpen = false;
    for (int i = 0; i < count; i++) {
      double room = mending ? slack[of[i]] : Math.max(0, slack[of[i]]);
      if (terms[2 * i] > 0 && room < spare * terms[2 * i]) {
        spare = room / terms[2 * i];
      }
      staysOpen |= terms[2 * i + 1] > 0 && room < terms[2 * i] * capacity[link] + terms[2 * i + 1];
    }
    work.spend(20 + 3L * count);
    return Math.max(
        capacity[link] - spare, staysOpen ? Math.min(capacity[link], Double.MIN_NORMAL) : 0);
  }

  /** Makes the inequalities that are still violated count for more. */
  void raisePenalties() {
    for (int i = 0; i < violated.size(); i++) {
      penalty[violated.getInt(i)]++;
    }
  }

  private double opening(int link, Purchase purchase) {
    return Math.signum(instance.installed[link] + purchase.capacity) - Math.signum(capacity[link]);
  }

  private void setSlack(int row, double value) {
    slack[row] = value;
    if (value < 0 && violatedAt[row] < 0) {
      violatedAt[row] = violated.size();
      violated.add(row);
    } else if (value >= 0 && violatedAt[row] >= 0) {
      int last = violated.popInt();
      if (last != row) {
        violated.set(violatedAt[row], last);
        violatedAt[last] = violatedAt[row];
      }
      violatedAt[row] = -1;
    }
  }
}
