package org.metricut.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

class GeneratorTest {
  @ParameterizedTest
  @CsvSource({"3, 3", "4, 6", "9, 9", "12, 66", "40, 70"})
  @Tag("slow")
  void networksHaveTheSizeAskedForAndSurviveAnyOneFailure(int nodes, int links) {
    for (int seed = 0; seed < 5; seed++) {
      Network network = Generator.seeded(seed).network(nodes, links);
      assertEquals(nodes, network.nodes().size());
      assertEquals(
          links,
          network.links().stream().map(e -> Set.of(e.source(), e.target())).distinct().count());
      assertEquals(nodes * (nodes - 1), network.demands().size());
      Problem problem =
          Problem.builder(network)
              .surviveLinkFailures()
              .surviveNodeFailures()
              .skipDisconnected()
              .build();
      for (Scenario scenario : problem.scenarios()) {
        assertEquals(Set.of(), scenario.skippedDemands(), "seed " + seed + ", " + scenario);
      }
    }
  }

  @Test
  void trafficIsAProductOfMassesAndItsLargestDemandsAreKept() {
    Network network = Generator.seeded(5).network(8, 12);
    Generator generator = Generator.seeded(6).total(500);
    List<Demand> all = generator.traffic(network).demands();
    assertEquals(500, all.stream().mapToDouble(Demand::value).sum(), 500e-5);
    Map<String, Double> value =
        all.stream().collect(Collectors.toMap(d -> d.source() + d.target(), Demand::value));
    assertEquals(value.get("N1N2"), value.get("N2N1"));
    assertEquals(
        1, value.get("N1N2") * value.get("N3N4") / (value.get("N1N4") * value.get("N3N2")), 1e-4);
    assertEquals(
        value.keySet().stream()
            .sorted(Comparator.comparing(value::get).reversed())
            .limit(10)
            .collect(Collectors.toSet()),
        generator.demands(10).traffic(network).demands().stream()
            .map(d -> d.source() + d.target())
            .collect(Collectors.toSet()));
  }

  @Test
  void neitherACallNorASettingChangesAGenerator() {
    Generator generator = Generator.seeded(1);
    Network first = generator.network(6, 8);
    assertNotEquals(first, generator.total(1).demands(2).network(6, 8));
    assertEquals(first, generator.network(6, 8));
  }

  @Test
  void nodesWithoutLinksCannotBeGivenTraffic() {
    Network apart = Network.builder().node("A").node("B").build();
    assertThrows(InputException.class, () -> Generator.seeded(1).traffic(apart));
  }
}
