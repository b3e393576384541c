package org.metricut.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each release wrote opens whole. scripts/move-baseline.sh has the commands that wrote it. */
@ParameterizedClass
@MethodSource("releases")
@Tag("slow")
class StoredFilesTest {
  private static final String ALPS = "./alps --survive links";

  @Parameter Path release;
  private Workspace workspace;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Baseline.FOLDER.resolve("stored"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  @BeforeEach
  void copy(@TempDir Path scratch) throws IOException {
    workspace = Workspace.copyOf(release, scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "sol"})
  void solutionsVerifyStartASearchAndServeAsDesigns(String form) throws IOException {
    String problem = form.equals("json") ? ALPS : "./alps.txt --survive links";
    String solution = "./solutions/alps." + form;
    JsonNode solved = stored("solutions/result-" + form + ".json");
    double cost = solved.get("cost").asDouble();
    assertTrue(cost > 0);

    JsonNode verified = json("verify " + problem + " " + solution);
    assertEquals(cost, verified.get("cost").asDouble(), 1e-9 * cost);

    JsonNode checked = json("check " + problem + " --design " + solution);
    assertEquals(capacities(solved), capacities(checked));

    JsonNode started = json("solve " + problem + " --node-limit 0 --start " + solution);
    assertEquals(capacities(solved), capacities(started));
    // A start is routed anew, so its routing cost is the same only to the solver's precision.
    assertEquals(cost, started.get("cost").asDouble(), 1e-7 * cost);
    assertTrue(started.at("/statistics/designs").has("start"), started.toString());
  }

  @Test
  void routingsOfNodeFailuresAndRiskGroupsVerify() throws IOException {
    double cost = stored("solutions/result-nodes.json").get("cost").asDouble();
    JsonNode verified = json("verify ./alps ./solutions/alps-nodes.json --survive links,nodes");
    assertEquals(cost, verified.get("cost").asDouble(), 1e-9 * cost);
  }

  /** The first release had no metrics, periods, cards or tunnels, and so stored no plans. */
  @Test
  void plansVerifyAndServeAsDesigns() throws IOException {
    assumeFalse(release.endsWith("0.1.0"));
    for (String name : names("plans", ".problem")) {
      String problem = Files.readString(workspace.file("plans/" + name + ".problem")).strip();
      String solution = " ./plans/" + name;
      JsonNode solved = stored("plans/" + name + ".result");
      double cost = solved.get("cost").asDouble();

      JsonNode verified = json("verify " + problem + solution);
      assertEquals(cost, verified.get("cost").asDouble(), 1e-9 * cost, name);

      JsonNode checked = json("check " + problem + " --design" + solution);
      for (String key : List.of("capacity", "metric", "reverseMetric", "cards")) {
        assertEquals(planned(solved, key), planned(checked, key), name);
      }

      String tuning = solved.at("/settings/tuneMetrics").asBoolean() ? " --tune-metrics" : "";
      JsonNode started = json("solve " + problem + tuning + " --node-limit 0 --start" + solution);
      assertEquals(cost, started.get("cost").asDouble(), 1e-7 * cost, name);
    }
  }

  private static List<JsonNode> planned(JsonNode result, String key) {
    return Stream.of("links", "periods")
        .flatMap(part -> result.get(part).findValues(key).stream())
        .toList();
  }

  /** The files of one of the release's folders that have this ending, without it. */
  private List<String> names(String folder, String ending) throws IOException {
    List<String> names =
        Workspace.files(release.resolve(folder)).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith(ending))
            .map(name -> name.substring(0, name.length() - ending.length()))
            .toList();
    assertFalse(names.isEmpty(), folder);
    return names;
  }

  @Test
  void aBatchOfPlansAndTunnelsStaysFinished() {
    assumeFalse(release.endsWith("0.1.0"));
    Workspace.Result result = workspace.run("batch ./planned.csv --out ./planned");
    assertTrue(result.out().contains("0 solved, 2 finished before"), result.out() + result.err());
  }

  @Test
  void convertedNetworksAreReadAsTheReleaseReadThem() throws IOException {
    for (String network : names("info", "-solved.json")) {
      assertReadAsThen(network);
    }
  }

  private void assertReadAsThen(String network) throws IOException {
    JsonNode then = stored("info/" + network + ".json");
    JsonNode now = json("info ./" + network);
    for (String key :
        List.of(
            "nodes",
            "nodesWithCoordinates",
            "links",
            "frozenLinks",
            "linksWithModules",
            "installedCapacity",
            "lengthKm",
            "demands",
            "riskGroups")) {
      assertEquals(then.required(key), now.get(key), network + " " + key);
    }
    assertEquals(then.findValues("total"), now.findValues("total"));

    double cost = stored("info/" + network + "-solved.json").required("cost").asDouble();
    assertEquals(cost, json("solve ./" + network).get("cost").asDouble(), 1e-4 * cost);
  }

  @Test
  void aBatchSkipsItsFinishedRowsAndRebuildsItsSummary() throws IOException {
    Files.delete(workspace.file("batch/summary.csv"));
    Workspace.Result result = workspace.run("batch ./finished.csv --out ./batch");
    assertEquals(0, result.code(), result.err());
    assertTrue(result.out().contains("0 solved, 3 finished before"), result.out());

    for (Path file : Workspace.files(release.resolve("batch"))) {
      if (!file.endsWith("summary.csv")) {
        assertEquals(
            -1, Files.mismatch(file, workspace.folder().resolve(release.relativize(file))));
      }
    }
    List<String> then = Files.readAllLines(release.resolve("batch/summary.csv"));
    List<String> now = Files.readAllLines(workspace.file("batch/summary.csv"));
    assertEquals(then.size(), now.size());
    for (int row = 0; row < then.size(); row++) {
      assertTrue((now.get(row) + ",").startsWith(then.get(row) + ","), now.get(row));
    }
  }

  @Test
  void aBatchAcceptsItsOldSummaryAndRepeatsARowWhoseInputChanged() throws IOException {
    Path traffic = workspace.file("alps/traffic.csv");
    Files.writeString(traffic, Files.readString(traffic).replace("185.5", "186"));
    Workspace.Result result = workspace.run("batch ./finished.csv --out ./batch");
    assertTrue(result.out().contains("1 solved, 2 finished before"), result.out() + result.err());
  }

  private static List<String> capacities(JsonNode result) {
    assertFalse(result.get("links").isEmpty());
    return result
        .get("links")
        .valueStream()
        .map(link -> link.get("id") + "=" + link.get("capacity"))
        .toList();
  }

  private JsonNode stored(String name) throws IOException {
    return new ObjectMapper().readTree(workspace.file(name).toFile());
  }

  private JsonNode json(String command) throws IOException {
    Workspace.Result result = workspace.run(command + " --json");
    assertEquals(0, result.code(), command + "\n" + result.err() + result.out());
    return new ObjectMapper().readTree(result.out());
  }
}
