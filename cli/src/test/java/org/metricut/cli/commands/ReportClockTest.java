package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportClockTest {
  @ParameterizedTest
  @CsvSource({"10, 10, 1666", "10, 4, 7666", "300, 300, 10000", "10, 14, 1000"})
  void theReportGetsWhatIsLeftAndAThirdOfTheGrace(int limit, int spent, long millis) {
    assertEquals(
        millis, ReportClock.left(Duration.ofSeconds(limit), Duration.ofSeconds(spent)).toMillis());
  }
}
