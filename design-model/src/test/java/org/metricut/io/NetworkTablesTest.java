package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.CapacityModule;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.RiskGroup;

class NetworkTablesTest {
  private static final String LINKS = "id,from,to,km,frozen\na,Bonn,Köln,30,\nb,Köln,Trier,,yes\n";

  private Scratch scratch;

  @BeforeEach
  void start(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  private ProblemData with(String table, String text) {
    scratch.file("plan/links.csv", LINKS);
    scratch.file("plan/" + table + ".csv", text);
    return scratch.files(scratch.path("plan")).read();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          links | id,from,to/a,A,B//a,B,C/ | line 4, column 1 (id): 'a' is also the id on line 2
          links | from,to/Bonn,Ulm/Kiel,BONN./ | line 3, column 2 (to): 'BONN.' is spelt almost like 'Bonn'
          links | from,to/A,A/ | line 2, column 2 (to): 'A' is the link's source too
          links | from,to/A,/ | line 2, column 2 (to): the cell is empty
          links | from,to/A,#REF!/ | is a formula without a value
          links | from,to,frozen/A,B,maybe/ | 'maybe' is neither yes nor no
          links | from,to,length/A,B,1 Gbps/ | use one such as km
          links | from,to,demand/A,B,1/ | this is a traffic table
          links | from,to,note/A,B,"two/lines"/C,,/ | line 4, column 2
          links | from,to/"A"x,B/C,D/ | line 2: text follows a closing quote
          links | from,to/"A,B/C",D/ | holds a line break
          links | A,B/B,C/ | has no column source or target
          links | ` / /` | the file is empty
          links | ,,/,,/ | the file is empty
          nodes | id,lon,lat/Bonn,7,95/ | line 2, column 3 (lat): '95' is beyond 90 degrees
          nodes | id,lon,lat/Bonn,7,/ | give both coordinates or none
          nodes | id,lon/Bonn,7/ | only one of longitude and latitude
          nodes | id,lon,lat/Bonn,7,50/Bonn,8,50/ | lies elsewhere on line 2
          nodes | id/Bonn/Köln/Tirer/ | links.csv, line 3, column 3 (to): 'Trier' is not in
          modules | capacity,cost/0,1/ | line 2, column 1 (capacity): '0' is no capacity
          modules | capacity,cost/10,/ | write the price
          modules | capacity,cost (per km)/10,1/ | add a column cost
          modules | capacity,cost,link/10,1,aa/ | 'aa' is an unknown link; did you mean 'a'?
          modules | capacity,cost,cost_per_km,link/10,1,2,b/ | column 3 (cost_per_km): '2' is a price per km, but the length of link b is unknown
          modules | capacity,cost,cost_per_km/10,1,1e308/ | infinite
          srlg | group,link/duct,z/ | 'z' is an unknown link; use one of a, b
          srlg | group,link/duct,a/,b/ | line 3, column 1 (group): the cell is empty
          metricut | key,value/format_version,4/ | update metricut
          edges | from,to/A,B/ | both edges.csv and links.csv could be the links table
          """)
  void refuses(String table, String text, String message) {
    assertRefused(() -> with(table, text.replace('/', '\n')), message);
  }

  @Test
  void madeUpIdsGiveWayToStatedOnes() {
    Network network = scratch.network("l.csv", "id,from,to\n,A,B\nA_B,B,C\n,A,B\n");
    assertEquals(List.of("A_B_2", "A_B", "A_B_3"), network.links().stream().map(Link::id).toList());
  }

  @Test
  void notesWhatItDoesNotRead() {
    scratch.network("l.csv", "Ulm,Bonn,1\nfrom,to,capacty\nBonn,Ulm,1\n#Kiel,Ulm,1\n");
    scratch.assertNoted("columns not read: 'capacty' (is it capacity?)");
    scratch.assertNoted("line 2 is the header; what is above it is not read");
    scratch.assertNoted("rows that start with '#' and no space are read as data");
    with("trafic", "from,to,demand\n");
    scratch.assertNoted("not read: trafic.csv");
  }

  @Test
  void pricesTheCatalogueForEachLink() {
    String catalogue =
        "name,capacity,cost,cost_per_km,link\nfar,10,100,1,\nnear,10,20,3,\nbig,40,300,,\nown,40,350,,a\nTotal,100,770,4,\n";
    List<Link> links = with("modules", catalogue).network().links();
    assertEquals(
        List.of(new CapacityModule(10, 110, "near"), new CapacityModule(40, 350, "own")),
        links.get(0).modules());
    assertEquals(List.of(), links.get(1).modules());
    scratch.assertNoted("a link gets the cheaper");
    scratch.assertNoted("a link's own module replaces the general one");
  }

  @Test
  void aCatalogueReplacesModulesOnlyWhereItCovers() {
    with("modules", "capacity,cost,link\n1,1,a\n2,2,b\n");
    Path other = scratch.file("other.csv", "capacity,cost,link\n5,5,a\n");
    List<Link> links = scratch.files(scratch.path("plan")).modules(other).read().network().links();
    assertEquals(List.of(new CapacityModule(5, 5)), links.get(0).modules());
    assertEquals(List.of(new CapacityModule(2, 2)), links.get(1).modules());
  }

  @Test
  void coordinatesGiveALengthButPixelsDoNot() {
    ProblemFiles files =
        scratch
            .files(scratch.file("l.csv", "from,to\nA,B\n"))
            .modules(scratch.file("m.csv", "capacity,cost,cost per km\n1,0,1\n"));
    Path degrees = scratch.file("n.csv", "id;longitude;latitude\nA;10,000;0\nB;10,000;90\n");
    // From the equator to the pole.
    assertEquals(
        10007.56,
        files.nodes(degrees).read().network().links().get(0).modules().get(0).cost(),
        0.01);
    Path pixels = scratch.file("n.csv", "id,x,y\nA,10,0\nB,10,90\n");
    assertRefused(() -> files.nodes(pixels).read(), "length of link A_B is unknown");
  }

  @Test
  void aNodesTablePlacesTheNodesOfOtherFormats() {
    Path network = scratch.path("n.txt");
    NetworkFiles.write(scratch.network("l.csv", "from,to\nBonn,Trier\n"), network);
    Path some = scratch.file("n.csv", "id,lon,lat\nTrier,6.6,49.8\nUlm,10,48.4\n");
    assertEquals(
        List.of(Node.of("Bonn"), Node.at("Trier", 6.6, 49.8), Node.at("Ulm", 10, 48.4)),
        scratch.files(network).nodes(some).read().network().nodes());
    scratch.assertNoted("nodes that no link reaches: Ulm");
    Path misspelt = scratch.file("n.csv", "id,lon,lat\nBon,7,50\n");
    assertRefused(
        () -> scratch.files(network).nodes(misspelt).read(), "line 2, column 1", "mean 'Bonn'?");
  }

  @Test
  void aFolderHoldsAWholeProblem() {
    with("Risk Groups", "group,link\nduct,a\nduct,b\nduct,a\n");
    ProblemData data =
        with("demands", "from,to,demand,matrix\nBonn,Köln,1,day\nKöln,Bonn,2,night\n");
    assertEquals(List.of(new RiskGroup("duct", List.of("a", "b"))), data.riskGroups());
    assertEquals(4, data.toProblem().build().scenarios().size());
    assertEquals(3, data.files().size());
    NetworkFiles.read(scratch.path("plan"), scratch.notes::add);
    scratch.assertNoted("only the first matrix is used, day");
  }

  @Test
  void refusesWhatIsNoTable() {
    assertRefused(() -> NetworkFiles.read(scratch.path("none.csv")), "there is no such file");
    assertRefused(() -> scratch.network("e.csv", ""), "the file is empty");
    assertRefused(() -> scratch.network("e.csv", "\uFEFF"), "the file is empty");
    assertRefused(() -> scratch.network("p.csv", "<!DOCTYPE html>\n<html>"), "a web page");
    assertRefused(() -> scratch.network("z.csv", "source,target\nA,B\n\0\0"), "line 3: a zero");
    scratch.file("plan/nodes.csv", "id\nA\n");
    assertRefused(() -> NetworkFiles.read(scratch.path("plan")), "no file links.csv among nodes");
    byte[] mixed = "from,to\nKöln,A\nK?ln,B\n".getBytes(StandardCharsets.UTF_8);
    mixed[mixed.length - 6] = (byte) 0xF6;
    assertRefused(() -> NetworkFiles.read(scratch.file("m.csv", mixed)), "line 3", "not UTF-8");
    byte[] cut = Arrays.copyOf("from,to\nA,B\n".getBytes(StandardCharsets.UTF_16), 23);
    assertRefused(() -> NetworkFiles.read(scratch.file("u.csv", cut)), "not valid UTF-16");
  }

  @Test
  void formatsAreToldByContent() {
    Network network = scratch.network("links.xml", "from,to\nA,B\n");
    for (NetworkFormat format : List.of(NetworkFormat.NATIVE, NetworkFormat.XML)) {
      NetworkFiles.write(network, scratch.path("links.csv"), format);
      assertEquals(network.links(), NetworkFiles.read(scratch.path("links.csv")).links());
    }
  }
}
