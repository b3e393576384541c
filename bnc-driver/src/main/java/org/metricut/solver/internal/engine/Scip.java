package org.metricut.solver.internal.engine;

import static org.metricut.solver.internal.engine.ScipLibrary.require;

import com.google.ortools.modelbuilder.ModelBuilderHelper;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.work.Deadline;

/** One SCIP instance that holds a copy of the master. */
final class Scip implements AutoCloseable {
  /** Solutions of a model that has all its rows must fit within the tolerance for overloads. */
  static final double TOLERANCE_OF_WHOLE_MODEL = 1e-8;

  /** Above the priority of each of SCIP's own plug-ins of a kind. */
  static final int TOP_PRIORITY = 1_000_000;

  /** Where SCIP's general cuts are not worth a long root, they get so many rounds there. */
  private static final int FEW_ROOT_ROUNDS = 10;

  private static final List<String> GENERAL_CUTS = List.of("aggregation", "gomory", "zerohalf");

  final long pointer;
  final long[] variables;
  private final List<Object> callbacks = new ArrayList<>();

  Scip(int columns) {
    ScipLibrary.bind();
    long[] out = new long[1];
    require(ScipLibrary.SCIPcreate(out));
    pointer = out[0];
    variables = new long[columns];
  }

  /**
   * Loads the plug-ins, and switches off all that would be wrong with a constraint SCIP cannot see.
   */
  void configure(long seed) {
    prepare(seed);
    require(ScipLibrary.SCIPsetHeuristics(pointer, ScipLibrary.SETTING_OFF, 1));
    set("misc/allowstrongdualreds", false);
    set("misc/usesymmetry", 0);
    set("constraints/components/maxprerounds", 0);
    set("constraints/components/propfreq", -1);
    set("presolving/maxrestarts", 0);
    require(ScipLibrary.SCIPsetCharParam(pointer, "estimation/restarts/restartpolicy", (byte) 'n'));
    set("separating/rapidlearning/freq", -1);
    // The master is scaled already, and its LPs are too small to repay a presolve.
    set("lp/scaling", 0);
    set("lp/presolving", false);
    // The handler says when its cuts tail off; these only stop SCIP's own from going on for ever.
    set("separating/maxstallroundsroot", 30);
    set("separating/maxstallrounds", 5);
  }

  private void prepare(long seed) {
    ScipLibrary.SCIPsetMessagehdlrQuiet(pointer, 1);
    require(ScipLibrary.SCIPincludeDefaultPlugins(pointer));
    set("misc/catchctrlc", false);
    set("randomization/randomseedshift", seedShift(seed));
    // Reading the clock around every plug-in's call costs more than many of the calls.
    set("timing/statistictiming", false);
  }

  /** SCIP takes a seed only as an int from 0 up. */
  static int seedShift(long seed) {
    return Math.floorMod(seed, 1_000_000);
  }

  /** Loads the plug-ins for a model that has all its rows. */
  void configureAlone(long seed) {
    prepare(seed);
    set("numerics/feastol", TOLERANCE_OF_WHOLE_MODEL);
    // The master's cuts are in it already, and general ones on its many columns slow it down.
    require(ScipLibrary.SCIPsetSeparating(pointer, ScipLibrary.SETTING_FAST, 1));
    require(ScipLibrary.SCIPsetPresolving(pointer, ScipLibrary.SETTING_FAST, 1));
    set("separating/maxroundsroot", FEW_ROOT_ROUNDS);
  }

  /** For the main tree, whose job is the bound: the heuristics do the diving. */
  void aimAtBound() {
    set("nodeselection/bfs/stdpriority", TOP_PRIORITY);
    set("nodeselection/bfs/maxplungedepth", 0);
    // Below the root, general cuts take more time than the nodes that they save.
    GENERAL_CUTS.forEach(family -> set("separating/" + family + "/freq", 0));
    set("separating/poolfreq", 0);
    set("separating/aggregation/maxroundsroot", FEW_ROOT_ROUNDS);
  }

  /**
   * For the main tree of a master that has hardly any rows but our cuts. SCIP's reasoning about
   * rows then finds little, and only makes the root longer and the nodes slower.
   */
  void aimAtPlainBound() {
    require(ScipLibrary.SCIPsetSeparating(pointer, ScipLibrary.SETTING_OFF, 1));
    set("conflict/enable", false);
    set("propagating/probing/maxprerounds", 0);
    set("branching/relpscost/maxproprounds", 0);
    set("branching/relpscost/probingbounds", false);
    // A node costs far more than a trial branch.
    set("branching/relpscost/sbiterquot", 2.0);
    set("branching/relpscost/minreliable", 4.0);
    set("branching/relpscost/maxreliable", 8.0);
    // Among many module sizes, long trials and a new start after each few fixings never end the
    // root.
    set("branching/relpscost/inititer", 40);
    set("branching/relpscost/maxbdchgs", -1);
    // A row that a node keeps is in every LP below it.
    set("separating/maxrounds", 2);
    // A child starts from its parent's LP, and from the oracle's last flows.
    set("nodeselection/bfs/stdpriority", TOP_PRIORITY);
    set("nodeselection/bfs/minplungedepth", 0);
  }

