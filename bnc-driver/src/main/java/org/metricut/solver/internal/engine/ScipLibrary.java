package org.metricut.solver.internal.engine;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * The part of SCIP 10's C API that the tree needs, bound by JNA to the library that OR-Tools has
 * loaded. Pointers travel as {@code long}, and SCIP's booleans as {@code int}.
 */
@SuppressWarnings("checkstyle:MethodName") // JNA finds C functions by their names.
final class ScipLibrary {
  static final int MAJOR_VERSION = 10;
  static final double INFINITY = 1e20;
  static final int OKAY = 1;

  static final int DID_NOT_RUN = 1;
  static final int DID_NOT_FIND = 3;
  static final int FEASIBLE = 4;
  static final int INFEASIBLE = 5;
  static final int CUTOFF = 7;
  static final int SEPARATED = 8;
  static final int NEW_ROUND = 9;
  static final int SOLVE_LP = 14;

  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int SETTING_FAST = 2;
  static final int SETTING_OFF = 3;
  static final int TYPE_BINARY = 0;
  static final int TYPE_INTEGER = 1;
  static final int TYPE_CONTINUOUS = 3;

  private static boolean bound;

  private ScipLibrary() {}

  /** Binds the functions, once for the JVM as the library itself is loaded once. */
  static synchronized void bind() {
    if (!bound) {
      bind(
          Platform.isWindows()
              ? "libscip.dll"
              : Platform.isMac() ? "libscip.10.0.dylib" : "libscip.so.10.0");
      bound = true;
    }
  }

  static void bind(String name) {
    try {
      NativeLibrary library = NativeLibrary.getInstance(name);
      int version = library.getFunction("SCIPmajorVersion").invokeInt(new Object[0]);
      if (version != MAJOR_VERSION || Native.POINTER_SIZE != Long.BYTES) {
        throw new EngineFailure(
            "the binding is for 64-bit SCIP " + MAJOR_VERSION + ", but this is SCIP " + version,
            null);
      }
      Native.register(ScipLibrary.class, library);
    } catch (LinkageError e) {
      throw new EngineFailure(
          "cannot bind "
              + name
              + ": "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  static void require(int returnCode) {
    if (returnCode != OKAY) {
      throw new EngineFailure("SCIP returned error code " + returnCode, null);
    }
  }

  interface Separate extends Callback {
    int invoke(long scip, long callbacks, long constraints, int count, int useful, Pointer result);
  }

  interface EnforceLp extends Callback {
    int invoke(
        long scip,
        long callbacks,
        long constraints,
        int count,
        int useful,
        int infeasible,
        Pointer result);
  }

  interface EnforcePseudo extends Callback {
    int invoke(
        long scip,
        long callbacks,
        long constraints,
        int count,
        int useful,
        int infeasible,
        int tooDear,
        Pointer result);
  }

  interface Check extends Callback {
    int invoke(
        long scip,
        long callbacks,
        long constraints,
        int count,
        long solution,
        int integrality,
        int rows,
        int print,
        int completely,
        Pointer result);
  }

  interface Lock extends Callback {
    int invoke(long scip, long callbacks, long constraint, int type, int positive, int negative);
  }

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetLongintParam(long scip, String name, long value);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPsetCharParam(long scip, String name, byte value);

  static native int SCIPsetHeuristics(long scip, int setting, int quiet);

  static native int SCIPsetSeparating(long scip, int setting, int quiet);

  static native int SCIPsetPresolving(long scip, int setting, int quiet);

  static native int SCIPchgVarBranchPriority(long scip, long variable, int priority);

  static native long SCIPgetBestSol(long scip);

  static native long SCIPgetNBestSolsFound(long scip);

  static native long SCIPgetNTotalNodes(long scip);

  static native double SCIPgetSolvingTime(long scip);

  static native int SCIPcreateProbBasic(long scip, String name);

  static native int SCIPcreateVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] constraint,
      String name,
      int count,
      long[] variables,
      double[] values,
      double lower,
      double upper);

  static native int SCIPaddCons(long scip, long constraint);

  static native int SCIPreleaseCons(long scip, long[] constraint);

  static native int SCIPincludeConshdlrBasic(
      long scip,
      long[] callbacks,
      String name,
      String description,
      int enforcePriority,
      int checkPriority,
      int eagerFrequency,
      int needsConstraints,
      EnforceLp enforceLp,
      EnforcePseudo enforcePseudo,
      Check check,
      Lock lock,
      long data);

  static native int SCIPsetConshdlrSepa(
      long scip,
      long callbacks,
      Separate separate,
      long separateSolution,
      int frequency,
      int priority,
      int delay);

  static native int SCIPaddVarLocksType(long scip, long variable, int type, int down, int up);

  static native int SCIPcreateEmptyRowConshdlr(
      long scip,
      long[] row,
      long callbacks,
      String name,
      double lower,
      double upper,
      int local,
      int modifiable,
      int removable);

  static native int SCIPaddVarsToRow(
      long scip, long row, int count, long[] variables, double[] values);

  static native int SCIPaddRow(long scip, long row, int force, int[] infeasible);

  static native int SCIPreleaseRow(long scip, long[] row);

  static native int SCIPgetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPsetObjlimit(long scip, double limit);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptSolve(long scip);

  static native int SCIPgetStatus(long scip);

  static native int SCIPgetDepth(long scip);

  static native int SCIPgetNPseudoBranchCands(long scip);

  static native int SCIPgetNLPBranchCands(long scip);

  static native int SCIPgetNBranchrules(long scip);

  static native Pointer SCIPgetBranchrules(long scip);

  static native long SCIPbranchruleGetNChildren(long rule);

  static native int SCIPgetNLPRows(long scip);

  static native long SCIPgetNNodes(long scip);

  static native long SCIPgetNLPIterations(long scip);

  static native long SCIPgetNStrongbranchLPIterations(long scip);

  static native double SCIPgetDualbound(long scip);

  static native double SCIPgetLocalDualbound(long scip);
}
