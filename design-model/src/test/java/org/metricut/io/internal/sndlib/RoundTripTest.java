package org.metricut.io.internal.sndlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.io.ModelFiles;
import org.metricut.io.SolutionFiles;
import org.metricut.model.CapacityModule;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.Solution;
import org.metricut.model.TrafficMatrix;

class RoundTripTest {
  private static final int SEEDS = 20;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"network.txt", "network.xml"})
  void networksComeBackUnchanged(String name) throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Network network = new RandomContent(seed, false).network();
      assertEquals(network, Samples.roundTrip(network, folder.resolve(name)), "seed " + seed);
      assertEquals(List.of(), SndlibNetworks.nativeLosses(network), "seed " + seed);
      assertEquals(List.of(), SndlibNetworks.xmlLosses(network), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solution.txt", "solution.xml", "solution.json"})
  void solutionsComeBackUnchangedWhateverTheNames(String name) {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomContent content = new RandomContent(seed, true);
      Problem problem = Problem.builder(content.network()).surviveLinkFailures().build();
      Solution solution = content.solution(problem);
      Path file = folder.resolve(name);
      SolutionFiles.write(file, problem, solution);
      assertEquals(solution, SolutionFiles.read(file, problem), "seed " + seed);
      assertEquals(
          solution.design(), SolutionFiles.readDesign(file, problem.network()), "seed " + seed);
    }
  }

  @Test
  void jsonHoldsEveryKindOfScenario() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomContent content = new RandomContent(seed, true);
      Network network = content.network();
      Problem problem =
          Problem.builder(network)
              .traffic(
                  List.of(
                      new TrafficMatrix("day", network.demands()),
                      new TrafficMatrix("night", network.demands()).scaled(0.5)))
              .surviveLinkFailures()
              .surviveNodeFailures()
              .riskGroups(List.of(new RiskGroup("duct", List.of(network.links().get(0).id()))))
              .build();
      Solution solution = content.solution(problem);
      Path file = folder.resolve("solution.json");
      SolutionFiles.write(file, problem, solution);
      assertEquals(solution, SolutionFiles.read(file, problem), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".txt", ".xml"})
  void oneSolutionFileServesTheNetworkBeforeAndAfterRenaming(String ending) throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomContent content = new RandomContent(seed, true);
      Problem original = Problem.builder(content.network()).surviveLinkFailures().build();
      Network renamed = Samples.roundTrip(original.network(), folder.resolve("network" + ending));
      for (Link link : renamed.links()) {
        assertTrue(
            link.id().matches("(?i)(?!NOS$|DEFAULT_BACKUP$)[a-z0-9][a-z0-9._-]*"), link.id());
      }
      Problem converted = Problem.builder(renamed).surviveLinkFailures().build();
      Solution solution = content.solution(original);
      Path file = folder.resolve("solution" + ending);
      SolutionFiles.write(file, original, solution);
      SolutionFiles.write(file, converted, SolutionFiles.read(file, converted));
      assertEquals(solution, SolutionFiles.read(file, original), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.txt", "model.xml"})
  void everyValueOfAModelComesBack(String name) {
    for (String code :
        "D-D-L-Y-C-A-Y-N U-B-S-N-I-E-N-P U-U-M-Y-S-A-N-S D-U-E-N-O-E-Y-U D-B-M-N-E-A-N-N"
            .split(" ")) {
      ModelFiles.write(folder.resolve(name), Model.parse(code));
      assertEquals(code, ModelFiles.read(folder.resolve(name)).code());
    }
  }

  @Test
  void namesAreSpeltAsDocumented() {
    Spelling spelling =
        Spelling.of(
            List.of("São Paulo", "Sao_Paulo", "Sao Paulo", "Łódź", "Straße (1)", "北京", "?", "_a"),
            name -> name);
    assertEquals(
        Map.of(
            "Sao Paulo", "Sao_Paulo_2",
            "São Paulo", "Sao_Paulo_3",
            "Łódź", "Lodz",
            "Straße (1)", "Strasse_1",
            "北京", "u5317u4EAC",
            "?", "x",
            "_a", "a"),
        spelling.changes());
  }

  @Test
  void whatSndlibCannotHoldIsReportedAndFrozenLinksSellNothing() throws IOException {
    Network network =
        Network.builder()
            .meta("owner", "team #1")
            .pixelCoordinates(true)
            .node(Node.at("a", 1, 2))
            .node("b c")
            .link(
                Link.builder("NOS", "a", "b c")
                    .modules(List.of(new CapacityModule(10, 1, "10G")))
                    .lengthKm(5)
                    .frozen(true)
                    .build())
            .build();
    List<String> losses =
        List.of(
            "Node names that SNDlib cannot spell are changed: 'b c' to b_c",
            "Link names that SNDlib cannot spell are changed: 'NOS' to NOS_2",
            "Frozen links become links with no modules on sale: NOS",
            "The lengths of links are left out: NOS",
            "The names of modules are left out: 10G",
            "Notes about the data are left out or lose characters: owner",
            "Pixel coordinates will read as longitude and latitude");
    assertEquals(losses, SndlibNetworks.nativeLosses(network));
    assertEquals(losses.subList(0, 6), SndlibNetworks.xmlLosses(network));
    for (String name : List.of("network.txt", "network.xml")) {
      assertEquals(
          List.of(Link.builder("NOS_2", "a", "b_c").build()),
          Samples.roundTrip(network, folder.resolve(name)).links());
    }
  }
}