  /** For a small tree that is only to find designs soon. */
  void aimAtDesigns() {
    set("branching/pscost/priority", TOP_PRIORITY);
    GENERAL_CUTS.forEach(family -> set("separating/" + family + "/freq", -1));
    set("separating/maxroundsroot", FEW_ROOT_ROUNDS);
    set("presolving/maxrounds", 2);
  }

  /** Keeps an object's callbacks from being collected: SCIP calls some even while it is freed. */
  void holdUntilFreed(Object owner) {
    callbacks.add(owner);
  }

  private void set(String name, boolean value) {
    require(ScipLibrary.SCIPsetBoolParam(pointer, name, value ? 1 : 0));
  }

  private void set(String name, int value) {
    require(ScipLibrary.SCIPsetIntParam(pointer, name, value));
  }

  private void set(String name, double value) {
    require(ScipLibrary.SCIPsetRealParam(pointer, name, value));
  }

  void load(ModelBuilderHelper model) {
    require(ScipLibrary.SCIPcreateProbBasic(pointer, "master"));
    long[] out = new long[1];
    for (int j = 0; j < variables.length; j++) {
      double upper = finite(model.getVarUpperBound(j));
      int type =
          !model.getVarIntegrality(j)
              ? ScipLibrary.TYPE_CONTINUOUS
              : upper <= 1 ? ScipLibrary.TYPE_BINARY : ScipLibrary.TYPE_INTEGER;
      require(
          ScipLibrary.SCIPcreateVarBasic(
              pointer,
              out,
              "x" + j,
              model.getVarLowerBound(j),
              upper,
              model.getVarObjectiveCoefficient(j),
              type));
      variables[j] = out[0];
      require(ScipLibrary.SCIPaddVar(pointer, out[0]));
      require(ScipLibrary.SCIPreleaseVar(pointer, out));
    }
    for (int i = 0; i < model.numConstraints(); i++) {
      long[] terms = variablesOf(model.getConstraintVarIndices(i));

      require(
          ScipLibrary.SCIPcreateConsBasicLinear(
              pointer,
              out,
              "c" + i,
              terms.length,
              terms,
              model.getConstraintCoefficients(i),
              finite(model.getConstraintLowerBound(i)),
              finite(model.getConstraintUpperBound(i))));
      require(ScipLibrary.SCIPaddCons(pointer, out[0]));
      require(ScipLibrary.SCIPreleaseCons(pointer, out));
    }
  }

  /**
   * Solves, or goes on solving, until a stop is due, and returns SCIP's return code.
   *
   * @param lateSeconds by how much SCIP's own time limit falls after the deadline
   */
  int solve(Deadline deadline, double lateSeconds) {
    // An interrupt waits for the end of an LP, and the time limit does not.
    set(
        "limits/time",
        ScipLibrary.SCIPgetSolvingTime(pointer) + deadline.secondsLeft() + lateSeconds);
    Watchdog watchdog = new Watchdog(deadline, this::interrupt);
    try (watchdog) {
      return ScipLibrary.SCIPsolve(pointer);
    }
  }

  void interrupt() {
    ScipLibrary.SCIPinterruptSolve(pointer);
  }

  /** The pivots of all LPs so far, with those of strong branching. */
  long pivots() {
    return ScipLibrary.SCIPgetNLPIterations(pointer)
        + ScipLibrary.SCIPgetNStrongbranchLPIterations(pointer);
  }

  /** Adds a globally valid cut to the LP, and returns whether the node is still feasible. */
  boolean addCut(long callbacks, Master.ModelRow cut) {
    long[] row = new long[1];
    int[] infeasible = new int[1];
    require(
        ScipLibrary.SCIPcreateEmptyRowConshdlr(
            pointer, row, callbacks, "cut", cut.least(), ScipLibrary.INFINITY, 0, 0, 1));
    require(
        ScipLibrary.SCIPaddVarsToRow(
            pointer, row[0], cut.columns().length, variablesOf(cut.columns()), cut.coefficients()));
    require(ScipLibrary.SCIPaddRow(pointer, row[0], 1, infeasible));
    require(ScipLibrary.SCIPreleaseRow(pointer, row));
    return infeasible[0] == 0;
  }

  /** The nodes that all branching rules have made. */
  long children() {
    long children = 0;
    for (long rule :
        ScipLibrary.SCIPgetBranchrules(pointer)
            .getLongArray(0, ScipLibrary.SCIPgetNBranchrules(pointer))) {
      children += ScipLibrary.SCIPbranchruleGetNChildren(rule);
    }
    return children;
  }

  /** The columns' values in a solution, or for 0 in the node's own. */
  double[] values(long solution) {
    double[] values = new double[variables.length];
    require(ScipLibrary.SCIPgetSolVals(pointer, solution, values.length, variables, values));
    return values;
  }

  private long[] variablesOf(int[] columns) {
    long[] pointers = new long[columns.length];
    Arrays.setAll(pointers, i -> variables[columns[i]]);
    return pointers;
  }

  private static double finite(double bound) {
    return Math.max(-ScipLibrary.INFINITY, Math.min(ScipLibrary.INFINITY, bound));
  }

  @Override
  public void close() {
    try {
      require(ScipLibrary.SCIPfree(new long[] {pointer}));
    } finally {
      Reference.reachabilityFence(callbacks);
    }
  }
}
