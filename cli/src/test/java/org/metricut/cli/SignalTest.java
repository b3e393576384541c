package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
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

  @ParameterizedTest
  @ValueSource(strings = {"tune", "solve --routing ecmp --tune-metrics"})
  void aTerminatedSearchForMetricsStillWritesItsBest(String command) throws Exception {
    Path network = CommandRun.ROOT.resolve("instances/nordic");
    Path solution = folder.resolve("best.json");
    List<Object> problem = List.of(network, "--survive", "links,nodes", "--growth", 1.5);
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(problem);
    words.addAll(List.of("--verbose", "--json", "--solution", solution));
    Process search = Processes.metricut(folder, words.toArray());
    try {
      Path err = folder.resolve("err.txt");
      Processes.await(
          "progress",
          () -> Pattern.compile(" s  (headroom|cost) \\d").matcher(Files.readString(err)).find());
      search.destroy();
      assertEquals(143, Processes.exitCode(search));
    } finally {
      search.destroyForcibly();
    }
    JsonNode json = CommandRun.parse(Files.readString(folder.resolve("out.txt")));
    assertEquals("CANCELLED", json.get("stopReason").asText());
    List<Object> check =
        new ArrayList<>(List.of("check", "--routing", "ecmp", "--json", "--design", solution));
    check.addAll(problem);
    JsonNode checked = CommandRun.of(check.toArray()).json();
    // Only solve proves what a purchase is needed for.
    for (JsonNode result : List.of(json, checked)) {
      result.findParents("proved").forEach(need -> ((ObjectNode) need).remove("proved"));
    }
    assertEquals(json.get("links"), checked.get("links"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--routing splittable",
        "--routing splittable --purchases-only",
        "--routing integer",
        "--routing single-path",
        "--protection shared --survive links",
        "--protection dedicated",
        "--routing ecmp --metrics hops --periods 2 --period-growth 0.5"
      })
  void aSolveThatIsKilledSoonAfterItsFirstDesignLeavesThatDesign(String options) throws Exception {
    Path solution = folder.resolve("best.json");
    List<Object> problem = new ArrayList<>(List.of(options.split(" ")));
    problem.add(0, Processes.endlessProblem(folder));
    Process solve =
        Processes.metricut(folder, with("solve", problem, "--gap", 0, "--solution", solution));
    try {
      Processes.await("a checkpoint", () -> Files.exists(solution));
      assertTrue(solve.isAlive(), "the file is no checkpoint, but the result");
    } finally {
      solve.destroyForcibly().waitFor();
    }
    if (problem.remove("--purchases-only")) {
      CommandRun.of(with("check", problem, "--design", solution)).exits(0);
      return;
    }
    JsonNode saved = CommandRun.of(with("verify", problem, solution, "--json")).exits(0).json();
    JsonNode next =
        CommandRun.of(with("solve", problem, "--start", solution, "--node-limit", 0, "--json"))
            .exits(0)
            .json();
    assertTrue(next.get("cost").asDouble() <= saved.get("cost").asDouble() * (1 + 1e-9));
  }

  private static Object[] with(String command, List<Object> problem, Object... more) {
    return Stream.of(List.of(command), problem, List.of(more)).flatMap(List::stream).toArray();
  }
}
