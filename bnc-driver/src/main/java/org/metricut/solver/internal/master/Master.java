package org.metricut.solver.internal.master;

import com.google.ortools.modelbuilder.ModelBuilderHelper;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.SpendLimit;
import org.metricut.solver.internal.supply.SupplyColumns;
import org.metricut.solver.internal.supply.SupplyColumns.Restriction;

/**
 * The master MIP before any cut, as one OR-Tools model that both engines read. Its columns are the
 * {@link Variables}, less the modules that are never worth buying.
 */
public final class Master implements AutoCloseable {
  /**
   * The objective of a typical design is scaled to a power of ten in this range. A smaller one
   * would be lost in the LP's absolute tolerances, and a larger one in its rounding errors.
   */
  private static final int LEAST_DIGITS = 4;

  private static final int MOST_DIGITS = 7;

  public final ModelBuilderHelper model = new ModelBuilderHelper();
  public final Variables variables;

  /** The model's objective is this times the cost beyond {@link Variables#constantCost}. */
  private final double costScale;

  /** By variable; NONE for modules never worth buying. */
  private final int[] column;

  /** The bounds of each variable. */
  public final double[] lower;

  public final double[] upper;

  private final List<Range> rows = new ArrayList<>();

  /** A row that may be exceeded by no more than a width. The model is whole without its cuts. */
  public record Range(MasterRow row, double width, boolean isCut) {}

  /** A row in the model's columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record ModelRow(int[] columns, double[] coefficients, double least) {}

  /** Describes the master for designs that cost about this much. */
  public Master(Variables variables, double typicalCost) {
    this(variables, typicalCost, true);
  }

  /** A master without columns or rows, for flows on capacities that are given. */
  public static Master bare(Variables variables) {
    return new Master(variables, 1, false);
  }

  private Master(Variables variables, double typicalCost, boolean described) {
    this.variables = variables;
    // A power of ten keeps whole costs recognisable, which lets the tree round its bounds.
    double digits = Math.floor(Math.log10(typicalCost > 0 ? typicalCost : 1));
    costScale = Math.pow(10, Math.min(Math.max(digits, LEAST_DIGITS), MOST_DIGITS) - digits);
    lower = new double[variables.count];
    upper = variables.upper.clone();
    column = new int[variables.count];
    Arrays.fill(column, Variables.NONE);

    if (described) {
      describe();
    }
  }

  private void describe() {
    Instance instance = variables.instance;
    IntStream.range(0, variables.count)
        .filter(j -> variables.upper[j] > 0)
        .forEach(this::addColumn);
    for (int e = 0; e < instance.links; e++) {
      variables.columns.restrictions(e).forEach(this::add);
      describeLoads(e);
    }
    variables.columns.shared().forEach(this::add);
    Stream.concat(
            variables.objective.supply().constraints().stream(),
            variables.objective.supply().lazy().raised().stream())
        .forEach(constraint -> variables.columns.restrictions(constraint).forEach(this::add));
    limitSpend(new double[instance.periods]);
  }

  /** Keeps to the budgets, of which a routing that has no variables takes so much by period. */
  public void limitSpend(double[] routing) {
    Instance instance = variables.instance;
    for (SpendLimit limit : variables.objective.supply().spendLimits()) {
      Map<Integer, Double> terms = variables.columns.spend(limit);
      // A single variable for routing means a single period.
      double most = limit.most() - limit.weight()[0] * variables.leastRoutingCost;
      if (variables.detourCost != Variables.NONE) {
        terms.put(variables.detourCost, limit.weight()[0] * variables.cost[variables.detourCost]);
      }
      for (int e = 0; e < instance.links; e++) {
        int period = e / instance.graph.links;
        int peak = variables.peak[e];
        if (peak != Variables.NONE) {
          terms.put(
              peak,
              limit.weight()[period] * variables.cost[peak] / instance.discountFactor(period));
        }
      }
      for (int p = 0; p < routing.length; p++) {
        most -= limit.weight()[p] * routing[p];
      }
      terms.replaceAll((j, coefficient) -> -coefficient);
      add(Restriction.atLeast(-most, terms));
    }
  }

  private void addColumn(int j) {
    column[j] = newColumn(variables.upper[j], variables.integer[j]);
    model.setVarObjectiveCoefficient(column[j], costScale * variables.cost[j]);
  }

  /** The number of the model's columns, from the first on, that are variables. */
  public int ownColumns() {
    return (int) Arrays.stream(column).filter(own -> own != Variables.NONE).count();
  }

  int columnOf(int variable) {
    return column[variable];
  }

  /** Under each ceiling: load ≤ ceiling · capacity, and load ≤ peak load. */
  private void describeLoads(int link) {
    Instance instance = variables.instance;
    int peak = variables.peak[link];
    for (int c = 0; c < instance.ceilings.length && peak != Variables.NONE; c++) {
      int load = variables.load[c][link];
      if (load == Variables.NONE) {
        continue;
      }
      Map<Integer, Double> room =
          new HashMap<>(Map.of(load, -variables.size[load] / instance.ceilings[c]));
      for (int j : variables.modules(link)) {
        room.put(j, variables.usefulSize(j));
      }
      add(Restriction.atLeast(-instance.installed[link], room));
      if (load != peak) {
        add(Restriction.atLeast(0, Map.of(peak, 1.0, load, -1.0)));
      }
    }
  }

  private void add(Restriction restriction) {
    addRow(new Range(variables.row(restriction, "master"), restriction.range(), false));
  }

  /** The rows on the variables. */
  public List<Range> rows() {
    return Collections.unmodifiableList(rows);
  }

