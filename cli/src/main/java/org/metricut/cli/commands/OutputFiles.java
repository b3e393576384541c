package org.metricut.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.io.internal.AtomicFile;
import org.metricut.model.InputException;

/** Keeps the files that a command writes from harming its inputs or one another. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Refuses outputs that cannot be written, that are inputs, or that are one another. */
  public static void requireWritable(List<Path> outputs, List<Path> inputs) {
    Set<Path> places = new HashSet<>();
    for (Path output : outputs) {
      AtomicFile.requireWritable(output, inputs);
      if (!places.add(realPlace(output))) {
        throw new InputException(
            output + ": two outputs would go to this file; give each its own name");
      }
    }
  }

  /** One spelling for all the names of a file that may not exist yet. */
  public static Path realPlace(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException notThere) {
      Path folder = absolute.getParent();
      return folder == null
          ? absolute
          : realPlace(folder).resolve(absolute.getFileName()).normalize();
    }
  }

  /**
   * Runs every step, so that one full disk loses one file only, and then throws the first fault.
   */
  public static void tryAll(Runnable... steps) {
    List<InputException> faults = new ArrayList<>();
    for (Runnable step : steps) {
      try {
        step.run();
      } catch (InputException e) {
        faults.add(e);
      }
    }
    faults.stream().skip(1).forEach(fault -> StandardError.error(Flags.text(fault)));
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
  }
}
