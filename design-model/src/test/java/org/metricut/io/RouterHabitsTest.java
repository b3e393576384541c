package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;

/** The overload bit, and failures that routers see in both directions. */
class RouterHabitsTest {
  private static final String LINKS = "from,to,capacity~P,Q,9~Q,R,9~R,P,9 @nodes:";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,overload~P,~Q,TRUE~R,1",
        "site,IS-IS overload bit~P,0~Q,1~R,1",
        "site,transit,Overloaded~P,yes,no~Q,yes,yes~R,no,no"
      })
  void overloadedRoutersCarryNoTransit(String nodes) {
    ProblemData data = new Tables(folder, LINKS + nodes).clean();
    assertEquals(Set.of("Q", "R"), data.network().withoutTransit());
    data.write(folder.resolve("copy"), NetworkFormat.TABLES);
    assertEquals(
        Set.of("Q", "R"),
        ProblemFiles.of(folder.resolve("copy")).read().network().withoutTransit());
  }

  @Test
  void otherCellsUnderOverloadGiveAWarning() {
    ProblemData data = new Tables(folder, LINKS + "site,overload~P,clear~Q,on-startup").read();
    assertEquals(Set.of(), data.network().withoutTransit());
    assertContains(Tables.warnings(data), "'overload'", "needs yes or no");
  }

  private static List<String> aboutDirections(Problem.Builder problem) {
    return problem.build().warnings().stream().filter(w -> w.contains("one direction")).toList();
  }

  @Test
  void cuttingOneDirectionOfARepetitaLinkGivesAWarning() {
    Scratch scratch = new Scratch(folder);
    ProblemFiles files =
        scratch.files(
            scratch.file(
                "two.graph",
                """
                NODES 2
                label x y
                P 1 1
                Q 2 2

                EDGES 2
                label src dest weight bw delay
                up 0 1 4 70 1
                down 1 0 4 70 1
                """));
    ProblemData data = files.read();
    assertContains(
        String.join("", aboutDirections(data.toProblem().surviveLinkFailures())),
        "link:up",
        "ProblemFiles.pairLinks to fail both, or");
    for (Problem.Builder settled :
        List.of(
            data.toProblem(),
            data.toProblem().surviveNodeFailures(),
            data.toProblem().surviveLinkFailures().links(LinkModel.DIRECTED),
            files.pairLinks().read().toProblem().surviveLinkFailures())) {
      assertEquals(List.of(), aboutDirections(settled));
    }
  }
}
