package org.metricut.solver.internal.tree;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.master.FlowCut;

/**
 * Residual capacity inequalities (Magnanti, Mirchandani and Vachani, 1993), on a set A of resources
 * of which no path takes two. Of a set Q of commodities, what stays off A and what A can hold make
 * up all the volume:
 *
 * <pre>Σ Q volume·(1 − share on A) + Σ modules size·count ≥ volume of Q − installed capacity.</pre>
 *
 * <p>The cuts are its mixed-integer roundings. A is one resource, or several that leave or enter
 * one node, which gives the flow-cutset inequalities of Atamtürk (2002) there. As in Atamtürk and
 * Rajan (2002), Q holds the commodities with the largest shares.
 */
final class ResidualCuts {
  /** Shallower cuts slow the LPs by more than they gain. */
  private static final double LEAST_EFFICACY = 0.01;

  /** A remainder below this fraction of the divisor would give a badly scaled row. */
  private static final double LEAST_REMAINDER = 0.005;

  private static final int ANY_NODE = -1;

  private final FlowModel model;
  private final Shares shares;
  private final Meter meter;
  private final List<Star> stars = new ArrayList<>();

  /** What the point has on the resources in hand: commodities and their shares, and modules. */
  private final IntArrayList users = new IntArrayList();

  private final double[] share;
  private final DoubleArrayList sizes = new DoubleArrayList();
  private final DoubleArrayList counts = new DoubleArrayList();
  private double installed;
  private int[] resources = new int[0];
  private @Nullable Candidate best;

  /**
   * The resources at a node. Where links are undirected, only paths that end there take just one.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Star(int[] resources, int end) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Candidate(
      double efficacy, int[] resources, int[] commodities, double need, double divisor) {}

  ResidualCuts(FlowModel model, Shares shares, Meter meter) {
    this.model = model;
    this.shares = shares;
    this.meter = meter;
    share = new double[model.commodities];
    Graph graph = model.graph;
    boolean undirected = graph.kind == Graph.Kind.UNDIRECTED;
    for (int[] nodeOf :
        undirected ? List.of(graph.arcTail) : List.of(graph.arcTail, graph.arcHead)) {
      int[][] arcsAt = model.instance.byNode(nodeOf);
      for (int node = 0; node < graph.nodes; node++) {
        IntStream used = Arrays.stream(arcsAt[node]).map(arc -> graph.arcResource[arc]);
        stars.add(new Star(used.distinct().toArray(), undirected ? node : ANY_NODE));
      }
    }
  }

  /**
   * The deepest cut on each resource, and at each node.
   *
   * @param chosen how many of a node's fullest resources are tried in every combination
   */
  List<Row> separate(double[] value, int chosen) {
    List<Row> cuts = new ArrayList<>();
    for (int r = 0; r < model.graph.resources; r++) {
      if (isFractional(r, value)) {
        search(new int[] {r}, ANY_NODE, value);
        takeBest(cuts);
      }
    }
    for (int i = 0; i < stars.size() && chosen > 0; i++) {
      search(stars.get(i), chosen, value);
      takeBest(cuts);
    }
    return cuts;
  }

  private boolean isFractional(int resource, double[] value) {
    for (int j : model.modules[model.graph.link(resource)]) {
      if (Math.abs(value[j] - Math.rint(value[j])) > LEAST_EFFICACY) {
        return true;
      }
    }
    return false;
  }

  /** The emptiest resources go in or stay out together. */
  private void search(Star star, int chosen, double[] value) {
    IntArrayList used = new IntArrayList(star.resources());
    used.removeIf(r -> shares.load[r] == 0);
    if (used.intStream().noneMatch(r -> isFractional(r, value))) {
      return;
    }
    used.sort((a, b) -> Double.compare(shares.load[b], shares.load[a]));
    IntArrayList set = new IntArrayList();
    for (int bits = 1; bits < 1 << Math.min(chosen, used.size()); bits++) {
      set.clear();
      for (int i = 0; i < used.size(); i++) {
        if ((bits >> Math.min(i, chosen - 1) & 1) == 1) {
          set.add(used.getInt(i));
        }
      }
      if (set.size() > 1) {
        search(set.toIntArray(), star.end(), value);
      }
    }
  }

