package org.metricut.cli.pipe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.MainAccess;
import org.metricut.cli.Processes;
import org.metricut.cli.commands.Invocation;
import org.metricut.cli.commands.Parsers;
import org.metricut.cli.commands.Subcommand;
import org.metricut.cli.terminal.StandardError;
import org.metricut.model.InputException;
import org.metricut.report.internal.format.JsonObject;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@Tag("slow")
class PipeTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** In this order, since some read what others wrote. */
  private static final List<String> EVERY_COMMAND =
      List.of(
          "solve ./square.txt --threads 1 --solution ./plan.json",
          "check ./square.txt --design ./plan.json --growth 9",
          "risk ./links.csv --traffic ./traffic.csv --cuts-per-1000km 3 --repair-hours 12",
          "tune ./links.csv --traffic ./traffic.csv --threads 1 --metrics hops",
          "estimate ./links.csv --out ./estimate.csv --metrics hops",
          "verify ./square.txt ./plan.json",
          "compare ./solve.json ./check.json",
          "flow ./links.csv --traffic ./traffic.csv --threads 1 --budget 9:./costs.csv",
          "batch ./runs.csv --out ./results",
          "info ./links.csv --options ./options.txt",
          "convert ./square.txt ./square.xml",
          "generate traffic ./square.txt ./gravity.csv",
          "generate network ./made.txt --nodes 4",
          "export ./square.txt ./square.lp --model ./model.txt",
          "solve ./square.txt --threads 1 --workbook ./plan.xlsx");

  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeInputs() throws IOException {
    Files.copy(CommandRun.SQUARE, folder.resolve("square.txt"));
    write("links.csv", "id,source,target,capacity,length_km,load\nab,A,B,10,90,4\nbc,B,C,10,50,4");
    write("traffic.csv", "source,target,demand\nA,C,4");
    write("costs.csv", "link,cost\nab,1");
    write("options.txt", "--traffic traffic.csv");
    write("runs.csv", "network,growth\nsquare.txt,fast");
    write(
        "model.txt",
        """
        ?SNDlib native format; type: model; version: 1.0
        DEMAND_MODEL = UNDIRECTED
        LINK_MODEL = UNDIRECTED
        LINK_CAPACITY_MODEL = MODULAR_LINK_CAPACITIES
        FIXED_CHARGE_MODEL = NO
        ROUTING_MODEL = CONTINUOUS
        ADMISSIBLE_PATH_MODEL = ALL_PATHS
        HOP_LIMIT_MODEL = INDIVIDUAL_HOP_LIMITS
        SURVIVABILITY_MODEL = NO_SURVIVABILITY
        NODE_MODEL = NO_NODE_HARDWARE""");
  }

  /** The pipe gets relative paths and a cwd, and the command line whole paths. */
  @Test
  void everyCommandAnswersWhatItPrintsUnderJson() throws Exception {
    for (String command : EVERY_COMMAND) {
      CommandRun printed = CommandRun.of(wholePaths(command + " --json"));
      write(command.split(" ")[0] + ".json", printed.out());
      JsonNode answer = ask(request(1, command)).get(0);

      assertTrue(printed.json().has("command"), command + printed.err());
      assertEquals(printed.code(), answer.get("exitCode").intValue(), answer.toString());
      assertEquals(untimed(printed.json()), untimed(answer.get("result")), command);
      assertEquals(
          printed.err().lines().filter(line -> line.matches("(note|warning|error): .*")).toList(),
          notes(answer));
    }
    commands(MainAccess.parser(), "")
        .filter(name -> !name.equals("pipe "))
        .forEach(
            name -> assertTrue(EVERY_COMMAND.stream().anyMatch(run -> run.startsWith(name)), name));
  }

  @Test
  void badInputIsTheSameErrorUnderJsonAndInThePipe() throws Exception {
    List<String> faults =
        new ArrayList<>(List.of("solve ./absent.txt", "solve ./square.txt --gap wide", "slove"));
    EVERY_COMMAND.forEach(command -> faults.add(command + " --no-such-option"));
    for (String command : faults) {
      CommandRun printed = CommandRun.of(wholePaths(command + " --json")).exits(2);
      JsonNode answer = ask(request(1, command)).get(0);

      assertEquals("error: " + printed.json().get("error").textValue() + "\n", printed.err());
      assertEquals(2, printed.json().get("exitCode").intValue());
      assertEquals(printed.json().get("error"), answer.get("error"));
      assertEquals(2, answer.get("exitCode").intValue());
      assertFalse(answer.has("result"));
    }
  }

  @Test
  void anErrorAfterTheResultJoinsIt() throws Exception {
    StringWriter out = new StringWriter();
    StandardError.sendTo(new PrintWriter(err));
    Parsers parsers = args -> new CommandLine(new LosesAFile());
    Invocation call = new Invocation(parsers, List.of("--json"), new PrintWriter(err));

    assertEquals(2, call.print(new PrintWriter(out)));
    assertEquals(
        CommandRun.parse("{\"cost\": 7, \"exitCode\": 2, \"error\": \"the disk is full\"}"),
        CommandRun.parse(out.toString()));
  }

  /** Ends as a solve does whose report cannot be written. */
  static final class LosesAFile extends Subcommand {
    @Option(names = "--json")
    boolean json;

    @Override
    public Integer call() {
      new JsonObject().put("cost", 7).print(out());
      throw new InputException("the disk is full");
    }
  }

  @Test
  void nothingLeaksIntoTheNextRequest() throws Exception {
    write("quiet.txt", "--quiet\n--growth 2\n--survive links");
    write("old.csv", "source,target,demand,colour\nA,C,4,red");
    String plain = request(0, "solve square.txt --threads 1 --traffic old.csv --engine own");
    List<JsonNode> first = ask(plain);
    String verbose = request(1, "solve square.txt --verbose --seed 5 --disable annealing");
    ask(verbose);
    String log = err.toString();
    assertTrue(log.contains("Strategy:"), log);

    for (String other :
        List.of(
            verbose,
            request(2, "solve square.txt --options quiet.txt --solution other.sol"),
            request(3, "solve square.txt --traffic old.csv --read-all"),
            request(4, "solve square.txt") + "{\"cancel\": 4}\n")) {
      JsonNode again =
          ask(other, plain).stream()
              .filter(answer -> answer.get("id").intValue() == 0)
              .findAny()
              .orElseThrow();
      assertEquals(untimed(first.get(0)), untimed(again), other);
    }
    assertFalse(notes(first.get(0)).isEmpty());
    err.getBuffer().setLength(0);
    List<JsonNode> moved = ask(plain, "{\"args\": [\"info\", \"square.txt\"]}");
    assertFalse(err.toString().contains("Strategy:"), err.toString());
    assertTrue(moved.get(1).get("error").asText().startsWith("square.txt: there is no such"));
  }

  @Test
  void aCancelStopsARunningSolveAndWithdrawsAWaitingOne() throws Exception {
    Processes.endlessProblem(folder);
    java.nio.channels.Pipe requests = java.nio.channels.Pipe.open();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CompletableFuture<?> served =
        CompletableFuture.runAsync(() -> serve(Channels.newInputStream(requests.source()), out));
    try (PrintWriter in = new PrintWriter(Channels.newWriter(requests.sink(), UTF_8), true)) {
      try {
        in.println(request(1, "solve endless.txt --gap 0 --verbose"));
        in.println(request(2, "solve endless.txt") + request(3, "info square.txt"));
        in.println("{\"cancel\": 2}\n{\"cancel\": \"1\"}");
        Processes.await("an answer", () -> out.size() > 0);
        Processes.await("a design", () -> err.toString().matches("(?s).* cost \\d.*"));
      } finally {
        in.println("{\"cancel\": 1}");
      }
    }
    served.get();

    List<JsonNode> answers = answers(out);
    assertEquals(
        List.of("2 4", "1 0", "3 0"),
        answers.stream().map(answer -> answer.get("id") + " " + answer.get("exitCode")).toList());
    assertEquals("cancelled before it began", answers.get(0).get("error").textValue());
    assertEquals("CANCELLED", answers.get(1).at("/result/stopReason").textValue());
    assertTrue(answers.get(1).at("/result/cost").doubleValue() > 0);
  }

  @Test
  void eachBadLineGetsAnErrorAndThePipeGoesOn() throws Exception {
    // The line, with ' for ", the id that it gets back, and a part of the error.
    String[][] cases = {
      {"solve square.txt", "null", "not JSON"},
      {"['solve']", "null", "one JSON object"},
      {"{'id': 1, 'args': ['info'", "1", "not JSON"},
      {"{'args': ['info', 3, {'a': []}], 'id': 'x'}", "'x'", "list of strings"},
      {"{'args': 'info', 'id': [2, {'a': null}]}", "[2,{'a':null}]", "list of strings"},
      {"{'id': 3}", "3", "needs one of"},
      {"{'id': 4, 'args': [], 'cdw': '.'}", "4", "key 'cdw'"},
      {"{'id': 5, 'args': ['info', 'a'], 'cwd': 'absent'}", "5", "no such folder"},
      {"{'id': 6, 'args': ['info', 'K\u00f6ln']}", "6", "not UTF-8"},
      {"{'id': 7, 'args': ['" + "x".repeat(5 << 20) + "']}", "7", "longer than"},
      {"{'id': 8, 'args': " + "[".repeat(5000), "8", "list of strings"},
      {"{'id': 9, 'args': []} {}", "9", "one request"},
      {"{'id': 10, 'args': ['pipe']}", "10", "inside a pipe"},
      {"{'id': 11, 'args': ['generate']}", "11", "name a command"},
      {"{'id': 12, 'args': ['info', 'a\\u0000']}", "12", "NETWORK"},
      {"{'id': 13, 'args': ['info', 'a'], 'args': []}", "13", "twice"},
    };
    String lines =
        Stream.of(cases)
            .map(row -> row[0].replace('\'', '"') + "\r\n\n")
            .collect(Collectors.joining());
    String id = "0.10000000000000000000000010";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    serve(
        new ByteArrayInputStream(
            (lines + "{\"id\": " + id + ", \"args\": [\"solve\", \"--help\"]}")
                .getBytes(ISO_8859_1)),
        out);

    List<JsonNode> answers = answers(out);
    assertEquals(cases.length + 1, answers.size());
    for (int i = 0; i < cases.length; i++) {
      JsonNode answer = answers.get(i);
      assertEquals(cases[i][1].replace('\'', '"'), answer.get("id").toString());
      assertEquals(2, answer.get("exitCode").intValue(), answer.toString());
      assertTrue(answer.get("error").textValue().contains(cases[i][2]), answer.toString());
    }
    assertTrue(out.toString(UTF_8).contains("{\"id\":" + id + ",\"exitCode\":0,"));
    assertTrue(answers.get(cases.length).at("/result/text").asText().startsWith("Usage:"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void thePipesOwnStreamsAreNoFiles() throws Exception {
    for (JsonNode answer :
        ask(request(1, "solve square.txt --csv /dev/stdout"), request(2, "info /dev/stdin"))) {
      assertTrue(answer.get("error").textValue().contains("a stream of the pipe"));
    }
  }

  @Test
  void describeListsTheCommandsAndTheKindsOfTheirOptions() throws Exception {
    Set<String> names = new HashSet<>(Set.of("pipe "));
    Set<String> kinds = new HashSet<>();
    for (JsonNode command : ask("{\"describe\": true}").get(0).at("/result/commands")) {
      names.add(command.get("name").textValue() + " ");
      for (JsonNode option : command.get("options")) {
        assertFalse(option.get("help").textValue().contains("%%"), option.toString());
        kinds.add(
            Stream.of("flag", "path", "number", "repeatable", "required")
                .filter(kind -> option.get(kind).booleanValue())
                .collect(Collectors.joining(" ", option.get("name").textValue() + " ", "")));
      }
    }
    assertEquals(commands(MainAccess.parser(), "").collect(Collectors.toSet()), names);
    assertTrue(
        kinds.containsAll(
            List.of(
                "--strict flag",
                "--traffic path repeatable",
                "--time-limit number",
                "--out path required",
                "--routing ")));
  }

  private static Stream<String> commands(CommandLine parser, String name) {
    return parser.getSubcommands().isEmpty()
        ? Stream.of(name)
        : parser.getSubcommands().entrySet().stream()
            .flatMap(sub -> commands(sub.getValue(), name + sub.getKey() + " "));
  }

  private Object[] wholePaths(String command) {
    return Stream.of(command.split(" "))
        .map(word -> word.replace("./", folder + File.separator))
        .toArray();
  }

  private String request(int id, String command) {
    List<String> args = List.of(command.replace("./", "").split(" "));
    return MAPPER.valueToTree(Map.of("id", id, "args", args, "cwd", folder.toString())) + "\n";
  }

  private List<JsonNode> ask(String... lines) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    serve(new ByteArrayInputStream(String.join("", lines).getBytes(UTF_8)), out);
    return answers(out);
  }

  private void serve(InputStream in, OutputStream out) {
    MainAccess.pipe(in, out, new PrintWriter(err));
  }

  private static List<JsonNode> answers(ByteArrayOutputStream out) throws IOException {
    List<JsonNode> answers = new ArrayList<>();
    for (String line : out.toString(UTF_8).lines().toList()) {
      answers.add(CommandRun.parse(line));
    }
    return answers;
  }

  private static List<String> notes(JsonNode answer) {
    return answer.get("notes").valueStream().map(JsonNode::textValue).toList();
  }

  private static JsonNode untimed(JsonNode json) {
    if (json instanceof ObjectNode object) {
      // The clock also decides which points the history keeps.
      object.remove(List.of("seconds", "history"));
    }
    json.forEach(PipeTest::untimed);
    return json;
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text + "\n");
  }
}
