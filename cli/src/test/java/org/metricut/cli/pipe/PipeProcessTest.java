package org.metricut.cli.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Main;
import org.metricut.cli.Processes;

/** What only a real process can show. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class PipeProcessTest {
  @TempDir Path folder;

  @Test
  void itOutlivesCtrlCAndAFullHeapButNotItsReader() throws Exception {
    Processes.endlessProblem(folder);
    Path log = folder.resolve("err.txt");
    ProcessBuilder builder =
        Processes.java(folder, Main.class.getName(), "pipe")
            .directory(folder.toFile())
            .redirectError(log.toFile());
    builder.command().add(1, "-Xmx48m");
    Process pipe = builder.start();
    try (PrintWriter in = new PrintWriter(pipe.outputWriter(UTF_8), true)) {
      BufferedReader out = pipe.inputReader(UTF_8);
      in.println(request("generate network large.txt --nodes 3000"));
      JsonNode full = CommandRun.parse(out.readLine());
      assertEquals(1, full.get("exitCode").intValue());
      assertTrue(full.get("error").textValue().startsWith("out of memory"), full.toString());

      // For SIGQUIT the JVM's native code lists its threads on standard output.
      new ProcessBuilder("sh", "-c", "kill -INT $0; kill -QUIT $0", "" + pipe.pid())
          .start()
          .waitFor();
      Processes.await("the list", () -> Files.readString(log).contains("Full thread dump"));
      in.println(request("generate network small.txt"));
      assertEquals(12, CommandRun.parse(out.readLine()).at("/result/nodes").intValue());

      in.println(request("solve endless.txt --gap 0 --verbose"));
      Processes.await("the solve", () -> Files.readString(log).contains("solving"));
      out.close();
      assertEquals(137, Processes.exitCode(pipe));
    } finally {
      pipe.destroyForcibly();
    }
  }

  private static String request(String command) {
    return "{\"args\": [\"" + command.replace(" ", "\", \"") + "\"]}";
  }
}
