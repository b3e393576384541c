package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.ortools.Loader;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** Solves an MPS or LP file with SCIP's own readers, since OR-Tools has none for CPLEX LP. */
final class PlainScip {
  private static final int OKAY = 1;

  private PlainScip() {}

  /** The optimum, or nothing if the model is infeasible. */
  static OptionalDouble solve(Path file) {
    Loader.loadNativeLibraries();
    NativeLibrary library =
        NativeLibrary.getInstance(
            Platform.isWindows()
                ? "libscip.dll"
                : Platform.isMac() ? "libscip.10.0.dylib" : "libscip.so.10.0");
    PointerByReference handle = new PointerByReference();
    call(library, "SCIPcreate", handle);
    Pointer scip = handle.getValue();
    try {
      call(library, "SCIPincludeDefaultPlugins", scip);
      library.getFunction("SCIPsetMessagehdlrQuiet").invokeVoid(new Object[] {scip, 1});
      call(library, "SCIPsetIntParam", scip, "separating/maxroundsroot", 3);
      call(library, "SCIPreadProb", scip, file.toString(), null);
      call(library, "SCIPsolve", scip);
      Object[] only = {scip};
      return library.getFunction("SCIPgetNSols").invokeInt(only) == 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(library.getFunction("SCIPgetPrimalbound").invokeDouble(only));
    } finally {
      call(library, "SCIPfree", handle);
    }
  }

  private static void call(NativeLibrary library, String function, Object... arguments) {
    assertEquals(OKAY, library.getFunction(function).invokeInt(arguments), function);
  }
}
