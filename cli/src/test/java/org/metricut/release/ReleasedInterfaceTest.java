package org.metricut.release;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.MainAccess;
import org.metricut.flow.Flows;
import org.metricut.model.Problem;
import org.metricut.report.Report;
import org.metricut.report.SavedResult;
import org.metricut.solver.Solver;

/** A program written against the release keeps working. */
@Tag("slow")
class ReleasedInterfaceTest {
  @Test
  void classesAndMembersRemain() throws Exception {
    assertNone(JavaApi.breaks(released("api.txt"), JavaApi.facts(JavaApi.publicTypes())));
  }

  @Test
  void theNextBaselineTakesInEveryLibrary() throws Exception {
    assertTrue(
        JavaApi.publicTypes()
            .containsAll(
                List.of(
                    Problem.class, Flows.class, Solver.class, Report.class, SavedResult.class)));
  }

  @Test
  void commandLinesStillParse() throws IOException {
    assertNone(
        released("options.txt").stream()
            .filter(line -> !Options.parses(line, MainAccess::parser))
            .toList());
  }

  @Test
  void exitCodesKeysAndColumnsRemain(@TempDir Path scratch) throws IOException {
    assertNone(Baseline.missing(released("outputs.txt"), Outputs.facts(scratch)));
  }

  private static List<String> released(String name) throws IOException {
    List<String> facts = Baseline.read(name);
    assertFalse(facts.isEmpty(), name);
    return facts;
  }

  private static void assertNone(List<String> breaks) {
    assertTrue(
        breaks.isEmpty(),
        "These differ from the release; see docs/internals/contributing.md:\n"
            + String.join("\n", breaks)
            + "\n");
  }
}
