package org.metricut.solver.internal.engine;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import org.metricut.solver.SolverUnavailableException;

/** Loads the solvers that come inside OR-Tools' jars. */
public final class NativeLibraries {
  private NativeLibraries() {}

  /** Loads them if that has not happened yet. */
  public static void load() {
    load(Loader::loadNativeLibraries);
  }

  static void load(Runnable loader) {
    try {
      loader.run();
      // The loader can fail without saying so; the first native call does not.
      MPSolver.infinity();
    } catch (RuntimeException | LinkageError e) {
      throw new SolverUnavailableException(
          ("OR-Tools' native libraries do not load on %s %s with Java %s (%s). They need Linux with glibc or macOS,"
                  + " on x86-64 or ARM64, or Windows on x86-64 with the Visual C++ 2022 runtime; and a temporary folder"
                  + " that is writable and allows programs to run, which -Djava.io.tmpdir=FOLDER chooses.")
              .formatted(
                  System.getProperty("os.name"),
                  System.getProperty("os.arch"),
                  System.getProperty("java.version"),
                  e),
          e);
    }
  }
}
