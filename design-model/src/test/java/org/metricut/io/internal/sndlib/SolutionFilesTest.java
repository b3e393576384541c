package org.metricut.io.internal.sndlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.io.SolutionFiles;
import org.metricut.model.Costs;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.Routing;
import org.metricut.model.Solution;
import org.metricut.model.TrafficMatrix;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

class SolutionFilesTest {
  @TempDir Path folder;

  private Solution sample() throws IOException {
    return SolutionFiles.read(Samples.copy("solution.txt", folder), Samples.PROBLEM);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solution.txt", "solution.xml", "solution-v1.json"})
  void storedFilesGiveTheWorkedCostWhateverTheirName(String name) throws IOException {
    Path file = Files.writeString(folder.resolve("misnamed.dat"), Samples.text(name));
    Solution solution = SolutionFiles.read(file, Samples.PROBLEM);
    Verification verification = Verifier.verify(Samples.PROBLEM, solution);
    assertEquals(List.of(), verification.faults());
    assertEquals(new Costs(30 + 70 + 100, 65, 5, 0.5 * 12.5 + 12.5), verification.costs());
    assertEquals(sample(), solution);
  }

  @Test
  void jsonIsStillWrittenAsVersionOneWas() throws IOException {
    Path file = folder.resolve("out.JSON");
    SolutionFiles.write(file, Samples.PROBLEM, sample());
    assertEquals(Samples.text("solution-v1.json"), Files.readString(file));
    Map<String, Routing> routings = SolutionFiles.read(file, Samples.PROBLEM).routings();
    assertSame(routings.get("normal"), routings.get("link:BC").base().orElseThrow());
  }

  @Test
  void failureListsOnlyWhatMoves() throws IOException {
    Path file = folder.resolve("out.txt");
    SolutionFiles.write(file, Samples.PROBLEM, sample());
    String text = Files.readString(file);
    assertTrue(text.contains("  AB ( 10 2 )\n"), text);
    assertTrue(text.contains("ROUTINGS BC (\n  AtoC (\n    12.5 ( AC )\n  )\n)\n"), text);
  }

  @Test
  void longChainOfBasesIsWrittenSoThatItReadsBack() throws IOException {
    Routing routing = sample().routings().get("normal");
    for (int i = 0; i < 200; i++) {
      routing =
          Routing.basedOn(routing).route("BtoA", List.of(new PathFlow(i, List.of("AB")))).build();
    }
    Problem problem = Problem.builder(Samples.NETWORK).build();
    Solution solution = new Solution(Design.EMPTY, Map.of("normal", routing));
    SolutionFiles.write(folder.resolve("out.json"), problem, solution);
    assertEquals(solution, SolutionFiles.read(folder.resolve("out.json"), problem));
  }

  @Test
  void chainOfBasesPastTheLimitIsRefused() throws IOException {
    String chain =
        IntStream.range(0, 65)
            .mapToObj(i -> ",{\"scenarios\":[],\"demands\":{},\"base\":" + i + "}")
            .collect(Collectors.joining());
    Path file = folder.resolve("chain.json");
    Files.writeString(file, "{\"routings\":[{\"scenarios\":[],\"demands\":{}}" + chain + "]}");
    String message =
        assertThrows(InputException.class, () -> SolutionFiles.read(file, Samples.PROBLEM))
            .getMessage();
    assertTrue(message.contains("limit of 64"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.txt", "out.xml"})
  void sndlibRefusesOtherScenariosAndLeavesTheOldFile(String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "old");
    List<Demand> demands = Samples.NETWORK.demands();
    Solution solution = sample();
    for (Problem.Builder builder :
        List.of(
            Problem.builder(Samples.NETWORK).surviveNodeFailures(),
            Problem.builder(Samples.NETWORK).riskGroups(List.of(new RiskGroup("g", List.of("AB")))),
            Problem.builder(Samples.NETWORK)
                .traffic(
                    List.of(new TrafficMatrix("a", demands), new TrafficMatrix("b", demands))))) {
      Problem problem = builder.build();
      String message =
          assertThrows(InputException.class, () -> SolutionFiles.requireCanHold(file, problem))
              .getMessage();
      assertTrue(message.endsWith("use a name ending in .json"), message);
      assertThrows(InputException.class, () -> SolutionFiles.write(file, problem, solution));
    }
    assertEquals("old", Files.readString(file));
  }

  @Test
  void solutionWithoutAScenarioIsNotWritten() {
    Path file = folder.resolve("out.json");
    Solution empty = new Solution(Design.EMPTY, Map.of());
    assertThrows(InputException.class, () -> SolutionFiles.write(file, Samples.PROBLEM, empty));
    assertFalse(Files.exists(file));
  }

  @Test
  void scenariosThatSndlibCannotHoldAreLeftUnrouted() throws IOException {
    Problem problem = Problem.builder(Samples.NETWORK).surviveNodeFailures().build();
    Solution solution = SolutionFiles.read(Samples.copy("solution.txt", folder), problem);
    assertEquals(Set.of("normal"), solution.routings().keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"solution.txt", "solution.xml", "solution-v1.json"})
  void designIsReadWhateverTheTraffic(String name) throws IOException {
    Network other = Samples.NETWORK.toBuilder().demands(List.of()).build();
    assertEquals(
        Design.builder().buy("AB", 10, 1).buy("BC", 10, 2).buy("AC", 10, 2).build(),
        SolutionFiles.readDesign(Samples.copy(name, folder), other));
  }
}
