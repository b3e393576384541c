package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.io.MipFiles;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.ExitGroup;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;

/** Exported files are read and solved by SCIP, which knows nothing of networks. */
class ExportedMipTest {
  private static final int SEEDS = Integer.getInteger("metricut.seeds", 20);

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void bothFormatsHaveTheReferenceOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Problem problem : List.of(RandomProblems.basic(seed), RandomProblems.planning(seed))) {
        double cost = ReferenceMip.solve(problem).map(ReferenceMip.Optimum::cost).orElse(-1.0);
        for (String name : List.of("model.mps", "model.lp")) {
          MipFiles.write(folder.resolve(name), problem);
          assertEquals(
              cost,
              PlainScip.solve(folder.resolve(name)).orElse(-1),
              1e-5 * Math.abs(cost),
              name + ", seed " + seed + ": " + RandomProblems.describe(problem));
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void exitsAndWorksAreExportedAsTheyAreSolved() {
    for (long seed = 0; seed < 3; seed++) {
      Network mesh = Samples.mesh(4, seed, false);
      Network network =
          mesh.toBuilder()
              .exitGroups(
                  List.of(
                      ExitGroup.builder("net")
                          .exit("n0")
                          .exit("n1", 2, 1)
                          .exit("n2", 1, 2)
                          .build()))
              .demands(
                  List.of(Demand.of("down", "net", "n3", 40), Demand.of("up", "n0", "net", 25)))
              .build();
      Problem problem =
          Problem.builder(network)
              .surviveExitFailures()
              .surviveMaintenance()
              .maintenanceTraffic(0.8)
              .build();
      MipFiles.write(folder.resolve("model.mps"), problem);

      assertEquals(
          Solver.solve(problem, Samples.exact().build()).cost().orElseThrow(),
          PlainScip.solve(folder.resolve("model.mps")).orElseThrow(),
          1e-4,
          "seed " + seed);
    }
  }

  @Test
  void listedPathPaysForEachCrossingOfALink() {
    AdmissiblePath thereAndBack = new AdmissiblePath("p", List.of("ab", "ab", "ab"));
    Network network =
        Network.builder()
            .node("a")
            .node("b")
            .link(Link.builder("ab", "a", "b").module(10, 1).setupCost(100).build())
            .demand(
                Demand.builder("d", "a", "b", 10).admissiblePaths(List.of(thereAndBack)).build())
            .build();
    Path file = folder.resolve("model.lp");
    MipFiles.write(file, Problem.builder(network).model(Model.parse("D-B-M-Y-C-E-N-N")).build());
    assertEquals(102, PlainScip.solve(file).orElseThrow(), 1e-6);
  }
}
