package org.metricut.release;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.cli.MainAccess;

/** Runs the commands of runs.txt, and lists their exit codes, JSON keys and columns. */
final class Outputs {
  /** Objects whose keys are data: names from the input, or the parts that happened to run. */
  private static final Pattern MAPS =
      Pattern.compile(
          "\\.(skippedDemands|reason\\.links|routings\\[]\\.demands"
              + "|statistics\\.(oracleCalls|cuts|designs|seconds))");

  /** Keys whose values are words that programs compare. */
  private static final Pattern WORDS =
      Pattern.compile("\\.(command|format|(batch\\.)?formatVersion|status|stopReason|engine)");

  private Outputs() {}

  static Set<String> facts(Path scratch) throws IOException {
    Workspace workspace = Workspace.copyOf(Baseline.FOLDER.resolve("inputs"), scratch);
    Files.createDirectory(workspace.file("out"));
    Set<String> facts = new TreeSet<>();
    for (String run : Baseline.read("runs.txt")) {
      String command = run.split(" ")[0];
      if (command.equals("pipe")) {
        facts.addAll(answers(run, workspace));
        continue;
      }
      Set<Path> before = Set.copyOf(Workspace.files(workspace.file("out")));
      Workspace.Result result = workspace.run(run);
      facts.add(run + " exits with " + result.code());
      if (run.contains(" --json")) {
        facts.addAll(keys(command + " --json", result.out()));
      }
      for (Path file : Workspace.files(workspace.file("out"))) {
        String name = workspace.file("out").relativize(file).toString().replace('\\', '/');
        if (!before.contains(file) && name.endsWith(".json")) {
          facts.addAll(keys(command + " " + name, Files.readString(file)));
        } else if (!before.contains(file) && name.endsWith(".csv")) {
          facts.addAll(columns(command + " " + name, Files.readString(file)));
        } else if (!before.contains(file) && name.endsWith(".xlsx")) {
          facts.addAll(sheets(command + " " + name, file));
        }
      }
    }
    return facts;
  }

  /**
   * For {@code pipe < FILE}, where a cwd of "./" is the workspace. Each answer counts by its id.
   */
  private static Set<String> answers(String run, Workspace workspace) throws IOException {
    String requests =
        Files.readString(workspace.file(run.substring(run.indexOf("./"))))
            .replace("\"./\"", TextNode.valueOf(workspace.folder().toString()).toString());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MainAccess.pipe(
        new ByteArrayInputStream(requests.getBytes(StandardCharsets.UTF_8)),
        out,
        new PrintWriter(new StringWriter()));
    List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
    Set<String> facts = new TreeSet<>(Set.of(run + " gives " + lines.size() + " answers"));
    for (String line : lines) {
      JsonNode answer = new ObjectMapper().readTree(line);
      String source = "pipe answer " + answer.get("id");
      facts.add(source + " exits with " + answer.get("exitCode"));
      facts.addAll(keys(source, line));
    }
    return facts;
  }

  /** A workbook's sheets, with the texts in the first row of each. */
  private static Set<String> sheets(String source, Path workbook) throws IOException {
    Set<String> facts = new TreeSet<>();
    try (FileSystem zip = FileSystems.newFileSystem(workbook)) {
      List<String> texts = found("<t[^>]*>([^<]*)</t>", part(zip, "sharedStrings"));
      List<String> names = found("<sheet [^>]*name=\"([^\"]*)", part(zip, "workbook"));
      for (int i = 0; i < names.size(); i++) {
        String first = part(zip, "worksheets/sheet" + (i + 1)).split("</row>")[0];
        for (String text : found("t=\"s\"[^>]*><v>(\\d+)", first)) {
          facts.add(
              "%s has sheet %s with %s"
                  .formatted(source, names.get(i), texts.get(Integer.parseInt(text))));
        }
      }
    }
    // The summary has a sentence there, whose wording may change.
    facts.removeIf(fact -> fact.contains(": "));
    return facts;
  }

  private static String part(FileSystem zip, String name) throws IOException {
    return Files.readString(zip.getPath("xl/" + name + ".xml"));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  static Set<String> columns(String source, String table) {
    Set<String> facts = new TreeSet<>();
    Stream.of(table.replace("\uFEFF", "").lines().findFirst().orElse("").split(","))
        .forEach(column -> facts.add(source + " has column " + column));
    return facts;
  }

  static Set<String> keys(String source, String json) throws IOException {
    Set<String> facts = new TreeSet<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      if (parser.nextToken() != null) {
        addValue(parser, source + " has key ", "", facts);
      }
    }
    return facts;
  }

  private static void addValue(JsonParser parser, String prefix, String path, Set<String> facts)
      throws IOException {
    JsonToken token = parser.currentToken();
    String key = prefix + (path.isEmpty() ? "." : path);
    facts.add(key);
    if (token == JsonToken.START_OBJECT) {
      facts.add(key + " : object");
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = MAPS.matcher(path).matches() ? "*" : parser.currentName();
        parser.nextToken();
        addValue(parser, prefix, path + "." + name, facts);
      }
    } else if (token == JsonToken.START_ARRAY) {
      facts.add(key + " : array");
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        addValue(parser, prefix, path + "[]", facts);
      }
    } else if (token != JsonToken.VALUE_NULL) {
      String type = token.isNumeric() ? "number" : token.isBoolean() ? "boolean" : "string";
      facts.add(key + " : " + type);
      if (WORDS.matcher(path).matches()) {
        facts.add(key + " : " + type + " : " + parser.getText());
      }
    }
  }
}
