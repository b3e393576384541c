package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;

/**
 * Which of several parallel rows {@code ProblemFiles.pairLinks} takes for the two directions of one
 * link.
 */
class CircuitPairsTest {
  private static final int CIRCUITS = 5;

  @TempDir Path folder;

  private ProblemData paired(String tables) {
    return new Tables(folder, tables).files().pairLinks().read();
  }

  /** Circuit k has the metrics 10 + k one way and 20 + k the other, which shows who was paired. */
  @ParameterizedTest
  @ValueSource(strings = {"id", "Circuit ref", "duct", "fibres"})
  void theOrderOfTheRowsDoesNotMatter(String header) {
    for (int seed = 0; seed < 8; seed++) {
      List<String> rows = new ArrayList<>();
      for (int k = 0; k < CIRCUITS; k++) {
        rows.add("P,Q,40,%s,n%s".formatted(10 + k, k));
        rows.add("Q,P,40,%s,n%s".formatted(20 + k, k));
      }
      Collections.shuffle(rows, new Random(seed));
      ProblemData data = paired("from,to,capacity,metric," + header + "~" + String.join("~", rows));
      assertEquals(CIRCUITS, data.network().links().size(), "seed " + seed);
      for (Link link : data.network().links()) {
        LinkMetric metric = link.metric().orElseThrow();
        assertEquals(10, Math.abs(metric.forward() - metric.reverse()), "seed " + seed);
      }
      for (RiskGroup group : data.riskGroups()) {
        assertEquals(1, group.links().size(), "seed " + seed);
      }
    }
  }

  @Test
  void idsPrevailOverRiskGroups() {
    assertEquals(
        List.of(new RiskGroup("e", List.of("a", "b")), new RiskGroup("w", List.of("b", "a"))),
        paired("id,from,to,capacity,srlg~a,P,Q,4,e~b,P,Q,4,w~b,Q,P,4,e~a,Q,P,4,w").riskGroups());
  }

  @Test
  void aTableOfRiskGroupsDecidesToo() {
    assertEquals(
        List.of(new RiskGroup("e", List.of("a")), new RiskGroup("w", List.of("b"))),
        paired(
                "id,from,to,capacity~a,P,Q,4~b,P,Q,4~c,Q,P,4~d,Q,P,4 @risk_groups:group,link~e,a~e,d~w,b~w,c")
            .riskGroups());
  }

  @Test
  void refusesWhereOnlyThePositionWouldDecideTheRisks() {
    assertRefused(
        () -> paired("id,from,to,capacity,srlg~a,P,Q,4,e~b,P,Q,4,w~c,Q,P,4,n~d,Q,P,4,s"),
        "cannot tell which of a, b",
        "the same id");
  }

  @Test
  void refusesTwinsByIdWhoseCapacitiesDiffer() {
    assertRefused(
        () -> paired("id,from,to,capacity~a,P,Q,4~b,P,Q,6~a,Q,P,6~b,Q,P,4"), "capacities differ");
  }

  @Test
  void theEdgesOfAGraphArePairedByTheirIds() {
    Scratch scratch = new Scratch(folder);
    Path graph =
        scratch.file(
            "g.json",
            """
            {"nodes": [{"id": "P"}, {"id": "Q"}], "links": [
              {"id": "a", "source": "P", "target": "Q", "metric": 1},
              {"id": "b", "source": "P", "target": "Q", "metric": 2},
              {"id": "b", "source": "Q", "target": "P", "metric": 3},
              {"id": "a", "source": "Q", "target": "P", "metric": 4}]}""");
    Network network = scratch.files(graph).pairLinks().read().network();
    assertEquals(
        List.of(new LinkMetric(1, 4), new LinkMetric(2, 3)),
        network.links().stream().map(link -> link.metric().orElseThrow()).toList());
  }
}
