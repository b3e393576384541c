package org.metricut.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.metricut.io.NetworkFiles;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;

/**
 * Solves a small problem 1,000 times in one JVM and prints resident memory, on Linux. The heap is
 * fixed and touched in advance, so any growth is native memory, threads or compiled code.
 *
 * <pre>
 * java -Xms128m -Xmx128m -XX:+AlwaysPreTouch -cp cli/target/metricut.jar \
 *     cli/src/test/java/org/metricut/cli/ManySolves.java instances/iberia.txt
 * </pre>
 */
public final class ManySolves {
  private ManySolves() {}

  public static void main(String[] args) throws IOException {
    Network network = NetworkFiles.read(Path.of(args[0]));
    for (int solve = 1; solve <= 1000; solve++) {
      Problem problem =
          Problem.builder(network).growth(1.5 + solve % 10 / 20.0).surviveLinkFailures().build();
      SolverSettings settings = SolverSettings.builder().seed(solve).nodeLimit(5).build();
      Solver.solve(problem, settings).cost().orElseThrow();
      if (solve % 100 == 0) {
        for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
          if (line.startsWith("VmRSS")) {
            System.out.println(
                solve + " solves, " + line + ", " + Thread.activeCount() + " threads");
          }
        }
      }
    }
  }
}
