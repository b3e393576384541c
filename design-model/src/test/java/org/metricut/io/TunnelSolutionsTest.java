package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.verify.TunnelCase.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.verify.TunnelCase;
import org.metricut.verify.Verifier;

/** Files for integer and single-path routing, and for protection. */
class TunnelSolutionsTest {
  private static final String DEDICATED = "U-U-M-N-S-A-N-P";

  @TempDir Path folder;

  private static TunnelCase pair(String code) {
    return new TunnelCase(problem(code))
        .route("d", "normal", "6 sa at")
        .route("d", "link:sa link:at", "6 sb bt");
  }

  private Solution roundTrip(TunnelCase given, String name) {
    SolutionFiles.write(folder.resolve(name), given.problem(), given.solution());
    return SolutionFiles.read(folder.resolve(name), given.problem());
  }

  /** The routings of a native file, on one line. */
  private String routings(TunnelCase given) throws IOException {
    assertEquals(List.of(), Verifier.verify(given.problem(), roundTrip(given, "s.txt")).faults());
    String text = Files.readString(folder.resolve("s.txt"));
    return text.substring(text.indexOf("ROUTINGS")).replaceAll("\\s+", " ").strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"s.txt", "s.xml", "s.json"})
  void solutionsComeBackWholeValidOrNot(String name) {
    for (TunnelCase given :
        List.of(
            pair(DEDICATED),
            pair(DEDICATED).route("d", "link:at", "6 st"),
            pair(DEDICATED).route("d", "link:at", "6 sa at"),
            pair(DEDICATED).route("d", "link:ab", "6 sb bt"),
            pair("U-U-M-N-S-A-N-U").route("d", "link:ab", "6 st"),
            pair("U-U-M-N-I-A-N-S").route("d", "link:at", "2 st", "4 sa ab bt"),
            pair("D-B-M-N-C-A-N-S").route("d", "link:at", "2.5 st", "3.5 sa ab bt"))) {
      assertEquals(given.solution(), roundTrip(given, name));
    }
  }

  @Test
  void aDedicatedBackupIsWrittenOnceHoweverItIsSpelt() throws IOException {
    String expected =
        "ROUTINGS NOS ( d ( 6 ( sa at ) ) ) ROUTINGS DEFAULT_BACKUP ( d ( 6 ( sb bt ) ) )";
    assertEquals(expected, routings(pair(DEDICATED)));
    assertEquals(
        expected,
        routings(
            pair(DEDICATED)
                .route("d", "normal", "0 st", "1 sa at", "5 at sa")
                .route("d", "link:at", "6 bt sb")));
  }

  @Test
  void anUnprotectedDemandHasNoBackup() throws IOException {
    Demand bulk = Demand.builder("d", "s", "t", 6).trafficClass("bulk").build();
    assertEquals(
        "ROUTINGS NOS ( d ( 6 ( st ) ) )",
        routings(new TunnelCase(problem(DEDICATED, bulk)).route("d", "normal", "6 st")));
  }

  @Test
  void aPathWithoutFlowDoesNotCallOnTheDefaultBackup() throws IOException {
    TunnelCase given = pair(DEDICATED);
    Path file = folder.resolve("s.txt");
    SolutionFiles.write(file, given.problem(), given.solution());
    Files.writeString(file, Files.readString(file).replace("6 ( sa at )", "0 ( st ) 6 ( sa at )"));
    Solution read = SolutionFiles.read(file, given.problem());
    assertEquals(2, read.routings().get("link:st").paths("d").size());
    assertEquals(List.of(), Verifier.verify(given.problem(), read).faults());
  }

  @Test
  void jsonHoldsSeveralMatricesAndNodeFailuresInVersionOne() throws IOException {
    TunnelCase given =
        new TunnelCase(problem(DEDICATED).traffic(TunnelCase.matrices(4, 8)).surviveNodeFailures())
            .route("d", "normal@x", "4 st")
            .route("d", "normal@y", "8 st")
            .route("d", "link:st@x", "4 sa at")
            .route("d", "link:st@y", "8 sa at");
    assertEquals(given.solution(), roundTrip(given, "s.json"));
    assertTrue(Files.readString(folder.resolve("s.json")).contains("\"formatVersion\":1"));
    assertThrows(InputException.class, () -> roundTrip(given, "s.txt"));
  }

  @ParameterizedTest
  @CsvSource({
    "U-U-M-N-I-A-N-N, integer routing",
    "U-U-M-N-S-A-N-U, single-path routing",
    "U-U-M-N-C-A-N-S, shared protection",
    "U-U-M-N-S-A-N-P, single-path routing and dedicated protection"
  })
  void exportRefusesThemByName(String code, String name) {
    Problem problem = problem(code).build();
    Path file = folder.resolve("m.mps");
    String message =
        assertThrows(InputException.class, () -> MipFiles.write(file, problem)).getMessage();
    assertTrue(message.startsWith(name + " cannot be exported"), message);
    assertFalse(Files.exists(file));
  }
}
