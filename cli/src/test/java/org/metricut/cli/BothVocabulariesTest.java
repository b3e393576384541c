package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.terminal.Flags;
import org.metricut.generate.Generator;
import org.metricut.io.PathFiles;
import org.metricut.io.ProblemFiles;
import org.metricut.io.SolutionFiles;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Setting;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.MetricTuner;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.TrafficEstimator;
import picocli.CommandLine;

/** The same message, as a program gets it and as the command prints it. */
class BothVocabulariesTest {
  @TempDir Path folder;

  private Path links(String rows) throws IOException {
    return Files.writeString(folder.resolve("links.csv"), rows);
  }

  private Path traffic() throws IOException {
    return Files.writeString(folder.resolve("traffic.csv"), "from,to,demand\nA,B,8\n");
  }

  @Test
  void anErrorLeavesANameThatLooksLikeASettingAlone() throws IOException {
    String id = "--pair-links %s routing(ECMP)";
    Path links = links("id,from,to,capacity\n" + id + ",A,B,10\n");
    Problem.Builder problem = ProblemFiles.of(links).read().toProblem().routing(RoutingKind.ECMP);
    String middle =
        " needs IGP metrics, but link "
            + id
            + " has none; give each link a metric, or derive them with ";
    assertEquals(
        "Problem.Builder.routing(ECMP)"
            + middle
            + "Problem.Builder.metrics(HOPS, LENGTH or CAPACITY)",
        assertThrows(InputException.class, problem::build).getMessage());
    CommandRun.of("check", links, "--routing", "ecmp")
        .refuses("error: --routing ecmp" + middle + "--metrics hops, length or capacity\n");
  }

  @Test
  void aWarningQuotesAHeaderForJavaOrForTheShell() throws IOException {
    Path links = links("from,to,Bob's size\nA,B,300\n");
    String warning = ProblemFiles.of(links).read().warnings().get(0);
    assertTrue(
        warning.contains("Use ProblemFiles.column(\"Bob's size\", \"capacity\") to"), warning);
    CommandRun.of("info", links).prints("Use --column 'Bob'\\''s size=capacity' to");
    assertEquals(
        "--column 'Bob'\\''s size=links.ignore'",
        ProblemFiles.of(links).read().unread().get(0).option());
  }

  @Test
  void aNoteReachesEachListenerInItsOwnWords() throws IOException {
    Path links =
        Files.write(folder.resolve("links.csv"), "from,to\nKöln,Bonn\n".getBytes("windows-1252"));
    List<String> notes = new ArrayList<>();
    ProblemFiles.of(links).notes(notes::add).read();
    assertTrue(notes.get(0).endsWith("look wrong, use ProblemFiles.encoding"), notes.toString());
    String err = CommandRun.of("info", links).err();
    assertTrue(err.contains("look wrong, use --encoding\n"), err);
  }

  @Test
  void aRemedyKeepsItsValue() throws IOException {
    Path links = links("from,to,capacity\nA,B,4\n");
    Problem problem = ProblemFiles.of(links).traffic(List.of(traffic())).read().toProblem().build();
    String reason = Solver.solve(problem).infeasibility().orElseThrow().message();
    assertTrue(reason.contains("less traffic, with Problem.Builder.growth(0.5)"), reason);
    CommandRun.of("solve", links, "--traffic", traffic()).prints("less traffic, with --growth 0.5");
  }

  @Test
  void everySettingIsNamedByACallAndByAnOptionThatExist() {
    Set<String> calls =
        new HashSet<>(Set.of("the JSON output", "the number of nodes", "the number of links"));
    for (Class<?> type :
        List.of(
            ProblemFiles.class,
            Problem.class,
            Problem.Builder.class,
            SolverSettings.Builder.class,
            RiskSettings.Builder.class,
            Solver.class,
            MetricTuner.class,
            CapacityCheck.class,
            TrafficEstimator.class,
            SolutionFiles.class,
            PathFiles.class,
            Generator.class)) {
      String name = type.getCanonicalName().substring(type.getPackageName().length() + 1);
      Stream.of(type.getMethods()).forEach(method -> calls.add(name + "." + method.getName()));
    }
    Set<String> typed = new HashSet<>();
    addWords(Main.parser(), typed);
    for (Setting setting : Setting.values()) {
      assertTrue(calls.contains(setting.with().toString()), setting.name());
      assertTrue(typed.containsAll(List.of(Flags.text(setting.with()).split(" "))), setting.name());
    }
  }

  private static void addWords(CommandLine command, Set<String> words) {
    words.add(command.getCommandName());
    command.getCommandSpec().options().stream()
        .flatMap(option -> Stream.ofNullable(option.completionCandidates()))
        .forEach(values -> values.forEach(value -> words.add(value.toLowerCase(Locale.ROOT))));
    words.addAll(command.getCommandSpec().optionsMap().keySet());
    command.getSubcommands().values().forEach(below -> addWords(below, words));
  }
}
