package org.metricut.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;

/** Rows that run other commands than solve, and the columns that a summary gains. */
@Tag("slow")
class BatchCommandsTest {
  @TempDir Path folder;

  /** One link of 10 carries 4. It fails twice a year for 12 hours: 8760 * 24 / 8784 hours. */
  @Test
  void theSummaryHasEachCommandsFiguresAndTheSettingsThatDiffer() throws IOException {
    write("links.csv", "source,target,capacity,failures_per_year,metric\nA,B,10,2,1");
    write("traffic.csv", "source,target,demand\nA,B,4");
    Path manifest =
        write(
            "runs.csv",
            """
            name,Command,network,traffic,growth,Repair Hours,gap
            a,Check,links.csv,traffic.csv,5,,
            b,tune,links.csv,traffic.csv,,,
            c,risk,links.csv,traffic.csv,,12,
            d,check,links.csv,traffic.csv,,,1%
            e,flow,links.csv,traffic.csv,,,""");
    Path out = folder.resolve("results");

    JsonNode rows =
        CommandRun.of("batch", manifest, "--out", out, "--jobs", 3, "--json")
            .exits(2)
            .json()
            .get("rows");

    assertFalse(rows.at("/0/routable").asBoolean(true));
    assertEquals(0.5, rows.at("/0/headroom").doubleValue(), 0.01);
    assertEquals(2.5, rows.at("/1/headroom_before").doubleValue(), 1e-6);
    assertEquals(8760.0 * 24 / 8784, rows.at("/2/hours_per_year").doubleValue(), 1e-6);
    assertTrue(rows.at("/3/error").textValue().contains("check has no --gap"));
    assertTrue(rows.at("/4/error").textValue().contains("cannot run 'flow'"));
    List<String> summary = Files.readAllLines(out.resolve("summary.csv"));
    assertEquals(
        "name,network,status,exit_code,stop_reason,cost,lower_bound,gap,root_bound,nodes,seconds,"
            + "version,error,warnings,command,routable,headroom,headroom_upper_bound,"
            + "headroom_before,binding_scenario,hours_per_year,hours_per_year_upper_bound,"
            + "availability,growth,Repair Hours,option_gap",
        summary.get(0));
    assertTrue(summary.get(1).endsWith(",5,,") && summary.get(4).endsWith(",,,1%"), "" + summary);

    CommandRun.of("batch", manifest, "--out", out).prints("0 solved, 3 finished before, 2 failed");
    assertEquals(summary, Files.readAllLines(out.resolve("summary.csv")));
    CommandRun.of("compare", out, out.resolve("a.json")).exits(0);
  }

  /** Traffic of 8 and then 16 on a link of 10, with no money. */
  @Test
  void aRowWhoseBudgetFallsShortIsNotCalledOptimal() throws IOException {
    write("links.csv", "source,target,capacity,metric\nA,B,10,1");
    write("traffic.csv", "source,target,demand\nA,B,4");
    Path manifest =
        write(
            "runs.csv",
            "name,network,traffic,routing,periods,period-growth,budget,best-within-budget\n"
                + "a,links.csv,traffic.csv,ecmp,2,100%,0,yes");
    String said = CommandRun.of("batch", manifest, "--out", folder.resolve("out")).err();
    assertTrue(said.contains("a: does not fit, headroom 0.625"), said);
    List<String> summary = Files.readAllLines(folder.resolve("out/summary.csv"));
    assertTrue(summary.get(0).endsWith(",least_headroom"), summary.get(0));
    String row = summary.get(1);
    assertEquals(10.0 / 16, Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)), 1e-6);
  }

  @Test
  void aRowThatSaysSolveKeepsItsFingerprint() throws IOException {
    Path manifest = write("runs.csv", "network,command\nnet.txt,Solve\nnet.txt,\nnet.txt,check");
    List<BatchRow> rows = Manifest.read(manifest, Map.of()).rows();

    assertEquals(rows.get(0).fingerprint(Set.of()), rows.get(1).fingerprint(Set.of()));
    assertNotEquals(rows.get(0).fingerprint(Set.of()), rows.get(2).fingerprint(Set.of()));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text + "\n");
  }
}
