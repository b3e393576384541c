package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.metricut.io.Scratch.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.InputException;
import org.metricut.model.Network;

/** The columns {@code failures_per_year} and {@code repair_hours} of links and nodes. */
class FailureRatesTest {
  @TempDir Path folder;

  private static List<String> rates(Network network) {
    return network.links().stream()
        .map(link -> link.failuresPerYear().orElse(-1) + " " + link.repairHours().orElse(-1))
        .toList();
  }

  @Test
  void surviveConversionOrAreListedAsLost() {
    ProblemData data =
        new Tables(
                folder,
                "from,to,capacity,Cuts per year,MTTR (days)~A,B,5,0.5,2~B,C,5,n/a,90 min~C,A,5,0,"
                    + " @nodes:id,failures_per_year,repair_hours~A,0.25,4~B,,~C,1,~Total,1.25,4")
            .clean();
    Network network = data.network();
    assertEquals(List.of("0.5 48.0", "-1.0 1.5", "0.0 -1.0"), rates(network));
    assertEquals(Map.of("A", 0.25, "C", 1.0), network.failuresPerYear());
    assertEquals(Map.of("A", 4.0), network.repairHours());
    data.write(folder.resolve("copy"), NetworkFormat.TABLES);
    assertEquals(network, ProblemFiles.of(folder.resolve("copy")).read().network());
    assertContains(
        data.write(folder.resolve("copy.txt"), NetworkFormat.NATIVE).toString(), "failure rates");
  }

  @Test
  void theLargestOfABundleOrAPairCounts() {
    String members =
        "from,to,capacity,bundle,failures_per_year,repair_hours~A,B,5,ae0,1,8~A,B,5,ae0,2,";
    assertEquals(List.of("2.0 8.0"), rates(new Tables(folder, members).read().network()));
    ProblemData pair =
        new Tables(folder, "from,to,capacity,failures_per_year~A,B,5,~B,A,5,3")
            .files()
            .pairLinks()
            .read();
    assertEquals(List.of("3.0 -1.0"), rates(pair.network()));
    assertEquals(List.of(), pair.warnings());
  }

  @Test
  void areAttributesOfEdgesButNotOfNodes() {
    String graph =
        """
        {"nodes": [{"id": "A", "failures_per_year": 1}, {"id": "B"}],
         "links": [{"source": "A", "target": "B", "failures_per_year": 2, "repair_hours": 6}]}""";
    Network network = new Scratch(folder).network("g.json", graph);
    assertEquals(List.of("2.0 6.0"), rates(network));
    assertContains(network.warnings().toString(), "'failures_per_year' is not read");
  }

  @Test
  void anotherHeaderWithRangesStaysUnread() {
    ProblemData data = new Tables(folder, "from,to,capacity,MTTR~A,B,5,4-8~B,C,5,6").read();
    assertEquals(List.of("-1.0 -1.0", "-1.0 -1.0"), rates(data.network()));
    assertContains(data.unread().toString(), "MTTR");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "failures_per_year~A,B,5,1~B,C,5,-1",
        "failures_per_year~A,B,5,1~B,C,5,often",
        "repair_hours~A,B,5,1~B,C,5,4-8"
      })
  void aBadCellIsNamed(String rows) {
    Tables tables = new Tables(folder, "from,to,capacity," + rows);
    assertContains(assertThrows(InputException.class, tables::read).toString(), "line 3");
  }
}
