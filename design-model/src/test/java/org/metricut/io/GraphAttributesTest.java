package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.RiskGroup;

class GraphAttributesTest {
  @TempDir Path folder;
  private Scratch scratch;

  @BeforeEach
  void start() {
    scratch = new Scratch(folder);
  }

  private Path gml(String edge) {
    return scratch.file(
        "g.gml",
        "graph [ node [ id 0 label \"P\" ] node [ id 1 label \"R\" ] edge [ source 0 target 1 "
            + edge
            + " ] ]\n");
  }

  private Path json(String text) {
    return scratch.file("g.json", text.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bandwidth 10 distance 300",
        "bw \"10G\" dist \"300 km\"",
        "capacity_gbps 10 length_m 300000",
        "members 2 speed 5 km 300 weight 700 graphics [ width 2 ]",
        "LinkSpeed 10 Length 300 comment \"5\""
      })
  void readsEdgesAsRows(String edge) {
    Network network = NetworkFiles.read(gml(edge));
    Link.Builder link = Link.builder("P_R", "P", "R").installedCapacity(10).lengthKm(300);
    if (edge.matches("(members|LinkSpeed) .*")) {
      link.memberSpeed(edge.contains("members") ? 5 : 10);
    }
    assertEquals(link.build(), network.links().get(0));
    assertEquals(List.of(), network.warnings());
  }

  @Test
  void theKeysOfAMultigraphAreNotListedAsUnread() {
    Path file =
        new Scratch(folder)
            .file(
                "multi.json",
                """
            {"multigraph": true, "nodes": [{"id": "P"}, {"id": "Q"}], "edges": [
              {"source": "P", "target": "Q", "capacity": 4, "key": 0},
              {"source": "P", "target": "Q", "capacity": 6, "key": 1}]}""");
    assertEquals(List.of(), ProblemFiles.of(file).read().unread());
    assertEquals(
        "1", ProblemFiles.of(file).column("key", "id").read().network().links().get(1).id());
  }

  @Test
  void doubtsNumbersWhereNoCapacityWasFound() {
    assertContains(
        NetworkFiles.read(gml("weight 10")).warnings().get(0),
        "edge attribute 'weight'",
        "column(\"weight\", \"capacity\")");
    assertContains(NetworkFiles.read(gml("data [ size 10 ]")).warnings().get(0), "'data.size'");
    Network settled =
        ProblemFiles.of(gml("weight 10")).column("weight", "capacity").read().network();
    assertEquals(10, settled.links().get(0).installedCapacity());
    assertEquals(List.of(), settled.warnings());
  }

  @Test
  void doubtsALineRateInALabel() {
    assertContains(
        NetworkFiles.read(gml("label \"OC-192\"")).warnings().get(0),
        "may be the capacity",
        "Write numbers");
  }

  @Test
  void passesOverALengthThatIsNoNumber() {
    Network network = NetworkFiles.read(gml("capacity 5 distance \"n/a\""));
    assertEquals(
        Link.builder("P_R", "P", "R").installedCapacity(5).build(), network.links().get(0));
    assertEquals(List.of(), network.warnings());
  }

  @Test
  void readsEndsByPositionAsOldNetworkxWroteThem() {
    Network named =
        NetworkFiles.read(
            json("{'nodes':[{'id':'P'},{'id':'Q'},{'id':'R'}],'links':[{'source':2,'target':0}]}"));
    assertEquals("R_P", named.links().get(0).id());
    assertEquals(List.of(), named.warnings());
    Network numbered =
        NetworkFiles.read(json("{'nodes':[{'id':1},{'id':2}],'links':[{'source':0,'target':1}]}"));
    assertEquals("1_2", numbered.links().get(0).id());
    assertContains(numbered.warnings().get(0), "read as positions");
    Network permuted =
        NetworkFiles.read(json("{'nodes':[{'id':1},{'id':0}],'links':[{'source':0,'target':1}]}"));
    assertEquals("0_1", permuted.links().get(0).id());
  }

