package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.metricut.io.MetricTablesTest.assertUnusable;
import static org.metricut.io.MetricTablesTest.metrics;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

/** IGP metrics in graphs and REPETITA files, in folded pairs, and in what is written. */
class MetricFormatsTest {
  private static final String REPETITA =
      """
      NODES 3
      label x y
      P 1 1
      Q 2 2
      R 3 3

      EDGES 4
      label src dest weight bw delay
      e0 1 0 7 100 15
      e1 1 2 4 100 15
      e2 0 1 9 100 15
      e3 2 1 %s 100 15
      """;

  private Scratch scratch;

  @BeforeEach
  void start(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  private Path gml(String attributes) {
    return scratch.file(
        "n.gml",
        "graph [\nnode [ id 0 label \"P\" ]\nnode [ id 1 label \"Q\" ]\nedge [ source 1 target 0 capacity 10 %s ]\n]\n"
            .formatted(attributes));
  }

  private Network paired(String rows) {
    Path file =
        scratch.file(
            "l.csv",
            ("id,from,to,capacity,metric,reverse_metric~" + rows + "~").replace('~', '\n'));
    Network network = scratch.files(file).pairLinks().read().network();
    assertEquals(List.of(), network.warnings());
    return network;
  }

  @Test
  void readsTheAttributesOfGraphs() {
    assertEquals(
        "7/9", metrics(NetworkFiles.read(gml("igp_metric 7 reverse_metric 9 te_metric 1"))));
    assertEquals("7", metrics(NetworkFiles.read(gml("ospf [ cost 7 area 0 ]"))));
    assertEquals(
        "7 5",
        metrics(
            scratch.network(
                "n.graphml",
                """
                <graphml><key id="d0" for="edge" attr.name="metric"><default>5</default></key>
                <graph edgedefault="undirected"><node id="P"/><node id="Q"/><node id="R"/>
                <edge source="P" target="Q"><data key="d0">7.0</data></edge>
                <edge source="Q" target="R"/></graph></graphml>
                """)));
    assertEquals(
        "7/9 4",
        metrics(
            scratch.network(
                "n.json",
                """
                {"nodes":[{"id":"P"},{"id":"Q"},{"id":"R"}],"links":[
                {"source":"P","target":"Q","metric":7,"reverseMetric":9},
                {"source":"Q","target":"R","metric":4,"reverseMetric":null}]}
                """)));
  }

  @Test
  void aGraphsWeightIsAMetricOnlyOnRequest() {
    Path file = gml("weight 7");
    assertEquals("-", metrics(NetworkFiles.read(file)));
    assertEquals("7", metrics(scratch.files(file).column("weight", "metric").read().network()));
  }

  @Test
  void badMetricsOfGraphsAndListsWaitUntilTheyAreUsed() {
    Network graph = NetworkFiles.read(gml("metric 7 metric 8"));
    assertEquals(List.of(), graph.warnings());
    assertUnusable(graph, "n.gml, line 4, attribute metric", "link Q_P is '7; 8'");
    Network list = scratch.network("n.graph", REPETITA.formatted("0.5"));
    assertEquals(List.of(), list.warnings());
    assertEquals("7 4 9 -", metrics(list));
    assertUnusable(list, "n.graph, line 12, column 8", "link e3 is '0.5'");
  }

  @Test
  void foldsTheArcsOfRepetita() {
    Path file = scratch.file("n.graph", REPETITA.formatted("4"));
    Network network = scratch.files(file).pairLinks().read().network();
    assertEquals("Q", network.links().get(0).source());
    assertEquals("7/9 4", metrics(network));
    assertEquals(List.of(), network.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,P,Q,10,7,~b,Q,P,10,9,                             | 7/9
          a,P,Q,10,7,~a,Q,P,10,9,                             | 7/9
          a,P,Q,10,7,9~b,Q,P,10,9,7                           | 7/9
          a,P,Q,10,,~b,Q,P,10,9,7                             | 7/9
          a,P,Q,10,,~b,Q,P,10,,                               | -
          a,P,Q,10,1,~b,P,Q,40,2,~c,Q,P,40,3,~d,Q,P,10,4,     | 1/4 2/3
          a,P,Q,10,1,~b,P,Q,10,2,~c,Q,P,10,1,~d,Q,P,10,2,     | 1 2
          a,P,Q,10,1,~b,Q,P,10,2,~c,Q,P,10,3,~d,P,Q,10,4,     | 1/2 3/4
          """)
  void eachDirectionOfAPairKeepsItsMetric(String rows, String expected) {
    assertEquals(expected, metrics(paired(rows)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,P,Q,10,7,~b,Q,P,10,x,    | line 3, column 5 (metric): the metric of link b is 'x'
          a,P,Q,10,x,~b,Q,P,10,9,    | line 2, column 5 (metric): the metric of link a is 'x'
          a,P,Q,10,7,~b,Q,P,10,,     | link a (P to Q, metric 7) and link b (Q to P, no metric)
          a,P,Q,10,7,8~b,Q,P,10,9,   | link a (P to Q, metric 7/8) and link b (Q to P, metric 9)
          a,P,Q,10,1,~b,P,Q,10,2,~c,Q,P,10,2,~d,Q,P,10,1, | cannot tell whether link c
          """)
  void aPairInDoubtHasNoMetric(String rows, String fault) {
    Network network = paired(rows);
    assertEquals("", metrics(network).replaceAll("[- ]", ""));
    assertUnusable(network, "l.csv", fault);
  }

  @Test
  void aPairThatLosesItsMetricKeepsAllElse() {
    String table =
        """
        from,to,capacity,km,setup_cost,routing_cost,installed_cost,frozen,%s
        P,Q,10,1,2,3,4,yes,7
        Q,P,10,1,2,3,4,yes,x
        """;
    assertEquals(
        scratch.files(scratch.file("a.csv", table.formatted("note"))).pairLinks().read().network(),
        scratch
            .files(scratch.file("b.csv", table.formatted("metric")))
            .pairLinks()
            .read()
            .network());
  }

  @Test
  void tablesKeepMetricsThatDifferByDirection() {
    for (long seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Network.Builder built = Network.builder();
      for (int node = 0; node < 8; node++) {
        built.node("n" + node);
        for (int other = 0; other < node; other++) {
          Link.Builder link = Link.builder(node + "_" + other, "n" + node, "n" + other);
          int forward = 1 + random.nextInt(LinkMetric.MAX);
          if (random.nextInt(5) > 0) {
            link.metric(
                new LinkMetric(forward, random.nextBoolean() ? forward : 1 + random.nextInt(99)));
          }
          built.link(link.installedCapacity(random.nextInt(100)).build());
        }
      }
      Network network = built.build();
      Path folder = scratch.path("t" + seed);
      assertEquals(List.of(), NetworkFiles.write(network, folder), "seed " + seed);
      assertEquals(network.links(), NetworkFiles.read(folder).links(), "seed " + seed);
    }
  }

  @Test
  void tablesHaveTheColumnsOnlyWhereSomeLinkHasAMetric() throws IOException {
    String header =
        "id,source,target,capacity,length_km,setup_cost,routing_cost,installed_cost,frozen";
    NetworkFiles.write(NetworkFiles.read(gml("")), scratch.path("plain"));
    assertEquals(
        header + "\nQ_P,Q,P,10,,0,0,0,no\n", Files.readString(scratch.path("plain/links.csv")));
    NetworkFiles.write(NetworkFiles.read(gml("metric 7")), scratch.path("with"));
    assertEquals(
        header + ",metric,reverse_metric\nQ_P,Q,P,10,,0,0,0,no,7,\n",
        Files.readString(scratch.path("with/links.csv")));
  }

  @Test
  void metricsThatAreNotWrittenAreLosses() {
    Network network = scratch.network("n.graph", REPETITA.formatted("x"));
    for (String target : List.of("n.txt", "n.xml")) {
      assertContains(
          String.join("\n", NetworkFiles.write(network, scratch.path(target))),
          "The IGP metrics of links are left out: e0, e1",
          "cannot be read are left out: e3.");
    }
    assertContains(
        String.join("\n", NetworkFiles.write(network, scratch.path("t"))), "link e3 is 'x'");
  }

  @Test
  void exportRefusesShortestPaths() {
    Problem problem =
        Problem.builder(NetworkFiles.read(gml("metric 7"))).routing(RoutingKind.ECMP).build();
    assertRefused(() -> MipFiles.write(scratch.path("no/p.lp"), problem), "routing(ECMP)");
    assertRefused(() -> MipFiles.write(scratch.path("p.mps"), problem), "routing(ECMP)");
    assertFalse(Files.exists(scratch.path("p.mps")));
  }
}
