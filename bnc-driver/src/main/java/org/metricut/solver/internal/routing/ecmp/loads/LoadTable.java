package org.metricut.solver.internal.routing.ecmp.loads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.Scenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * The load of every resource in every scenario, as that of its matrix while nothing fails plus what
 * the failure adds. A row has cells only for its resource's own period. A further row for each
 * period counts the stranded demands in the same way.
 *
 * <p>Loads are whole multiples of a tiny power of two, to which each sink's traffic is rounded up.
 * So what is added and taken away again leaves no trace, and a link is empty only if it is unused.
 */
public final class LoadTable {
  /** All traffic takes about this many bits, so that a few sums of it fit in a long. */
  private static final int BITS = 60;

  /** What is left of a load counts as 0 if it is smaller by this many bits. */
  private static final int DUST_BITS = 44;

  private final EcmpInstance instance;
  private final Arcs arcs;
  private final double unitsPerTraffic;

  /** A row has a cell for each matrix of its period, and one for each scenario. */
  private final long[][] rows;

  private final int[] cellOf;
  private final int[] cellOfMatrix;

  /** By period. */
  private final Group[][] groups;

  /** By scenario. */
  private final int[] periodOf;

  private final double[] need;
  private final double[] peak;
  private long stranded;

  /** The rows that changed since their figures were found. */
  private final IndexSet stale;

  long steps;

  /** Neighbouring cells, whose scenarios have the same matrix and ceiling. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Group(int matrixCell, double ceiling, int[] scenarios, int firstCell) {}

  LoadTable(EcmpInstance instance) {
    this.instance = instance;
    arcs = instance.arcs;
    int exponent = Math.min(1000, BITS - Math.getExponent(instance.totalTraffic));
    unitsPerTraffic = Math.scalb(1.0, exponent);
    List<Scenario> scenarios = instance.scenarios;
    Map<List<Number>, IntArrayList> alike = new LinkedHashMap<>();
    for (int s = 0; s < scenarios.size(); s++) {
      List<Number> key = List.of(instance.matrixOf[s], scenarios.get(s).share());
      alike.computeIfAbsent(key, k -> new IntArrayList()).add(s);
    }
    cellOf = new int[scenarios.size()];
    periodOf = scenarios.stream().mapToInt(Scenario::period).toArray();
    cellOfMatrix = new int[instance.matrices];
    Arrays.fill(cellOfMatrix, -1);
    int periods = Instance.periodsOf(instance.problem);
    int[] cells = new int[periods];
    List<List<Group>> lists = Stream.<List<Group>>generate(ArrayList::new).limit(periods).toList();
    for (IntArrayList members : alike.values()) {
      int first = members.getInt(0);
      int period = periodOf[first];
      int matrix = instance.matrixOf[first];
      if (cellOfMatrix[matrix] < 0) {
        cellOfMatrix[matrix] = cells[period]++;
      }
      double ceiling = scenarios.get(first).share();
      lists
          .get(period)
          .add(new Group(cellOfMatrix[matrix], ceiling, members.toIntArray(), cells[period]));
      for (int i = 0; i < members.size(); i++) {
        cellOf[members.getInt(i)] = cells[period]++;
      }
    }
    groups = lists.stream().map(list -> list.toArray(Group[]::new)).toArray(Group[][]::new);
    rows = new long[arcs.resources + periods][];
    Arrays.setAll(rows, row -> new long[cells[periodOfRow(row)]]);
    need = new double[arcs.resources];
    peak = new double[arcs.resources];
    stale = new IndexSet(rows.length);
  }

  long units(double traffic) {
    return (long) Math.ceil(traffic * unitsPerTraffic);
  }

  int strandedRow(int period) {
    return arcs.resources + period;
  }

  private int periodOfRow(int row) {
    return row < arcs.resources ? row / arcs.resourcesEach : row - arcs.resources;
  }

  /** The cell of what a scenario adds. */
  int cell(int scenario) {
    return cellOf[scenario];
  }

  /** The cell of a matrix's own load. */
  int cellOfMatrix(int matrix) {
    return cellOfMatrix[matrix];
  }

  void add(int row, int cell, long units) {
    rows[row][cell] += units;
    stale.add(row);
  }

  private long at(int row, int scenario) {
    return periodOfRow(row) != periodOf[scenario]
        ? 0
        : sum(rows[row][cellOfMatrix[instance.matrixOf[scenario]]], rows[row][cellOf[scenario]]);
  }

  /** A detour that takes all traffic off an arc may leave the rounding error of a former load. */
  private static long sum(long intact, long added) {
    return intact + added > intact >> DUST_BITS ? intact + added : 0;
  }

  /** A resource's load in a scenario. */
  public double load(int resource, int scenario) {
    return at(resource, scenario) / unitsPerTraffic;
  }

  /** The demands of a scenario that have no path, or one beyond their limit. */
  public long stranded(int scenario) {
    return at(strandedRow(periodOf[scenario]), scenario);
  }

  /** Their number over all scenarios. */
  public long stranded() {
    refresh();
    return stranded;
  }

  /**
   * By resource, the capacity that holds its loads under their ceilings. Do not write or keep it.
   */
  public double[] need() {
    refresh();
    return need;
  }

  /** By resource, the largest load. Do not write or keep it. */
  public double[] peak() {
    refresh();
    return peak;
  }

  /** For each link, the larger of its resources' values. */
  public double[] byLink(double[] byResource) {
    double[] values = new double[arcs.links];
    for (int r = 0; r < byResource.length; r++) {
      values[arcs.link(r)] = Math.max(values[arcs.link(r)], byResource[r]);
    }
    return values;
  }

  /** The first scenario in which a resource needs most. */
  public int worstScenario(int resource) {
    int worst = 0;
    double most = -1;
    for (Group group : groups[periodOfRow(resource)]) {
      for (int scenario : group.scenarios()) {
        double needed = at(resource, scenario) / group.ceiling();
        if (needed > most) {
          most = needed;
          worst = scenario;
        }
      }
    }
    return worst;
  }

  private void refresh() {
    for (int i = 0; i < stale.size; i++) {
      int row = stale.items[i];
      steps += 4 + rows[row].length / 4;
      if (row >= arcs.resources) {
        stranded = IntStream.range(0, cellOf.length).mapToLong(this::stranded).sum();
      } else {
        refresh(row);
      }
    }
    stale.clear();
  }

  private void refresh(int resource) {
    long[] row = rows[resource];
    need[resource] = 0;
    peak[resource] = 0;
    for (Group group : groups[periodOfRow(resource)]) {
      long most = Long.MIN_VALUE;
      for (int cell = group.firstCell(), end = cell + group.scenarios().length;
          cell < end;
          cell++) {
        most = Math.max(most, row[cell]);
      }
      double load = sum(row[group.matrixCell()], most) / unitsPerTraffic;
      need[resource] = Math.max(need[resource], load / group.ceiling());
      peak[resource] = Math.max(peak[resource], load);
    }
  }
}
