package org.metricut.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.StandardError;
import org.metricut.io.PathFiles;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import picocli.CommandLine.Option;

/** {@code --paths}, for the commands that end with a routing. */
final class PathsOption {
  @Option(
      names = "--paths",
      paramLabel = "FILE.csv",
      order = 804,
      description =
          "Write each demand's working and backup paths as a table, if the traffic fits on them. Not under ecmp.")
  @Nullable Path file;

  /** The file, if one is asked for. */
  Stream<Path> outputs() {
    return Stream.ofNullable(file);
  }

  void requirePossible(Problem problem) {
    if (file != null) {
      PathFiles.requirePaths(problem);
    }
  }

  void write(Problem problem, Solution solution) {
    if (file != null) {
      PathFiles.write(file, problem, solution);
    }
  }

  /** Paths that overload a link or break a rule must not reach whoever provisions them. */
  void withhold(String reason) {
    if (file != null) {
      StandardError.warning(
          reason
              + ", so "
              + file
              + (Files.exists(file) ? " is left as it was" : " is not written"));
    }
  }
}
