package org.metricut.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Unread;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.MetricTuner;
import org.metricut.solver.RiskAnalysis;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.TuneSettings;

/** Writes results as a program does, through the library alone. */
class ReportTest {
  /** The style sheet's variables look like flags, but stand after a bracket or before a colon. */
  private static final Pattern FLAG = Pattern.compile("(?<![(!])--[a-z][a-z\\d-]*+(?!:)");

  @TempDir Path folder;
  private List<Unread> unread = List.of();

  /** A link of 10 that must carry 15, with modules of 10 at 7, and a column that is not read. */
  private Problem.Builder problem() throws IOException {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    Files.writeString(tables.resolve("links.csv"), "from,to,capacity,metric,owner\nA,B,10,1,us\n");
    Files.writeString(tables.resolve("modules.csv"), "capacity,cost\n10,7\n");
    Files.writeString(tables.resolve("traffic.csv"), "from,to,demand\nA,B,15\n");
    ProblemData data = ProblemFiles.of(tables).read();
    unread = data.unread();
    return data.toProblem();
  }

  @Test
  void aSolveGivesAllFilesInTheWordsOfTheJavaApi() throws IOException {
    Problem problem = problem().discount(0.1).build();
    Report report =
        Report.about(problem)
            .name("line")
            .unread(unread)
            .solve(SolverSettings.DEFAULT, Solver.solve(problem));
    String warning = "Problem.Builder.discount has no effect without periods";
    String outlook = "Use Problem.Builder.routing(ECMP) if the network routes that way.";
    assertSays(
        html(report), "Optimal design at cost 7", warning, outlook, "PathFiles.write writes");
    assertSays(workbook(report), "Optimal design at cost 7", warning, outlook, "owner");
    JsonNode json = json(report);
    assertSays(json.toString(), warning);
    assertEquals(7, json.get("cost").asDouble());
    assertEquals("owner", json.at("/unread/0/column").asText());
    report.write(Report.Format.CSV, folder.resolve("links.csv"));
    assertSays(
        Files.readString(folder.resolve("links.csv")), "A_B,A,B,10,10,20,1 x 10,7,15,15,0.75");
  }

  @Test
  void aCheckAndATuningNameTheirRemediesAsCalls() throws IOException {
    Problem problem = problem().routing(RoutingKind.ECMP).build();
    Report.Builder about = Report.about(problem).unread(unread);
    TuneSettings briefly = TuneSettings.builder().timeLimit(Duration.ofMillis(100)).build();
    for (Report report :
        List.of(
            about.check(
                Design.EMPTY, CheckSettings.DEFAULT, CapacityCheck.check(problem, Design.EMPTY)),
            about.tune(Design.EMPTY, briefly, MetricTuner.tune(problem, Design.EMPTY, briefly)))) {
      assertSays(html(report), "The traffic does not fit");
      assertSays(workbook(report), "The traffic does not fit");
      assertEquals(10.0 / 15, json(report).get("headroom").asDouble(), 1e-9);
    }
    Report check =
        about.check(
            Design.EMPTY, CheckSettings.DEFAULT, CapacityCheck.check(problem, Design.EMPTY));
    assertSays(json(check).toString(), "let Solver.solve choose what to buy");
  }

  @Test
  void withoutADesignThereIsAReportButNoWorkbook() throws IOException {
    Problem problem = problem().surviveLinkFailures().build();
    Report report =
        Report.about(problem)
            .name("line")
            .unread(unread)
            .solve(SolverSettings.DEFAULT, Solver.solve(problem));
    assertSays(html(report), "No design can carry", "with Problem.Builder.skipDisconnected");
    assertEquals("INFEASIBLE", json(report).get("status").asText());
    assertSays(
        assertThrows(InputException.class, () -> workbook(report)).getMessage(), "no design");
    assertFalse(html(report).contains("Signature"));
    assertFalse(report.has(Report.Format.WORKBOOK));
    assertFalse(Files.exists(folder.resolve("result.xlsx")));
  }

  @Test
  void aResultIsNotShownBesideAnotherProblem() throws IOException {
    Problem problem = problem().build();
    Report.Builder grown = Report.about(problem.toBuilder().growth(3).build());
    SolveResult solved = Solver.solve(problem);
    CheckResult checked = CapacityCheck.check(problem, Design.EMPTY);
    assertSays(
        assertThrows(InputException.class, () -> grown.solve(SolverSettings.DEFAULT, solved))
            .getMessage(),
        "another problem");
    assertThrows(
        InputException.class, () -> grown.check(Design.EMPTY, CheckSettings.DEFAULT, checked));
  }

  @Test
  void aTuningIsShownUnderShortestPathsWhateverTheProblemNames() throws IOException {
    Problem problem = problem().build();
    TuneSettings briefly = TuneSettings.builder().timeLimit(Duration.ofMillis(100)).build();
    Report report =
        Report.about(problem)
            .warnings(List.of("a draft"))
            .tune(Design.EMPTY, briefly, MetricTuner.tune(problem, Design.EMPTY, briefly));
    assertSays(report.text(Report.Format.CSV), ",15,15,1.5");
    assertEquals("ecmp", json(report).at("/settings/routing").asText());
    assertSays(html(report), "a draft", "Signature");
  }

