package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;

class RiskCommandTest {
  private static final List<Object> RATES = List.of("--cuts-per-1000km", 100, "--repair-hours", 12);

  @TempDir Path folder;
  private Triangle network;

  /** At those rates, AB and BC fail once a year, and CA one and a half times. */
  @BeforeEach
  void writeRing() throws IOException {
    network = Triangle.in(folder, 10).demands("A,C,8");
  }

  private CommandRun risk(Object... more) {
    return network.run("risk", Stream.concat(RATES.stream(), Stream.of(more)).toArray());
  }

  private static double down(double failures, double hours) {
    return failures * hours / (8760 + failures * hours);
  }

  @Test
  void givesTheHoursAndTheirCauses() throws IOException {
    Path table = folder.resolve("risks.csv");
    Path book = folder.resolve("risks.xlsx");
    JsonNode json =
        risk("--failure-utilization", 0.9, "--json", "--strict", "--csv", table, "--workbook", book)
            .exits(0)
            .json();
    double up = 1 - down(1, 12);
    double hours = 8760 * down(1.5, 12) * (1 - up * up);
    assertEquals(hours, json.get("hoursPerYear").asDouble(), 1e-12);
    assertEquals(hours, json.get("hoursPerYearUpperBound").asDouble(), 1e-12);
    assertEquals(1 - hours / 8760, json.get("availability").asDouble(), 1e-15);
    assertEquals("[\"link:AB\",\"link:CA\"]", json.at("/risks/0/failed").toString());
    assertEquals("0", json.at("/risks/0/headroom").asText());
    assertEquals(1.5, json.at("/rates/2/failuresPerYear").asDouble());
    assertTrue(Files.readAllLines(table).get(1).contains(",link:AB; link:CA,0.0245"));
    try (ZipFile zip = new ZipFile(book.toFile())) {
      byte[] texts = zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")).readAllBytes();
      assertTrue(new String(texts, StandardCharsets.UTF_8).contains("link:AB + link:CA"));
    }
    risk()
        .exits(0)
        .prints(
            "The traffic does not fit for 0.0491 hours a year.",
            "at least 99.99943% of the time",
            "link:CA, which is down in 100% of the hours",
            "so never fail: all nodes.",
            "100 cuts a year for each 1,000 km and 12 hours for a repair");
  }

  @Test
  void theTablesPrevailAndALinkFailsWithItsFibres() throws IOException {
    network
        .table(
            "links",
            "id,source,target,capacity,length_km,fibres,failures_per_year,repair_hours",
            "AB,A,B,10,10,F1,,",
            "BC,B,C,10,10,F2; F3,,",
            "CA,C,A,10,15,F1,4,2")
        .table(
            "fibres", "id,length_km,cuts_per_1000km,repair_hours", "F1,20,,", "F2,10,50,6", "F3,,,")
        .table("nodes", "id,failures_per_year", "A,", "B,3", "C,")
        .table("risk_groups", "group,link", "duct,AB", "duct,BC");
    JsonNode json = risk("--json").exits(0).json();
    assertEquals(
        List.of("group:F1", "group:F2", "link:CA", "node:B"),
        json.get("rates").findValuesAsText("name"));
    double around = (1 - down(0.5, 6)) * (1 - down(3, 12));
    double fits = (1 - down(2, 12)) * (1 - down(4, 2) * (1 - around));
    assertEquals(8760 * (1 - fits), json.get("hoursPerYear").asDouble(), 1e-9);
    risk()
        .exits(0)
        .prints(
            "never fail: 1 fibre (F3); 2 nodes (A, C); 1 risk group (duct).",
            "Warning: no failure rate is known for group:F3",
            "at a failed node is dropped");
    assertEquals(2, risk("--strict").code());
    network.run("info").exits(0).prints("on 1 link and 1 node");
  }

  @Test
  void eachPeriodHasItsAnswerFromAnOptionsFile() throws IOException {
    Path options =
        Files.writeString(
            folder.resolve("risk.options"),
            "--cuts-per-1000km 100\n--repair-hours 12\n--accuracy 0.1%\n--periods 2\n--period-growth 20%\n--first-period 2027\n");
    JsonNode json = network.run("risk", "--options", options, "--json").exits(0).json();
    assertEquals(List.of("2027", "2028"), json.get("periods").findValuesAsText("name"));
    assertTrue(json.at("/periods/0/hoursPerYear").asDouble() < 0.05);
    // 11.52 needs both ways round the ring.
    double up = 1 - down(1, 12);
    assertEquals(
        8760 * (1 - up * up * (1 - down(1.5, 12))), json.get("hoursPerYear").asDouble(), 1e-9);
    assertEquals(10 / 11.52, json.at("/risks/0/headroom").asDouble(), 0.01);
    network
        .run("risk", "--options", options)
        .prints("In period 2028, the worst, the traffic does not fit for 41.9 hours");
  }

  @Test
  void refusesWhatItCannotAnswer() throws IOException {
    network.run("risk").refuses("no failure rates", "--cuts-per-1000km");
    network
        .run("risk", "--cuts-per-1000km", 3)
        .refuses("no repair time", "link:AB", "--repair-hours");
    network.run("risk", "--cuts-per-1000km", -3).refuses("cuts", "-3");
    risk("--accuracy", 5).refuses("accuracy", "5");
    risk("--protection", "shared").refuses("shared protection", "--protection reroute");
    risk("--protection", "dedicated").refuses("dedicated protection");
    network.table("traffic", "source,target,demand,protected", "A,C,8,150%");
    assertEquals(2, risk().code());
    network.demands("A,C,8").table("links", "id,source,target,capacity", "CA,C,A,10");
    risk().refuses("no failure rates", "no length");
    network.table("nodes", "id,longitude,latitude", "A,0,0", "C,0,1");
    risk().exits(0).prints("11.1 failures a year in all; the length of 1 link is the great circle");
  }
}
