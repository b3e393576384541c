package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.ExitGroup;
import org.metricut.model.Fibre;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;
import org.metricut.model.Scenario;

/** The tables of exits and fibres, and how they are written. */
class ExitsAndFibresTest {
  private static final String LINKS = "id,from,to,capacity,km~a,A,B,10,5~b,B,C,10,7";
  private static final String EXITS = " @exits:group,node,share~Net,B,3~Net,C,1";
  private static final String LISTED =
      "id,from,to,capacity,fibres~a,A,B,10,north~b,B,C,10,south way";

  @TempDir Path folder;

  @Test
  void readsExits() {
    assertEquals(
        List.of(
            ExitGroup.builder("Net").exit("B", 0.6, 1).exit("C", 0.4, 1).exit("A", 1, 2).build(),
            ExitGroup.builder("CDN").rule(ExitGroup.Rule.NEAREST).exit("A").exit("C").build()),
        new Tables(
                folder,
                LINKS
                    + " @Exits:Exit group,Site,Share,Priority,Rule~Net,B,60%,,~CDN,A,,,~net,c,40%,1,share~Net,A,,2,~CDN,C,-,,Nearest")
            .clean()
            .network()
            .exitGroups());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exits:group,node~Net,B~Net,X                     | line 3 | unknown node
          exits:group,node~Net,B~A,C                       | line 3 | name of a node
          exits:group,node,share~Net,B,1~Net,C,-1          | line 3 | is negative
          exits:group,node,share~Web,A,1~Net,B,0~Net,C,0   | line 3 | are all 0
          exits:group,node,rule~Net,B,share~Net,C,nearest  | line 3 | one rule
          exits:group,node,rule~Net,B,random               | line 2 | is no rule
          exits:group,node,priority~Net,B,1.5              | line 2 | is no priority
          exits:group,node~Net,B~Net,b                     | line 3 | on line 2 too
          exits:group,node~Net,B @traffic:from,to,demand~A,Nett,1 | line 2 | did you mean 'Net'
          """)
  void namesTheBadRow(String tables, String line, String fault) {
    assertRefused(new Tables(folder, LINKS + " @" + tables)::read, line, fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"from,to,demand~A,Net,8~net,A,4", ",A,Net~A,-,8~Net,4,-"})
  void trafficMayNameGroups(String traffic) {
    List<Demand> expected =
        List.of(Demand.of("A_Net", "A", "Net", 8), Demand.of("Net_A", "Net", "A", 4));
    Tables tables = new Tables(folder, LINKS + EXITS + " @Peak traffic:" + traffic);
    assertEquals(expected, tables.clean().network().demands());
    Path file = tables.scratch.file("other.csv", traffic.replace('~', '\n') + "\n");
    assertEquals(expected, tables.files().traffic(List.of(file)).read().traffic().get(0).demands());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Upstreams:Group,Site~Net,B~Net,C     | looks like a table of exits
          Peering:Site,Provider~B,Orbit~C,Nova | has the columns group, node
          exits:Site,Provider~B,Orbit          | has the columns group, node
          Spans:id,km~F1,3~F1,4                | looks like a table of fibres
          fibres:id,km~F1,3                    | no link lists one
          """)
  void warnsOfWhatHasNoEffect(String table, String warning) {
    ProblemData data = new Tables(folder, LINKS + " @" + table).read();
    assertEquals(List.of(), data.network().exitGroups());
    assertContains(Tables.warnings(data), warning);
  }

  @Test
  void groupsThatAreSpeltAlmostAlikeAreDoubted() {
    assertContains(
        Tables.warnings(
            new Tables(folder, LINKS + " @exits:group,node~Web cache,B~Webcache,C").read()),
        "spell them alike");
  }

  @Test
  void theTableOfFibresSaysWhatTheLinksList() {
    ProblemData data =
        new Tables(
                folder,
                LISTED
                    + " @Fibre spans:Span ID,Length (mi),Cuts per 100 km per year,MTTR (days)~north,10,0.5,2~south way,,n/a,90 min")
            .clean();
    assertEquals(
        List.of(
            Fibre.named("north").withLengthKm(16.09344).withCutsPer1000Km(5).withRepairHours(48),
            Fibre.named("south way").withRepairHours(1.5)),
        data.network().fibres());
    assertEquals(
        List.of("normal", "group:north", "group:south way"),
        data.toProblem().build().scenarios().stream().map(Scenario::name).toList());
  }

