package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;
import static org.metricut.io.Scratch.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.TrafficClass;

/** Member speeds, transit, slots, and the tables of classes, cards and ports. */
class RuleTablesTest {
  private static final String LINKS = "from,to,capacity,km~A,B,100,50~B,C,100,60";
  private static final String MIXED =
      " @traffic:from,to,demand,class~A,C,1,gold~A,C,2,Bulk~A,C,4,gold~A,B,8,gold~B,C,16,";

  @TempDir Path folder;

  private Tables tables(String more) {
    return new Tables(folder, LINKS + " @" + more);
  }

  private static String demands(ProblemData data) {
    return data.network().demands().stream()
        .map(d -> d.id() + "=" + (int) d.value() + d.trafficClass().map(c -> ":" + c).orElse(""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity,member_speed~A,B,300,100                  | 100
          members,member_speed~A,B,3,10                      | 10
          Capacity (Gbps),member_speed (Mbps)~A,B,30,10000   | 10
          Capacity (Gbps),Port speed~A,B,400,100G            | 100
          capacity,member_speed,unit~A,B,1,1,Gbps~B,C,4000,2000,Mbps | 2
          capacity,speed,unit~A,B,1,1,Gbps~B,C,4000,2000,Mbps | 0
          speed~A,B,3 x 100G                                 | 100
          capacity~A,B,4x100GE                               | 100
          capacity~A,B,1x100G                                | 100
          capacity~A,B,100x4                                 | 0
          LAG capacity,members~A,B,0.3,3                     | 0.1
          capacity,members~A,B,100,1                         | 100
          capacity,members~A,B,300,3                         | 0
          capacity~A,B,300                                   | 0
          capacity,member_speed,status~A,B,300,100,candidate | 0
          """)
  void memberSpeedIsTakenOnlyWhereItIsClear(String table, double speed) {
    List<Link> links = new Tables(folder, "from,to," + table).read().network().links();
    assertEquals(speed, links.get(links.size() - 1).memberSpeed().orElse(0));
  }

  @Test
  void pairingKeepsEveryRule() {
    Network network =
        new Tables(
                folder,
                "from,to,capacity,member_speed~A,B,20,~B,A,20,10 @nodes:id,transit,slots~A,no,2"
                    + " @classes:class,growth~gold,5% @traffic:from,to,demand,class,max_km~A,B,1,gold,9")
            .files()
            .pairLinks()
            .read()
            .network();
    assertEquals(10, network.links().get(0).memberSpeed().orElseThrow());
    assertEquals(Set.of("A"), network.withoutTransit());
    assertEquals(Map.of("A", 2), network.equipment().slots());
    assertEquals(
        List.of(Demand.builder("A_B_gold", "A", "B", 1).trafficClass("gold").maxKm(9).build()),
        network.demands());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,transit,slots~A,yes,~B,no,0~C,,3~Total,,3",
        "Site;Transit allowed;Free slots~A;TRUE;unlimited~B;FALSE;0~C;TRUE;3,0",
        "id,transit,slots~A,1.0,-~B,0.0,0.0~C,,3.0"
      })
  void nodesNeedNoCoordinates(String table) {
    Network network = tables("nodes:" + table).clean().network();
    assertEquals(Set.of("B"), network.withoutTransit());
    assertEquals(Map.of("B", 0, "C", 3), network.equipment().slots());
  }

  @Test
  void withoutATableClassesAreLabelsAndPairsAddUp() {
    assertEquals("A_C=7 A_B=8:gold B_C=16", demands(new Tables(folder, LINKS + MIXED).clean()));
  }

  @Test
  void withATableTheyStayApart() {
    assertEquals(
        "A_C_gold=5:gold A_C_bulk=2:bulk A_B_gold=8:gold B_C=16",
        demands(tables("classes:class~gold~bulk" + MIXED).clean()));
  }

  @Test
  void limitsOnLengthKeepDemandsApartInAnyUnit() {
    List<Demand> demands =
        tables("traffic:from,to,demand,Max path length (km)~A,C,1,100 mi~A,C,2,~A,C,4,none")
            .clean()
            .network()
            .demands();
    assertEquals(
        List.of(
            Demand.builder("A_C", "A", "C", 1).maxKm(160.9344).build(),
            Demand.of("A_C_2", "A", "C", 6)),
        demands);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class,growth,protected,max_km~gold,12.5%,60%,800",
        "class,growth,protected,max_km~gold,0.125,0.6,800 km",
        "Class;Growth;Protected;Max km~gold;12,5 %;0,6;800",
        "Traffic class,Annual growth (%),Protected share %,Max length (m)~gold,12.5,60,800000",
        "class,growth,protected,max_km~,%,%,km~gold,12.5,60,800"
      })
  void percentagesAreReadInEachForm(String table) {
    assertEquals(
        List.of(
            TrafficClass.named("gold").withGrowth(0.125).withProtectedShare(0.6).withMaxKm(800)),
        tables("classes:" + table).clean().network().classes());
  }

  @Test
  void aWorkbookSaysWhichNumbersArePercentages() throws IOException {
    Path book =
        new Scratch(folder)
            .workbook(
                "plan.xlsx",
                content -> {
                  sheet(content, "Links", LINKS.replace('~', '\n'));
                  Worksheet classes =
                      sheet(
                          content,
                          "Traffic classes",
                          "class,growth,protected (%)\na,1.5,0.6\nb,0.5,60");
                  classes.style(1, 1).format("0%").set();
                  classes.style(1, 2).format("0.0%").set();
                  classes.style(2, 1).format("0.0\\%").set();
                  sheet(content, "Line cards", "speed,ports,cost\n100,8,5");
                  sheet(content, "Free ports", "node,speed,free\nB,100,2");
                });
    Network network = NetworkFiles.read(book);
    assertEquals(List.of(), network.warnings());
    assertEquals(
        List.of(
            TrafficClass.named("a").withGrowth(1.5).withProtectedShare(0.6),
            TrafficClass.named("b").withGrowth(0.005).withProtectedShare(0.6)),
        network.classes());
    assertEquals(
        Equipment.builder().card(new LineCard("8x100", 100, 8, 5)).freePorts("B", 100, 2).build(),
        network.equipment());
  }

  @Test
  void cardsAndPortsComeInTheProblemsUnits() {
    Network network =
        new Tables(
                folder,
                "from,to,Capacity (Gbps)~A,B,100 @modules:capacity,Cost (kEUR)~100G,2"
                    + " @cards:name,speed,ports,cost~,0.1T,8,3 kEUR~8x100,100G,8,500 EUR~Total,,16,"
                    + " @ports:Site,Speed (Mbps),Spare ports~a,100000,3~Total,100000,3")
            .clean()
            .network();
    assertEquals(2000, network.links().get(0).modules().get(0).cost());
    assertEquals(
        Equipment.builder()
            .card(new LineCard("8x100_2", 100, 8, 3000))
            .card(new LineCard("8x100", 100, 8, 500))
            .freePorts("A", 100, 3)
            .build(),
        network.equipment());
  }

  @Test
  void namedTablesGoWithAnyFormat() {
    Scratch scratch = new Scratch(folder);
    ProblemData data =
        ProblemFiles.of(Scratch.ROOT.resolve("instances/square.txt"))
            .nodes(scratch.file("n.csv", "id,transit\nB,no\n"))
            .classes(scratch.file("k.csv", "class,protected\ngold,no\n"))
            .cards(scratch.file("c.csv", "speed,ports,Preis\n10,2,7\n"))
            .column("Preis", "cost")
            .ports(scratch.file("p.csv", "node,speed,free\nA,10,1\n"))
            .read();
    assertEquals(Set.of("B"), data.network().withoutTransit());
    assertEquals(
        List.of(TrafficClass.named("gold").withProtectedShare(0)), data.network().classes());
    assertEquals(
        Equipment.builder().card(new LineCard("2x10", 10, 2, 7)).freePorts("A", 10, 1).build(),
        data.network().equipment());
    assertEquals(5, data.files().size());
    assertContains(Tables.warnings(data), "no demand names one");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          classes:class~gold @traffic:from,to,demand,class~A,B,1,gold~A,C,0,glod | traffic.csv, line 3 | did you mean 'gold'
          classes:class,growth~gold,25              | classes.csv, line 2 | could be 25% or 2500%
          classes:class,growth~gold,1.25            | classes.csv, line 2 | percent sign
          classes:class,growth~gold,-100%           | classes.csv, line 2 | above -100%
          classes:class,growth~gold,fast            | classes.csv, line 2 | no percentage
          classes:class,protected~gold,101%         | classes.csv, line 2 | 0 to 100%
          classes:class,protected~gold,-0.1         | classes.csv, line 2 | 0 to 100%
          classes:class,protected~gold,60           | classes.csv, line 2 | could be 60%
          classes:class,protected~gold,-            | classes.csv, line 2 | none or all
          classes:class,growth,protected~a,1%,~b,0,5%, | classes.csv, line 3 | longer than the header
          classes:class,max_km~gold,0               | classes.csv, line 2 | above 0
          classes:class,growth~gold,1%~Gold,2%      | classes.csv, line 3 | line 2
          traffic:from,to,demand,Max distance~A,B,1,50~A,C,1,5OO | traffic.csv, line 3 | longest path
          cards:speed,ports,cost~10,2.5,1           | cards.csv, line 2   | whole number from 1
          cards:speed,ports,cost~10,0,1             | cards.csv, line 2   | whole number from 1
          cards:speed,ports,cost~8x100G,8,1         | cards.csv, line 2   | one port
          cards:speed,ports,cost~10,2,              | cards.csv, line 2   | no price
          cards:name,speed,ports,cost~x,10,2,1~x,40,2,1 | cards.csv, line 3 | line 2
          ports:node,speed,free~Z,10,1              | ports.csv, line 2   | unknown node
          ports:node,speed,free~A,10,0.5            | ports.csv, line 2   | whole number from 0
          ports:node,speed,free~A,10,-1             | ports.csv, line 2   | negative
          ports:node,speed,free~A,10,               | ports.csv, line 2   | whole number from 0
          ports:node,speed,free,slot~A,10,1,1~A,10,1,2 | ports.csv, line 3 | sheet("ports", "ignore")
          nodes:id,slots~A,1.5                      | nodes.csv, line 2   | whole number from 0
          nodes:id,transit~A,yes~B,maybe            | nodes.csv, line 3   | neither yes nor no
          nodes:id,transit~A,yes~A,no               | nodes.csv, line 3   | line 2
          """)
  void badCellsAreRefusedWithTheirLine(String tables, String place, String cause) {
    assertRefused(() -> tables(tables).read(), place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          classes:class,growth~gold,1                   | read as 100%
          classes:class,protected (%)~gold,0.6          | may stand for 60%
          classes:class,growth,Latency (ms)~gold,1%,20  | may hold a rule
          cards:speed,ports,cost,Site~10,2,1,A          | names nodes
          cards:speed,ports,cost,slots~10,2,1,2         | prices or limits
          ports:node,speed,free,reserved~A,10,4,2       | how many ports are free
          nodes:id,transit~A,x~B,                       | empty cell is read as yes
          nodes:id,No transit~A,x~B,                    | where traffic can pass
          nodes:id,Total slots~A,8                      | limit the cards
          traffic:,A,B,period~A,,1,FY27~B,1,,FY27       | a matrix cannot have it
          nodes:id~A~B @rules:site,transit~A,no~B,no    | looks like a table of nodes
          Growth 2027:class,growth~gold,5%              | sheet("Growth 2027", "classes")
          Site ports:site,speed,free~A,10,1~B,10,1      | sheet("Site ports", "ports")
          """)
  void whatMayMatterGivesAWarning(String tables, String warning) {
    assertContains(Tables.warnings(tables(tables).read()), warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports:node,port,speed,status~A,ge-0/0/1,10,up   | sheet("ports", "ignore")
          ports:node,port,speed,free~A,ge-0/0/1,10,yes    | sheet("ports", "ignore")
          cards:name,speed,cost~10G,10,5                  | sheet("cards", "ignore")
          cards:                                          | the file is empty
          classes:class,dscp~gold,46                      | sheet("classes", "ignore")
          nodes:id,transit~A,Cogent~B,Lumen~C,no          | column("transit", "ignore")
          nodes:id,transit~A,0~B,40                       | column("transit", "ignore")
          nodes:id,slots~A,1-4~B,1-8                      | column("slots", "ignore")
          """)
  void namesakesChangeNothingAndAreNamed(String namesake, String remedy) {
    Network plain = new Tables(folder.resolve("plain"), LINKS + MIXED).clean().network();
    ProblemData data = tables(namesake + MIXED).read();
    assertEquals(plain, data.network());
    assertContains(Tables.warnings(data), remedy);
  }

  @Test
  void aCatalogueNamedCardsIsStillTheModules() {
    Tables tables = tables("cards:name,speed,ports,cost~10G,10,1,5");
    Network network = tables.files().modules(folder.resolve("plan/cards.csv")).read().network();
    assertEquals(Equipment.NONE, network.equipment());
    assertEquals(1, network.links().get(0).modules().size());
  }

  @Test
  void coordinatesInPlaceOfRulesGiveAWarning() {
    Tables tables = tables("nodes:id,transit~B,no");
    Path places = tables.scratch.file("places.csv", "id,lon,lat\nA,1,2\n");
    assertContains(
        Tables.warnings(tables.files().nodes(places).read()), "transit and slots are not read");
  }

  @Test
  void aGraphsRulesForNodesAreNotPassedOverInSilence() {
    Network network =
        new Scratch(folder)
            .network(
                "g.gml",
                "graph [ node [ id 1 transit 0 ] node [ id 2 ] edge [ source 1 target 2 ] ]\n");
    assertContains(
        String.join("\n", network.warnings()), "'transit' is not read", "ProblemFiles.nodes");
  }

  @Test
  void everyRuleSurvivesTablesAndIsALossInSndlib() throws IOException {
    ProblemData data =
        new Tables(
                folder,
                "from,to,capacity,member_speed,km~A,B,20,10,5~B,C,0,,6 @nodes:id,transit,slots~A,,1~B,no,~C,,"
                    + " @classes:class,growth,protected,max_km~göld,-2.345%,0.07,80~bulk,,,"
                    + " @cards:speed,ports,cost~2.5,4,1.234 @ports:node,speed,free~C,2.5,0~C,10,7"
                    + " @traffic:from,to,demand,class,max_km~A,C,1,göld,~A,C,2,bulk,70~A,C,3,,")
            .clean();
    Path copy = folder.resolve("copy");
    assertEquals(List.of(), data.write(copy, NetworkFormat.TABLES));
    Network back = NetworkFiles.read(copy);
    assertEquals(data.network(), back);
    assertEquals(List.of(), back.warnings());
    assertContains(Files.readString(copy.resolve("metricut.csv")), "format_version,2");
    assertContains(
        String.join("\n", data.write(folder.resolve("copy.txt"), NetworkFormat.NATIVE)),
        "member speeds of links are left out: A_B",
        "like any other: B",
        "slots of nodes are left out: A",
        "free ports of nodes are left out: C",
        "cards are left out: 4x2.5",
        "classes are left out: göld, bulk",
        "max_km of demands is left out: A_C_bulk");
    Network plain = new Tables(folder.resolve("plain"), LINKS).clean().network();
    assertRefused(() -> NetworkFiles.write(plain, copy), "cards.csv", "would be read along");
  }

  @Test
  void theFirstVersionIsWrittenWhereItSuffices() throws IOException {
    Tables tables =
        new Tables(
            folder,
            "from,to,capacity,member_speed~A,B,20,10 @traffic:from,to,demand,class~A,B,1,x");
    tables.scratch.file("copy/ports.csv", "router,interface\nA,ge-0/0/1\n");
    tables.clean().write(folder.resolve("copy"), NetworkFormat.TABLES);
    assertContains(Files.readString(folder.resolve("copy/metricut.csv")), "format_version,1");
    assertEquals(tables.clean().network(), NetworkFiles.read(folder.resolve("copy")));
  }
}