  private void search(int[] set, int end, double[] value) {
    resources = set;
    installed = 0;
    sizes.clear();
    counts.clear();
    for (int r : set) {
      gather(r, end, value);
    }
    users.unstableSort((a, b) -> Double.compare(share[b], share[a]));
    double volume = 0;
    double away = 0;
    double squares = 0;
    for (int i = 0; i < users.size(); i++) {
      double own = model.traffic.volume[users.getInt(i)];
      double ownAway = own * (1 - share[users.getInt(i)]);
      volume += own;
      away += ownAway;
      squares += own * own;
      consider(0, i + 1, volume, away, squares);
      if (i > 0) {
        consider(i, i + 1, own, ownAway, own * own);
      }
    }
    meter.spend(40L * set.length + users.size() * (40 + 15L * sizes.size() * sizes.size()));
    while (!users.isEmpty()) {
      share[users.popInt()] = 0;
    }
  }

  private void gather(int resource, int end, double[] value) {
    Lists lists = shares.onResource;
    Commodities commodities = model.instance.commodities;
    for (int i = lists.first[resource]; i != Lists.END; i = lists.next[i]) {
      int k = lists.number[i];
      if (end == ANY_NODE || commodities.source[k] == end || commodities.target[k] == end) {
        if (share[k] == 0) {
          users.add(k);
        }
        share[k] += lists.weight[i];
      }
    }
    int link = model.graph.link(resource);
    installed += model.ceiling * model.instance.installed[link];
    for (int j : model.modules[link]) {
      if (value[j] > 0 && model.holds(j) > 0) {
        int known = sizes.indexOf(model.holds(j));
        if (known < 0) {
          sizes.add(model.holds(j));
          counts.add(value[j]);
        } else {
          counts.set(known, counts.getDouble(known) + value[j]);
        }
      }
    }
  }

  private void consider(int from, int to, double volume, double away, double squares) {
    double need = volume - installed;
    for (int by = 0; by < sizes.size() && need > 0; by++) {
      double divisor = sizes.getDouble(by);
      double remainder = remainder(need, divisor);
      double violation = remainder * Math.ceil(need / divisor) - away;
      double norm = squares;
      for (int i = 0; i < sizes.size() && violation > 0; i++) {
        double coefficient = rounded(Math.min(need, sizes.getDouble(i)), divisor, remainder);
        violation -= coefficient * counts.getDouble(i);
        norm += coefficient * coefficient;
      }
      double efficacy = violation / Math.sqrt(norm);
      if (efficacy > (best == null ? LEAST_EFFICACY : best.efficacy())
          && remainder >= LEAST_REMAINDER * Math.min(divisor, volume)) {
        best =
            new Candidate(efficacy, resources, users.subList(from, to).toIntArray(), need, divisor);
      }
    }
  }

  private static double remainder(double need, double divisor) {
    return need - divisor * (Math.ceil(need / divisor) - 1);
  }

  private static double rounded(double size, double divisor, double remainder) {
    double whole = Math.floor(size / divisor);
    return remainder * whole + Math.min(remainder, size - whole * divisor);
  }

  private void takeBest(List<Row> cuts) {
    if (best != null) {
      cuts.add(row(best));
      best = null;
    }
  }

  private Row row(Candidate cut) {
    DoubleSummaryStatistics volumes =
        Arrays.stream(cut.commodities())
            .mapToDouble(k -> model.traffic.volume[k])
            .summaryStatistics();
    double remainder = remainder(cut.need(), cut.divisor());
    double scale = Math.max(remainder, volumes.getMax());
    IntArrayList modules = new IntArrayList();
    List<FlowCut.Flow> flows = new ArrayList<>();
    for (int r : cut.resources()) {
      modules.addElements(modules.size(), model.modules[model.graph.link(r)]);
      for (int k : cut.commodities()) {
        flows.add(new FlowCut.Flow(k, r, model.traffic.volume[k] / scale));
      }
    }
    return Row.cut(
        modules.toIntArray(),
        modules
            .intStream()
            .mapToDouble(
                j ->
                    rounded(Math.min(cut.need(), model.holds(j)), cut.divisor(), remainder) / scale)
            .toArray(),
        (remainder * Math.ceil(cut.need() / cut.divisor()) - volumes.getSum()) / scale,
        flows);
  }
}
