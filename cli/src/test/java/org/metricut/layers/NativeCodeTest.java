package org.metricut.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Processes;
import org.metricut.flow.FlowProblem;
import org.metricut.flow.FlowSettings;
import org.metricut.flow.Flows;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.FlowView;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverUnavailableException;
import org.metricut.verify.Verifier;

/** Runs a program on a class path from which OR-Tools' jars are left out. */
@Tag("slow")
class NativeCodeTest {
  @TempDir Path folder;

  static final class Program {
    public static void main(String[] args) {
      Problem problem = ProblemFiles.of(Path.of(args[0])).read().toProblem().build();
      System.out.println(
          "valid: " + Verifier.verify(problem, new Solution(Design.EMPTY, Map.of())).feasible());
      FlowProblem flow = FlowProblem.concurrent(FlowView.of(problem).network());
      System.out.println(
          "fits: " + (Flows.solve(flow, FlowSettings.builder().build()).value() > 1));
      if (args.length > 1) {
        try {
          Solver.solve(problem.toBuilder().growth(3).build());
        } catch (SolverUnavailableException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void theModelAndTheFlowLibraryNeedNone() throws Exception {
    String output = runWithout("(ortools|jna|protobuf)-.*");
    assertTrue(output.contains("valid: false") && output.contains("fits: true"), output);
  }

  @Test
  void aSolveWithAnotherPlatformsCodeSaysWhatToDependOn() throws Exception {
    String own = com.sun.jna.Platform.RESOURCE_PREFIX;
    String output = runWithout("ortools-" + own + "-.*", "solve");
    assertTrue(output.contains("This platform is " + own + ", but the class path has"), output);
    assertTrue(output.contains("Depend on com.google.ortools:ortools-" + own + ":9."), output);
  }

  private String runWithout(String jars, String... more) throws Exception {
    ProcessBuilder java =
        Processes.java(
            folder, Program.class.getName(), CommandRun.ROOT.resolve("instances/iberia.txt"));
    List<String> command = java.command();
    int at = command.indexOf("-cp") + 1;
    command.set(
        at,
        Stream.of(command.get(at).split(File.pathSeparator))
            .filter(entry -> !new File(entry).getName().matches(jars))
            .collect(Collectors.joining(File.pathSeparator)));
    command.addAll(List.of(more));
    Path output = folder.resolve("output.txt");
    Process run = java.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    assertEquals(0, Processes.exitCode(run), Files.readString(output));
    return Files.readString(output);
  }
}
