package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;
import org.metricut.io.ProblemFiles;
import org.metricut.io.SolutionFiles;
import org.metricut.model.Design;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Solution;

/** The commands under integer and single-path routing and under protection, on a triangle. */
class TunnelCommandsTest {
  @TempDir Path folder;

  /** 12 from A to C, where each link has 10, and 10 more cost 7. */
  private Triangle twelve() throws IOException {
    return Triangle.in(folder, 10).demands("A,C,12").table("modules", "capacity,cost", "10,7");
  }

  /** Split, it fits as it is. One path needs a module on CA, and a backup one on each link. */
  @ParameterizedTest
  @CsvSource({
    "--routing integer, 0, integer, reroute, D-B-M-Y-I-A-Y-N",
    "--routing SINGLE_PATH, 7, single-path, reroute, D-B-M-Y-S-A-Y-N",
    "--model D-B-M-Y-S-A-Y-N, 7, single-path, reroute, D-B-M-Y-S-A-Y-N",
    "--model D-B-M-Y-S-A-Y-N --routing splittable, 0, splittable, reroute, D-B-M-Y-C-A-Y-N",
    "--model D-B-M-Y-C-A-Y-S, 21, splittable, shared, D-B-M-Y-C-A-Y-S",
    "--protection dedicated, 21, single-path, dedicated, D-B-M-Y-S-A-Y-P"
  })
  void optionsPrevailOverTheModel(
      String options, double cost, String routing, String protection, String code)
      throws IOException {
    JsonNode json =
        twelve().run("solve", (Object[]) (options + " --json").split(" ")).exits(0).json();
    assertEquals(cost, json.get("cost").asDouble());
    assertEquals(routing, json.at("/settings/routing").asText());
    assertEquals(protection, json.at("/settings/protection").asText());
    assertEquals(code, json.at("/settings/model").asText());
  }

  @Test
  void solveCheckAndVerifyWriteTheSamePaths() throws IOException {
    Triangle network = twelve();
    Path plan = folder.resolve("plan.json");
    Path paths = folder.resolve("paths.csv");
    network
        .run("solve", "--routing", "single-path", "--solution", plan, "--paths", paths)
        .exits(0)
        .prints("each demand takes one path");
    List<String> rows =
        List.of(
            "demand,scenario,role,amount,nodes,links,length", "A_C,normal,working,12,A > C,CA,15");
    assertEquals(rows, Files.readAllLines(paths));
    Files.delete(paths);
    checkAtOnce(network, "--design", plan, "--paths", paths)
        .exits(0)
        .prints("The traffic fits", "On the paths found it can grow by 66.6%");
    assertEquals(rows, Files.readAllLines(paths));
    Files.delete(paths);
    network.run("verify", plan, "--routing", "single-path", "--paths", paths).exits(0);
    assertEquals(rows, Files.readAllLines(paths));
    network.run("verify", plan, "--paths", plan).refuses("overwrite the input");
    network.run("check", "--design", plan, "--paths", plan).refuses("overwrite the input");
  }

  @Test
  void pathsThatDoNotFitAreNotWritten() throws IOException {
    Triangle network = twelve();
    Path plan = folder.resolve("plan.json");
    Path paths = Files.writeString(folder.resolve("paths.csv"), "old");
    network.run("solve", "--solution", plan).exits(0);
    for (CommandRun run :
        List.of(
            checkAtOnce(network, "--paths", paths),
            network.run("verify", plan, "--routing", "single-path", "--paths", paths))) {
      assertTrue(run.exits(3).err().contains("is left as it was"), run.err());
    }
    assertEquals("old", Files.readString(paths));
  }

  /** One of two demands of 6 must go the long way, and only the file can tell which. */
  @ParameterizedTest
  @CsvSource({"x, y", "y, x"})
  void aDesignsOwnPathsAreTriedFirst(String far, String near) throws IOException {
    Triangle network =
        Triangle.in(folder, 10)
            .table("traffic", "id,source,target,demand,max_hops", "x,A,C,6,2", "y,A,C,6,3");
    Problem problem = ProblemFiles.of(network.folder()).read().toProblem().build();
    Routing apart =
        Routing.builder()
            .route(far, List.of(new PathFlow(6, List.of("AB", "BC"))))
            .route(near, List.of(new PathFlow(6, List.of("CA"))))
            .build();
    Path plan = folder.resolve("plan.json");
    SolutionFiles.write(plan, problem, new Solution(Design.EMPTY, Map.of("normal", apart)));
    Path paths = folder.resolve("paths.csv");
    checkAtOnce(network, "--design", plan, "--paths", paths).exits(0);
    List<String> rows = Files.readAllLines(paths);
    assertTrue(rows.contains(far + ",normal,working,6,A > B > C,AB > BC,20"), rows.toString());
  }

