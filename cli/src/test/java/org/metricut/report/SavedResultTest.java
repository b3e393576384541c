package org.metricut.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metricut.cli.CommandRun;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.report.internal.json.ResultReader;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;

class SavedResultTest {
  private static final Path STORED =
      CommandRun.ROOT.resolve("cli/src/test/resources/release/stored");

  private static String json(int periods) {
    Network line =
        Network.builder()
            .node("A")
            .node("B")
            .link(Link.builder("AB", "A", "B").module(10, 4).build())
            .demand(Demand.of("d", "A", "B", 8))
            .build();
    Problem problem = Problem.builder(line).periods(periods).periodGrowth(1).discount(1).build();
    return Report.about(problem)
        .solve(SolverSettings.DEFAULT, Solver.solve(problem))
        .text(Report.Format.JSON);
  }

  @Test
  void aPlanComesBackWithItsOrdersAndSpend() {
    SavedResult plan = SavedResult.parse(json(3));
    assertEquals(Optional.of("OPTIMAL"), plan.text("/status"));
    assertEquals(8 + 8 / 2.0 + 12 / 4.0, plan.cost().orElseThrow(), 1e-9);
    assertEquals(Map.of("1", 8.0, "2", 8.0, "3", 12.0), plan.spend());
    assertEquals(3, plan.orders().get(new Comparison.Line("AB", "3", 10)));
    assertEquals(OptionalDouble.of(1), plan.number("/settings/discount"));
    assertEquals(Optional.empty(), plan.truth("/routable"));
    assertThrows(InputException.class, () -> plan.number("/status"));
    assertThrows(InputException.class, () -> plan.number("gap"));
  }

  @Test
  void whatEachReleaseStoredOpens() throws IOException {
    for (String release : List.of("0.1.0", "0.2.0")) {
      int designs = 0;
      try (Stream<Path> files = Files.list(STORED.resolve(release).resolve("batch"))) {
        for (Path file :
            files
                .filter(f -> f.toString().endsWith(".json"))
                .filter(ResultReader::isResult)
                .toList()) {
          SavedResult saved = SavedResult.read(file);
          JsonNode raw = new ObjectMapper().readTree(file.toFile());
          assertEquals(raw.path("cost").asDouble(-1), saved.cost().orElse(-1), file.toString());
          double modules =
              raw.path("links").findValues("count").stream().mapToDouble(JsonNode::asDouble).sum();
          assertEquals(
              modules, saved.orders().values().stream().mapToDouble(count -> count).sum(), 1e-9);
          designs += saved.hasDesign() ? 1 : 0;
        }
      }
      assertTrue(designs > 0, release);
    }
  }

  @Test
  void whatIsNoResultIsRefusedWithTheCause() {
    String whole = json(1);
    Map.of(
            "",
            "no result",
            "[1]",
            "no result",
            whole.substring(0, 200),
            "not JSON",
            whole + whole,
            "not JSON",
            whole.replace("\"formatVersion\": 1", "\"formatVersion\": 2"),
            "later release")
        .forEach(
            (text, cause) -> {
              String message =
                  assertThrows(InputException.class, () -> SavedResult.parse(text)).getMessage();
              assertTrue(message.contains(cause), message);
            });
  }
}
