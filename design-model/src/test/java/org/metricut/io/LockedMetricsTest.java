package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.model.Link;
import org.metricut.model.Network;

/** The column {@code metric_locked}. */
class LockedMetricsTest {
  @TempDir Path folder;

  private static List<Boolean> locks(Network network) {
    return network.links().stream().map(Link::metricLocked).toList();
  }

  @Test
  void survivesConversionUnderAVersionThatEarlierReleasesRefuse() throws IOException {
    ProblemData data =
        new Tables(folder, "from,to,capacity,metric,Metric locked~A,B,5,7,1~B,C,5,8,0~C,A,5,9,")
            .clean();
    assertEquals(List.of(true, false, false), locks(data.network()));
    assertEquals(7, data.network().links().get(0).metric().orElseThrow().forward());
    Path copy = folder.resolve("copy");
    data.write(copy, NetworkFormat.TABLES);
    assertContains(Files.readString(copy.resolve("metricut.csv")), "format_version,3");
    assertEquals(data.network().links(), ProblemFiles.of(copy).read().network().links());
  }

  @Test
  void aLockOnEitherDirectionHoldsForThePair() {
    ProblemData data =
        new Tables(folder, "from,to,capacity,metric_locked~A,B,5,no~B,A,5,yes~B,C,5,no~C,B,5,no")
            .files()
            .pairLinks()
            .read();
    assertEquals(List.of(true, false), locks(data.network()));
    assertEquals(List.of(), data.warnings());
  }

  @Test
  void isAnAttributeOfEdges() {
    String graph =
        """
        {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
         "links": [{"source": "A", "target": "B"},
                   {"source": "B", "target": "C", "metric_locked": true}]}""";
    assertEquals(List.of(false, true), locks(new Scratch(folder).network("g.json", graph)));
  }

  @Test
  void refusesOtherWords() {
    Tables tables = new Tables(folder, "from,to,capacity,metric_locked~A,B,5,perhaps");
    assertRefused(tables::read, "line 2", "'perhaps'", "neither yes nor no");
  }
}
