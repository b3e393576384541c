package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;
import org.metricut.io.NetworkFiles;
import org.metricut.io.SolutionFiles;
import org.metricut.model.InputException;
import org.metricut.model.Network;

/** Solutions that are compressed, or hold purchases only. */
class SmallSolutionsTest {
  @TempDir Path folder;

  private Path solve(String name, Object... more) {
    Path file = folder.resolve(name);
    Stream<Object> usual =
        Stream.of("solve", CommandRun.SQUARE, "--threads", 1, "--solution", file);
    CommandRun.of(Stream.concat(usual, Stream.of(more)).toArray()).exits(0);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.xml", "plan.txt"})
  void aCompressedSolutionIsThePlainOneInGzip(String name) throws IOException {
    Path packed = solve(name + ".gz", "--survive", "links");
    try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(packed))) {
      assertEquals(
          Files.readString(solve(name, "--survive", "links")),
          new String(unpacked.readAllBytes(), StandardCharsets.UTF_8));
    }
    CommandRun.of("verify", CommandRun.SQUARE, packed, "--survive", "links").exits(0);
    CommandRun.of("check", CommandRun.SQUARE, "--design", packed, "--survive", "links").exits(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json.gz", "plan.xml.gz", "plan.txt.gz"})
  void noCutOrDamagedOneIsTakenForWhole(String name) throws IOException {
    byte[] whole = Files.readAllBytes(solve(name));
    Network network = NetworkFiles.read(CommandRun.SQUARE);
    Path broken = folder.resolve("broken.gz");
    for (int length = 2; length < whole.length; length++) {
      Files.write(broken, Arrays.copyOf(whole, length));
      String message =
          assertThrows(InputException.class, () -> SolutionFiles.readDesign(broken, network))
              .getMessage();
      assertTrue(message.contains("cut short"), length + ": " + message);
    }
    int checksum = whole.length - 8;
    whole[checksum] ^= 1;
    CommandRun.of("verify", CommandRun.SQUARE, Files.write(broken, whole)).refuses("damaged");
  }

  @Test
  void aPlainFileNamedLikeACompressedOneStillOpens() throws IOException {
    CommandRun.of(
            "verify", CommandRun.SQUARE, Files.move(solve("plan.txt"), folder.resolve("plan.gz")))
        .exits(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.xml", "plan.txt", "plan.json.gz"})
  @Tag("slow")
  void purchasesAloneServeAsADesignAndAStart(String name) throws IOException {
    Network network = NetworkFiles.read(CommandRun.SQUARE);
    Path whole = solve("whole.json", "--survive", "links,nodes");
    Path bare = solve(name, "--survive", "links,nodes", "--purchases-only");
    assertEquals(SolutionFiles.readDesign(whole, network), SolutionFiles.readDesign(bare, network));
    CommandRun.of("check", CommandRun.SQUARE, "--design", bare, "--survive", "links,nodes")
        .exits(0);
    CommandRun.of("verify", CommandRun.SQUARE, bare)
        .exits(3)
        .prints(name.contains(".json") ? "has no routing; check --design" : "is not routed");
    assertEquals(
        CommandRun.of("verify", CommandRun.SQUARE, whole, "--survive", "links,nodes", "--json")
            .json()
            .get("cost"),
        CommandRun.of(
                "solve",
                CommandRun.SQUARE,
                "--survive",
                "links,nodes",
                "--start",
                bare,
                "--node-limit",
                0,
                "--json")
            .json()
            .get("cost"));
  }

  @Test
  void purchasesOnlyNeedsAFile() {
    CommandRun.of("solve", CommandRun.SQUARE, "--purchases-only").refuses("needs --solution");
  }
}
