package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;

class ExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--links undirected",
        "--survive links --max-utilization 80%",
        "--capacity linear --survive nodes --growth 1e9"
      })
  @Tag("slow")
  void generalSolverFindsTheCostThatSolveDoes(String options) throws IOException {
    Path network = folder.resolve("network.txt");
    Path file = folder.resolve("model.mps");
    CommandRun.of("generate", "network", network, "--nodes", 5).exits(0);
    run(options, "export", network, file).exits(0);
    double cost =
        run(options, "solve", network, "--gap", 0, "--json").json().get("cost").asDouble();
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    assertTrue(model.importFromMpsString(Files.readString(file)));
    ModelSolver solver = new ModelSolver("SCIP");
    assertEquals(SolveStatus.OPTIMAL, solver.solve(model));
    assertEquals(cost, solver.getObjectiveValue(), 1e-5 * cost);
  }

  private static CommandRun run(String options, Object... command) {
    return CommandRun.of(
        Stream.concat(Stream.of(command), Stream.of(options.split(" "))).toArray());
  }

  @Test
  void unknownEndingAndInputAreRefused() throws IOException {
    CommandRun.of("export", CommandRun.SQUARE, folder.resolve("model.txt")).refuses(".mps or .lp");
    Path input = Files.copy(CommandRun.SQUARE, folder.resolve("square.lp"));
    CommandRun.of("export", input, input).refuses("overwrite the input");
    assertEquals(-1, Files.mismatch(CommandRun.SQUARE, input));
  }

  @Test
  void hopelesslyLargeModelIsRefusedAndNothingIsWritten() {
    Path network = folder.resolve("network.txt");
    Path file = folder.resolve("model.lp");
    CommandRun.of("generate", "network", network, "--nodes", 120).exits(0);
    CommandRun.of("export", network, file, "--survive", "links").refuses("limit of 20000000");
    assertFalse(Files.exists(file));
  }
}