  private void addRow(Range range) {
    rows.add(range);
    ModelRow terms = inColumns(range.row());
    int index = newRow(terms.least(), terms.least() + range.width());
    for (int i = 0; i < terms.columns().length; i++) {
      model.addConstraintTerm(index, terms.columns()[i], terms.coefficients()[i]);
    }
  }

  /** Adds a known cut, for engines to start with. */
  public void add(MasterRow cut) {
    addRow(new Range(cut, Double.POSITIVE_INFINITY, true));
  }

  /** Makes a link buy at least this much capacity. */
  public void requireCapacity(int link, double bought) {
    Map<Integer, Double> terms = new HashMap<>();
    for (int j : variables.modules(link)) {
      // A whole module counts for no more than is asked, or a sliver of it would do.
      terms.put(j, variables.integer[j] ? Math.min(variables.size[j], bought) : variables.size[j]);
    }
    add(Restriction.atLeast(bought, terms));
  }

  /**
   * Makes one of the graph's links take one of these schedules, each a purchase for every period.
   * Under budgets it may buy the same earlier. With a binary for each, the LP knows the link's
   * whole purchases, and the ports that they take. These rows are in the model alone, not in {@link
   * #rows}.
   */
  public void requireOneOf(int link, List<Purchase[]> schedules) {
    int one = newRow(1, 1);
    int first = model.numVariables();
    for (int s = 0; s < schedules.size(); s++) {
      model.addConstraintTerm(one, newColumn(1, true), 1);
    }
    // Without these the LP pays for a card port by port.
    for (SupplyColumns.Implied need : variables.columns.implied(link, schedules)) {
      int row = newRow(0, Double.POSITIVE_INFINITY);
      for (Map.Entry<Integer, Double> term : need.terms().entrySet()) {
        if (column[term.getKey()] != Variables.NONE) {
          model.addConstraintTerm(row, column[term.getKey()], term.getValue());
        }
      }
      for (int s = 0; s < schedules.size(); s++) {
        model.addConstraintTerm(row, first + s, -need.bySchedule()[s]);
      }
    }
    int links = variables.instance.graph.links;
    int fixedFrom = variables.instance.budgetsAreRows ? variables.instance.lastPeriod() : 0;
    for (int e = fixedFrom + link; e < variables.instance.links; e += links) {
      double[][] values = new double[schedules.size()][];
      for (int s = 0; s < values.length; s++) {
        values[s] = variables.columns.values(e, schedules.get(s)[e / links]);
      }
      for (int j : variables.modules(e)) {
        int row = newRow(0, 0);
        model.addConstraintTerm(row, column[j], -1);
        for (int s = 0; s < values.length; s++) {
          model.addConstraintTerm(row, first + s, values[s][j - variables.firstModule[e]]);
        }
      }
    }
  }

  /** Adds a column from 0 up that costs nothing. */
  int newColumn(double most, boolean integer) {
    int index = model.addVar();
    model.setVarLowerBound(index, 0);
    model.setVarUpperBound(index, most);
    model.setVarIntegrality(index, integer);
    return index;
  }

  int newRow(double least, double most) {
    int index = model.addLinearConstraint();
    model.setConstraintLowerBound(index, least);
    model.setConstraintUpperBound(index, most);
    return index;
  }

  /** Allows only designs that cost at most this much. */
  public void limitCost(double most) {
    Map<Integer, Double> terms = new HashMap<>();
    IntStream.range(0, variables.count).forEach(j -> terms.put(j, -variables.cost[j]));
    add(Restriction.atLeast(variables.constantCost() - most, terms));
  }

  /** Allows only this purchase on a link, if the model can express it. */
  public void fix(int link, Purchase purchase) {
    int first = variables.firstModule[link];
    double[] values = variables.columns.values(link, purchase);
    if (IntStream.range(0, values.length).anyMatch(i -> values[i] > variables.upper[first + i])) {
      return;
    }
    for (int j : variables.modules(link)) {
      lower[j] = values[j - first];
      upper[j] = lower[j];
      model.setVarLowerBound(column[j], values[j - first]);
      model.setVarUpperBound(column[j], values[j - first]);
    }
    int open = variables.open[link];
    if (open != Variables.NONE && purchase.capacity == 0) {
      upper[open] = 0;
      model.setVarUpperBound(column[open], 0);
    }
  }

  /** A row over the variables, rewritten for the model's columns. */
  public ModelRow inColumns(MasterRow row) {
    IntArrayList columns = new IntArrayList(row.variable.length);
    DoubleArrayList coefficients = new DoubleArrayList(row.variable.length);
    for (int i = 0; i < row.variable.length; i++) {
      if (column[row.variable[i]] != Variables.NONE) {
        columns.add(column[row.variable[i]]);
        coefficients.add(row.coefficient[i]);
      }
    }
    return new ModelRow(columns.toIntArray(), coefficients.toDoubleArray(), row.least);
  }

  /** The point at these values of the model's columns. */
  public Point point(double[] columnValues) {
    double[] value = new double[variables.count];
    for (int j = 0; j < value.length; j++) {
      value[j] = column[j] == Variables.NONE ? 0 : columnValues[column[j]];
    }
    return new Point(variables, value);
  }

  /** Whether some column is a real number. */
  public boolean hasContinuous() {
    return IntStream.range(0, column.length)
        .anyMatch(j -> column[j] != Variables.NONE && !variables.integer[j]);
  }

  /** The cost that a value of the model's objective stands for. */
  public double cost(double objective) {
    return objective / costScale + variables.constantCost();
  }

  /** The value of the model's objective at a cost. */
  public double objective(double cost) {
    return (cost - variables.constantCost()) * costScale;
  }

  @Override
  public void close() {
    model.delete();
  }
}
