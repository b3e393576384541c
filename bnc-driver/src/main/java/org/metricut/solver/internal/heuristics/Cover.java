package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.LinkMenu;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.routing.Inequality;
import org.metricut.solver.internal.routing.ScenarioOracle;

/** Purchases held against a set of inequalities, each with a penalty for being violated. */
final class Cover {
  final Offer[] offers;
  final double[] capacity;
  double cost;

  private final Instance instance;
  private final ScenarioOracle oracle;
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

  Cover(ScenarioOracle oracle, Offer[] start, int mostRows, double flatPenalty) {
    this.flatPenalty = flatPenalty;
    this.oracle = oracle;
    instance = oracle.instance;
    offers = start.clone();
    capacity = instance.capacity(offers);
    cost = Arrays.stream(offers).mapToDouble(offer -> offer.cost).sum();
    rowsOf = Stream.generate(IntArrayList::new).limit(offers.length).toArray(IntArrayList[]::new);
    termsOf =
        Stream.generate(DoubleArrayList::new).limit(offers.length).toArray(DoubleArrayList[]::new);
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
      LinkMenu menu = instance.menus[e];
      rowsOf[e].add(row);
      termsOf[e].add(inequality.weight[i]);
      termsOf[e].add(inequality.bonus[i]);
      sum += inequality.term(i, capacity[e]);
      step = Math.max(step, inequality.term(i, menu.larger(menu.nothing).capacity));
    }
    scale[row] = 1 / Math.min(step > 0 ? step : inequality.least, inequality.least);
    penalty[row] = 1;
    violatedAt[row] = -1;
    setSlack(row, sum - inequality.least * (1 - Tolerances.VIOLATION));
  }

  /** How much the total penalty would grow if a link had another purchase. */
  double penaltyChange(int link, Offer offer) {
    double change = offer.capacity - offers[link].capacity;
    double opening = opening(link, offer);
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
    oracle.spend(20 + 2L * count);
    return sum;
  }

  /** Any violation counts for something, as it takes a whole module to mend. */
  private double shortfall(int row, double rowSlack) {
    return rowSlack < 0 ? flatPenalty - rowSlack * scale[row] : 0;
  }

  void set(int link, Offer offer) {
    double change = offer.capacity - offers[link].capacity;
    double opening = opening(link, offer);
    double[] terms = termsOf[link].elements();
    for (int i = 0; i < rowsOf[link].size(); i++) {
      int row = rowsOf[link].getInt(i);
      setSlack(row, slack[row] + terms[2 * i] * change + terms[2 * i + 1] * opening);
    }
    oracle.spend(3L * rowsOf[link].size());
    cost += offer.cost - offers[link].cost;
    offers[link] = offer;
    capacity[link] = instance.installed[link] + offer.capacity;
  }

  /** Makes the inequalities that are still violated count for more. */
  void raisePenalties() {
    for (int i = 0; i < violated.size(); i++) {
      penalty[violated.getInt(i)]++;
    }
  }

  private double opening(int link, Offer offer) {
    return Math.signum(instance.installed[link] + offer.capacity) - Math.signum(capacity[link]);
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
