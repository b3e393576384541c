package org.metricut.solver.internal.tree;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.lp.DualSimplex;
import org.metricut.solver.internal.master.FlowCut;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;

/**
 * The LP of the node in hand. Its rows and columns are numbered: first the {@link Decisions}, then
 * a row for each commodity that makes its shares add up to 1, and then the {@link Item}s.
 */
final class NodeLp {
  /**
   * Costs are lowered at random by up to this, which breaks the ties on which a dual simplex
   * stalls.
   */
  private static final double PERTURBATION = 1e-7;

  /**
   * A linking row, a path and a cut leave the LP after being idle at this many points in a row.
   * Cuts are dense and slow each pivot most, so they leave first.
   */
  private static final int ROW_LIFE = 6;

  private static final int PATH_LIFE = 15;
  private static final int CUT_LIFE = 4;

  /** Items leave only by making the LP anew, so that waits until this fraction are due. */
  private static final double MOST_STALE = 0.2;

  final DualSimplex simplex;
  final Decisions decisions;
  final FlowModel model;

  /** What a unit of the objective costs. */
  final double costUnit;

  /** By variable, in that unit. */
  final double[] cost;

  final int firstItem;
  final List<Item> items = new ArrayList<>();

  /** By commodity, the numbers of its paths. */
  final Lists paths;

  private final Meter meter;
  private final int resources;
  private final double[] volume;
  private final IntArrayList idle = new IntArrayList();
  private final BitSet linked = new BitSet();

  /** By commodity and resource, the rows and the paths. Rows on all commodities come last. */
  private final Lists rowsAt;

  private final Lists pathsAt;
  private final IntArrayList touched = new IntArrayList();
  private double[] entry = new double[0];

  /** An LP's items, and its basis. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Snapshot(Item[] items, byte[] idle, float[] standing, long bytes) {}

  NodeLp(Decisions decisions, FlowModel model, double costUnit, Meter meter) {
    this.decisions = decisions;
    this.model = model;
    this.meter = meter;
    simplex = new DualSimplex(meter);
    Variables variables = decisions.variables;
    resources = model.graph.resources;
    volume = model.traffic.volume;
    this.costUnit = costUnit;
    cost =
        IntStream.range(0, variables.count)
            .mapToDouble(j -> model.replaces(j) ? 0 : variables.cost[j] / costUnit)
            .toArray();
    firstItem = decisions.count + model.commodities;
    paths = new Lists(model.commodities);
    rowsAt = new Lists((model.commodities + 1) * resources);
    pathsAt = new Lists((model.commodities + 1) * resources);
    clear(null);
  }

  private void clear(float @Nullable [] standing) {
    simplex.clear();
    items.clear();
    idle.clear();
    linked.clear();
    paths.clear();
    rowsAt.clear();
    pathsAt.clear();
    for (int j = 0; j < cost.length; j++) {
      simplex.addColumn(cost[j] * (1 - noise(j)), decisions.lower[j], decisions.upper[j]);
      if (standing != null) {
        simplex.setStanding(j, standing[j]);
      }
    }
    for (int j = cost.length; j < decisions.count; j++) {
      simplex.addRow(decisions.lower[j], decisions.upper[j]);
      for (int term : decisions.sums.get(j - cost.length)) {
        setVariable(j, term, 1);
      }
    }
    for (int k = 0; k < model.commodities; k++) {
      simplex.addRow(volume[k] > 0 ? 1 : 0, volume[k] > 0 ? 1 : 0);
    }
    meter.spend(20L * firstItem);
  }

  private static double noise(int seed) {
    return PERTURBATION * (HashCommon.mix(seed + 1) >>> 1) / Integer.MAX_VALUE;
  }

  /** An LP serves one node and those below it, so what is fixed at 0 stays there. */
  private void setVariable(int row, int variable, double coefficient) {
    if (decisions.upper[variable] > 0 || simplex.isBasic(variable)) {
      simplex.set(row, variable, coefficient);
    }
  }

  /** Hands a decision's present bounds to the simplex. */
  void update(int decision) {
    simplex.setBounds(decision, decisions.lower[decision], decisions.upper[decision]);
  }

  /** Whether a linking row is in the LP. */
  boolean has(Row linking) {
    return linked.get(linking.linking());
  }

  void add(Row row) {
    int number = enter(row, simplex.addRow(row.least(), row.most()));
    for (int i = 0; i < row.variable().length; i++) {
      setVariable(number, row.variable()[i], row.coefficient()[i]);
    }
    if (row.linking() != Row.NOT_LINKING) {
      linked.set(row.linking());
    }
    for (int i = 0; i < row.flows().size(); i++) {
      FlowCut.Flow flow = row.flows().get(i);
      boolean all = flow.commodity() == Row.ALL;
      int at = (all ? model.commodities : flow.commodity()) * resources + flow.resource();
      rowsAt.add(at, number, flow.weight());
      gather(pathsAt, at, flow.weight());
    }
    for (int i = 0; i < touched.size(); i++) {
      simplex.set(number, touched.getInt(i), take(touched.getInt(i)));
    }
    meter.spend(40 + 8L * row.variable().length + 15L * touched.size());
    touched.clear();
  }

