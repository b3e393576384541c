package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficMatrix;

/** Tables as operators keep them. */
class InventoryTest {
  private static final String RING = "id,from,to,capacity~AB,A,B,5~BC,B,C,5~CA,C,A,5";

  @TempDir Path folder;

  private Tables tables(String text) {
    return new Tables(folder, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LAG capacity (Gbps) | 300
          Total bandwidth | 300
          installedBW | 300
          Gbit/s | 300
          Members,Speed | 3,100
          No. of ports,Port speed | 3,100G
          Qty,Line rate (Gbps) | 3,100
          Wavelengths,Gbps per wavelength | 3,100
          # links,Member (Gbps),Capacity (Gbps) | 3,100,300
          members,member_speed,capacity | 3,100,
          Members,Total capacity | 3,300
          capacity | 3x100G
          speed | 300
          Capacity,Comment,IGP metric,Latency (ms),Year,VLAN,Vendor | 300,about 5,10,4.2,2019,77,Acme
          Capacity (Gbps),Peak load (Gbps),Utilization % | 300,120,40
          Capacity,Port speed | 300,100G
          Capacity,Link type | 300,100GE
          Capacity,Encryption,MACsec,BFD | 300,disabled,inactive,disabled
          Capacity,State,Duct owner,Cost centre,Install date | 300,OK,BT,4711,2019-05-01
          """)
  void findsTheCapacity(String header, String cells) {
    Link link = tables("A-End,Z-End," + header + "~A,B," + cells).clean().network().links().get(0);
    assertEquals(300, link.installedCapacity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,Debit~A,B,300 | column("Debit", "capacity")
          from,to,Used capacity~A,B,300 | no capacity was found
          from,to,Type~A,B,STM-16 | may be the capacity
          from,to,Notes~A,B,10G | holds rates
          from,to,speed,Anzahl~A,B,100,3 | column("Anzahl", "members")
          from,to,speed,Gesamt~A,B,100,300 | only a speed was found
          from,to,capacity,members~A,B,100,3 | column("capacity", "member_speed")
          from,to,capacity,members,speed~A,B,200,3,100 | is not the capacity
          from,to,members,speed~A,B,,100~B,C,2,100 | members is empty
          from,to,members~A,B,3 | without a speed
          from,to,capacity,Capacity 2028~A,B,100,400 | may be the capacity too
          from,to,capacity,Civil works (EUR)~A,B,0,6000 | holds costs
          from,to,capacity,Tiefbau~A,B,0,6000 | no setup cost was found
          from,to,capacity,cost~A,B,5,6 | holds costs
          from,to,capacity,status~A,B,5,Under repair | 'Under repair' is not understood
          from,to,capacity,status~A,B,5,Active (until May) | is not understood
          from,to,capacity,status~A,B,,Active | in service have no capacity
          from,to,capacity,Phase~A,B,5,Stage 1~B,C,5,Planned | not in service
          from,to,capacity,Active~A,B,5,yes~B,C,5,no | taken as retired: B_C
          from,to,capacity,Direction~A,B,5,one-way | how or whether
          from,to,capacity,frozn~A,B,5,x | column("frozn", "frozen")
          from,to,capacity,Cable~A,B,5,North~B,C,5,North | fail together
          from,to,Members,Speed~A,B,et-0/0/1;et-0/0/2,100 | Write numbers in a column members
          from,to,Speed~A,B,STM-64 | Write numbers such as 10G
          from,to,capacity,Estado~A,B,5,activo~B,C,5,baja | 'baja' is not understood
          from,to,LAG capacity~A,B,5~B,C,TBD | line 3, column 3 (LAG capacity): 'TBD' is no number
          from,to,Build cost~A,B,5~B,C,n/a | 'n/a' is no number
          from,to,Route km~A,B,150~A,B,TBD @nodes:id,lon,lat~A,1,1~B,2,2 @modules:capacity,cost,cost_per_km~1,1,1 | 'TBD' is no number
          from,to,capacity~A,B,5~# Planned links~B,C,5 | '# Planned links' on line 3
          from,to,capacity~A,B,5~# North~from,to,capacity~B,C,5 | may start another table
          from,to~A,B @traffic:# 2025~from,to,demand~A,B,1~# 2026~A,B,2 | '# 2026' on line 4
          from,to~A,B @traffic:from,to,demand~A,B,1~~from,to,demand~A,B,2 | the repeated header on line 4
          from,to~A,B @traffic:,A,B~A,,1~B,1,~# 2026~,A,B~A,,2~B,2, | may start another table
          from,to,capacity,SRLG~A,B,5,North/South | If it lists several
          from,to,capacity,SRLG~A,B,5,Duct 1~B,C,5,duct1 | different groups
          Circuit,from,to~c,A,B~c,B,C | the same 'Circuit'
          A,B,5~from,to,capacity~B,C,5 | looks like rows of the table
          from,to,capacity,Strecke~A,B,5,310 @nodes:id,lon,lat~A,1,1~B,2,2 @modules:capacity,cost,cost_per_km~1,1,1 | column("Strecke", "length_km")
          from,to,length~A,B,150000 @nodes:id,lon,lat~A,1,1~B,2,2 @modules:capacity,cost,cost_per_km~1,1,1 | in metres
          from,to~A,B @modules:capacity,cost,Optics~1,1,900 | prices or limits
          from,to~A,B @traffic:from,to,traffic~A,B,~B,A,1 | line 2: the amount is empty
          from,to~A,B @traffic:from,to,traffic,Year~A,B,1,2027~A,B,2,2028 | column("Year", "period")
          from,to~A,B @traffic:from,to,traffic,Reverse traffic~A,B,1,2 | may hold traffic too
          from,to~A,B @traffic:from,to,traffic,status~A,B,1,active~B,A,1,cancelled | not in service
          from,to~A,B~B,C @traffic:,A,B,C~A,,1,2 | no row for B, C
          from,to~A,B @Bedarf:from,to,demand~A,B,1 | sheet("Bedarf", "traffic")
          from,to~A,B @Verkehr:Region,Kunden,Menge~Nord,7,1 | may hold the traffic
          from,to~A,B @traffic:from,to,demand~A,B,1 @traffic 2028:from,to,demand~A,B,2 | to read it instead
          from,to~A,B @t 2027 traffic:from,to,demand~A,B,1 @t 2028 traffic:from,to,demand~A,B,2 | t 2028 traffic.csv is not read
          from,to~A,B @New routes:from,to,km~B,C,5 | looks like a table of links
          from,to~A,B @old traffic:from,to,demand~A,B,1 | Confirm it
          id,from,to~ab,A,B~bc,B,C @Trassen:Trasse,Strecken~Nord,ab~Süd,bc | may hold the risk groups
          """)
  void warns(String text, String warning) {
    assertContains(Tables.warnings(tables(text).read()), warning);
  }

  @Test
  void namesEveryUnreadColumn() {
    String names = "c1,c2,c3,c4,c5,c6,c7,c8,c9,c10";
    Tables tables = tables("from,to,capacity," + names + "~A,B,5" + ",x".repeat(10));
    tables.clean();
    Stream.of(names.split(",")).forEach(name -> tables.scratch.assertNoted("'" + name + "'"));
  }

  @Test
  void aLastLineWithoutItsEndIsADoubt() {
    Scratch scratch = new Scratch(folder);
    assertContains(
        scratch.network("l.csv", "from,to,capacity\nA,B,12").warnings().get(0),
        "line 2",
        "cut short");
    assertEquals(List.of(), scratch.network("l.csv", "from,to,capacity\nA,B,12\n").warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "Status,In service,Planned,Decommissioned", "Lifecycle state,LIVE,proposed,ceased",
    "Zustand,active,candidate,retired", "Oper. status,-,Future,out-of-service"
  })
  void readsAStatus(String header, String live, String planned, String gone) {
    Problem problem =
        tables(
                "from,to,capacity,%s~A,B,5,%s~B,C,5,%s~C,A,5,%s @modules:capacity,cost~1,1"
                    .formatted(header, live, planned, gone))
            .clean()
            .toProblem()
            .build();
    List<Link> links = problem.network().links();
    assertEquals(List.of(5.0, 0.0, 0.0), links.stream().map(Link::installedCapacity).toList());
    assertEquals(
        List.of(1, 1, 0), links.stream().map(link -> problem.modulesOnSale(link).size()).toList());
  }

  @Test
  void readsTicksUnderAStatus() {
    List<Link> links = tables("from,to,capacity,Retired~A,B,5,~B,C,5,x").clean().network().links();
    assertEquals(List.of(5.0, 0.0), links.stream().map(Link::installedCapacity).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,from,to,SRLG~AB,A,B,d1~BC,B,C,d1;d2~CA,C,A,d2",
        "id,from,to,Shared risk groups~AB,A,B,d1~BC,B,C,\"d1, d2\"~CA,C,A,d2",
        "id,from,to,Duct IDs~AB,A,B,d1~BC,B,C,d1 d2~CA,C,A,d2~X,A,C,none",
        "id,from,to,risk_groups~AB,A,B,['d1']~BC,B,C,\"['d1', 'd2']\"~CA,C,A,['d2']~X,A,C,[]",
        "id,from,to,srlg~AB,A,B,d1~BC,B,C,~CA,C,A,d2 @srlg:group,link~d1,BC~d2,BC",
        "id,from,to,SRLG1,SRLG2~AB,A,B,d1,~BC,B,C,d1,d2~CA,C,A,,d2",
        "id,from,to,Duct,Duct 2~AB,A,B,d1,~BC,B,C,d1,d2~CA,C,A,d2,",
        RING + " @srlg:group,link1,link2,link3~d1,AB,BC,~d2,BC,,CA",
        RING + " @Ducts:Duct,Circuits~d1,\"AB, BC\"~d2,BC;CA",
        RING + " @SRLG list:SRLG ID,Affected links~d1,AB BC~d2,bc + ca",
        RING + " @risks:name,Strecken~d1,AB/BC~d2,BC|CA"
      })
  void readsListsOfRisks(String text) {
    Map<String, Set<String>> groups =
        tables(text).clean().riskGroups().stream()
            .collect(Collectors.toMap(RiskGroup::name, group -> Set.copyOf(group.links())));
    assertEquals(Map.of("d1", Set.of("AB", "BC"), "d2", Set.of("BC", "CA")), groups);
  }

  @Test
  void aNameWithSpacesIsOneGroup() {
    List<RiskGroup> groups =
        tables("from,to,SRLG~A,B,A3 Spessart~B,C,Duct 1~C,A,Duct 2").clean().riskGroups();
    assertEquals(
        List.of("A3 Spessart", "Duct 1", "Duct 2"), groups.stream().map(RiskGroup::name).toList());
  }

  @Test
  void findsSheetsByTheirWords() throws IOException {
    Scratch scratch = new Scratch(folder);
    Path book =
        scratch.workbook(
            "plan.xlsx",
            content -> {
              Scratch.sheet(content, "Read me", "Plan for 2027\nVersion,3");
              Scratch.sheet(
                  content,
                  "POP list",
                  "Site name,Site code,GPS lat,GPS lon\nAachen,A,50,6\nBonn,B,51,7");
              Scratch.sheet(content, "Backbone circuits", "Ckt ref,Site A,Site Z,BW\nc1,A,B,10");
              Scratch.sheet(content, "Link prices", "Product,Port speed,List price\nLR,10,7");
              Scratch.sheet(content, "TM FY27", ",A,B\nA,,4\nB,5,");
            });
    ProblemData data = scratch.files(book).read();
    assertEquals(List.of(), data.warnings());
    assertEquals(List.of(Node.at("A", 6, 50), Node.at("B", 7, 51)), data.network().nodes());
    assertEquals(
        List.of(
            Link.builder("c1", "A", "B")
                .installedCapacity(10)
                .modules(List.of(new CapacityModule(10, 7, "LR")))
                .build()),
        data.network().links());
    assertEquals(2, data.network().demands().size());
    scratch.assertNoted("not read: 'Read me'");
  }

  @Test
  void optionsSettleTheRest() {
    Tables tables =
        tables(
            "von,nach,Debit,Jahr~A,B,300,7 @Tag:von,nach,Menge~A,B,1 @Nacht:von,nach,Menge~A,B,2 @Alt:a,b,c~1,2,3");
    assertRefused(
        tables::read, "column(\"von\", \"source\") and ProblemFiles.column(\"nach\", \"target\")");
    ProblemFiles files =
        tables
            .files()
            .column("VON", "source")
            .column("nach", "to")
            .sheet("Tag", "traffic")
            .sheet("Nacht.csv", "traffic");
    assertRefused(files::read, "column(\"Menge\", \"demand\")");
    ProblemData data =
        files
            .column("Menge", "demand")
            .column("Debit", "capacity")
            .column("Jahr", "links.ignore")
            .sheet("alt", "ignore")
            .read();
    assertEquals(List.of(), data.warnings());
    assertEquals(300, data.network().links().get(0).installedCapacity());
    assertEquals(
        List.of("Nacht", "Tag"), data.traffic().stream().map(TrafficMatrix::name).toList());
  }

  @Test
  void anOptionThatAppliesToNothingIsRefused() {
    ProblemFiles files = tables("from,to,Debit~A,B,300").files();
    assertRefused(files.column("Debet", "capacity")::read, "did you mean 'Debit'?");
    assertRefused(files.column("Debit", "size")::read, "cannot be size", "capacity");
    assertRefused(files.sheet("Links 2", "links")::read, "no sheet that is read is named");
    assertRefused(files.sheet("links", "roads")::read, "cannot be roads", "traffic");
    assertRefused(() -> files.column("Debit", "capacity").column("Debit", "ignore"), "keep one");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lon,lat~A,1,1~~from,to,capacity~A,B,5",
        "from,to,capacity~A,B,5~B,C,5~~from,to,demand~A,C,1",
        "from,to,capacity~A,B,5~B,C,5~TRAFFIC~from,to,demand~A,C,1",
        "from,to~A,B~B,C~~source,target~A,C",
        "from,to~A,B~B,C~from,to,demand~A,C,1"
      })
  void refusesSeveralTablesInOneFile(String text) {
    assertRefused(tables(text)::read, "several tables");
  }

