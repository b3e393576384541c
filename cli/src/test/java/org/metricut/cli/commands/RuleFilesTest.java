package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.CommandRun;
import org.metricut.io.NetworkFiles;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Network;

/** What info, flow and export make of rules and periods. */
class RuleFilesTest {
  @TempDir Path folder;
  private Path plan;

  /** From A to C, a module of 10 costs 2 by B, 6 by D, and 9 on the direct link. */
  @BeforeEach
  void writeNetwork() throws IOException {
    plan = Files.createDirectory(folder.resolve("plan"));
    table("links", "id,from,to,km~ab,A,B,1~bc,B,C,1~ad,A,D,1~dc,D,C,1~ac,A,C,1");
    table("modules", "link,capacity,cost~ab,10,1~bc,10,1~ad,10,3~dc,10,3~ac,10,9");
    table("traffic", "from,to,demand,class~A,C,20,gold");
  }

  private void table(String name, String rows) throws IOException {
    Files.writeString(plan.resolve(name + ".csv"), rows.replace('~', '\n') + "\n");
  }

  private double optimum(Object... options) throws IOException {
    Path file = folder.resolve("model.mps");
    CommandRun.of(Stream.concat(Stream.of("export", plan, file), Stream.of(options)).toArray())
        .exits(0);
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    assertTrue(model.importFromMpsString(Files.readString(file)));
    ModelSolver solver = new ModelSolver("SCIP");
    assertEquals(SolveStatus.OPTIMAL, solver.solve(model));
    return solver.getObjectiveValue();
  }

  @Test
  void exportBarsTransitButNotTheEnds() throws IOException {
    assertEquals(4, optimum(), 1e-6);
    table("nodes", "id,transit~A,no~B,no~C,no~D,yes");
    assertEquals(12, optimum(), 1e-6);
    table("traffic", "from,to,demand,max_hops~A,C,20,2");
    assertEquals(12, optimum(), 1e-6);
  }

  @Test
  void exportDropsListedPathsThroughBarredSites() throws IOException {
    Path nodes = Files.writeString(folder.resolve("nodes.csv"), "id,transit\nA,no\nB,no\n");
    Network network = NetworkFiles.read(plan);
    Demand listed =
        network.demands().get(0).toBuilder()
            .admissiblePaths(
                List.of(
                    new AdmissiblePath("viaB", List.of("ab", "bc")),
                    new AdmissiblePath("direct", List.of("ac"))))
            .build();
    plan = folder.resolve("listed.txt");
    NetworkFiles.write(network.toBuilder().demands(List.of(listed)).build(), plan);
    assertEquals(4, optimum("--model", "D-B-M-N-C-E-N-N"), 1e-6);
    assertEquals(18, optimum("--model", "D-B-M-N-C-E-N-N", "--nodes", nodes), 1e-6);
  }

  @Test
  void exportProtectsOnlyTheShare() throws IOException {
    assertEquals(4 + 12, optimum("--survive", "links"), 1e-6);
    table("classes", "class,protected~gold,50%");
    assertEquals(2 + 6, optimum("--survive", "links"), 1e-6);
    table("classes", "class,protected~gold,0%");
    assertEquals(4, optimum("--survive", "links"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          classes | class,max_km~gold,5                       | max_km
          cards   | speed,ports,cost~10,2,1                   | cards
          ports   | node,speed,free~A,10,1                    | ports
          traffic | from,to,demand,period~A,C,1,1~A,C,2,2     | periods
          """)
  void exportRefusesOtherRulesByName(String name, String rows, String rule) throws IOException {
    table(name, rows);
    CommandRun.of("export", plan, folder.resolve("model.lp")).refuses(rule, "cannot be exported");
    assertFalse(Files.exists(folder.resolve("model.lp")));
  }

  @Test
  void exportRefusesOptionsByName() {
    Path file = folder.resolve("model.lp");
    CommandRun.of("export", plan, file, "--uniform-bundles").refuses("--uniform-bundles cannot");
    CommandRun.of("export", plan, file, "--periods", 2).refuses("--periods", "cannot be exported");
  }

  private void addEveryRule() throws IOException {
    table("links", "id,from,to,capacity,member_speed,km~ab,A,B,20,10,1~bc,B,C,100,100,1");
    table("modules", "capacity,cost~10,1");
    table("nodes", "id,transit,slots~A,no,2~B,yes,~C,yes,");
    table("classes", "class,growth,protected,max_km~gold,8%,60%,900");
    table("traffic", "from,to,demand,class,period~A,C,1,gold,2027~A,C,2,gold,2028");
  }

  @Test
  void infoShowsThem() throws IOException {
    addEveryRule();
    Path cards = Files.writeString(folder.resolve("c.csv"), "speed,ports,cost\n10,8,500\n");
    Path ports = Files.writeString(folder.resolve("p.csv"), "node,speed,free\nA,10,3\nB,10,1\n");
    CommandRun.of("info", plan, "--cards", cards, "--ports", ports, "--strict")
        .exits(0)
        .prints(
            "Traffic 2 in 1 demand (2028)",
            "Periods 2027, 2028",
            "gold: 2 demands, growth 8%, 60% protected, within 900 km",
            "Member speeds 10, 100 on 2 links",
            "No transit 1: A",
            "8x10: 8 ports of 10 for 500",
            "Free ports 4 at 2 nodes",
            "Slots limited at 1 node");
    JsonNode json = CommandRun.of("info", plan, "--cards", cards, "--json").json();
    assertEquals("[\"2027\",\"2028\"]", json.get("periods").toString());
    assertEquals(0.6, json.at("/classes/0/protected").asDouble());
    assertEquals(8, json.at("/cards/0/ports").asInt());
  }

  @Test
  void flowSaysWhatItDoesNotUse() throws IOException {
    addEveryRule();
    CommandRun.of("flow", plan)
        .exits(0)
        .prints("transit is not used", "max_km is not used", "has periods");
    CommandRun.of("flow", plan, "--strict").exits(2);
  }
}
