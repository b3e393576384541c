package org.metricut.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Main;
import org.metricut.cli.Processes;

@Tag("slow")
class BatchStopTest {
  @TempDir Path folder;

  @Test
  void aRowStopsWithoutASignalAndPrintsItsResult() throws Exception {
    Path network = Processes.endlessProblem(folder);
    ProcessBuilder command =
        Processes.java(folder, Main.class.getName(), "solve", network, "--gap=0", "-v", "--json")
            .redirectOutput(folder.resolve("out.txt").toFile())
            .redirectError(folder.resolve("err.txt").toFile());
    command.command().add(1, "-Dmetricut.parent=" + ProcessHandle.current().pid());
    Process row = command.start();
    try {
      Processes.await("a design", () -> Processes.hasDesign(folder.resolve("err.txt")));
      row.getOutputStream().write('\n');
      row.getOutputStream().flush();
      assertEquals(143, Processes.exitCode(row));
    } finally {
      row.destroyForcibly();
    }
    JsonNode result = CommandRun.parse(Files.readString(folder.resolve("out.txt")));
    assertEquals("CANCELLED", result.get("stopReason").asText());
    assertTrue(result.get("cost").asDouble() > 0);
  }

  /** On Windows the test itself has no way to ask the batch. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTerminatedBatchStoresItsRunningRowAndStartsNoOther() throws Exception {
    Path network = Processes.endlessProblem(folder);
    Path manifest =
        Files.writeString(
            folder.resolve("runs.csv"),
            "name,network,gap,verbose,solution\na,endless.txt,0,yes,best.json\nb,endless.txt,0,,\n");
    Path out = folder.resolve("results");
    Process batch = Processes.metricut(folder, "batch", manifest, "--out", out);
    try {
      Processes.await("a design", () -> Processes.hasDesign(out.resolve("logs/a.log")));
      batch.destroy();
      assertEquals(143, Processes.exitCode(batch));
    } finally {
      batch.destroyForcibly();
    }
    JsonNode result = CommandRun.parse(Files.readString(out.resolve("a.json")));
    assertEquals(143, result.at("/batch/exitCode").asInt());
    assertEquals(
        result.get("cost"),
        CommandRun.of("verify", network, folder.resolve("best.json"), "--json")
            .exits(0)
            .json()
            .get("cost"));
    assertTrue(Files.readString(out.resolve("summary.csv")).contains("FEASIBLE,143,CANCELLED"));
    assertFalse(Files.exists(out.resolve("b.json")));
  }
}
