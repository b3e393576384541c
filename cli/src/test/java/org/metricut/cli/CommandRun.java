package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.metricut.model.internal.Setting;

/** One command, run inside the test's JVM. */
public record CommandRun(int code, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("metricut.root"));
  public static final Path SQUARE = ROOT.resolve("instances/square.txt");
  public static final Path IBERIA = ROOT.resolve("instances/iberia.txt");

  /** It also fails where a message of the library has reached the user in the Java API's words. */
  public static CommandRun of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    String said = out + "\n" + err;
    for (Setting setting : Setting.values()) {
      String call = setting.with().toString();
      assertFalse(call.contains(".") && said.contains(call), said);
    }
    return new CommandRun(
        code, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
  }

  public static JsonNode parse(String text) throws IOException {
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(text);
  }

  public CommandRun exits(int expected) {
    assertEquals(expected, code, err + out);
    return this;
  }

  public CommandRun prints(String... parts) {
    for (String part : parts) {
      assertTrue(out.replaceAll(" +", " ").contains(part), "no '" + part + "' in:\n" + out);
    }
    return this;
  }

  /** Exit 2, no result on standard output, and one message that holds all these parts. */
  public void refuses(String... parts) {
    exits(2);
    assertTrue(
        out.isEmpty() || out.matches("(?s)\\{(\\s+\"\\w+\": \\S+){3}\\s+\"error\": .*"), out);
    assertEquals(1, err.lines().filter(line -> !line.startsWith("note: ")).count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), "no '" + part + "' in: " + err);
    }
  }

  public JsonNode json() throws IOException {
    return parse(out);
  }
}
