package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests of the Python package, on the classes under test. */
@Tag("slow")
class PythonTest {
  /** A system's packages are for its own Python, which need not come first on the path. */
  private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3", "python");

  private static final String PROBE =
      "import sys, importlib.util as u; assert sys.version_info >= (3, 9) and u.find_spec('networkx') and u.find_spec('pandas')";

  @Test
  void thePackagesTestsPass(@TempDir Path folder) throws Exception {
    Path source = CommandRun.ROOT.resolve("python");
    Path log = folder.resolve("log.txt");
    ProcessBuilder tests =
        new ProcessBuilder(python(), "-B", "-m", "unittest", "discover", "--verbose")
            .directory(source.resolve("tests").toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    tests
        .environment()
        .putAll(
            Map.of(
                "PYTHONPATH", source.toString(),
                "PYTHONUTF8", "1",
                "TMPDIR", folder.toString(),
                "JAVA_HOME", System.getProperty("java.home"),
                "METRICUT_CLASSPATH", System.getProperty("java.class.path"),
                "METRICUT_OPTS", "-XX:TieredStopAtLevel=1"));
    Process process = tests.start();
    try {
      assertEquals(0, Processes.exitCode(process), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
    assertTrue(Files.readString(log).contains("(test_release."), Files.readString(log));
  }

  private static String python() throws Exception {
    for (String python : PYTHONS) {
      if (suits(python)) {
        return python;
      }
    }
    String reason = "The Python tests are skipped: they need Python 3.9 with networkx and pandas.";
    // Maven counts a skipped test, but does not say why.
    System.err.println(reason);
    return abort(reason);
  }

  private static boolean suits(String python) throws Exception {
    try {
      ProcessBuilder probe = new ProcessBuilder(python, "-c", PROBE);
      return Processes.exitCode(probe.redirectError(Redirect.DISCARD).start()) == 0;
    } catch (IOException absent) {
      return false;
    }
  }
}
