package org.metricut.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Unread;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.MetricTuner;
import org.metricut.solver.Solver;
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
    Report report = Report.of(PosedProblem.of("line", problem, unread), Solver.solve(problem));
    String warning = "Problem.Builder.discount has no effect without periods";
    String outlook = "Use Problem.Builder.routing(ECMP) if the network routes that way.";
    assertSays(
        html(report), "Optimal design at cost 7", warning, outlook, "PathFiles.write writes");
    assertSays(workbook(report), "Optimal design at cost 7", warning, outlook, "owner");
    JsonNode json = json(report);
    assertSays(json.toString(), warning);
    assertEquals(7, json.get("cost").asDouble());
    assertEquals("owner", json.at("/unread/0/column").asText());
    report.writeLinks(folder.resolve("links.csv"));
    assertSays(
        Files.readString(folder.resolve("links.csv")), "A_B,A,B,10,10,20,1 x 10,7,15,15,0.75");
  }

  @Test
  void aCheckAndATuningNameTheirRemediesAsCalls() throws IOException {
    Problem problem = problem().routing(RoutingKind.ECMP).build();
    PosedProblem posed = PosedProblem.of("line", problem, unread).on(Design.EMPTY);
    TuneSettings briefly = TuneSettings.builder().timeLimit(Duration.ofMillis(100)).build();
    for (Report report :
        List.of(
            Report.of(posed, CapacityCheck.check(problem, Design.EMPTY), 1),
            Report.of(posed, MetricTuner.tune(problem, Design.EMPTY, briefly), 1))) {
      assertSays(html(report), "The traffic does not fit");
      assertSays(workbook(report), "The traffic does not fit");
      assertEquals(10.0 / 15, json(report).get("headroom").asDouble(), 1e-9);
    }
    Report check = Report.of(posed, CapacityCheck.check(problem, Design.EMPTY), 1);
    assertSays(json(check).toString(), "let Solver.solve choose what to buy");
  }

  @Test
  void withoutADesignThereIsAReportButNoWorkbook() throws IOException {
    Problem problem = problem().surviveLinkFailures().build();
    Report report = Report.of(PosedProblem.of("line", problem, unread), Solver.solve(problem));
    assertSays(html(report), "No design can carry", "with Problem.Builder.skipDisconnected");
    assertEquals("INFEASIBLE", json(report).get("status").asText());
    assertSays(
        assertThrows(InputException.class, () -> workbook(report)).getMessage(), "no design");
    assertFalse(Files.exists(folder.resolve("result.xlsx")));
  }

  private String html(Report report) throws IOException {
    Path file = folder.resolve("result.html");
    report.writeHtml(file);
    return Files.readString(file);
  }

  private JsonNode json(Report report) throws IOException {
    StringWriter out = new StringWriter();
    report.json().print(out);
    return new ObjectMapper().readTree(out.toString());
  }

  /** All the text in its cells. */
  private String workbook(Report report) throws IOException {
    Path file = folder.resolve("result.xlsx");
    report.writeWorkbook(file);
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
