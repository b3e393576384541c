package org.metricut.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.Main;

/** The released exit codes that no quick command in runs.txt can give. */
@Timeout(value = 2, unit = TimeUnit.MINUTES)
@Tag("slow")
class RareExitCodesTest {
  private static final String SOLVE = "solve large.txt --survive links,nodes --threads 1 --verbose";

  @TempDir static Path folder;

  /** Its first design needs 3,001 routings, far more than the second that a stop waits for it. */
  @BeforeAll
  static void writeALargeProblem() {
    String command = "generate network ./large.txt --nodes 1000 --links 2000 --demands 5000";
    assertEquals(0, new Workspace(folder).run(command).code());
  }

  @Test
  void tooLittleMemoryGives1() throws Exception {
    assertExits(1, start("-Xmx16m", "generate network larger.txt --nodes 3000"));
    assertTrue(log().contains("out of memory"), log());
  }

  @Test
  void aStopBeforeAnyDesignGives4() throws Exception {
    assertExits(4, start("-Xmx1g", SOLVE + " --time-limit 1e-9"));
  }

  @ParameterizedTest
  @CsvSource({"2, 130", "15, 143"})
  @EnabledOnOs(OS.LINUX)
  void signalsGiveTheirCodes(int signal, int code) throws Exception {
    assumeFalse(isIgnored(signal), "a shell's background jobs ignore Ctrl-C");
    Process solve = start("-Xmx1g", SOLVE);
    try {
      while (solve.isAlive() && !log().contains("solving")) {
        Thread.sleep(20);
      }
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + solve.pid()).start().waitFor();
    } finally {
      assertExits(code, solve);
    }
  }

  private static boolean isIgnored(int signal) throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("SigIgn:"))
        .map(line -> Long.parseUnsignedLong(line.substring("SigIgn:".length()).strip(), 16))
        .anyMatch(mask -> (mask >> (signal - 1) & 1) == 1);
  }

  private static Process start(String heap, String command) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    words.addAll(List.of(command.split(" ")));
    return new ProcessBuilder(words)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log.txt").toFile())
        .start();
  }

  private static void assertExits(int code, Process process) throws Exception {
    try {
      assertEquals(code, process.waitFor(), log());
    } finally {
      process.destroyForcibly();
    }
  }

  private static String log() throws IOException {
    return Files.readString(folder.resolve("log.txt"));
  }
}
