package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;
import org.metricut.model.RoutingKind;

/** Rows that are the members of one bundle. */
class MemberRowsTest {
  private static final String THREE = "from,to,bundle,capacity~P,Q,be7,40~P,Q,be7,40~P,Q,be7,40";

  @TempDir Path folder;

  private static List<Double> capacities(ProblemData data) {
    return data.network().links().stream().map(Link::installedCapacity).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bundle", "LAG id", "Port-channel", "Aggregat"})
  void membersMakeOneLinkThatSurvivesConversion(String header) {
    ProblemData data =
        new Tables(
                folder,
                "from,to,%s,capacity,metric~P,Q,ae7,40,3~Q,R,ae7,10,4~P,Q,ae7,40,~P,Q,ae8,25,3~P,Q,,5,3~P,Q,,5,3~P,Q,ae7,40,3"
                    .formatted(header))
            .clean();
    assertEquals(List.of(120.0, 10.0, 25.0, 5.0, 5.0), capacities(data));
    Link bundle = data.network().links().get(0);
    assertEquals("P_Q", bundle.id());
    assertEquals(40, bundle.memberSpeed().orElseThrow());
    assertEquals(LinkMetric.of(3), bundle.metric().orElseThrow());
    data.write(folder.resolve("copy"), NetworkFormat.TABLES);
    assertEquals(
        data.network().links(), ProblemFiles.of(folder.resolve("copy")).read().network().links());
  }

  @Test
  void membersMayShareAnIdAndBeOutOfService() {
    ProblemData data =
        new Tables(
                folder,
                "id,from,to,LAG,capacity,status~x,P,Q,b1,10,retired~x,P,Q,b1,10,active~x,P,Q,b1,10,planned~x,P,Q,b1,30,active")
            .clean();
    assertEquals(
        List.of(Link.builder("x", "P", "Q").installedCapacity(40).build()), data.network().links());
  }

  @Test
  void otherTablesMayNameAnyMember() {
    ProblemData data = new Tables(folder, THREE + " @risk_groups:group,link~dig,P_Q_3").read();
    assertEquals(List.of(new RiskGroup("dig", List.of("P_Q"))), data.riskGroups());
    assertContains(Tables.warnings(data), "different risk groups");
    assertEquals(
        data.riskGroups(),
        new Tables(folder, THREE + " @risk_groups:group,link~dig,P_Q").clean().riskGroups());
  }

  @Test
  void bundlesListedFromBothEndsArePaired() {
    ProblemData data =
        new Tables(
                folder,
                "from,to,LAG,capacity,metric~P,Q,ae1,10,3~Q,P,ae1,10,4~Q,P,ae1,10,4~P,Q,ae1,10,3")
            .files()
            .pairLinks()
            .read();
    assertEquals(List.of(20.0), capacities(data));
    assertEquals(new LinkMetric(3, 4), data.network().links().get(0).metric().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,LAG,capacity~P,Q,b1,10~Q,P,b1,10~Q,R,b2,10 | 20 | ProblemFiles.pairLinks
          from,to,LAG,LAG capacity~P,Q,b1,20~P,Q,b1,20 | 20 | counted once
          from,to,LAG,members,speed~P,Q,b1,2,10~P,Q,b1,2,10 | 20 | counted once
          from,to,LAG,capacity,srlg~P,Q,b1,10,east~P,Q,b1,10,west | 20 | different risk groups
          from,to,LAG,capacity,srlg~P,Q,b1,10,~P,Q,b1,10,west | 20 | different risk groups
          id,from,to,LAG,capacity~u,P,Q,b1,10~v,P,Q,b1,10 @risk_groups:group,link~dig,u | 20 | different risk groups
          from,to,LAG,Bundle bandwidth,status~P,Q,b1,80,planned~P,Q,b1,80,active~P,Q,b1,80,active | 80 | counted once
          from,to,LAG,Total bandwidth~P,Q,b1,30~P,Q,b1,30~P,Q,b1,30 | 30 | counted once
          from,to,LAG,capacity,member_speed~P,Q,b1,30,10~P,Q,b1,30,10~P,Q,b1,30,10 | 30 | counted once
          from,to,LAG,capacity,member_speed~P,Q,b1,40,10~P,Q,b1,40,10 | 80 | may be that of the whole
          from,to,LAG,capacity~P,Q,unbundled,10~P,Q,unbundled,10~Q,R,b2,10 | 10 | column("LAG", "bundle")
          from,to,LAG,capacity,frozen~P,Q,b1,10,yes~P,Q,b1,10, | 20 | only some members are frozen
          from,to,LAG,capacity~P,Q,b1,~P,Q,b1,10 | 10 | some members have no capacity
          from,to,LAG,speed~P,Q,2,10~Q,R,4,10 | 10 | column("LAG", "members")
          from,to,LAG A,LAG Z,capacity~P,Q,b1,b5,10~P,Q,b1,b5,10 | 10 | column("LAG A", "bundle")
          """)
  void warnsOfWhatIsInDoubt(String links, double first, String warning) {
    ProblemData data = new Tables(folder, links).read();
    assertEquals(first, capacities(data).get(0));
    assertContains(Tables.warnings(data), warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes", "2x10G"})
  void ticksAndSizesNameNoBundle(String cell) {
    String links = "from,to,LAG,capacity~P,Q,%1$s,20~P,Q,%1$s,20".formatted(cell);
    assertEquals(List.of(20.0, 20.0), capacities(new Tables(folder, links).read()));
  }

  @Test
  void differentMetricsAreRefusedWhereTheyAreUsed() {
    ProblemData data =
        new Tables(folder, "from,to,bundle,capacity,metric~P,Q,b,10,3~P,Q,b,10,4").clean();
    assertTrue(data.network().links().get(0).metric().isEmpty());
    assertRefused(
        () -> data.toProblem().routing(RoutingKind.ECMP).build(), "members of the bundle P_Q");
  }

  @Test
  void aNoteTellsHowToCheckAnEarlierSolution() {
    List<String> notes = new ArrayList<>();
    ProblemFiles files = new Tables(folder, THREE).files();
    files.notes(notes::add).read();
    assertEquals(
        List.of(40.0, 40.0, 40.0),
        capacities(Tables.follow(files, String.join(" ", notes), "ignore").read()));
  }

  /** Release 0.2 took each row for a link. */
  @Test
  void earlierSolutionsOpenWithAllThatTheyBought() {
    Tables tables = new Tables(folder, THREE + " @modules:capacity,cost~40,1");
    Network network = tables.clean().network();
    Path json =
        tables.scratch.file(
            "s.json",
            """
            {"format": "metricut-solution", "formatVersion": 1, "links": [
              {"id": "P_Q", "modules": [{"capacity": 40, "count": 1}]},
              {"id": "P_Q_2", "modules": []},
              {"id": "P_Q_3", "modules": [{"capacity": 40, "count": 4}]}]}""");
    Path sndlib =
        tables.scratch.file(
            "s.txt",
            """
            ?SNDlib native format; type: solution; version: 1.0
            LINK-CONFIGURATIONS (
              P_Q ( 40 2 )
              P_Q_2 ( 40 1 )
              P_Q_3 ( 40 5 )
            )
            """);
    Path today = folder.resolve("today.txt");
    SolutionFiles.writeDesign(
        today, tables.read().toProblem().build(), Design.builder().buy("P_Q", 40, 5).build());
    for (Path file : List.of(json, sndlib, today)) {
      assertEquals(
          Map.of(40.0, 5.0), SolutionFiles.readDesign(file, network).modules("P_Q"), "" + file);
    }
  }
}