  @Test
  void anInterruptedThreadStillGetsItsReport() throws IOException {
    Problem problem = problem().build();
    Report report = Report.about(problem).solve(SolverSettings.DEFAULT, Solver.solve(problem));
    Thread.currentThread().interrupt();
    try {
      assertSays(report.text(Report.Format.HTML), "the check was interrupted");
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void streamsAndStringsHoldWhatFilesDo() throws IOException {
    Problem problem = problem().build();
    Report report =
        Report.about(problem)
            .name("Łódź")
            .warnings(List.of("a draft"))
            .solve(SolverSettings.DEFAULT, Solver.solve(problem));
    for (Report.Format format :
        List.of(Report.Format.HTML, Report.Format.CSV, Report.Format.JSON)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      report.write(format, out);
      report.write(format, folder.resolve("file"));
      assertEquals(Files.readString(folder.resolve("file")), out.toString(UTF_8));
      assertEquals(report.text(format), out.toString(UTF_8));
    }
    assertSays(html(report), "Łódź", "a draft");
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    report.write(Report.Format.WORKBOOK, book);
    assertTrue(book.toString(UTF_8).contains("xl/workbook.xml"));
    assertThrows(InputException.class, () -> report.text(Report.Format.WORKBOOK));
  }

  @Test
  void theJsonIsThatOfTheCommandButForItsOptionsAndFiles() throws IOException {
    Problem problem = problem().routing(RoutingKind.ECMP).periods(2).discount(0.1).build();
    Report.Builder about = Report.about(problem).unread(unread);
    Map<String, Report> reports =
        Map.of(
            "solve",
            about.solve(SolverSettings.DEFAULT, Solver.solve(problem)),
            "tune",
            about.tune(
                Design.EMPTY,
                TuneSettings.DEFAULT,
                MetricTuner.tune(problem, Design.EMPTY, TuneSettings.DEFAULT)));
    for (Map.Entry<String, Report> report : reports.entrySet()) {
      ObjectNode ours = (ObjectNode) json(report.getValue());
      ObjectNode theirs =
          (ObjectNode)
              new ObjectMapper()
                  .readTree(
                      CommandRun.of(
                              report.getKey(),
                              folder.resolve("tables"),
                              "--routing",
                              "ecmp",
                              "--periods",
                              "2",
                              "--discount",
                              "0.1",
                              "--json")
                          .out());
      ours.get("settings")
          .forEachEntry((key, value) -> assertEquals(theirs.get("settings").get(key), value, key));
      List<String> differing =
          List.of("settings", "inputs", "seconds", "statistics", "history", "reason");
      assertEquals(theirs.remove(differing), ours.remove(differing));
    }
  }

  @Test
  void aRiskKeepsTheWarningsThatWereAdded() throws IOException {
    Problem problem = problem().growth(0.5).build();
    Link rated = problem.network().links().get(0).toBuilder().lengthKm(1000).build();
    problem =
        problem.toBuilder()
            .network(problem.network().toBuilder().links(List.of(rated)).build())
            .build();
    RiskSettings settings = RiskSettings.builder().cutsPer1000Km(1).repairHours(10).build();
    Report report =
        Report.about(problem)
            .warnings(List.of("a draft"))
            .risk(Design.EMPTY, settings, RiskAnalysis.analyse(problem, Design.EMPTY, settings));
    assertSays(html(report), "a draft");
    assertSays(workbook(report), "a draft");
    assertSays(report.text(Report.Format.CSV), "hours_per_year", "A_B");
    SavedResult saved = SavedResult.parse(report.text(Report.Format.JSON));
    assertEquals("risk", saved.command());
    assertFalse(saved.hasDesign());
    assertEquals(10, saved.number("/hoursPerYear").orElseThrow(), 0.02);
  }

  @Test
  void theFirstPageSaysWhenItsCheckHadNoTime() throws IOException {
    Problem problem = problem().build();
    SolveResult result = Solver.solve(problem);
    Report.Builder about = Report.about(problem);
    assertSays(
        html(about.timeLimit(Duration.ZERO).solve(SolverSettings.DEFAULT, result)),
        "the check ran out of time");
    assertSays(
        html(
            about
                .timeLimit(ChronoUnit.FOREVER.getDuration())
                .solve(SolverSettings.DEFAULT, result)),
        "A_B is 150% full");
  }

  private String html(Report report) throws IOException {
    Path file = folder.resolve("result.html");
    report.write(Report.Format.HTML, file);
    return Files.readString(file);
  }

  private JsonNode json(Report report) throws IOException {
    return new ObjectMapper().readTree(report.text(Report.Format.JSON));
  }

  /** All the text in its cells. */
  private String workbook(Report report) throws IOException {
    Path file = folder.resolve("result.xlsx");
    report.write(Report.Format.WORKBOOK, file);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")).readAllBytes(), UTF_8);
    }
  }

  /** It holds these parts, and no flag. */
  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part);
    }
    assertEquals(List.of(), FLAG.matcher(text).results().map(MatchResult::group).toList());
  }
}
