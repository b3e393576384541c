package org.metricut.solver.internal.master;

import com.google.ortools.modelbuilder.ModelBuilderHelper;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.SideConstraint;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;

/**
 * The master MIP before any cut, as one OR-Tools model that both engines read. Its columns are the
 * {@link Variables}, less the modules that are never worth buying.
 */
public final class Master implements AutoCloseable {
  /**
   * Opening a link must allow a finite count. This many more are for constraints that tie counts
   * together.
   */
  private static final double SPARE_MODULES = 1e4;

  public final ModelBuilderHelper model = new ModelBuilderHelper();
  public final Variables variables;

  /** The model's objective is this times the cost beyond {@link Variables#constantCost}. */
  private final double costScale;

  /** By variable; NONE for modules never worth buying. */
  private final int[] column;

  /** A row in the model's columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record ModelRow(int[] columns, double[] coefficients, double least) {}

  /** Describes the master for designs that cost about this much. */
  public Master(Variables variables, double typicalCost) {
    this.variables = variables;
    // A power of ten keeps whole costs recognisable, which lets the tree round its bounds.
    double digits = Math.floor(Math.log10(typicalCost > 0 ? typicalCost : 1));
    costScale = Math.pow(10, Math.min(Math.max(digits, 4), 7) - digits);
    column = new int[variables.count];
    Arrays.fill(column, Variables.NONE);

    Instance instance = variables.instance;
    IntStream.range(0, variables.count)
        .filter(j -> variables.upper[j] > 0)
        .forEach(this::addColumn);
    for (int e = 0; e < instance.links; e++) {
      describeModules(e);
      describeLoads(e);
    }
    for (SideConstraint constraint : instance.problem.constraints()) {
      variables
          .rows(constraint, "constraint")
          .forEach(row -> addRow(row, Double.POSITIVE_INFINITY));
    }
  }

  private void addColumn(int j) {
    column[j] = model.addVar();
    model.setVarLowerBound(column[j], 0);
    model.setVarUpperBound(column[j], variables.upper[j]);
    model.setVarIntegrality(column[j], variables.integer[j]);
    model.setVarObjectiveCoefficient(column[j], costScale * variables.cost[j]);
  }

  private int[] modules(int link) {
    return IntStream.range(variables.firstModule[link], variables.firstModule[link + 1])
        .filter(j -> variables.upper[j] > 0)
        .toArray();
  }

  private void describeModules(int link) {
    Instance instance = variables.instance;
    int[] modules = modules(link);
    boolean explicit = instance.problem.model().capacities() == CapacityModel.EXPLICIT;
    Map<Integer, Double> total = new HashMap<>();
    Arrays.stream(modules).forEach(j -> total.put(j, 1.0));
    int open = variables.open[link];
    if (open == Variables.NONE) {
      if (explicit && modules.length > 1) {
        addRow(0, 1, total);
      }
      return;
    }
    for (int j : explicit ? new int[0] : modules) {
      double most = Double.isFinite(variables.upper[j]) ? variables.upper[j] : mostConstrained(j);
      addRow(0, Double.POSITIVE_INFINITY, Map.of(open, most, j, -1.0));
    }
    if (!instance.linear) {
      total.put(open, -1.0);
      addRow(0, explicit ? 0 : Double.POSITIVE_INFINITY, total);
    }
  }

  /**
   * Room for what the traffic needs, what the side constraints' bounds could ask, and plenty more.
   */
  private double mostConstrained(int j) {
    int link = variables.link[j];
    String id = variables.instance.problem.network().links().get(link).id();
    double asked = 0;
    for (SideConstraint constraint : variables.instance.problem.constraints()) {
      double bound =
          DoubleStream.of(constraint.lower(), constraint.upper())
              .filter(Double::isFinite)
              .map(Math::abs)
              .max()
              .orElse(0);
      for (SideConstraint.Term term : constraint.terms()) {
        boolean raises =
            Double.isFinite(term.coefficient() > 0 ? constraint.lower() : constraint.upper());
        asked +=
            raises && term.link().equals(id) && term.coefficient() != 0
                ? bound / Math.abs(term.coefficient())
                : 0;
      }
    }
    double needed = variables.instance.menus[link].largest.capacity / variables.size[j];
    return Math.ceil(needed + asked / variables.copies(j)) + SPARE_MODULES;
  }

  private void describeLoads(int link) {
    Instance instance = variables.instance;
    int peak = variables.peak[link];
    for (int share = 0; share < instance.shares.length && peak != Variables.NONE; share++) {
      int load = variables.load[share][link];
      Map<Integer, Double> room =
          new HashMap<>(Map.of(load, -variables.size[load] / instance.shares[share]));
      // No load exceeds all the traffic, however large a module is.
      double enough = instance.linear ? Double.POSITIVE_INFINITY : instance.mostTraffic;
      Arrays.stream(modules(link)).forEach(j -> room.put(j, Math.min(variables.size[j], enough)));
      addRow(-instance.installed[link], Double.POSITIVE_INFINITY, room);
      if (load != peak) {
        addRow(0, Double.POSITIVE_INFINITY, Map.of(peak, 1.0, load, -1.0));
      }
    }
  }

  private void addRow(double least, double range, Map<Integer, Double> terms) {
    double[] dense = new double[variables.count];
    terms.forEach((j, a) -> dense[j] = a);
    addRow(Row.of(dense, least, "master"), range);
  }

  private void addRow(Row row, double range) {
    ModelRow terms = inColumns(row);
    int index = model.addLinearConstraint();
    for (int i = 0; i < terms.columns().length; i++) {
      model.addConstraintTerm(index, terms.columns()[i], terms.coefficients()[i]);
    }
    model.setConstraintLowerBound(index, terms.least());
    model.setConstraintUpperBound(index, terms.least() + range);
  }

  /** Adds a known cut, for engines to start with. */
  public void add(Row cut) {
    addRow(cut, Double.POSITIVE_INFINITY);
  }

  /** Allows only this purchase on a link, if the model can express it. */
  public void fix(int link, Offer offer) {
    int first = variables.firstModule[link];
    if (IntStream.range(0, offer.counts.length)
        .anyMatch(i -> offer.counts[i] > variables.upper[first + i])) {
      return;
    }
    for (int j : modules(link)) {
      model.setVarLowerBound(column[j], offer.counts[j - first]);
      model.setVarUpperBound(column[j], offer.counts[j - first]);
    }
  }

  /** A row over the variables, rewritten for the model's columns. */
  public ModelRow inColumns(Row row) {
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
