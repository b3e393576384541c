package org.metricut.solver.internal.engine;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import org.metricut.solver.SolverUnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads the solvers that come inside OR-Tools' jars: from the library path, else from a {@link
 * LibraryCache}. OR-Tools' own loader comes last. It unpacks at every start, and leaves its files
 * behind when the process is killed, and always on Windows, which cannot delete a loaded library.
 */
public final class NativeLibraries {
  private static final Logger LOG = LoggerFactory.getLogger(NativeLibraries.class);
  private static final String BINDING = "jniortools";

  /** Windows does not look beside a library for those it needs, so each follows its own. */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools",
          BINDING);

  private NativeLibraries() {}

  /** Loads them if that has not happened yet. */
  public static void load() {
    load(NativeLibraries::loadOnce);
  }

  static void load(Runnable loader) {
    try {
      loader.run();
      // The loader can fail without saying so; the first native call does not.
      MPSolver.infinity();
    } catch (RuntimeException | LinkageError e) {
      Optional<String> absent =
          NativeJars.absence(Platform.RESOURCE_PREFIX, Loader.class::getResource);
      if (absent.isPresent()) {
        throw new SolverUnavailableException(absent.get(), e);
      }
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

  /**
   * A program that embeds us may call OR-Tools' loader too, before or after. Sharing that loader's
   * lock and flag keeps a second copy of the libraries out of the process.
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private static void loadOnce() {
    synchronized (Loader.class) {
      try {
        Field loaded = Loader.class.getDeclaredField("loaded");
        if (loaded.trySetAccessible()
            && !loaded.getBoolean(null)
            && (loadFromLibraryPath() || loadFromCache())) {
          loaded.setBoolean(null, true);
        }
      } catch (ReflectiveOperationException | IOException | InvalidPathException e) {
        LOG.debug("no cache of native libraries: {}", e.toString());
      }
      Loader.loadNativeLibraries();
    }
  }

  private static boolean loadFromLibraryPath() {
    try {
      System.loadLibrary(BINDING);
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static boolean loadFromCache() throws IOException {
    String platform = "ortools-" + Platform.RESOURCE_PREFIX;
    URL binding = Loader.class.getResource("/" + platform + "/" + System.mapLibraryName(BINDING));
    if (binding == null || !(binding.openConnection() instanceof JarURLConnection connection)) {
      return false;
    }
    // Otherwise the jar that we close would be one that others read.
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      LibraryCache cache = new LibraryCache(jar, platform);
      for (Path place : LibraryCache.places(System.getenv(), System.getProperties())) {
        try {
          Path folder = cache.unpackedIn(place);
          for (String name : Platform.isWindows() ? WINDOWS_ORDER : List.of(BINDING)) {
            System.load(folder.resolve(System.mapLibraryName(name)).toString());
          }
          return true;
        } catch (IOException | OverlappingFileLockException | UnsatisfiedLinkError e) {
          LOG.debug("cannot keep native libraries in {}: {}", place, e.toString());
        }
      }
    }
    return false;
  }
}
