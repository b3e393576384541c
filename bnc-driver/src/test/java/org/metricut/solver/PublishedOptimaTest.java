package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.io.NetworkFiles;
import org.metricut.model.Model;
import org.metricut.model.Problem;

/** SNDlib problems with known optima, where the data is at hand. */
@Tag("slow")
class PublishedOptimaTest {
  private static Problem problem(String network, String code) {
    Path file =
        Path.of(
            System.getProperty("metricut.root"), "../shared/data/sndlib/native", network + ".txt");
    assumeTrue(Files.exists(file));
    return Problem.builder(NetworkFiles.read(file)).model(Model.parse(code)).build();
  }

  @ParameterizedTest
  @CsvSource({
    "france, U-U-M-N-C-A-N-U, 33400",
    "atlanta, U-U-M-N-C-A-N-N, 86492550.3",
    "ta2, U-U-E-N-C-A-N-N, 37871728.59"
  })
  void areProved(String network, String code, double optimum) {
    SolveResult result = Solver.solve(problem(network, code), Samples.exact().build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.cost().orElseThrow(), 1e-6 * optimum);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void fleischersSchemeSuppliesCuts(int seed) {
    SolveResult result =
        Solver.solve(
            problem("polska", "U-U-M-N-C-A-N-N"),
            SolverSettings.builder().seed(seed).oracle(OracleMode.FPTAS).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(23619, result.cost().orElseThrow());
    assertTrue(result.statistics().cuts().get("fptas") > 0);
    assertEquals(0, result.statistics().oracleCalls().get("rebalancing"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 300, 1500})
  void thePortableEngineBracketsTheOptimumAtAnyTimeLimit(int millis) {
    SolveResult result =
        Solver.solve(
            problem("polska", "U-U-M-N-C-A-N-N"),
            Samples.exact().engine(Engine.PORTABLE).timeLimit(Duration.ofMillis(millis)).build());
    assertTrue(
        result.lowerBound().orElseThrow() <= 23619.001 && 23619 <= result.cost().orElseThrow(),
        result.toString());
  }
}
