package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.cli.CommandRun.SQUARE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.CommandRun;

/** Watches the stack of a running command, and holds its JSON to the trees that were seen there. */
class EngineNamedTest {
  private static final Map<String, String> TREES =
      Map.of(
          "org.metricut.solver.internal.tree.Tree", "own",
          "org.metricut.solver.internal.engine.ScipTree", "scip",
          "org.metricut.solver.internal.engine.PortableEngine", "portable");

  @TempDir Path folder;

  /** A ring of seven with chords, and traffic between all pairs. */
  @BeforeEach
  void writeNetwork() throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    StringBuilder links = new StringBuilder("source,target,capacity\n");
    StringBuilder traffic = new StringBuilder("source,target,demand\n");
    for (int a = 0; a < 7; a++) {
      links.append("n%s,n%s,1\nn%s,n%s,1\n".formatted(a, (a + 1) % 7, a, (a + 3) % 7));
      for (int b = 0; b < a; b++) {
        traffic.append("n%s,n%s,%s\n".formatted(a, b, random.nextInt(1, 12)));
      }
    }
    Files.writeString(folder.resolve("links.csv"), links);
    Files.writeString(folder.resolve("traffic.csv"), traffic);
    Files.writeString(folder.resolve("modules.csv"), "capacity,cost\n15,31\n62,93\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--seed 1 | scip",
        "--engine auto --oracle auto | scip",
        "--engine scip | scip",
        "--engine own | own",
        "--engine own --capacity linear --disable relaxation | own",
        "--engine portable | portable",
        "--disable own-tree | scip",
        "--periods 2 | scip",
        "--routing single-path --disable path-mip,tunnel-search --engine own | own",
        "--routing single-path --disable path-mip,tunnel-search | scip",
        "--routing ecmp --metrics hops --tune-metrics --max-metric-changes 0 --engine own | own",
        "--routing ecmp --metrics hops --tune-metrics --max-metric-changes 0 --engine scip | scip"
      })
  @Tag("slow")
  void theResultNamesTheTreeThatWasSeen(String options, String expected) throws Exception {
    Set<String> seen = ConcurrentHashMap.newKeySet();
    JsonNode json = watch(options + " --node-limit 2", seen);
    assertEquals(Set.of(expected), seen);
    assertEquals(expected, json.get("engine").asText());
    assertTrue(json.at("/statistics/nodes").asLong() > 0 && json.get("rootBound").isNumber());
  }

  @ParameterizedTest
  @CsvSource({
    "--node-limit 0 --engine scip",
    "--node-limit 0 --routing single-path",
    "--gap 1 --engine own",
    "--capacity explicit --growth 100 --engine portable"
  })
  void withoutATreeItNamesNone(String options) throws Exception {
    Set<String> seen = ConcurrentHashMap.newKeySet();
    JsonNode json = watch(options, seen);
    assertEquals(Set.of(), seen);
    assertEquals("none", json.get("engine").asText());
    assertEquals(0, json.at("/statistics/nodes").asLong());
    assertTrue(json.get("rootBound").isNull());
  }

  @Test
  void whatATreeCannotTakeIsRefused() throws IOException {
    CommandRun.of("solve", folder, "--engine", "own", "--periods", 2)
        .refuses("--engine own cannot take periods", "use --engine auto or scip");
    CommandRun.of("solve", SQUARE, "--engine", "own", "--disable", "own-tree")
        .refuses("contradict");
    CommandRun.of("solve", SQUARE, "--engine", "none").refuses("auto, scip, own, portable");
    JsonNode settings = CommandRun.of("solve", SQUARE, "--json").json().get("settings");
    assertEquals("auto", settings.get("engine").asText());
    assertEquals("auto", settings.get("oracle").asText());
  }

  private JsonNode watch(String options, Set<String> seen) throws Exception {
    Object[] arguments =
        Stream.concat(
                Stream.of("solve", folder, "--json", "--threads", 1), Stream.of(options.split(" ")))
            .toArray();
    FutureTask<CommandRun> run = new FutureTask<>(() -> CommandRun.of(arguments));
    // Every tree asks often whether its thread was interrupted.
    new Thread(run) {
      @Override
      public boolean isInterrupted() {
        StackWalker.getInstance()
            .forEach(
                frame -> Optional.ofNullable(TREES.get(frame.getClassName())).ifPresent(seen::add));
        return super.isInterrupted();
      }
    }.start();
    return run.get().json();
  }
}