  @Test
  void readsTablesPartedBySpaces() {
    Link link =
        tables("Core links~~  source   target  capacity (Gbps) km~ \"New York\"  Boston 1,5  -~")
            .clean()
            .network()
            .links()
            .get(0);
    assertEquals(
        Link.builder("New York_Boston", "New York", "Boston").installedCapacity(1.5).build(), link);
    assertRefused(
        tables("source target capacity~A B 5~New York Boston 5")::read, "line 3", "quote those");
    assertRefused(tables("source target km capacity~A B 5")::read, "write - for an empty one");
  }

  @Test
  void readsAHeaderThatIsWrittenAsARemark() {
    for (String text :
        List.of("# source target capacity~A B 5", "# from here to~source target capacity~A B 5")) {
      assertEquals(
          List.of(Link.builder("A_B", "A", "B").installedCapacity(5).build()),
          tables(text).clean().network().links());
    }
  }

  @Test
  void aLengthThatIsNoNumberIsUnknown() {
    List<Link> links = tables("from,to,Route km~A,B,12~B,C,TBD~C,A,14").clean().network().links();
    assertEquals(
        List.of(12.0, -1.0, 14.0), links.stream().map(link -> link.lengthKm().orElse(-1)).toList());
  }

  @Test
  void candidatesDoNotHideTwins() {
    Tables tables =
        tables(
            "from,to,capacity,status~A,B,5,up~B,A,5,up~B,C,5,planned~C,A,5,planned~C,D,5,planned");
    assertContains(
        String.join("\n", tables.read().toProblem().build().warnings()), "2 of 2 installed links");
  }

