package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.io.ProblemFiles;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;

/** However a problem is written down, it gives its cost, a warning or a refusal. */
@Tag("slow")
class PlannerFormsTest {
  private static final int FORMS = Integer.getInteger("metricut.forms", 250);

  @TempDir Path folder;

  @Test
  void noFormGivesAnotherCostWithoutAWarning() throws IOException {
    new PlannerForm(0, folder.resolve("clean"));
    Problem clean = ProblemFiles.of(folder.resolve("clean")).read().toProblem().build();
    assertEquals(List.of(), clean.warnings());
    double cost = euros(clean);
    assertTrue(cost > 0);
    int silent = 0;
    int saved = 0;
    for (long seed = 1; seed <= FORMS; seed++) {
      Path tables = folder.resolve("form" + seed);
      PlannerForm form = new PlannerForm(seed, tables);
      ProblemFiles files = ProblemFiles.of(tables);
      Problem problem;
      try {
        problem =
            (form.isBothWays() && seed % 2 == 0 ? files.pairLinks() : files)
                .read()
                .toProblem()
                .build();
      } catch (InputException refusal) {
        continue;
      }
      if (problem.warnings().isEmpty()) {
        assertEquals(cost, euros(problem), 1e-6 * cost, "seed " + seed);
        silent++;
      } else if (saved == 0 && Math.abs(euros(problem) - cost) > 1e-3 * cost) {
        saved++;
      }
    }
    System.out.println(
        silent + " of the forms with seeds 1 to " + FORMS + " were read without a doubt");
    assertTrue(silent > FORMS / 3, "a reader that doubts everything is of no use: " + silent);
    assertTrue(saved > 0, "no form was misread, so the warnings were not put to the test");
  }

  private static double euros(Problem problem) {
    String unit = problem.network().meta().getOrDefault("currency", "EUR");
    double cost =
        Solver.solve(problem, SolverSettings.builder().gap(1e-7).threads(1).nodeLimit(2000).build())
            .cost()
            .orElse(-1);
    return cost * Map.of("EUR", 1.0, "kEUR", 1e3, "MEUR", 1e6).get(unit);
  }
}