  @Test
  void anUnknownFibreIsRefusedUnlessItsTableIsAGuess() {
    Tables tables = new Tables(folder, LISTED + " @Spans:id,km~north,3");
    assertContains(Tables.warnings(tables.read()), "links.csv, line 3", "unknown fibre");
    assertEquals(2, tables.read().riskGroups().size());
    assertRefused(
        tables.files().sheet("Spans", "fibres")::read,
        "links.csv, line 3",
        "'south way' is an unknown fibre");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id~F1~F1|on line 2",
        "id,repair_hours~F1,-2|is negative",
        "name,km~F1,approx 40|line 2"
      })
  void aFaultyTableOfFibresIsRefusedOnlyIfItIsNeeded(String fibres, String fault) {
    Tables tables = new Tables(folder, LINKS + " @fibres:" + fibres);
    assertContains(Tables.warnings(tables.read()), fault, "not read");
    assertEquals("fibres", tables.read().unread().get(0).table());
    assertRefused(tables.files().sheet("fibres", "fibres")::read, fault);
    assertRefused(tables.files().fibres(folder.resolve("plan/fibres.csv"))::read, fault);
    assertRefused(new Tables(folder, "from,to,capacity,fibres~A,B,9,F1")::read, fault);
  }

  @Test
  void onlyTheColumnOfThatNameMustKeepToTheTable() {
    String rows = "~A,B,9,F1~B,C,9,F3 @fibres:id~F1~F2";
    assertRefused(new Tables(folder, "from,to,capacity,fibres" + rows)::read, "unknown fibre");
    assertContains(
        Tables.warnings(new Tables(folder, "from,to,capacity,Span" + rows).read()),
        "unknown fibre");
  }

  @Test
  void sheetsOfThatNameKeepTheirEarlierSenses() throws IOException {
    Tables tables = new Tables(folder, LINKS + " @fibres:name,link~F1,a~F1,b");
    assertEquals(
        List.of(new RiskGroup("F1", List.of("a", "b"))),
        tables.files().riskGroups(folder.resolve("plan/fibres.csv")).read().riskGroups());
    Path book =
        tables.scratch.workbook(
            "plan.xlsx", sheets -> Scratch.sheet(sheets, "Fibres", LINKS.replace('~', '\n')));
    assertEquals(2, NetworkFiles.read(book).links().size());
  }

  private ProblemData everything() {
    return new Tables(
            folder,
            "id,from,to,capacity,km,latency_ms,fibres,load,reverse_load,risk_groups~a,A,B,10,5,0.125,F2;F1,1.125,0,duct~b,B,C,10,7,,F2,,2,duct~c,A,C,10,9,1,,,,F1"
                + " @nodes:id,ingress,egress~A,1,0~B,,2.125~C,0,"
                + " @exits:group,node,share,priority,rule~Net,B,3,1,~Net,C,1,1,~CDN,C,1,1,nearest~CDN,B,1,1,~CDN,A,0.125,2,"
                + " @fibres:id,length_km,cuts_per_1000km,failures_per_year,repair_hours~F1,4,3,,10~F2,,,0.5,~F3,,,,"
                + " @classes:class,max_ms,failure_max_ms~gold,12,20"
                + " @traffic:from,to,demand,class,max_ms,failure_max_km~A,Net,8,gold,,~CDN,A,2,,3,~CDN,A,1,,,90")
        .clean();
  }

  @Test
  void tablesHoldAllOfIt() throws IOException {
    ProblemData data = everything();
    Path copy = folder.resolve("copy");
    assertEquals(List.of(), data.write(copy, NetworkFormat.TABLES));
    ProblemData again = ProblemFiles.of(copy).readAll().read();
    assertEquals(List.of(), again.warnings());
    assertEquals(data.network(), again.network());
    assertEquals(data.riskGroups(), again.riskGroups());
    assertEquals(
        "group,link\nduct,a\nduct,b\nF1,c\n", Files.readString(copy.resolve("risk_groups.csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,capacity,load,latency_ms~A,B,9,1,2                   | 1
          from,to,capacity,Fibre IDs~A,B,9,48~B,C,9,48                 | 3
          from,to,capacity~A,B,9 @exits:group,node~Net,B               | 3
          from,to,km~A,B,9 @traffic:from,to,demand,max_ms~A,B,1,2      | 3
          from,to,km~A,B,9 @classes:class,failure_max_km~gold,2        | 3
          """)
  void statesTheLowestVersion(String tables, int version) throws IOException {
    Network network = new Tables(folder, tables).read().network();
    Path copy = folder.resolve("copy");
    NetworkFiles.write(network, copy);
    assertContains(Files.readString(copy.resolve("metricut.csv")), "format_version," + version);
    assertEquals(network, NetworkFiles.read(copy));
  }

  @Test
  void aFibreThatWouldReadBackAsTwoIsRefused() {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .links(List.of(Link.builder("a", "A", "B").fibres(List.of("x, y")).build()))
            .build();
    assertRefused(() -> NetworkFiles.write(network, folder.resolve("copy")), "would not read back");
    assertFalse(Files.exists(folder.resolve("copy")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.txt", "copy.xml"})
  void sndlibGetsTheTrafficOfNormalOperation(String name) {
    Path copy = folder.resolve(name);
    assertContains(
        String.join("\n", everything().write(copy, NetworkFormat.forName(copy))),
        "no exits",
        "Fibres are left out",
        "latencies",
        "measured loads",
        "ingress",
        "max_ms");
    assertEquals(
        List.of("AB6.0", "AC2.0", "BA2.0", "BA1.0"),
        NetworkFiles.read(copy).demands().stream()
            .map(demand -> demand.source() + demand.target() + demand.value())
            .toList());
  }
}
