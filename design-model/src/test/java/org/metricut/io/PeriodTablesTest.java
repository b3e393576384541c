package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.TrafficMatrix;

/** Traffic with a column of periods. */
class PeriodTablesTest {
  private static final String LINKS = "from,to,capacity~A,B,100~B,C,100";
  private static final String HEADER = "from,to,demand,period";

  @TempDir Path folder;

  private Tables tables(String rows) {
    return new Tables(folder, LINKS + " @traffic:" + HEADER + rows);
  }

  /** Each period with the total of each of its matrices. */
  private static String totals(ProblemData data) {
    return data.toProblem().build().periods().stream()
        .map(
            period ->
                period.name() + period.matrices().stream().map(PeriodTablesTest::total).toList())
        .collect(Collectors.joining(" "));
  }

  private static int total(TrafficMatrix matrix) {
    return (int) matrix.demands().stream().mapToDouble(Demand::volume).sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~A,B,1,10~A,B,2,9~A,B,4,10.0                   | 9[2] 10[5]
          ~A,B,1,now~A,B,2,later~B,C,4,now               | now[5] later[2]
          ~A,B,1,Q4 2027~A,B,2,Q1 2028                   | Q4 2027[1] Q1 2028[2]
          ~A,B,0,2027~A,B,2,2028                         | 2027[0] 2028[2]
          ~A,B,1,2 028~A,B,2,2.027                       | 2027[2] 2028[1]
          ~A,B,1,1/2/2027~A,B,2,7/1/2027                 | 1/2/2027[1] 7/1/2027[2]
          ,matrix~A,B,1,2,day~A,B,2,1,night~A,B,4,1,day  | 1[4, 2] 2[1]
          """)
  void periodsComeInOrderAndSurviveConversion(String rows, String expected) {
    ProblemData data = tables(rows).clean();
    assertEquals(expected, totals(data));
    assertEquals(List.of(), data.write(folder.resolve("copy"), NetworkFormat.TABLES));
    assertEquals(data.periods(), ProblemFiles.of(folder.resolve("copy")).read().periods());
  }

  @Test
  void filesMayEachHoldAPeriodOrAMatrix() {
    Tables tables = new Tables(folder, LINKS);
    Path late = tables.scratch.file("late.csv", HEADER + "\nA,B,2,2028\n");
    Path both = tables.scratch.file("both.csv", HEADER + "\nA,B,3,2028\nA,B,1,2027\n");
    assertEquals("2027[1] 2028[2, 3]", totals(tables.files().traffic(List.of(late, both)).read()));
    for (Path plain :
        List.of(
            tables.scratch.file("list.csv", "from,to,demand\nA,B,2\n"),
            tables.scratch.file("square.csv", ",A,B\nA,,1\nB,1,\n"))) {
      assertRefused(
          () -> tables.files().traffic(List.of(plain, late)).read(),
          plain + ", line ",
          "late.csv, line 2");
    }
    Path square = Scratch.ROOT.resolve("instances/square.txt");
    assertRefused(
        () -> ProblemFiles.of(square).traffic(List.of(late, square)).read(),
        "square.txt: this traffic has no period");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~A,B,1,2027~A,B,1,       | line 3 | in every row
          ~A,B,1,~A,B,1,2027       | line 2 | column("period", "ignore")
          ~A,B,1,FY27~A,B,1,fy 27  | line 3 | almost the period 'FY27'
          ~A,B,1,7.1~A,B,1,7.10    | line 3 | almost the period '7.1'
          """)
  void unclearPeriodsAreRefused(String rows, String line, String cause) {
    assertRefused(() -> tables(rows).read(), "traffic.csv, " + line, cause);
  }

  @Test
  void tooManyAreRefused() {
    String rows =
        IntStream.rangeClosed(1, 101).mapToObj(p -> "~A,B,1," + p).collect(Collectors.joining());
    assertRefused(() -> tables(rows).read(), "line 102", "limit of 100");
  }

  @Test
  void periodsGivenBothWaysAreRefusedWithTheLine() {
    Problem.Builder problem = tables("~A,B,1,2027~A,B,2,2028").clean().toProblem().periods(2);
    assertRefused(problem::build, "traffic.csv, line 2", "Problem.Builder.periods");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~A,B,1,monthly~B,C,2,annual          | ''              | is not read
          ~A,B,1,12 months~A,B,2,36 months     | ''              | is not read
          ~A,B,1,peak~A,B,2,off-peak           | ''              | column("period", "matrix")
          ~A,B,1,12~B,C,2,36                   | 12[1] 36[2]     | no two periods
          ~B,C,4,FY28~A,B,1,FY27~A,B,2,FY28    | FY28[6] FY27[1] | sort the rows
          """)
  void otherSensesAreNeverSilent(String rows, String periods, String warning) {
    ProblemData data = tables(rows).read();
    assertEquals(periods, totals(data));
    assertContains(Tables.warnings(data), warning);
    assertEquals(List.of(), tables(rows).files().column("period", "period").read().warnings());
    assertEquals(List.of(), tables(rows).files().column("period", "ignore").read().periods());
  }

  @Test
  void noReaderTakesAPartInSilence() {
    ProblemData data = tables("~A,B,2,2028~A,B,1,2027").clean();
    assertEquals(
        List.of("2027", "2028"), data.traffic().stream().map(TrafficMatrix::name).toList());
    Network network = NetworkFiles.read(folder.resolve("plan"));
    assertEquals(1, network.demands().get(0).value());
    assertContains(network.warnings().get(0), "has periods", "2027");
    assertContains(
        String.join("\n", data.write(folder.resolve("copy.xml"), NetworkFormat.XML)),
        "no periods",
        "left out 2028");
  }
}
