package org.metricut.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.metricut.cli.commands.OutputFiles;
import org.metricut.report.internal.json.Checksums;

/**
 * One run of a manifest.
 *
 * @param place the manifest's file and line
 * @param arguments those of its command
 * @param settings the row's cells by option, as written, so that they do not depend on where the
 *     manifest lies or from where it is run
 * @param namesThreads whether its cells or its options file set the threads
 * @param fault why the row cannot run, if it cannot
 */
record BatchRow(
    String name,
    String place,
    List<String> arguments,
    SortedMap<String, String> settings,
    boolean namesThreads,
    List<Path> inputs,
    List<Path> outputs,
    Optional<String> fault) {

  /** As the manifest names it. */
  String command() {
    return settings.getOrDefault(RowCommand.COLUMN, RowCommand.SOLVE.word());
  }

  BatchRow failing(String message) {
    return new BatchRow(
        name,
        place,
        arguments,
        settings,
        namesThreads,
        inputs,
        outputs,
        fault.or(() -> Optional.of(message)));
  }

  /**
   * Changes when a setting or the content of an input does. Stored results hold it, so the recipe
   * must stay as it is.
   *
   * @param written the real places of what the batch writes, which may lie in an input's folder
   */
  String fingerprint(Set<Path> written) throws IOException {
    StringBuilder text = new StringBuilder();
    settings.forEach((option, value) -> text.append(option).append('=').append(value).append('\n'));
    for (Path input : inputs) {
      for (Path file : Files.isDirectory(input) ? tables(input, written) : List.of(input)) {
        text.append(file.getFileName())
            .append('=')
            .append(Checksums.of(file).orElse(""))
            .append('\n');
      }
    }
    return Checksums.of(text.toString());
  }

  private static List<Path> tables(Path folder, Set<Path> written) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file) && !String.valueOf(file.getFileName()).startsWith("."))
          .filter(file -> !written.contains(OutputFiles.realPlace(file)))
          .sorted()
          .toList();
    }
  }
}
