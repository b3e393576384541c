package org.metricut.io.internal.sndlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.io.ModelFiles;
import org.metricut.io.SolutionFiles;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** Reads SNDlib's own files, where they lie beside the checkout. */
@Tag("slow")
class LibraryTest {
  @TempDir Path folder;

  @Test
  void allNetworksRoundTripAndEqualTheirXmlCopies() throws IOException {
    List<Path> files = list("native");
    int copies = 0;
    for (Path file : files) {
      Network network = SndlibNetworks.readNative(file);
      assertEquals(network, Samples.roundTrip(network, folder.resolve("n.txt")), file.toString());
      assertEquals(network, Samples.roundTrip(network, folder.resolve("n.xml")), file.toString());
      Path xml =
          Samples.library().resolve("xml/" + file.getFileName().toString().replace(".txt", ".xml"));
      if (Files.exists(xml)) {
        assertEquals(network, SndlibNetworks.readXml(xml), file.toString());
        copies++;
      }
    }
    assertEquals(26, files.size());
    assertEquals(list("xml").size(), copies);
  }

  @Test
  void modelsHaveTheCodeInTheirName() throws IOException {
    assertFalse(list("models").isEmpty());
    for (Path file : list("models")) {
      String code = file.getFileName().toString().replaceAll(".*--|\\..*", "");
      assertEquals(code, ModelFiles.read(file).code());
    }
  }

  @Test
  void matricesAreNetworksWithoutLinks() throws IOException {
    Network matrix = SndlibNetworks.readXml(list("matrices/geant").get(0));
    assertEquals(22, matrix.nodes().size());
    assertEquals(List.of(), matrix.links());
    assertFalse(matrix.demands().isEmpty());
  }

  @Test
  void exampleSolutionSurvivesEveryFailureThroughItsBackups() {
    Path example = Samples.library().resolve("example");
    Problem problem =
        Problem.builder(SndlibNetworks.readNative(example.resolve("network.txt")))
            .model(Model.parse("U-U-E-N-C-E-Y-U"))
            .build();
    Solution solution = SolutionFiles.read(example.resolve("solution.txt"), problem);
    assertEquals(solution, SolutionFiles.read(example.resolve("solution.xml"), problem));
    assertEquals(List.of(), Verifier.verify(problem, solution).faults());
  }

  @Test
  void exampleSolutionCostsWhatSndlibSaysUnderDedicatedProtection() throws IOException {
    Path example = Samples.library().resolve("example");
    Problem problem =
        Problem.builder(SndlibNetworks.readNative(example.resolve("network.txt")))
            .model(ModelFiles.read(example.resolve("model.txt")))
            .build();
    Solution solution = SolutionFiles.read(example.resolve("solution.txt"), problem);
    Verification verification = Verifier.verify(problem, solution);
    assertEquals(List.of(), verification.faults());
    assertEquals(14090, verification.costs().total(), 1e-9);
    for (String name : List.of("s.txt", "s.xml", "s.json")) {
      SolutionFiles.write(folder.resolve(name), problem, solution);
      assertEquals(solution, SolutionFiles.read(folder.resolve(name), problem), name);
    }
  }

  private static List<Path> list(String name) throws IOException {
    try (Stream<Path> files = Files.list(Samples.library().resolve(name))) {
      return files.sorted().toList();
    }
  }
}