  void add(PathColumn path) {
    int k = path.commodity();
    double price = 0;
    for (int r : path.resources()) {
      price += model.routingCost[r];
    }
    int number =
        enter(
            path,
            simplex.addColumn(
                price * volume[k] / costUnit - noise(Arrays.hashCode(path.resources())), 0, 1));
    paths.add(k, number, 1);
    simplex.set(decisions.count + k, number, 1);
    for (int r : path.resources()) {
      pathsAt.add(k * resources + r, number, 1);
      pathsAt.add(model.commodities * resources + r, number, volume[k]);
      gather(rowsAt, k * resources + r, 1);
      gather(rowsAt, model.commodities * resources + r, volume[k]);
    }
    for (int i = 0; i < touched.size(); i++) {
      simplex.set(touched.getInt(i), number, take(touched.getInt(i)));
    }
    meter.spend(40 + 20L * path.resources().length + 15L * touched.size());
    touched.clear();
  }

  private int enter(Item item, int number) {
    items.add(item);
    idle.add(0);
    if (number >= entry.length) {
      entry = new double[2 * number];
    }
    return number;
  }

  /** A row and a path can meet on several resources, but have one coefficient. */
  private void gather(Lists lists, int at, double factor) {
    for (int i = lists.first[at]; i != Lists.END; i = lists.next[i]) {
      if (entry[lists.number[i]] == 0) {
        touched.add(lists.number[i]);
      }
      entry[lists.number[i]] -= factor * lists.weight[i];
    }
  }

  private double take(int number) {
    double taken = entry[number];
    entry[number] = 0;
    return taken;
  }

  /** Adds those cuts that suit the LP, and returns whether there were any. */
  boolean addCuts(List<MasterRow> cuts) {
    int before = items.size();
    for (MasterRow cut : cuts) {
      if (model.admits(cut)) {
        add(Row.cut(cut));
      }
    }
    return items.size() > before;
  }

  /** The path with a number. */
  PathColumn path(int number) {
    return (PathColumn) items.get(number - firstItem);
  }

  /** Notes which items the basis does without, and returns whether the LP is worth making anew. */
  boolean age() {
    int stale = 0;
    for (int i = 0; i < items.size(); i++) {
      int j = firstItem + i;
      boolean used =
          items.get(i) instanceof Row row
              ? row.lasting() || !simplex.isBasic(j)
              : simplex.isBasic(j) || simplex.value(j) > 0;
      idle.set(i, used ? 0 : Math.min(Byte.MAX_VALUE, idle.getInt(i) + 1));
      stale += isStale(i) ? 1 : 0;
    }
    meter.spend(8L * items.size());
    return stale > MOST_STALE * items.size();
  }

  private boolean isStale(int item) {
    int j = firstItem + item;
    return items.get(item) instanceof Row row
        ? idle.getInt(item) >= (row.isCut() ? CUT_LIFE : ROW_LIFE) && simplex.isBasic(j)
        : idle.getInt(item) >= PATH_LIFE && !simplex.isBasic(j) && simplex.value(j) == 0;
  }

  /** Ages the items, and drops the stale ones if they are many. */
  void tidy() {
    if (age()) {
      load(snapshot());
    }
  }

  /** The LP without its stale items. */
  Snapshot snapshot() {
    IntArrayList kept = new IntArrayList(items.size());
    long bytes = 4L * firstItem;
    for (int i = 0; i < items.size(); i++) {
      if (!isStale(i)) {
        kept.add(i);
        // A cut is shared by many nodes, and other items by nearly all.
        bytes +=
            12 + (items.get(i) instanceof Row row && row.isCut() ? 4L * row.variable().length : 0);
      }
    }
    Snapshot snapshot =
        new Snapshot(
            new Item[kept.size()],
            new byte[kept.size()],
            new float[firstItem + kept.size()],
            bytes);
    for (int j = 0; j < firstItem; j++) {
      snapshot.standing[j] = simplex.standing(j);
    }
    for (int i = 0; i < kept.size(); i++) {
      snapshot.items[i] = items.get(kept.getInt(i));
      snapshot.idle[i] = (byte) idle.getInt(kept.getInt(i));
      snapshot.standing[firstItem + i] = simplex.standing(firstItem + kept.getInt(i));
    }
    meter.spend(10L * snapshot.standing.length);
    return snapshot;
  }

  /** Starts again from a snapshot, with the decisions' present bounds. */
  void load(Snapshot snapshot) {
    clear(snapshot.standing);
    for (int i = 0; i < snapshot.items.length; i++) {
      if (snapshot.items[i] instanceof Row row) {
        add(row);
      } else {
        add((PathColumn) snapshot.items[i]);
      }
      idle.set(i, snapshot.idle[i]);
    }
    for (int j = 0; j < snapshot.standing.length; j++) {
      simplex.setStanding(j, snapshot.standing[j]);
    }
  }

  /** The value of each decision. */
  double[] values() {
    double[] values = new double[decisions.count];
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.max(decisions.lower[j], Math.min(decisions.upper[j], simplex.value(j)));
    }
    return values;
  }
}