  @ParameterizedTest
  @CsvSource({"Forecast,Gbps", "Demands 2027,demand"})
  void trafficOnTheFirstSheetIsNotTheLinks(String name, String header) throws IOException {
    Scratch scratch = new Scratch(folder);
    Path book =
        scratch.workbook(
            "plan.xlsx",
            content -> {
              Scratch.sheet(content, name, "from,to," + header + "\nA,B,3");
              Scratch.sheet(content, "Backbone", "from,to,Capacity (Gbps)\nA,B,10");
            });
    assertRefused(scratch.files(book)::read, "sheet(\"Backbone\", \"links\")");
    ProblemData data = scratch.files(book).sheet("Backbone", "links").unit("Gbps").read();
    assertEquals(List.of(), data.warnings());
    assertEquals(10, data.network().links().get(0).installedCapacity());
    assertEquals(3, data.network().demands().get(0).value());
    assertEquals(
        1, scratch.notes.stream().filter(note -> note.contains("as the traffic table")).count());
  }

  @Test
  void survivesForeignFilesInAFolder() {
    Tables tables = tables(RING);
    tables.scratch.file("plan/traffic map.txt", "<html><body>map</body></html>\n");
    tables.scratch.file("plan/sites map.txt", "{\"type\": \"FeatureCollection\"}\n");
    tables.scratch.file("plan/archive.xlsx", new byte[] {0x1f, (byte) 0x8b, 8, 0});
    assertEquals(3, tables.read().network().links().size());
    tables.scratch.assertNoted("not read: archive.xlsx, sites map.txt, traffic map.txt");
  }

