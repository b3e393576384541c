package org.metricut.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.metricut.report.internal.format.Figures;
import org.metricut.solver.Progress;

class ProgressLineTest {
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void capture() {
    StandardError.sendTo(new PrintWriter(err));
  }

  @Test
  void aLogGetsEverFewerLines() {
    ProgressLine line = new ProgressLine(false, false);
    IntStream.rangeClosed(0, 200).forEach(second -> line.onProgress(at(second, 2000)));
    List<String> times =
        err.toString().lines().map(text -> text.substring(0, text.indexOf('.'))).toList();
    assertEquals(List.of("2", "4", "8", "16", "32", "64", "124", "184"), times);
    assertTrue(err.toString().startsWith("2.0 s  cost 2,000  bound 1,500  gap 25.00%  7 nodes"));
  }

  @Test
  void aTerminalGetsOneLineThatMakesWayForWarnings() {
    ProgressLine line = new ProgressLine(true, false);
    line.onProgress(at(1, 2_000_000));
    line.onProgress(at(2, 2000));
    assertEquals("2.0 s  cost 2,000  bound 1,500  gap 25.00%  7 nodes", screen());
    StandardError.warning("short");
    assertEquals("warning: short", screen());
  }

  @Test
  void aGapIsNeverRoundedDown() {
    assertEquals("0.01%", Figures.gap(1e-6));
    assertEquals("0.00%", Figures.gap(1e-12));
    assertEquals("7.00%", Figures.gap(0.07));
  }

  @Test
  void amountsKeepTheirDigitsInAnyUnit() {
    assertEquals("37,871,728.59", Figures.amount(37871728.59));
    assertEquals("0.0000000125", Figures.amount(1.25e-8));
    assertEquals("0.3", Figures.amount(0.1 + 0.2));
  }

  /** What a terminal would show, where a carriage return writes over the line. */
  private String screen() {
    StringBuilder screen = new StringBuilder();
    for (String part : err.toString().replace("\n", "").split("\r")) {
      screen.replace(0, part.length(), part);
    }
    return screen.toString().strip();
  }

  private static Progress at(int seconds, double cost) {
    return new Progress(Duration.ofSeconds(seconds), OptionalDouble.of(cost), 1500, 7);
  }
}
