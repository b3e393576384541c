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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;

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

  /** With AB forbidden, the order on CA spends 30 + 2 and BC 4 + 1. No budget pays for AD. */
  @ParameterizedTest
  @CsvSource({"37, OPTIMAL", "36.9, INFEASIBLE"})
  @Tag("slow")
  void theModelHoldsTheBudgetAndTheOrders(double budget, SolveStatus status) throws IOException {
    Triangle network =
        Triangle.in(folder, 0)
            .table(
                "links",
                "id,source,target,capacity,setup_cost",
                "AB,A,B,0,0",
                "BC,B,C,0,1",
                "CA,C,A,0,2",
                "AD,A,D,5,100")
            .table("modules", "capacity,cost", "10,4", "40,15")
            .table("orders", "link,module,count,rule", "AB,,,none", "CA,40,2,")
            .demands("A,B,10");
    Path file = folder.resolve("model.mps");
    network.run("export", file, "--budget", budget, "--orders", network.folder()).exits(0);

    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    assertTrue(model.importFromMpsString(Files.readString(file)));
    ModelSolver solver = new ModelSolver("SCIP");
    assertEquals(status, solver.solve(model));
    if (status == SolveStatus.OPTIMAL) {
      assertEquals(37 + 100, solver.getObjectiveValue(), 1e-6);
    }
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