  @Test
  void namesTheLayoutOfAMangledDemandsFile() {
    Tables tables = tables(RING);
    Path file = tables.scratch.file("day.demands", "DEMANDS 1\nlabel a b c\nd 0 1 5\n");
    assertRefused(tables.files().traffic(List.of(file))::read, "'label src dest bw'");
  }

  @Test
  void weightsAreReadInTheEncodingThatIsNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = new Scratch(folder).file("weights.csv", "demand,weight\nя,2\n".getBytes(cyrillic));
    assertEquals(
        Map.of("я", 2.0),
        ProblemFiles.of(folder)
            .encoding(cyrillic)
            .readWeights(file, List.of(Demand.of("я", "A", "B", 1))));
  }

  @Test
  void pairsLinksThatAreListedOnceInEachDirection() {
    Tables tables =
        tables(
            "id,from,to,capacity,setup,srlg~x,A,B,5,9,~y,A,B,7,0,~z,B,A,7,0,~x,B,A,5,9,d @srlg:group,link~e,z");
    assertRefused(tables::read, "ProblemFiles.pairLinks");
    ProblemData data = tables.files().pairLinks().read();
    assertEquals(List.of(), data.warnings());
    assertEquals(
        List.of(
            Link.builder("x", "A", "B").installedCapacity(5).setupCost(9).build(),
            Link.builder("y", "A", "B").installedCapacity(7).build()),
        data.network().links());
    assertEquals(
        List.of(new RiskGroup("e", List.of("y")), new RiskGroup("d", List.of("x"))),
        data.riskGroups());
  }

  @Test
  void doubtsAndRefusesTwinsThatDiffer() {
    assertRefused(
        tables("from,to,capacity~A,B,5~B,A,6").files().pairLinks()::read,
        "A_B (5 from A to B) and B_A (6");
    ProblemData data = tables("from,to,setup~A,B,1~B,A,6~B,C,0").files().pairLinks().read();
    assertContains(Tables.warnings(data), "differ in costs", "without an opposite twin", "B_C");
    assertEquals(6, data.network().links().get(0).setupCost());
  }
}
