package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.Provenance;

class RepetitaFilesTest {
  private static final String GRAPH =
      """
      NODES 3
      label x y
      P 5.5 60
      Q,+R 0.0 0.0
      S -10 63

      EDGES 3
      label src dest weight bw delay
      e0 0 2 10 100 15
      loop 1 1 10 7 15
      e2 2 0 10 100 15
      """;
  private static final String DEMANDS =
      """
      DEMANDS 3
      label src dest bw
      self 1 1 5
      none 0 1 0
      d 2 0 70
      """;

  private Scratch scratch;

  @BeforeEach
  void start(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  private ProblemFiles files(String graph, String demands) {
    return scratch
        .files(scratch.file("n.graph", graph))
        .traffic(List.of(scratch.file("n.demands", demands)));
  }

  @Test
  void readsOneWayArcsAndDemandsByPosition() {
    for (String lineEnd : List.of("\n", "\r\n", "\r", " \n\n")) {
      ProblemData data = files(GRAPH.replace("\n", lineEnd), DEMANDS.replace("\n", lineEnd)).read();
      assertEquals(
          List.of(Node.at("P", 5.5, 60), Node.of("Q,+R"), Node.at("S", -10, 63)),
          data.network().nodes());
      assertEquals(
          List.of(
              Link.builder("e0", "P", "S").installedCapacity(100).metric(LinkMetric.of(10)).build(),
              Link.builder("e2", "S", "P")
                  .installedCapacity(100)
                  .metric(LinkMetric.of(10))
                  .build()),
          data.network().links());
      assertEquals(List.of(Demand.of("d", "S", "P", 70)), data.traffic().get(0).demands());
      assertEquals(LinkModel.DIRECTED, Provenance.of(data.network()).model().links());
      assertEquals(List.of(), data.warnings());
    }
    scratch.assertNoted("not read: delay");
    scratch.assertNoted("arcs from a node to itself, left out: 1");
    scratch.assertNoted("demands from a node to itself, left out: 1");
  }

  @Test
  void pairsArcsOnRequest() {
    Network network = files(GRAPH, DEMANDS).pairLinks().read().network();
    assertEquals(List.of("e0"), network.links().stream().map(Link::id).toList());
    assertEquals(LinkModel.BIDIRECTED, Provenance.of(network).model().links());
  }

  @Test
  void followsTheColumnNamesAndNumbersRepeatedLabels() {
    Network network =
        scratch.network(
            "n.graph", "NODES 2\nlabel\na\na\nEDGES 1\nlabel bw dest src\ne 5 0 1\n# end");
    assertEquals(
        List.of(Link.builder("e", "a_2", "a").installedCapacity(5).build()), network.links());
    assertEquals(List.of(), network.warnings());
  }

  @Test
  void positionsOffTheGlobeAreForDrawing() {
    Network network = scratch.network("n.graph", GRAPH.replace("-10 63", "42 -100"));
    assertFalse(network.geographical());
    assertEquals(Node.at("Q,+R", 0, 0), network.nodes().get(1));
  }

  @Test
  @Tag("slow")
  void everyTruncationIsRefusedOrDoubted() {
    for (int length = 1; length < GRAPH.length(); length++) {
      assertNotTrusted(files(GRAPH.substring(0, length), DEMANDS), "graph of " + length);
    }
    for (int length = 1; length < DEMANDS.length(); length++) {
      assertNotTrusted(files(GRAPH, DEMANDS.substring(0, length)), "demands of " + length);
    }
  }

  static void assertNotTrusted(ProblemFiles files, String what) {
    try {
      assertContains(what + files.read().warnings(), "has no line end");
    } catch (InputException refusal) {
      assertContains(refusal.getMessage(), File.separator + "n.");
    }
  }

  @Test
  void refusesWrongCountsAndValues() {
    assertGraphRefused("NODES 3", "NODES 2", "line 5, column 1: line 1 states 2 nodes, but more");
    assertGraphRefused("NODES 3", "NODES 4", "line 7, column 1: line 1 states 4 nodes, and");
    assertGraphRefused("EDGES 3", "EDGES 2", "line 7 states 2 edges, but more lines follow");
    assertGraphRefused("EDGES 3", "EDGES 4", "states 4 edges, but the file ends after 3");
    assertGraphRefused("e0 0 2", "e0 0 3", "dest is '3', but the network has 3 nodes");
    assertGraphRefused("e0 0 2", "e0 0.5 2", "src is '0.5'");
    assertGraphRefused("10 7 ", "10 7,5 ", "bw is '7,5', which is not a number");
    assertGraphRefused(" bw ", " rate ", "among them label src dest bw");
    assertRefused(files(GRAPH, DEMANDS.replace("70", "-70"))::read, "n.demands, line 5, column 7");
  }

  @Test
  void holdsFilesToTheLimits() {
    assertGraphRefused("NODES 3", "NODES 1000001", "nodes are more than the limit");
    assertGraphRefused("EDGES 3", "EDGES 5000001", "links are more than the limit");
    assertGraphRefused("loop", "x".repeat(1_000_001), "characters in one line");
    assertRefused(
        files(GRAPH, DEMANDS.replace("S 3", "S 20000001"))::read, "demands are more than the");
  }

  private void assertGraphRefused(String part, String replacement, String message) {
    assertRefused(files(GRAPH.replace(part, replacement), DEMANDS)::read, message);
  }

  @Test
  void saysWhichFileGoesWhere() {
    assertRefused(files(DEMANDS, DEMANDS)::read, "holds no network", "ProblemFiles.traffic");
    assertRefused(files(GRAPH, GRAPH)::read, "a REPETITA graph, which holds no traffic");
  }

  @Test
  void doubtsPositionsInAnotherKindOfNetwork() {
    ProblemData data = files("from,to\nC,A\nA,B\n", DEMANDS).read();
    assertEquals(List.of(Demand.of("d", "B", "C", 70)), data.traffic().get(0).demands());
    assertContains(data.warnings().toString(), "in the order C, A, B");
  }

  @Test
  void readsThePublishedFilesWhole() throws IOException {
    Path folder = Scratch.SHARED.resolve("repetita");
    assumeTrue(Files.isDirectory(folder));
    for (String name : List.of("Abilene", "Interoute", "rf1755_real_hard", "synth50_opt_hard")) {
      Path graph = folder.resolve(name + ".graph");
      Path demands = folder.resolve(name + ".demands");
      ProblemData data = ProblemFiles.of(graph).traffic(List.of(demands)).read();
      assertEquals(
          total(graph, 6, 4),
          data.network().links().stream().mapToDouble(Link::installedCapacity).sum());
      assertEquals(
          total(demands, 4, 3),
          data.traffic().get(0).demands().stream().mapToDouble(Demand::value).sum());
      assertEquals(List.of(), data.warnings(), name);
    }
  }

  private static double total(Path file, int width, int column) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .map(line -> line.split(" ", -1))
          .filter(row -> row.length == width && !row[0].equals("label") && !row[1].equals(row[2]))
          .mapToDouble(row -> Double.parseDouble(row[column]))
          .sum();
    }
  }
}