  @Test
  void doubtsAListOfDemandsThatItDoesNotRead() {
    Path file =
        json(
            "{'nodes':[{'id':1},{'id':2}],'links':[],'demands':[{'source':1,'target':2,'value':5}]}");
    assertContains(NetworkFiles.read(file).warnings().get(0), "column(\"demands\", \"ignore\")");
    assertEquals(List.of(), ProblemFiles.of(file).column("demands", "ignore").read().warnings());
  }

  @Test
  void readsRepeatedKeysAsAList() {
    assertEquals(
        List.of(new RiskGroup("7", List.of("P_R")), new RiskGroup("9", List.of("P_R"))),
        ProblemFiles.of(gml("srlg 7 srlg 9")).read().riskGroups());
  }

  @Test
  void decodesEveryEntityOfLatin1() {
    Network network =
        scratch.network(
            "g.gml",
            "graph [ node [ id 0 label \"Sey&eth;isfj&ouml;r&eth;ur &THORN;&frac12;&apos;&nope;\" ] ]");
    assertEquals("Seyðisfjörður Þ½'&nope;", network.nodes().get(0).id());
  }

  @Test
  void readsNodeLinkJson() {
    Path file =
        json(
            """
            {'directed': false, 'multigraph': true, 'graph': {'name': 'x', 'unit': 'Gbps', 'demands': {'0': {'b': 4, '0': 1}}},
             'edges': [{'source': 0, 'target': 'b', 'key': 0, 'capacity': 2.5, 'dist': 9, 'srlg': ['d1', 'd2'], 'note': NaN},
                       {'source': 0, 'target': 'b', 'key': 1, 'capacity': null, 'status': 'planned'}],
             'nodes': [{'id': 0, 'name': 'P', 'pos': [1, 2], 'role': {'core': true}}, {'id': 'b'}]}
            """);
    ProblemData data = scratch.files(file).read();
    assertEquals(List.of(Node.at("P", 1, -2), Node.of("b")), data.network().nodes());
    assertFalse(data.network().geographical());
    assertEquals(
        List.of(
            Link.builder("P_b", "P", "b").installedCapacity(2.5).lengthKm(9).build(),
            Link.builder("P_b_2", "P", "b").build()),
        data.network().links());
    assertEquals(List.of(Demand.of("P_b", "P", "b", 4)), data.network().demands());
    assertEquals("GBITPERSEC", data.network().meta().get("unit"));
    assertEquals(2, data.riskGroups().size());
    assertEquals(List.of(), data.warnings());
    List.of("role.core", "graph attributes not read: name", "'note'").forEach(scratch::assertNoted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'nodes':[{'id':1}],'links':[{'source':1,'target':2}]} | is the id of no node
          {'nodes':[{'id':1},{'id':1}],'links':[]} | belongs to an earlier node
          {'nodes':[{'id':1}],'links':[],'edges':[]} | keep one
          {'nodes':[{'id':1}],'links':[[1,1]]} | must be an object
          {'nodes':[{'id':1}],'links':[],'directed':'yes'} | true or false
          {'nodes':[{'id':1},{'id':2}],'links':[{'source':1,'target':2,'capacity':-Infinity}]} | not a finite
          {'nodes':[{'id':1},{'id':2}],'links':[{'source':1,'target':2,'capacity':1 | cut short
          """)
  void refusesBrokenJson(String text, String message) {
    assertRefused(() -> NetworkFiles.read(json(text)), "g.json", message);
  }

  @Test
  void readsPublishedGraphs() {
    assumeTrue(Files.isDirectory(Scratch.SHARED));
    Network polska = NetworkFiles.read(Scratch.SHARED.resolve("node-link/topohub-polska.json"));
    Network original = NetworkFiles.read(Scratch.SHARED.resolve("sndlib/native/polska.txt"));
    assertEquals(original.links().size(), polska.links().size());
    assertEquals(
        original.demands().stream().mapToDouble(Demand::volume).sum(),
        polska.demands().stream().mapToDouble(Demand::volume).sum());
    assertEquals(
        19,
        ProblemFiles.of(Scratch.SHARED.resolve("node-link/teal-B4.json"))
            .pairLinks()
            .read()
            .network()
            .links()
            .size());
    assertFalse(
        NetworkFiles.read(Scratch.SHARED.resolve("node-link/topohub-gabriel25.gml"))
            .geographical());
  }
}
