package org.metricut.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * What the last release offered, one fact a line. A longer line refines a shorter one, as a key's
 * type does the key, so only the longest is stored. See docs/internals/contributing.md.
 */
final class Baseline {
  static final Path FOLDER =
      Path.of(System.getProperty("metricut.root"), "cli/src/test/resources/release");

  private Baseline() {}

  /** Records the product on the class path. The argument is an empty scratch folder. */
  public static void main(String[] args) throws Exception {
    write("api.txt", JavaApi.facts(JavaApi.publicTypes()));
    write("options.txt", Options.accepted());
    write("outputs.txt", Outputs.facts(Path.of(args[0])));
  }

  static List<String> read(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  static List<String> missing(Collection<String> released, Collection<String> current) {
    return released.stream().filter(fact -> !current.contains(fact)).toList();
  }

  private static void write(String name, Collection<String> facts) throws IOException {
    TreeSet<String> lines = new TreeSet<>(facts);
    facts.stream()
        .filter(fact -> fact.contains(" : "))
        .forEach(fact -> lines.remove(fact.substring(0, fact.lastIndexOf(" : "))));
    Files.writeString(
        FOLDER.resolve(name),
        "# Written by scripts/move-baseline.sh. Do not edit.\n" + String.join("\n", lines) + "\n");
  }
}
