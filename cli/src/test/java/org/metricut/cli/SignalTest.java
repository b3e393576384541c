package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SignalTest {
  @TempDir Path folder;

  @Test
  void aTerminatedSolveStillWritesItsBestDesignAndReport() throws Exception {
    Path network = Processes.endlessProblem(folder);
    Path solution = folder.resolve("best.txt");
    Path report = folder.resolve("plan.html");
    Process solve =
        Processes.metricut(
            folder,
            "solve",
            network,
            "--gap",
            0,
            "--verbose",
            "--json",
            "--solution",
            solution,
            "--report",
            report);
    try {
      Processes.await("a design", () -> Processes.hasDesign(folder.resolve("err.txt")));
      solve.destroy();
      assertEquals(143, Processes.exitCode(solve));
    } finally {
      solve.destroyForcibly();
    }
    JsonNode json = CommandRun.parse(Files.readString(folder.resolve("out.txt")));
    assertEquals("CANCELLED", json.get("stopReason").asText());
    assertEquals(
        json.get("cost"),
        CommandRun.of("verify", network, solution, "--json").exits(0).json().get("cost"));
    assertTrue(Files.readString(report).contains("The search was interrupted."));
  }

  @Test
  void aKilledSolveLeavesADesignToStartFrom() throws Exception {
    Path network = Processes.endlessProblem(folder);
    Path solution = folder.resolve("best.txt");
    Process solve =
        Processes.metricut(folder, "solve", network, "--gap", 0, "--solution", solution);
    try {
      Processes.await("a checkpoint", () -> Files.exists(solution));
    } finally {
      solve.destroyForcibly().waitFor();
    }
    double saved =
        CommandRun.of("verify", network, solution, "--json").exits(0).json().get("cost").asDouble();
    JsonNode next =
        CommandRun.of("solve", network, "--start", solution, "--node-limit", 0, "--json")
            .exits(0)
            .json();
    assertTrue(next.get("cost").asDouble() <= saved);
  }
}
