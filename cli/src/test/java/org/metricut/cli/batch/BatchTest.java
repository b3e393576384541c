package org.metricut.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Processes;

@Tag("slow")
class BatchTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void copyNetwork() throws IOException {
    Files.copy(CommandRun.SQUARE, folder.resolve("my square.txt"));
    out = folder.resolve("results");
  }

  @Test
  void aBadRowCostsOnlyItselfAndOnlyChangedRowsRunAgain() throws IOException {
    Path manifest =
        manifest(
            "Name;Network;Growth;capacity;Time Limit;solution;notes",
            "plain;my square.txt;;;60,5;plain.sol;the smallest",
            "typo;my square.txt;fast;;;;",
            "full;my square.txt;4;explicit;;;",
            "plain;my square.txt;;;;;");
    CommandRun.of("batch", manifest, "--out", out, "--jobs", 2)
        .exits(2)
        .prints("2 solved, 0 finished before, 2 failed");
    assertEquals(
        List.of("full INFEASIBLE 3 ", "plain OPTIMAL 0 20", "plain-4 FAILED 2 ", "typo FAILED 2 "),
        summary());
    assertTrue(result("typo").at("/batch/error").asText().contains("'fast'"));
    assertEquals(60.5, result("plain").at("/settings/timeLimit").asDouble());
    assertTrue(Files.exists(folder.resolve("plain.sol")));

    CommandRun.of("batch", manifest, "--out", out).exits(2).prints("0 solved, 2 finished before");
    Path network = folder.resolve("my square.txt");
    Files.writeString(
        network,
        Files.readString(network)
            .replace("CD ( C D ) 0 0 0 0 ( 10 4", "CD ( C D ) 0 0 0 0 ( 10 2"));
    CommandRun.of("batch", manifest, "--out", out, "--shard", "1/4")
        .exits(0)
        .prints("1 row: 1 solved");
    assertEquals(
        List.of("full INFEASIBLE 3 ", "plain OPTIMAL 0 18", "plain-4 FAILED 2 ", "typo FAILED 2 "),
        summary());
  }

  @Test
  void onlyASemicolonPartsBudgets() throws IOException {
    Path manifest =
        manifest("network,budget,orders,first period", "my square.txt,\"1.8 M; 1,400\",o.csv,2027");
    BatchRow row = Manifest.read(manifest, Map.of()).rows().get(0);
    assertEquals(
        List.of("--budget=1.8 M", "--budget=1,400", "--first-period=2027"),
        row.arguments().subList(0, 3));
    assertTrue(row.inputs().contains(folder.resolve("o.csv")));
  }

  @Test
  void tablesOfRulesLieBesideTheManifestAndCountAsInputs() throws IOException {
    Path manifest =
        manifest(
            "network,Classes,cards,ports,periods,discount,uniform bundles",
            "my square.txt,k.csv,c.csv,p.csv,3,8%,yes");
    BatchRow row = Manifest.read(manifest, Map.of()).rows().get(0);
    assertEquals(Optional.empty(), row.fault());
    assertTrue(
        row.arguments().containsAll(List.of("--periods=3", "--discount=8%", "--uniform-bundles")));
    Set<String> fingerprints = new HashSet<>(Set.of(row.fingerprint(Set.of())));
    for (String table : List.of("k.csv", "c.csv", "p.csv")) {
      Files.writeString(folder.resolve(table), "changed");
      assertTrue(fingerprints.add(row.fingerprint(Set.of())), table);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aKilledBatchGoesOnWhereItWasAndACrashCostsOneRow() throws Exception {
    Processes.endlessProblem(folder);
    Path manifest =
        manifest(
            "name,network,gap,verbose",
            "a,my square.txt,,",
            "b,endless.txt,0,yes",
            "c,my square.txt,,");
    Path log = out.resolve("logs/b.log");
    Process first = Processes.metricut(folder, "batch", manifest, "--out", out);
    ProcessHandle orphan;
    try {
      Processes.await("the second row", () -> Processes.hasDesign(log));
      orphan = first.children().findFirst().orElseThrow();
    } finally {
      first.destroyForcibly().waitFor();
    }
    // A dead process that nobody has collected still counts as alive, but has no command.
    Processes.await("the row to end with its batch", () -> orphan.info().command().isEmpty());
    String finished = Files.readString(out.resolve("a.json"));
    assertFalse(Files.exists(out.resolve("b.json")));
    Files.delete(log);

    Process second = Processes.metricut(folder, "batch", manifest, "--out", out);
    try {
      Processes.await("the second row again", () -> Files.exists(log) && Files.size(log) > 0);
      second.children().forEach(ProcessHandle::destroyForcibly);
      assertEquals(137, Processes.exitCode(second));
    } finally {
      second.destroyForcibly();
    }
    assertEquals(finished, Files.readString(out.resolve("a.json")));
    assertEquals(List.of("a OPTIMAL 0 20", "b FAILED 137 ", "c OPTIMAL 0 20"), summary());
  }

  @Test
  void shardsShareAFolderAndCoverEachRowOnce() throws Exception {
    // Rows that are refused start no solver, so many of them are cheap.
    List<String> lines = new ArrayList<>(List.of("network,name,growth"));
    IntStream.range(10, 40).forEach(row -> lines.add("my square.txt,r" + row + ",bad"));
    Path manifest = manifest(lines.toArray(String[]::new));
    List<Process> shards = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      shards.add(
          Processes.metricut(
              Files.createDirectory(folder.resolve("s" + shard)),
              "batch",
              manifest,
              "--out",
              out,
              "--shard",
              shard + "/3"));
    }
    for (int shard = 1; shard <= 3; shard++) {
      assertEquals(2, Processes.exitCode(shards.get(shard - 1)));
      assertTrue(Files.readString(folder.resolve("s" + shard + "/out.txt")).startsWith("10 rows"));
    }
    assertEquals(
        IntStream.range(10, 40).mapToObj(row -> "r" + row + " FAILED 2 ").toList(), summary());
  }

  @Test
  void aFolderOfTheFirstFormatStillCountsAsFinished() throws IOException {
    Files.writeString(folder.resolve("net.txt"), "abc");
    Files.createDirectory(out);
    Files.writeString(
        out.resolve("net.json"),
        """
        {"formatVersion": 1, "status": "OPTIMAL", "cost": 7.5,
         "batch": {"formatVersion": 1, "exitCode": 0, "fingerprint": "6fe00fd85d3215bc11b11f885cf4bb4356c358a7171b0461c937f98c24b1e537"}}
        """);
    CommandRun.of("batch", manifest("network,seed", "net.txt,3"), "--out", out)
        .exits(0)
        .prints("1 finished before");
    assertEquals(List.of("net OPTIMAL 0 7.5"), summary());
  }

  @Test
  void cellsBecomeOptions() throws IOException {
    List<BatchRow> rows =
        Manifest.read(
                manifest(
                    "network,traffic,survive,skip_disconnected,model,threads",
                    "nets/n.txt,day time.csv;night.csv,\"links, nodes\",yes,m.txt,",
                    "nets/n.txt,a.csv b.csv,,no,u-u-m-n-c-a-n-n,4",
                    "nets/n.txt,,,perhaps,,"),
                Map.of("threads", "1"))
            .rows();
    assertEquals(List.of("n", "n-2", "n-3"), rows.stream().map(BatchRow::name).toList());
    assertEquals(
        List.of(
            "--model=" + folder.resolve("m.txt"),
            "--skip-disconnected",
            "--survive=links",
            "--survive=nodes",
            "--threads=1",
            "--traffic=" + folder.resolve("day time.csv"),
            "--traffic=" + folder.resolve("night.csv"),
            "--",
            folder.resolve("nets/n.txt").toString()),
        rows.get(0).arguments());
    assertEquals(
        List.of("--model=u-u-m-n-c-a-n-n", "--threads=4", "--traffic=" + folder.resolve("a.csv")),
        rows.get(1).arguments().subList(0, 3));
    assertTrue(rows.get(2).fault().orElseThrow().contains("'perhaps'"));
  }

  @Test
  void nothingOfTheUsersIsOverwritten() throws IOException {
    CommandRun.of("batch", manifest("network,growht", "my square.txt,2"), "--out", out)
        .refuses("did you mean 'growth'");
    Path manifest =
        manifest("name,network,csv", "mine,my square.txt,runs.csv", "../up,my square.txt,");
    CommandRun.of("batch", manifest, "--out", out, "--shard", "0/2").refuses("0/2");
    CommandRun.of("batch", manifest, "--out", manifest).refuses("name a folder");
    CommandRun.of("batch", manifest, "--out", out).exits(2);
    assertEquals(List.of("mine FAILED 2 ", "row-2 FAILED 2 "), summary());
    assertTrue(Files.readString(manifest).startsWith("name,network,csv"));
    Files.writeString(out.resolve("mine.json"), "{\"design\": []}");
    CommandRun.of("batch", manifest, "--out", out).refuses("mine.json", "no batch wrote");
    Files.writeString(folder.resolve("summary.csv"), "my,own,figures\n");
    CommandRun.of("batch", manifest, "--out", folder).refuses("summary.csv", "no batch wrote");
  }

  private Path manifest(String... lines) throws IOException {
    return Files.write(folder.resolve("runs.csv"), List.of(lines));
  }

  private JsonNode result(String name) throws IOException {
    return CommandRun.parse(Files.readString(out.resolve(name + ".json")));
  }

  private List<String> summary() throws IOException {
    try (CSVParser table =
        CSVParser.parse(
            Files.readString(out.resolve("summary.csv")),
            CSVFormat.DEFAULT.builder().setHeader().get())) {
      return table.stream().map(BatchTest::brief).toList();
    }
  }

  private static String brief(CSVRecord row) {
    return String.join(
        " ", row.get("name"), row.get("status"), row.get("exit_code"), row.get("cost"));
  }

  @Test
  void aManifestPartsHeadersAndSheetsAtSemicolonsOnly() throws IOException {
    Path manifest =
        Files.writeString(
            folder.resolve("runs.csv"),
            "network,column,sheet,unit,encoding\n"
                + "twins.txt,\"Speed, total=capacity; Old name=ignore\",IP Links=links,Gbps,cp1251\n");
    BatchRow row = Manifest.read(manifest, Map.of()).rows().get(0);
    assertEquals(
        List.of(
            "--column=Speed, total=capacity",
            "--column=Old name=ignore",
            "--encoding=cp1251",
            "--sheet=IP Links=links",
            "--unit=Gbps"),
        row.arguments().subList(0, 5));
  }
}
