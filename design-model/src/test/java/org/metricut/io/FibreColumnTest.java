package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.RiskGroup;

/** The fibres that links list are risk groups. */
class FibreColumnTest {
  private static final List<RiskGroup> GROUPS =
      List.of(
          new RiskGroup("s1", List.of("a", "b")),
          new RiskGroup("s2", List.of("a")),
          new RiskGroup("s3", List.of("b", "c")));

  @TempDir Path folder;

  private Tables tables(String header, String a, String b, String c) {
    return new Tables(
        folder,
        "id,from,to,capacity,%s~a,P,Q,9,\"%s\"~b,P,R,9,\"%s\"~c,R,Q,9,\"%s\""
            .formatted(header, a, b, c));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {"fibres:s1;s2:s1;s3", "Fiber route:s1 > s2:s1 > s3", "Span IDs:s1, s2:s1 s3"})
  void readsThemUnderTheirName(String header, String a, String b) {
    ProblemData data = tables(header, a, b, "s3").clean();
    assertEquals(GROUPS, data.riskGroups());
    data.write(folder.resolve("copy"), NetworkFormat.TABLES);
    assertEquals(GROUPS, ProblemFiles.of(folder.resolve("copy")).read().riskGroups());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "Tenants:v1|v2:v1|v3:v3",
        "Fibers:24f:24f:144f",
        "Fibre:low-loss:low-loss:bend-proof",
        "Fiber:Net 1:Orbit:Net 1",
        "Spans:71,72:71,73:74",
        "Fibres:5,6:7,8:5,6",
        "fibres:x2:x2:x1",
        "fibres:F48:F48:F144",
        "fibres:leased:leased:F1",
        "fibres:1:1:0"
      })
  void whatMayBeSomethingElseIsReadOnlyOnRequest(String header, String a, String b, String c) {
    Tables tables = tables(header, a, b, c);
    ProblemData data = tables.read();
    assertEquals(List.of(), data.riskGroups());
    assertContains(Tables.warnings(data), "'" + header + "'", "fail together");
    ProblemData asked =
        Tables.follow(tables.files(), Tables.warnings(data), "fibres|risk_groups").read();
    assertEquals(
        2, asked.riskGroups().stream().mapToInt(group -> group.links().size()).max().orElse(0));
  }

  @ParameterizedTest
  @CsvSource({"k7,k7,k8", "Orbit; Nova,Orbit,Nova"})
  void singleCodesAndListsOfWordsAreReadWithAWarning(String a, String b, String c) {
    ProblemData data = tables("Fibre", a, b, c).read();
    assertEquals(List.of("a", "b"), data.riskGroups().get(0).links());
    assertContains(
        Tables.warnings(data), "column(\"Fibre\", \"fibres\")", "column(\"Fibre\", \"ignore\")");
  }

  @ParameterizedTest
  @CsvSource({
    "fibres,F1,leased,F4",
    "fibres,101,102,103",
    "fibres,North,East,South",
    "fibres,F48,F96,F100",
    "Span,S1,S2,S3"
  })
  void noFailureIsAddedOnAGuessWithoutAWarning(String header, String a, String b, String c) {
    Tables tables = tables(header, a, b, c);
    if (header.equals("Span")) {
      tables.scratch.file("plan/spans.csv", "id,km\nS1,1\nS2,2\nS3,3\n");
    }
    ProblemData data = tables.read();
    assertEquals(3, data.riskGroups().size());
    assertEquals(
        List.of(),
        Tables.follow(tables.files(), Tables.warnings(data), "fibres").read().warnings());
    assertContains(Tables.warnings(data), "is read as names of fibres");
  }

  @ParameterizedTest
  @CsvSource({"x2,x4,x8,true", "F48,F96,F144,true", "48,2,96,false", "G.652,leased,G.655,false"})
  void onlyPlainCountsAndTypesAreLeftWithoutAWarning(String a, String b, String c, boolean warns) {
    ProblemData data = tables("fibres", a, b, c).read();
    assertEquals(List.of(), data.riskGroups());
    assertEquals(warns, Tables.warnings(data).contains("column(\"fibres\", \"fibres\")"));
  }

  @Test
  void aRouteMayTakeSeveralColumns() {
    Tables tables =
        new Tables(
            folder, "id,from,to,capacity,Fibre A,Fibre B~a,P,Q,9,s1,s2~b,P,R,9,s3,s1~c,R,Q,9,,s3");
    ProblemData data =
        Tables.follow(tables.files(), Tables.warnings(tables.read()), "risk_groups").read();
    assertEquals(GROUPS, data.riskGroups());
    assertEquals(List.of(), data.warnings());
    assertEquals(
        GROUPS,
        tables.files().column("Fibre A", "fibres").column("Fibre B", "fibres").read().riskGroups());
  }

  @Test
  void onlyWarnsOfSharedListsOfWords() {
    ProblemData data = tables("Passes", "river; hill", "river; moor", "coast").read();
    assertEquals(List.of(), data.riskGroups());
    assertContains(Tables.warnings(data), "'Passes'", "fail together");
  }

  @ParameterizedTest
  @CsvSource({
    "Fibres,48,48,96",
    "Fibre,G.652,G.652,G.655",
    "Fibre,leased,leased,own",
    "Fibre,yes,yes,yes",
    "Span,x1,x2,x3",
    "Notes,s1;s2,s1;s3,s3",
    "Ports,et-0/0/1;et-0/0/2,et-0/0/1,et-0/0/3"
  })
  void countsTypesAndLabelsAreNoFibres(String header, String a, String b, String c) {
    assertEquals(List.of(), tables(header, a, b, c).read().riskGroups());
  }
}
