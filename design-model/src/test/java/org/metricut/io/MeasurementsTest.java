package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Provenance.MeasurementFaults;

/** The measured loads of links and totals of nodes. */
class MeasurementsTest {
  private static final String LINKS = "from,to,capacity (Gbps)~A,B,100~B,C,100";

  @TempDir Path folder;

  private static String loads(ProblemData data) {
    return data.network().links().stream()
        .map(link -> shown(link.measuredLoad()) + "/" + shown(link.measuredReverseLoad()))
        .collect(Collectors.joining(" "));
  }

  private static String shown(OptionalDouble load) {
    return load.isPresent() ? Numbers.plain(load.getAsDouble()) : "-";
  }

  private static MeasurementFaults faults(ProblemData data) {
    return Provenance.of(data.network()).measurementFaults();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load (Gbps),reverse_load (Gbps)          | 30,7          | 30/7
          P95 Z-A (Gbps),P95 A-Z (Gbps)            | 30,7          | 7/30
          Load A→B (Mbps),Load B→A (Mbps)          | 300,7000      | 0.3/7
          Traffic in (Gbps),Traffic out (Gbps)     | 30,7          | 7/30
          load_in_gbps,owner                       | 30,us         | 30/-
          load,reverse_load                        | 2G,500 Mbps   | 2/0.5
          load (Gbps),reverse_load (Gbps)          | n/a,0         | -/0
          load (Gbps),reverse_load (Gbps)          | -,#N/A        | -/-
          Utilization A-Z (Gbps),Util. A-Z (%)     | 30,30         | 30/-
          95th pct A-Z,95th pct Z-A                | 30G,7G        | 30/7
          Used capacity A-Z,Used capacity Z-A      | 30G,7G        | 30/7
          unit,Load A-Z (Mbps),Load Z-A (Mbps)     | Gbps,40,30    | 0.04/0.03
          unit,load,reverse_load                   | Gbps,40M,30   | 0.04/30
          """)
  void readsLoads(String headers, String cells, String expected) {
    ProblemData data =
        new Tables(folder, "from,to,capacity (Gbps)," + headers + "~A,B,100," + cells).clean();
    assertEquals(expected, loads(data));
    assertEquals(100, data.network().links().get(0).installedCapacity());
    assertEquals(MeasurementFaults.NONE, faults(data));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Load (%),Load Z-A (%)                  | 30,7
          load,reverse_load                      | 30%,7%
          load_pct,reverse_load_pct              | 30,7
          Load A-Z (pct),Load Z-A (pct)          | 30,7
          P95 pct A-Z,P95 pct Z-A                | 30,7
          Peak capacity A-Z,Peak capacity Z-A    | 90,90
          Utilization A-Z,Utilization Z-A        | 30,7
          Peak load (Gbps),Target load (Gbps)    | 30,70
          Avg load A-Z (Gbps),P95 A-Z (Gbps)     | 10,30
          A-Z (Gbps),Z-A (Gbps)                  | 100,100
          """)
  void leavesWhatMayBeSomethingElse(String headers, String cells) {
    ProblemData data =
        new Tables(folder, "from,to,capacity (Gbps)," + headers + "~A,B,100," + cells).read();
    assertEquals("-/-", loads(data));
    assertEquals(2, data.unread().size());
  }

  @Test
  void theUsersChoiceBringsItsOtherDirection() {
    Tables tables =
        new Tables(
            folder, "from,to,capacity,Avg load A-Z,Avg load Z-A,P95 A-Z,P95 Z-A~A,B,100,1,2,3,4");
    assertContains(faults(tables.read()).doubts().toString(), "column(\"P95 A-Z\", \"load\")");
    assertEquals("3/4", loads(tables.files().column("P95 A-Z", "load").read()));
    assertEquals("1/2", loads(tables.files().column("Avg load Z-A", "reverse_load").read()));
    assertRefused(
        new Tables(folder, "from,to,capacity,Util (%)~A,B,100,45")
                .files()
                .column("Util (%)", "load")
            ::read,
        "a percentage");
  }

  @Test
  void aPercentageIsNoMeasurementEvenOnRequest() {
    Tables tables =
        new Tables(folder, "from,to,capacity,load_pct~A,B,9,45 @nodes:id,ingress_pct~A,60~B,40");
    assertEquals(Map.of(), tables.read().network().ingress());
    assertRefused(tables.files().column("load_pct", "load")::read, "a percentage");
  }

  @ParameterizedTest
  @CsvSource({
    "LAG capacity,3,40/5 10/2,added up",
    "LAG capacity,2,20/2 5/1,counted once",
    "capacity,2,40/4 10/2,added up"
  })
  void theWholeTableSaysWhetherMembersRepeatTheirLoad(
      String header, int back, String expected, String doubt) {
    ProblemData data =
        new Tables(
                folder,
                "from,to,bundle,%s,load,reverse_load~A,B,ae0,200,20,2~A,B,ae0,200,20,%s~B,C,ae1,200,5,1~B,C,ae1,200,5,1"
                    .formatted(header, back))
            .read();
    assertEquals(expected, loads(data));
    assertContains(faults(data).doubts().toString(), doubt);
  }

