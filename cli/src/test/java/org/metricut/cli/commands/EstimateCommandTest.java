package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;

class EstimateCommandTest {
  private static final String LINKS =
      "id,source,target,capacity (Gbps),metric,load (Gbps),reverse_load (Gbps)";

  @TempDir Path folder;
  private Path network;
  private Path table;

  /** A line, whose traffic is 8 from A to C and 5 from B to C. The prior has half of that. */
  @BeforeEach
  void writeLine() throws IOException {
    network = Files.createDirectory(folder.resolve("line"));
    table = folder.resolve("estimate.csv");
    write("links", LINKS, "AB,A,B,100,1,8,", "BC,B,C,100,1,13,0");
    write("exits", "group,node", "net,C");
    write(
        "traffic",
        "source,target,demand (Gbps),class,growth,max_hops",
        "A,net,4,web,30%,",
        "B,C,2.5,voice,,1");
  }

  private void write(String name, String... lines) throws IOException {
    Files.write(network.resolve(name + ".csv"), List.of(lines));
  }

  private CommandRun run(String command, Object... options) {
    return CommandRun.of(Stream.concat(Stream.of(command, network), Stream.of(options)).toArray());
  }

  private static List<String> loads(JsonNode link) {
    return Stream.of("measuredLoad", "measuredReverseLoad", "load", "reverseLoad")
        .map(key -> link.get(key).asText())
        .toList();
  }

  @Test
  void theTableTakesThePlaceOfThePrior() throws IOException {
    JsonNode json = run("estimate", "--out", table, "--json", "--strict").exits(0).json();
    assertEquals(
        List.of(
            "id,source,target,demand,max_hops,matrix,class,growth,unit",
            "A_net,A,net,8,,,web,30%,Gbit/s",
            "B_C,B,C,5,1,,voice,,Gbit/s"),
        Files.readAllLines(table));
    assertEquals(List.of("8", "null", "8", "0"), loads(json.at("/links/0")));
    assertEquals(
        List.of("estimate", "0", "3", "7", "2", "input"),
        Stream.of(
                "/command",
                "/loadError",
                "/measurements",
                "/missingMeasurements",
                "/priorScale",
                "/settings/metrics")
            .map(key -> json.at(key).asText())
            .toList());
    assertEquals(3, json.get("inputs").size());
    JsonNode checked =
        run("check", "--traffic", table, "--json", "--strict", "--read-all").exits(0).json();
    assertEquals(0, checked.get("loadError").asDouble(1));
  }

  @Test
  void withoutAPriorNothingIsSaidOfMissingTraffic() throws IOException {
    Files.delete(network.resolve("traffic.csv"));
    Files.delete(network.resolve("exits.csv"));
    run("estimate", "--out", table, "--strict")
        .exits(0)
        .prints(
            "differ from the measured ones by 0.0%",
            "3 are measured and 7 are missing", "no site has totals");
  }

  @Test
  void aCheckComparesTodaysTrafficWhateverItsOwn() throws IOException {
    JsonNode json = run("check", "--growth", 3, "--periods", 2, "--json").exits(0).json();
    assertEquals(List.of("13", "0", "6.5", "0"), loads(json.at("/links/1")));
    assertEquals(0.5, json.get("loadError").asDouble());
    run("check", "--growth", 3)
        .exits(0)
        .prints(
            "the traffic as given, before any growth, on shortest paths",
            "need not be those of the check",
            "by 50.0% of their sum",
            "BC B C 13 6.5 -6.5");
    assertFalse(run("check", "--routing", "ecmp").exits(0).out().contains("need not be"));
  }

  @Test
  void withoutMetricsACheckComparesNothingAndSaysWhy() throws IOException {
    write("links", LINKS, "AB,A,B,100,,8,", "BC,B,C,100,,13,0");
    run("check").exits(0).prints("They are not compared", "--metrics hops");
    JsonNode json = run("check", "--json").json();
    assertEquals(List.of("8", "null", "null", "null"), loads(json.at("/links/0")));
    assertTrue(json.get("loadError").isNull());
    run("estimate", "--out", table).refuses("estimate needs IGP metrics", "--metrics hops");
    run("estimate", "--out", table, "--metrics", "hops").exits(0);
  }

