package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.RiskGroup;

/** What networkx writes: tuples as names, infinite values, lists and keys of its user's choice. */
class NetworkxTest {
  private static final Map<String, String> GRAPHS =
      Map.of(
          "json",
          """
          {"nodes": [{"id": [3, 1]}, {"id": [3, 2]}],
           "edges": [{"%s": Infinity, "source": [3, 1], "target": [3, 2]}]}""",
          "gml",
          """
          graph [ node [ id 0 label "(3,1)" ] node [ id 1 label "(3,2)" ]
            edge [ source 0 target 1 %s +INF ] ]""",
          "graphml",
          """
          <graphml><key id="d0" for="edge" attr.name="%s" attr.type="double"/>
          <graph edgedefault="undirected"><node id="(3, 1)"/><node id="(3, 2)"/>
          <edge source="(3, 1)" target="(3, 2)"><data key="d0">inf</data></edge></graph></graphml>""");

  @TempDir Path folder;
  private Scratch scratch;

  @BeforeEach
  void start() {
    scratch = new Scratch(folder);
  }

  private ProblemData withInfinite(String attribute, String format) {
    return scratch
        .files(scratch.file("g." + format, GRAPHS.get(format).formatted(attribute)))
        .traffic(List.of(scratch.file("t.csv", "from,to,demand\n\"(3, 1)\",\"(3, 2)\",250\n")))
        .read();
  }

  private static List<String> names(Network network) {
    return network.nodes().stream().map(Node::id).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "gml", "graphml"})
  void anInfiniteCapacityIsFarAboveTheTrafficAndSaidToBe(String format) {
    for (String attribute : List.of("capacity", "bandwidth")) {
      ProblemData data = withInfinite(attribute, format);
      Link link = data.network().links().get(0);
      assertEquals(1e6, link.installedCapacity());
      assertTrue(link.frozen());
      assertContains(Tables.warnings(data), "an infinite capacity is read as 1000000", link.id());
      Path copy = folder.resolve(attribute);
      data.write(copy, NetworkFormat.TABLES);
      assertEquals(List.of(link), ProblemFiles.of(copy).read().network().links());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "gml", "graphml"})
  void otherInfiniteValuesAreNeverTakenForZero(String format) {
    assertTrue(withInfinite("setup_cost", format).network().links().get(0).frozen());
    assertTrue(withInfinite("length", format).network().links().get(0).lengthKm().isEmpty());
    assertContains(Tables.warnings(withInfinite("routing_cost", format)), "routing_cost");
  }

  @Test
  void aNodeAtInfinityHasNoPosition() {
    Network network = scratch.network("g.gml", "graph [ node [ id 0 lon -INF lat 5 ] ]");
    assertEquals(List.of(Node.of("0")), network.nodes());
  }

  @Test
  void tuplesAreNamedAsPythonPrintsThem() {
    Network network =
        scratch.network(
            "g.json",
            """
            {"nodes": [{"id": [["a", 1], 2.5]}, {"id": [["a", 2], 2.5]}, {"id": [true]}],
             "edges": [{"source": [["a", 2], 2.5], "target": [true]}]}""");
    assertEquals(List.of("(('a', 1), 2.5)", "(('a', 2), 2.5)", "(True,)"), names(network));
    assertEquals("(('a', 2), 2.5)", network.links().get(0).source());
  }

  @Test
  void solutionsWithTheEarlierSpellingOfTuplesOpen() {
    Path solution =
        scratch.file(
            "s.json",
            """
            {"format": "metricut-solution", "formatVersion": 2,
             "links": [{"id": "3; 1_3; 2", "modules": [{"capacity": 10, "count": 2}]}],
             "cards": [{"node": "3; 2", "name": "c", "count": 1}]}""");
    var design = SolutionFiles.readDesign(solution, withInfinite("weight", "json").network());
    assertEquals(Map.of(10.0, 2.0), design.modules("(3, 1)_(3, 2)"));
    assertEquals(Set.of("(3, 2)"), design.cards().keySet());
  }

  @Test
  void theMarkOfAListInGmlIsNoRiskGroup() {
    Path file =
        scratch.file(
            "g.gml",
            """
            graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ]
              edge [ source 0 target 1 srlg "_networkx_list_start" srlg "east" ]
              edge [ source 1 target 2 srlg "_networkx_list_start" srlg "west" ]
              edge [ source 0 target 2 srlg "()" ] ]""");
    assertEquals(
        List.of(new RiskGroup("east", List.of("0_1")), new RiskGroup("west", List.of("1_2"))),
        scratch.files(file).read().riskGroups());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'name':'P'},{'name':'Q'} | 'source':'Q','target':'P'
          {'name':'P','group':1},{'name':'Q','group':1} | 'source':1,'target':0
          {'host':'P','os':'x'},{'host':'Q','os':'y'} | 'source':'Q','target':'P'
          {'key':'k1','label':'P'},{'key':'k2','label':'Q'} | 'to':'k1','from':'k2'
          """)
  void nodesNeedNoKeyCalledId(String nodes, String edge) {
    String json = "{'nodes':[%s],'links':[{%s}]}".formatted(nodes, edge).replace('\'', '"');
    Network network = scratch.network("g.json", json);
    assertEquals(List.of("P", "Q"), names(network));
    assertEquals("Q_P", network.links().get(0).id());
  }

  @Test
  void refusesNodesThatNothingNames() {
    String json = "{'nodes':[{'os':'x'},{'os':'y'}],'links':[{'source':'P','target':'Q'}]}";
    assertRefused(() -> scratch.network("g.json", json.replace('\'', '"')), "has no id");
  }

  @Test
  void theParallelEdgesOfABundleAreOneLink() {
    String edge = "{'source':'P','target':'Q','capacity':25,'bundle':'b'}";
    String json = "{'nodes':[{'id':'P'},{'id':'Q'}],'links':[%s,%s]}".formatted(edge, edge);
    assertEquals(
        List.of(Link.builder("P_Q", "P", "Q").installedCapacity(50).memberSpeed(25).build()),
        scratch.network("g.json", json.replace('\'', '"')).links());
  }
}