  /** Judges the first single paths, without a search for more headroom. */
  private static CommandRun checkAtOnce(Triangle network, Object... more) {
    return network.run(
        "check",
        Stream.concat(Stream.of("--routing", "single-path", "--time-limit", 0), Stream.of(more))
            .toArray());
  }

  @Test
  void aFileWithoutUsablePathsServesWithItsPurchases() throws IOException {
    Triangle network = twelve();
    Path whole = folder.resolve("whole.json");
    Path bare = folder.resolve("bare.sol");
    network.run("solve", "--routing", "single-path", "--solution", whole).exits(0);
    network
        .run("solve", "--routing", "single-path", "--solution", bare, "--purchases-only")
        .exits(0);
    network.demands("C,A,15");
    for (Path file : List.of(whole, bare)) {
      checkAtOnce(network, "--design", file).exits(0);
      network
          .run("solve", "--routing", "single-path", "--start", file)
          .exits(0)
          .prints("at cost 7");
    }
  }

  @Test
  void theOutlookUnderShortestPathsIsForFreeRoutingOnly() throws IOException {
    Triangle network = Triangle.in(folder, 10).demands("A,C,5");
    for (String protection : List.of("reroute", "shared")) {
      JsonNode json =
          network
              .run(
                  "check",
                  "--metrics",
                  "hops",
                  "--survive",
                  "links",
                  "--protection",
                  protection,
                  "--json")
              .exits(0)
              .json();
      assertEquals(protection.equals("reroute"), json.has("underEcmp"));
    }
  }

  @Test
  void aDemandThatNoPathsCanCarryIsNamed() throws IOException {
    Triangle large = Triangle.in(folder, 10).demands("A,B,1", "A,C,12");
    Triangle spur =
        Triangle.in(folder, 10)
            .table(
                "links",
                "id,source,target,capacity",
                "AB,A,B,9",
                "BC,B,C,9",
                "CA,C,A,9",
                "CD,C,D,9")
            .demands("A,B,1", "A,D,1");
    large.run("solve", "--routing", "single-path").exits(3).prints("A_C");
    checkAtOnce(large).exits(3).prints("A_C");
    for (String command : List.of("solve", "check")) {
      spur.run(command, "--protection", "dedicated").exits(3).prints("A_D");
    }
  }

  @Test
  void contradictionsAreRefused() throws IOException {
    Triangle network = Triangle.in(folder, 10).demands("A,C,2.5");
    network.run("solve", "--routing", "integer").refuses("A_C", "2.5");
    network.run("solve", "--protection", "dedicated", "--routing", "splittable").refuses("1+1");
    network.run("solve", "--model", "D-B-M-Y-C-A-Y-P").refuses("1+1");
    network.run("solve", "--routing", "ecmp", "--protection", "shared").refuses("shared", "ecmp");
    network.run("solve", "--routing", "single-path", "--tune-metrics").refuses("ecmp");
  }

  /** Three demands of 6 fit two routes of 10 only if one splits, which takes a search to prove. */
  @Test
  void withNeitherPathsNorAProofThereIsNoVerdict() throws IOException {
    Triangle network =
        Triangle.in(folder, 10)
            .table(
                "traffic",
                "id,source,target,demand,max_hops",
                "x,A,C,6,2",
                "y,A,C,6,3",
                "z,A,C,6,4");
    JsonNode check = checkAtOnce(network, "--json").exits(4).json();
    assertTrue(check.get("routable").isNull());
    CommandRun summary = checkAtOnce(network);
    assertFalse(summary.prints("could not decide").out().contains("does not fit"), summary.out());
    network.run("solve", "--routing", "single-path", "--time-limit", 0).exits(4).prints("UNKNOWN");
  }

  @Test
  @Tag("slow")
  void aManifestHasColumnsForBothAndForThePaths() throws IOException {
    Path manifest =
        Files.writeString(
            folder.resolve("runs.csv"),
            "name,network,routing,protection,paths\npair,%s,single-path,dedicated,pair.csv\n"
                .formatted(twelve().folder().getFileName()));
    CommandRun.of("batch", manifest, "--out", folder.resolve("out")).exits(0);
    JsonNode result = CommandRun.parse(Files.readString(folder.resolve("out/pair.json")));
    assertEquals(21, result.get("cost").asDouble());
    assertEquals(
        List.of("role", "working", "backup"),
        Files.readAllLines(folder.resolve("pair.csv")).stream()
            .map(row -> row.split(",")[2])
            .toList());
  }
}