  @Test
  void aBadCellWaitsUnlessItIsSurelyANegativeLoad() {
    ProblemData data =
        new Tables(folder, "from,to,capacity,P95 A-Z,P95 Z-A~A,B,100,-1,4~B,C,100,ca. 5,6").clean();
    assertEquals("-/4 -/6", loads(data));
    assertEquals(List.of(), data.unread());
    assertContains(faults(data).error().toString(), "line 2", "is negative");
    assertRefused(
        new Tables(folder, "from,to,capacity,load~A,B,9,1~B,C,9,-1")::read,
        "line 3",
        "is negative");
    assertRefused(
        new Tables(folder, LINKS + " @nodes:id,egress~A,2~B,-3")::read, "line 3", "is negative");
  }

  @Test
  void measurementsHaveNoSayInUnitsOrDecimalMarks() {
    ProblemData data =
        new Tables(
                folder,
                "from,to,capacity,load (Mbps)~A,B,1.500,\"2,5\" @nodes:id,ingress (kbps)~A,3000~B, @traffic:from,to,demand (Gbps)~A,B,4")
            .read();
    assertEquals(1.5, data.network().links().get(0).installedCapacity());
    assertEquals(4, data.network().demands().get(0).value());
    assertEquals("0.0025/-", loads(data));
    assertEquals(Map.of("A", 0.003), data.network().ingress());
  }

  @Test
  void membersAddUp() {
    ProblemData data =
        new Tables(
                folder,
                "from,to,bundle,capacity,status,load,reverse_load,latency_ms,fibres"
                    + "~A,B,ae1,10,,0.1,1,2,F1~A,B,ae1,10,,0.2,,3,F2;F1~A,B,ae1,10,planned,,,,"
                    + "~B,C,ae2,10,,1,20,,~C,B,ae2,10,,300,4000,,~C,D,,10,,,,,")
            .read();
    assertEquals("0.3/- 4001/320 -/-", loads(data));
    assertEquals(OptionalDouble.of(3), data.network().links().get(0).latencyMs());
    assertEquals(List.of("F1", "F2"), data.network().links().get(0).fibres());
  }

  @Test
  void aPairsSecondRowIsTheWayBack() {
    ProblemData data =
        new Tables(
                folder,
                "from,to,capacity,P95,latency_ms,fibres~A,B,10,3,2,F1;F2~B,A,10,5,2.5,F2;F1~B,C,10,,,~C,B,10,7,,")
            .files()
            .pairLinks()
            .read();
    assertEquals(List.of(), data.warnings());
    assertEquals("3/5 -/7", loads(data));
    assertEquals(OptionalDouble.of(2.5), data.network().links().get(0).latencyMs());
    assertEquals(List.of("F1", "F2"), data.network().links().get(0).fibres());
  }

  @Test
  void aGraphsEdgesHaveThemToo() {
    Link link =
        new Scratch(folder)
            .network(
                "net.json",
                """
                {"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B",
                 "capacity": 10, "load": 1.125, "reverse_load": 2, "latency_ms": 3, "fibres": ["F1", "F2"]}]}
                """)
            .links()
            .get(0);
    assertEquals(
        List.of(
            OptionalDouble.of(1.125),
            OptionalDouble.of(2),
            OptionalDouble.of(3),
            List.of("F1", "F2")),
        List.of(link.measuredLoad(), link.measuredReverseLoad(), link.latencyMs(), link.fibres()));
  }

  @Test
  void totalsMayStandBesideTheNodes() {
    Tables tables =
        new Tables(
            folder,
            LINKS
                + " @Sites:Site,Transit,Peering~C,no,yes~B,yes,no~A,yes,no"
                + " @Site totals:Site,Ingress P95 (Mbps),Egress P95 (Gbps)~a,500,2~B,n/a,3~Total,500,5");
    for (ProblemFiles files :
        List.of(tables.files(), tables.files().sheet("Site totals", "nodes"))) {
      Network network = files.read().network();
      assertEquals(List.of(), network.warnings());
      assertEquals(Map.of("A", 0.5), network.ingress());
      assertEquals(Map.of("A", 2.0, "B", 3.0), network.egress());
      assertEquals(Set.of("C"), network.withoutTransit());
      assertEquals(List.of(), network.exitGroups());
    }
  }

  @Test
  void guessedTotalsRefuseNothing() {
    Tables tables = new Tables(folder, LINKS + " @nodes:id~A~B~C @totals:site,ingress~A,5~X,6");
    ProblemData data = tables.clean();
    assertEquals(Map.of(), data.network().ingress());
    assertContains(faults(data).error().toString(), "line 3", "unknown node");
    assertEquals("totals", data.unread().get(0).table());
    assertRefused(tables.files().sheet("totals", "nodes")::read, "line 3", "unknown node");
  }

  @Test
  void measurementsAloneAreAWholeNetwork() {
    ProblemData data =
        new Tables(
                folder,
                "source,target,capacity,metric,load,reverse_load~A,B,40,1,3.1250,4.0000 @nodes:id,ingress,egress~B,4,3.125~A,3.125,4")
            .clean();
    assertEquals(List.of(), data.unread());
    assertEquals("B", data.network().nodes().get(0).id());
    assertEquals("3.125/4", loads(data));
    assertEquals(Map.of("A", 4.0, "B", 3.125), data.network().egress());
    assertEquals(MeasurementFaults.NONE, faults(data));
  }
}
