package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arabic has other digits, and Turkish another capital of i. Neither may change any output. */
class LocaleTest {
  private static final List<String> COMMANDS =
      List.of(
          "generate network ./mesh.txt --nodes 8 --links 14 --total 400",
          "convert ./mesh.txt ./mesh.xml",
          "convert ./mesh.xml ./tables",
          "info ./tables",
          "info instances/alps.xlsx --json",
          "solve instances/alps --survive LINKS --threads 1 --solution ./alps.json --csv ./alps.csv",
          "verify instances/alps ./alps.json --survive links",
          "check instances/iberia.txt --growth 9.5 --links BIDIRECTED --threads 1",
          "flow instances/iberia.txt --problem MIN-COST --csv ./flow.csv",
          "export instances/square.txt ./square.mps --capacity explicit",
          "export instances/square.txt ./square.lp");

  private final Locale original = Locale.getDefault();
  @TempDir Path folder;

  @AfterEach
  void restore() {
    Locale.setDefault(original);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar-EG", "tr-TR"})
  @Tag("slow")
  void commandsPrintAndWriteTheSame(String tag) throws IOException {
    assertEquals(outputs("en-US"), outputs(tag));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar-EG", "tr-TR"})
  @Tag("slow")
  void thePortableEngineKeepsItsNodeLimitAndSeed(String tag) throws IOException {
    run(COMMANDS.get(0), folder);
    JsonNode expected = twoNodes("en-US");
    JsonNode actual = twoNodes(tag);
    assertEquals(2, actual.at("/statistics/nodes").asInt());
    for (String key : List.of("stopReason", "cost", "lowerBound", "links")) {
      assertEquals(expected.get(key), actual.get(key), key);
    }
  }

  private JsonNode twoNodes(String tag) throws IOException {
    Locale.setDefault(Locale.forLanguageTag(tag));
    return run(
            "solve ./mesh.txt --json --engine portable --node-limit 2 --gap 0 --seed 5 --threads 1"
                + " --disable cutset,partition,rounded-metric,sub-mip,annealing,local-search,relaxation",
            folder)
        .json();
  }

  private List<String> outputs(String tag) throws IOException {
    Locale.setDefault(Locale.forLanguageTag(tag));
    Path place = Files.createDirectory(folder.resolve(tag));
    List<String> outputs = new ArrayList<>();
    for (String command : COMMANDS) {
      CommandRun run = run(command, place).exits(command.startsWith("check") ? 3 : 0);
      outputs.add(run.out().replace(place.toString(), "").replaceAll("\\d+\\.\\d s\\b", "a time"));
    }
    try (Stream<Path> files = Files.walk(place)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        outputs.add(Files.readString(file));
      }
    }
    return outputs;
  }

  private static CommandRun run(String command, Path place) {
    return CommandRun.of(
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("instances/") ? CommandRun.ROOT.resolve(word) + "" : word)
            .map(word -> word.startsWith("./") ? place.resolve(word.substring(2)) : word)
            .toArray());
  }
}
