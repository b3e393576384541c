package org.metricut.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.metricut.io.internal.FileKind;

class ForeignFormatsTest {
  private Scratch scratch;

  @BeforeEach
  void start(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  static Stream<Arguments> foreign() {
    return Stream.of(
        Arguments.of(
            "Net2Plan",
            "<?xml version='1.0'?>\n<network version='5'>\n <node id='2' xCoord='0'/>\n</network>"),
        Arguments.of("Cisco plan", "<Network>\r\nProperty\tValue\r\nVersion\t7\r\n"),
        Arguments.of("Cisco plan", "<Circuits>\nName\tNodeA\tNodeB\nc\tp\tq\n"),
        Arguments.of("root element <network>", "<network><nodes><node id='1'/></nodes></network>"),
        Arguments.of("root element <inventory>", "<!-- x --><a:inventory xmlns:a='a'/>"),
        Arguments.of("GEXF", "<?xml version='1.0'?><gexf><graph/></gexf>"),
        Arguments.of("KML", "<kml><Document/></kml>"),
        Arguments.of("web page", "<!DOCTYPE html>\n<html>\n<body>"),
        Arguments.of("GeoJSON", "{\"features\": [], \"type\": \"FeatureCollection\"}"),
        Arguments.of("JSON without", "{\"elements\": {\"nodes\": [], \"edges\": []}}"),
        Arguments.of("JSON without", "[\n {\"from\": \"A\", \"to\": \"B\"}]"),
        Arguments.of("JSON without", "[[0, 1], [1, 0]]"),
        Arguments.of("YAML", "# lab\nname: x\nlinks:\n  - from: A\n    to: B\n"),
        Arguments.of("YAML", "---\n- from: A\n  to: B\n"),
        Arguments.of("DOT", "// map\nstrict digraph \"a b\" {\n A -> B;\n}\n"),
        Arguments.of("DOT", "graph{A--B}"),
        Arguments.of("Pajek", "% map\n*Network x\n*Vertices 2\n1 \"A\"\n"),
        Arguments.of("MPS", "* model\nNAME x\nOBJSENSE\n    MAX\nROWS\n N cost\n"),
        Arguments.of("LP format", "\\ model\nMinimize\n cost: 3 x\nSubject To\n c: x >= 1\nEnd\n"),
        Arguments.of("DIMACS", "c flow\np min 2 1\na 1 2 0 5 1\n"),
        Arguments.of("TNTP", "<NUMBER OF ZONES> 24\n<NUMBER OF NODES> 24\n"),
        Arguments.of("AMPL", "data;\nset NODES := A B;\n"),
        Arguments.of("PDF", "%PDF-1.7\n"),
        Arguments.of("an image", "\u0089PNG\r\n\u001A\n\0\0\0"),
        Arguments.of("an image", "\u00FF\u00D8\u00FF\u00E0\0"),
        Arguments.of(
            ".ods",
            "PK\3\4" + "\0".repeat(26) + "mimetypeapplication/vnd.oasis.opendocument.spreadsheet"),
        Arguments.of("not text", "\1\2\0\0\3\4\5\6"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("foreign")
  void namesTheFormatAndThoseWeRead(String name, String bytes) {
    Path file = scratch.file("input", bytes.getBytes(ISO_8859_1));
    assertRefused(() -> NetworkFiles.read(file), name, FileKind.READABLE);
    Path links = scratch.file("links.csv", "from,to\nA,B\n");
    assertRefused(ProblemFiles.of(links).traffic(List.of(file))::read, name, FileKind.READABLE);
  }

  @Test
  void knowsOurOwnJson() {
    assertRefused(
        () -> scratch.network("s.json", "{\"format\": \"metricut-solution\", \"links\": []}"),
        "this is a solution",
        "SolutionFiles.readDesign");
    assertRefused(
        () -> scratch.network("r.json", "{\"formatVersion\": 1, \"command\": \"solve\"}"),
        "the result of a metricut command");
  }

  @Test
  void findsANodeLinkGraphWhateverComesFirst() {
    String padding = "\"graph\": {\"note\": \"" + "x".repeat(100_000) + "\", \"mean\": NaN}, ";
    for (String json :
        List.of(
            "{\"nodes\": [], \"links\": []}",
            "{" + padding + "\"edges\": [], \"nodes\": []}",
            "{\"directed\": false, \"nodes\": [{\"id\"")) {
      assertEquals(FileKind.NODE_LINK, FileKind.of(scratch.file("g", json)));
    }
  }

  @Test
  void noTitleMakesATableAnotherFormat() {
    List<String> titles =
        List.of(
            "[Links]",
            "[2027] plan",
            "{draft}",
            "Links:",
            "---\nTitle: backbone\nAuthor:\n---",
            "- draft -",
            "Graph of links",
            "Nodes 12",
            "Demands 2027",
            "Name\nRows",
            "Maximum\n\nSt Gallen ring",
            "Min cost: 2027 - draft",
            "* vertices and edges",
            "Set of links",
            "BM backbone",
            "p min");
    for (String title : titles) {
      for (String separator : List.of(",", ";", "\t", " ")) {
        String table = "label,src,dest,capacity\nx,A,B,5\n".replace(",", separator);
        assertEquals(FileKind.TABLE, FileKind.of(scratch.file("t", title + "\n" + table)), title);
      }
    }
  }
}
