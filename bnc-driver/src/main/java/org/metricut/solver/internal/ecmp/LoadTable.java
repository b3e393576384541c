package org.metricut.solver.internal.ecmp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.Scenario;

/**
 * The load of every resource in every scenario, as that of its matrix while nothing fails plus what
 * the failure adds. A last row counts the stranded demands in the same way.
 *
 * <p>Loads are whole multiples of a tiny power of two, to which each sink's traffic is rounded up.
 * So what is added and taken away again leaves no trace, and a link is empty only if it is unused.
 */
public final class LoadTable {
  private static final int BITS = 60;
  private static final int DUST_BITS = 44;

  private final EcmpInstance instance;
  private final Arcs arcs;
  private final double unitsPerTraffic;

  /** A row has a cell for each matrix, and then one for each scenario. */
  private final long[][] rows;

  private final int[] cellOf;
  private final Group[] groups;
  private final double[] need;
  private final double[] peak;
  private long stranded;

  /** The rows that changed since their figures were found. */
  private final IndexSet stale;

  long steps;

  /** Neighbouring cells, whose scenarios have the same matrix and ceiling. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Group(int matrix, double ceiling, int[] scenarios, int firstCell) {}

  LoadTable(EcmpInstance instance) {
    this.instance = instance;
    arcs = instance.arcs;
    int exponent = Math.min(1000, BITS - Math.getExponent(instance.totalTraffic));
    unitsPerTraffic = Math.scalb(1.0, exponent);
    List<Scenario> scenarios = instance.problem.scenarios();
    Map<List<Number>, IntArrayList> alike = new LinkedHashMap<>();
    for (int s = 0; s < scenarios.size(); s++) {
      List<Number> key = List.of(instance.matrixOf[s], scenarios.get(s).share());
      alike.computeIfAbsent(key, k -> new IntArrayList()).add(s);
    }
    cellOf = new int[scenarios.size()];
    List<Group> list = new ArrayList<>();
    int cell = instance.matrices;
    for (IntArrayList members : alike.values()) {
      int first = members.getInt(0);
      list.add(
          new Group(
              instance.matrixOf[first], scenarios.get(first).share(), members.toIntArray(), cell));
      for (int i = 0; i < members.size(); i++) {
        cellOf[members.getInt(i)] = cell++;
      }
    }
    groups = list.toArray(Group[]::new);
    rows = new long[arcs.resources + 1][cell];
    need = new double[arcs.resources];
    peak = new double[arcs.resources];
    stale = new IndexSet(rows.length);
  }

  long units(double traffic) {
    return (long) Math.ceil(traffic * unitsPerTraffic);
  }

  int strandedRow() {
    return arcs.resources;
  }

  /** The cell of what a scenario adds. That of a matrix's own load is the matrix's number. */
  int cell(int scenario) {
    return cellOf[scenario];
  }

  void add(int row, int cell, long units) {
    rows[row][cell] += units;
    stale.add(row);
  }

  private long at(int row, int scenario) {
    return sum(rows[row][instance.matrixOf[scenario]], rows[row][cellOf[scenario]]);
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
    return at(strandedRow(), scenario);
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
    for (Group group : groups) {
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
      if (row == strandedRow()) {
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
    for (Group group : groups) {
      long most = Long.MIN_VALUE;
      for (int cell = group.firstCell(), end = cell + group.scenarios().length;
          cell < end;
          cell++) {
        most = Math.max(most, row[cell]);
      }
      double load = sum(row[group.matrix()], most) / unitsPerTraffic;
      need[resource] = Math.max(need[resource], load / group.ceiling());
      peak[resource] = Math.max(peak[resource], load);
    }
  }
}