  @Test
  void aContradictionIsNamedEverywhereAndEndsAStrictRun() throws IOException {
    write("links", LINKS, "AB,A,B,100,1,0,8", "BC,B,C,100,1,13,0");
    write("nodes", "id,ingress (Gbps),egress (Gbps)", "A,8,0", "B,5,0", "C,0,13");
    run("estimate", "--out", table, "--strict").exits(2);
    assertFalse(Files.exists(table));
    Path page = folder.resolve("report.html");
    String named =
        "The loads of link AB, 0 and 8 back, balance with the others only the other way round";
    run("estimate", "--out", table, "--report", page)
        .exits(0)
        .prints(named, "AB A B 0 8 8 in doubt");
    assertTrue(Files.readString(page).contains(named));
    run("check", "--report", page).exits(0).prints(named);
    assertTrue(Files.readString(page).contains(named));
    assertEquals(
        "[\"AB\"]", run("check", "--json").json().at("/contradictions/0/links").toString());
  }

  @Test
  void totalsInAnotherUnitAreRefusedByAnEstimateAndNamedByACheck() throws IOException {
    write("links", LINKS, "AB,A,B,100,1,8,0", "BC,B,C,100,1,13,0");
    write("nodes", "id,ingress (Gbps),egress (Gbps)", "A,8000,0", "B,5000,0", "C,0,13000");
    run("estimate", "--out", table).refuses("far too large for the links' loads", "mixed units");
    assertFalse(Files.exists(table));
    Path page = folder.resolve("report.html");
    run("check", "--report", page).exits(0).prints("totals as a whole are far too large");
    assertTrue(Files.readString(page).contains("totals as a whole are far too large"));
  }

  @Test
  void aPairsClassesStayApartWithATableOfThemAndElseANoteSaysSo() throws IOException {
    write("traffic", "source,target,demand (Gbps),class", "A,C,2,voice", "A,C,6,web", "B,C,5,web");
    assertTrue(run("estimate", "--out", table).exits(0).err().contains("one without a class"));
    assertEquals("A_C,A,C,8,,,,Gbit/s", Files.readAllLines(table).get(1));

    write("classes", "class,protected", "voice,100%", "web,100%");
    assertFalse(run("estimate", "--out", table).exits(0).err().contains("one without a class"));
    assertEquals(
        List.of("A_C_voice,A,C,2,,,voice,Gbit/s", "A_C_web,A,C,6,,,web,Gbit/s"),
        Files.readAllLines(table).subList(1, 3));
  }

  @Test
  void badRequestsWriteNothing() throws IOException {
    Path prior = network.resolve("traffic.csv");
    String before = Files.readString(prior);
    run("estimate", "--out", prior).refuses("would overwrite the input");
    run("estimate", "--out", table, "--report", prior).refuses("would overwrite the input");
    run("estimate", "--out", table, "--report", table).refuses("two outputs");
    run("estimate", "--out", folder.resolve("estimate.xlsx")).refuses("end its name in .csv");
    assertEquals(before, Files.readString(prior));
    write("traffic", "source,target,demand (Gbps),period", "A,C,1,2027", "A,C,2,2028");
    run("estimate", "--out", table).refuses("2 matrices or periods", "--traffic");
    write("links", "source,target,capacity (Gbps),metric", "A,B,100,1", "B,C,100,1");
    run("estimate", "--out", table).refuses("nothing is measured");
    assertFalse(Files.exists(table));
  }

  @Test
  @Tag("slow")
  void aPlanningRoundIsEstimatedAndCheckedWithOneOptionsFile() throws IOException {
    network = CommandRun.ROOT.resolve("../shared/cases/workbooks/planning-round.xlsx");
    assumeTrue(Files.exists(network));
    Path options = Files.write(folder.resolve("round.txt"), List.of("--column Growth base=growth"));
    JsonNode estimated =
        run("estimate", "--options", options, "--out", table, "--json").exits(0).json();
    assertEquals(0, estimated.get("contradictions").size());
    JsonNode checked =
        run("check", "--options", options, "--traffic", table, "--routing", "ecmp", "--json")
            .json();
    assertEquals(estimated.get("loadError").asDouble(), checked.get("loadError").asDouble(), 1e-9);
    assertTrue(checked.get("loadError").asDouble() < 0.02);
  }
}
